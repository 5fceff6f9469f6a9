//! The promise as a curve in β, whose lowest point is φ.

use super::{factor, tied_beta_slider, tied_mix};
use crate::story::block::{Block, Button};
use crate::story::chapters::asking::{self, Choice};
use crate::story::drawing::{Face, Pen, ink};
use crate::story::scene::Stage;
use crate::story::widgets::Plot;
use crate::story::words::{decimal, say};
use crate::story::{Action, Context, Scene, Track};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::instance::Point;
use solver::proof::{Analysis, Mix};
use solver::tolerance;

/// The foot of the plot: what tree and mix cost at the largest β.
const FLOOR: f64 = 1.5;

fn promise(mix: Mix) -> f64 {
    mix.cost_with_tree() + mix.most_for_repairs()
}

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let mix = tied_mix(context);
    let is_best = tolerance::equal(mix.beta, Analysis::Golden.mix().beta);
    Scene::new(stage(context, mix, is_best))
        .text(say!("golden-ratio-balance"))
        .algebra(say!("golden-ratio-algebra"))
        .text(say!("golden-ratio-equality"))
        .block(tied_beta_slider(mix))
        .block(question(context, base))
        .buttons((!is_best).then(|| Button::new(say!("golden-ratio-best"), Action::Reset(vec![Dial::Beta]))))
}

fn question(context: &Context, base: &BestOfMany) -> Block {
    let count = base.narrow_cuts.layers(1.0).cut_count();
    let choices = [
        Choice::new(say!("golden-ratio-none"), true, say!("golden-ratio-answer")),
        Choice::new(say!("golden-ratio-some"), false, say!("golden-ratio-answer")),
        Choice::new(say!("golden-ratio-all"), false, say!("golden-ratio-answer")),
    ];
    asking::prediction(context, say!("golden-ratio-question", count = count), choices)
}

fn stage(context: &Context, mix: Mix, is_best: bool) -> Stage {
    let [low, high] = Mix::TIED_BETAS;
    let title = say!("golden-ratio-title");
    let mut plot = Plot::on_stage(context.frame(), [low, high], [FLOOR, 1.68], &title, &say!("golden-ratio-axis"));
    let curve = |height: fn(Mix) -> f64| -> Vec<Point> {
        let betas = (0..=60).map(|index| low + (high - low) * f64::from(index) / 60.0);
        betas.map(|beta| [beta, height(Mix::tied(beta))]).collect()
    };
    let (bare, repaired) = (curve(Mix::cost_with_tree), curve(promise));
    plot.shade(&bare, &[[low, FLOOR], [high, FLOOR]], Pen::fill(ink::LP_TINT));
    plot.shade(&repaired, &bare, Pen::fill(ink::JOIN_TINT));
    plot.curve(&bare, Pen::line(ink::LP, 2.0));
    plot.curve(&repaired, Pen::line(ink::PATH, 4.5));
    plot.name_at([0.372, 1.55], &say!("golden-ratio-mix"), ink::LP);
    plot.name_at([0.476, 1.575], &say!("golden-ratio-repairs"), ink::JOIN);

    let best = Analysis::Golden.mix();
    plot.curve(&[[low, promise(best)], [best.beta, promise(best)]], Pen::line(ink::MUTED, 1.2).dotted());
    for analysis in [Analysis::FiveThirds, Analysis::Golden] {
        plot.mark_up(analysis.bound(), &factor(analysis));
    }
    plot.mark_up(FLOOR, "3/2");
    for (beta, label) in [(low, "1/3"), (best.beta, "1/√5"), (high, "1/2")] {
        plot.mark_across(beta, label);
    }
    paint_handle(&mut plot, mix, is_best);
    Stage { drawing: plot.drawing, transform: None }
}

/// The reader's β on the curve. The whole plot can be dragged.
fn paint_handle(plot: &mut Plot, mix: Mix, is_best: bool) {
    let (size, area) = (plot.type_size, plot.area);
    let [x, y] = plot.at(mix.beta, promise(mix));
    plot.drawing.line([x, y], [x, area.bottom()], Pen::line(ink::TEXT, 1.4).dashed());
    plot.drawing.disc([x, y], 0.75 * size, Pen::fill(ink::PATH).outlined(ink::CARD, 2.5));
    let repairs = (mix.most_for_repairs() * 1e4).round() / 1e4;
    let total = (promise(mix) * 1e4).round() / 1e4;
    let label = say!(
        "golden-ratio-handle",
        mix = decimal(total - repairs, 4),
        repairs = decimal(repairs, 4),
        total = decimal(total, 4),
        best = is_best,
    );
    let reach = 0.5 * crate::story::drawing::text_width(&label, 1.2 * size);
    let centre = (x + 0.35 * reach).min(area.right() - reach).max(area.left + reach);
    plot.drawing.text([centre, y - 2.2 * size], label, 1.2 * size, ink::PATH_TEXT).set_in(Face::Bold);
    let track = Track { dial: Dial::Beta, pixels: [area.left, area.right()], values: Mix::TIED_BETAS };
    plot.drawing.rectangle(area.inset(-size, 0.0), 0.0, Pen::fill(ink::PAPER).faded(0.0)).on_drag(Action::Slide(track));
}
