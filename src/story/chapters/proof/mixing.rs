//! y = α · tree + β · x*, with both sliders in the user's hands.

use super::super::trees::chosen_tree;
use super::dominators::{stage, weakest_claim};
use crate::algorithms::best_of_many::BestOfMany;
use crate::graph::least_odd_cuts;
use crate::proof::{Analysis, Mix};
use crate::story::drawing::{Anchor, Drawing, Ink, Pen, rounded};
use crate::story::scene::{Block, Slider};
use crate::story::widgets::Plot;
use crate::story::words::decimal;
use crate::story::{Action, Context, Dial, Scene};
use crate::tolerance::CUT;

const ALPHAS: [f64; 2] = [0.0, 0.5];
const BETAS: [f64; 2] = [0.25, 0.6];

/// More cuts at once would hide each other.
const LIT_CUTS: usize = 8;

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let start = Analysis::Golden.mix();
    let mix = Mix {
        alpha: context.dial(Dial::Alpha, start.alpha, ALPHAS),
        beta: context.dial(Dial::Beta, start.beta, BETAS),
    };
    let tree = &base.roundings[chosen_tree(context, base)].tree;
    let y = mix.blend(&base.lp.x, tree);
    let mut cuts = least_odd_cuts(context.problem.n(), &y, &context.problem.wrong_parity(tree), LIT_CUTS);
    let claim = weakest_claim("y", cuts.first());
    cuts.retain(|cut| cut.0 < 1.0 - CUT);
    let consequence = match mix.guarantee() {
        None => "With $α+2β<1$, cuts that do not part $s$ from $t$ can fail too, and nothing is proven.".to_string(),
        Some(_) if mix.tau() == 0.0 => "With $2α+β≥1$, no cut can fail.".to_string(),
        Some(_) => format!("Only narrow cuts can fail, with $τ=(1−2α)/β−1={}$.", decimal(mix.tau(), 3)),
    };
    let slider = |dial, label: &str, range, value: f64| {
        Block::Slider(Slider { dial, label: format!("{label}={}$", decimal(value, 3)), range, step: 0.001, value })
    };
    let promise = mix.guarantee().map_or("none".to_string(), |ratio| format!("{ratio:.4}"));
    Scene::new("Less tree, more $x*$", stage(context, tree, &y, Ink::Lp, &cuts))
        .text(format!(
            "Lowering $α$ by two steps and raising $β$ by one makes $y$ cheaper, but some $T$-odd [cut|cuts fall below 1]; the weakest is shaded. {consequence}"
        ))
        .with([claim, slider(Dial::Alpha, "Tree $α", ALPHAS, mix.alpha), slider(Dial::Beta, "LP $β", BETAS, mix.beta)])
        .figure(format!("The guarantee once those cuts are repaired: {promise}"), landscape(mix))
}

/// The guarantee over α and β, darker where it is better.
fn landscape(mix: Mix) -> Drawing {
    let mut plot = Plot::new(190.0, ALPHAS, BETAS, "α across, β up; darker is better");
    for level in [1.9, 1.8, 1.72, 1.67, 1.64, 1.625] {
        // The guarantee is convex, so for each α the β that reach a level form one interval.
        let column = |step: i32| {
            let alpha = ALPHAS[1] * f64::from(step) / 100.0;
            let floor = ((1.0 - alpha) / 2.0).max(BETAS[0]);
            let betas = (0..=120).map(|step| floor + f64::from(step) * 0.003).take_while(|&beta| beta <= BETAS[1]);
            let top =
                betas.filter(|&beta| Mix { alpha, beta }.guarantee().is_some_and(|ratio| ratio <= level)).last()?;
            Some([plot.at(alpha, floor), plot.at(alpha, top)])
        };
        let columns: Vec<_> = (0..=100).filter_map(column).collect();
        let outline: Vec<_> =
            columns.iter().map(|column| column[0]).chain(columns.iter().rev().map(|column| column[1])).collect();
        plot.drawing.path(rounded(&outline, 0.0, true), Pen::fill(Ink::Path).faded(0.2));
    }
    let spot = plot.at(0.02, 0.28);
    plot.drawing.text(spot, "no guarantee", 11.5, Ink::Muted).anchored(Anchor::Start);
    for (analysis, name) in Analysis::ALL.into_iter().zip(["5/3", "1.6577", "1.6277", "φ"]) {
        let Mix { alpha, beta } = analysis.mix();
        let [x, y] = plot.at(alpha, beta);
        let choose = Action::Set(vec![(Dial::Alpha, alpha), (Dial::Beta, beta)]);
        plot.drawing.disc([x, y], 4.0, Pen::fill(Ink::Text).outlined(Ink::Card, 1.2)).on_click(choose.clone());
        plot.drawing
            .text([x - 4.0, y + 13.0], name, 11.5, Ink::Text)
            .anchored(if name == "5/3" { Anchor::Middle } else { Anchor::End })
            .on_click(choose);
    }
    let spot = plot.at(mix.alpha, mix.beta);
    plot.drawing.disc(spot, 8.0, Pen::line(Ink::Cut, 2.5));
    plot.drawing
}
