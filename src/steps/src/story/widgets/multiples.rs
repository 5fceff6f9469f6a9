//! Small copies of the map: side by side on the stage, as cards, and in the gallery.

use super::{Differences, window_around};
use crate::jobs::{Main, Question};
use crate::story::atlas::{Atlas, Camera};
use crate::story::block::{Block, Card};
use crate::story::drawing::{Drawing, Face, Frame, Pen, Shape, ink, text_width};
use crate::story::map::Map;
use crate::story::scene::Stage;
use crate::story::words::{amount, fraction, say};
use crate::story::{Action, Context, Extras};
use formats::dial::Dial;
use formats::scene::SceneFile;
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::Edge;
use solver::progress::Unobserved;

const CARD: [f64; 2] = [78.0, 50.0];

/// With more vertices than this, an edge is too short to be seen on a card of the whole map.
const WHOLE_CARDS_UP_TO: usize = 30;

pub struct Panel<'a> {
    pub title: String,
    pub note: String,
    pub paint: Box<dyn Fn(&mut Map) + 'a>,
    pub action: Option<Action>,
    pub is_outlined: bool,
    pub link: String,
}

impl<'a> Panel<'a> {
    pub fn new(title: impl Into<String>, note: impl Into<String>, paint: impl Fn(&mut Map) + 'a) -> Self {
        Self {
            title: title.into(),
            note: note.into(),
            paint: Box::new(paint),
            action: None,
            is_outlined: false,
            link: String::new(),
        }
    }

    pub fn outlined(self, is_outlined: bool) -> Self {
        Self { is_outlined, ..self }
    }
}

/// The note under the title of a panel that shows a path.
pub fn cost_note(cost: f64) -> String {
    say!("panel-cost", cost = amount(cost))
}

/// The panels in the grid that suits the stage.
pub fn panels(context: &Context, panels: Vec<Panel>) -> Stage {
    let (gap, caption) = if context.is_narrow() { (3.0, 34.0) } else { (7.0, 52.0) };
    let mut drawing = Drawing::new(context.size);
    let cells = context.frame().inset(gap + 2.0, gap).grid(panels.len(), context.atlas.shape(), caption);
    for (cell, panel) in cells.into_iter().zip(panels) {
        let cell = cell.inset(gap, gap);
        let (rim, rim_width) = if panel.is_outlined { (ink::PATH, 2.5) } else { (ink::RULE, 1.0) };
        drawing.rectangle(cell, 12.0, Pen::fill(ink::CARD).outlined(rim, rim_width)).link(&panel.link);
        let (words, picture) = cell.split(caption - gap);
        let fitted = |text: &str, size: f64| size.min((cell.width - 10.0) / text_width(text, 1.05));
        drawing
            .text(words.at(0.5, 0.42), &panel.title, fitted(&panel.title, 0.2 * caption + 5.0), ink::TEXT)
            .set_in(Face::Bold);
        drawing.text(words.at(0.5, 0.86), &panel.note, fitted(&panel.note, 0.15 * caption + 5.0), ink::MUTED);
        let mut map = Map::small(*context, picture);
        (panel.paint)(&mut map);
        drawing.add(map.finish().drawing);
        if let Some(action) = panel.action {
            drawing.rectangle(cell, 12.0, Pen::fill(ink::CARD).faded(0.0)).link(&panel.link).on_click(action);
        }
    }
    Stage { drawing, transform: None }
}

/// A card for each tree, or for those around the chosen one with a slider to reach the others.
/// `annotate` may draw on a tree's card, and gives its second caption and whether to flag it.
pub fn tree_cards(
    context: &Context,
    base: &BestOfMany,
    chosen: usize,
    title: &str,
    annotate: impl Fn(usize, &mut Map) -> (String, bool),
) -> Vec<Block> {
    let count = base.roundings.len();
    let room = if context.problem.n() > 400 { 4 } else { 8 };
    let shown = window_around(chosen, if count > room { 4 } else { room }, count);
    let differences = Differences::among(base.roundings[shown.clone()].iter().map(|rounding| rounding.tree.clone()));
    let detail = if context.problem.n() > WHOLE_CARDS_UP_TO { differences.telling_detail(context) } else { Vec::new() };
    let blank = || Map::small_looking_at(Context { size: CARD, ..*context }, Frame::sized(CARD), &detail);
    let card = |tree: usize| {
        let mut map = blank();
        paint_card(&mut map, &base.roundings[tree].tree, &differences);
        let (remark, is_flagged) = annotate(tree, &mut map);
        let weight = fraction(base.weights[tree]);
        Card {
            drawing: map.lines,
            description: say!("cards-spoken", tree = tree + 1, weight = &weight, remark = &remark),
            captions: [say!("cards-weight", weight = weight), remark],
            action: Action::choose(Dial::Tree, tree),
            link: format!("tree{tree}"),
            is_current: tree == chosen,
            is_flagged,
        }
    };
    let is_detail = blank().transform.camera.is_close_up();
    let title = if is_detail { say!("cards-detail", title = title) } else { title.to_string() };
    let mut blocks = vec![Block::Cards { title, cards: shown.map(card).collect() }];
    if count > room {
        blocks.extend(tree_slider(base, chosen));
    }
    blocks
}

/// What all the trees on show have in common is pale, so that the rest stands out.
fn paint_card(map: &mut Map, tree: &[Edge], differences: &Differences) {
    let around = map.transform.frame.inset(-CARD[0], -CARD[1]);
    let is_near = |v: usize| around.holds(Frame::around(map.spots[v], 0.0, 0.0));
    let in_view = tree.iter().copied().filter(|&(u, v)| is_near(u) || is_near(v));
    let (own, common): (Vec<Edge>, Vec<Edge>) = in_view.partition(|&edge| differences.is_disputed(edge));
    map.bundle(common, Pen::line(ink::TREE, 1.2).faded(if differences.is_empty() { 1.0 } else { 0.45 }));
    map.bundle(own, Pen::line(ink::TREE, 2.0));
}

/// The trees as numbered cards.
pub fn tree_choice(context: &Context, base: &BestOfMany, chosen: usize) -> Vec<Block> {
    tree_cards(context, base, chosen, &say!("cards-title"), |tree, _| (say!("cards-number", tree = tree + 1), false))
}

/// The trees on a slider, where cards would not fit.
pub fn tree_slider(base: &BestOfMany, chosen: usize) -> Option<Block> {
    let count = base.roundings.len();
    let label = say!("cards-slider", tree = chosen + 1, count = count);
    (count > 1).then(|| Block::chooser(Dial::Tree, label, chosen, count))
}

/// The LP solution of a gallery example, which is small enough to solve on the spot.
pub fn example_thumbnail(scene: &SceneFile) -> Drawing {
    const SIZE: [f64; 2] = [200.0, 112.0];
    let atlas = Atlas::new(scene.instance.clone(), scene.s, scene.t);
    let extras = Extras::default();
    let context = Context::new(&atlas, &scene.settings, &extras, SIZE, Camera::fitting(&atlas.places));
    let mut map = Map::small(context, Frame::sized(SIZE));
    match Question::of(scene).solve(&mut Unobserved).map(|solution| solution.main) {
        Ok(Main::Tour(tour)) => map.shares(&tour.base.lp.x, |_| ink::LP),
        Ok(Main::Prizes(solved)) => {
            map.prizes();
            map.shares(&solved.lp.x, |_| ink::LP);
        }
        Err(_) => {}
    }
    let mut drawing = map.finish().drawing;
    drawing.marks.retain(|mark| !matches!(mark.shape, Shape::Text { .. }));
    drawing
}
