//! What the plots of the proof for prizes share.

use crate::story::block::Block;
use crate::story::drawing::{Drawing, Face, Frame, Ink, Pen, ink, text_width};
use crate::story::scene::{PANEL_WIDTH, Stage};
use crate::story::widgets::Plot;
use crate::story::{Action, Context, Track};
use formats::dial::Dial;
use solver::instance::Point;

const SAMPLES: u32 = 240;

/// The least height of a stage on which two plots can be read.
const TWO_PLOTS: f64 = 480.0;

/// The part of a function's graph that lies within `up`.
pub fn sampled([low, high]: [f64; 2], up: [f64; 2], height: impl Fn(f64) -> f64) -> Vec<Point> {
    let places = (0..=SAMPLES).map(|index| low + (high - low) * f64::from(index) / f64::from(SAMPLES));
    places.map(|x| [x, height(x)]).filter(|&[_, y]| (up[0]..=up[1]).contains(&y)).collect()
}

/// Lets a drag anywhere on the plot set `dial`, whose `values` run along the whole axis.
pub fn make_draggable(plot: &mut Plot, dial: Dial, values: [f64; 2]) {
    let track = Track { dial, pixels: [plot.area.left, plot.area.right()], values };
    let reach = plot.area.inset(-plot.type_size, 0.0);
    plot.drawing.rectangle(reach, 0.0, Pen::fill(ink::PAPER).faded(0.0)).on_drag(Action::Slide(track));
}

/// A dot that stands on a dashed line from the axis.
pub fn paint_handle(plot: &mut Plot, [x, y]: Point, ink: Ink) {
    let [x, y] = plot.at(x, y);
    plot.drawing.line([x, y], [x, plot.area.bottom()], Pen::line(ink::TEXT, 1.3).dashed());
    plot.drawing.disc([x, y], 0.55 * plot.type_size, Pen::fill(ink).outlined(ink::CARD, 2.0));
}

/// A label `rise` lines above a place, moved sideways to stay within the plot.
pub fn label_above(plot: &mut Plot, [x, y]: Point, rise: f64, label: &str, ink: Ink) {
    let (size, area) = (plot.type_size, plot.area);
    let [x, y] = plot.at(x, y);
    let reach = 0.53 * text_width(label, size) + 4.0;
    let centre = [x.min(area.right() - reach).max(area.left + reach), y - rise * size];
    plot.drawing.rectangle(Frame::around(centre, 2.0 * reach - 4.0, 1.3 * size), 4.0, Pen::fill(ink::PAPER).faded(0.8));
    plot.drawing.text(centre, label, size, ink::for_text(ink)).set_in(Face::Bold);
}

/// One plot above the other. On a small stage the second goes among the words, where only its slider moves it.
pub fn two_plots(
    context: &Context,
    first: impl FnOnce(Frame) -> Plot,
    second: impl FnOnce(Frame) -> Plot,
) -> (Stage, Option<Block>) {
    let whole = context.frame();
    if whole.height < TWO_PLOTS {
        let mut drawing = second(Frame::sized([PANEL_WIDTH, 230.0])).drawing;
        drawing.marks.retain(|mark| mark.action.is_none());
        let figure = Block::Figure { title: String::new(), drawing };
        return (Stage { drawing: first(whole).drawing, transform: None }, Some(figure));
    }
    let (upper, lower) = whole.split(whole.height / 2.0);
    let mut drawing = Drawing::new(context.size);
    drawing.add(first(upper).drawing);
    drawing.add(second(lower).drawing);
    (Stage { drawing, transform: None }, None)
}
