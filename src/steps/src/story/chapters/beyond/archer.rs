//! Archer, Bateni, Hajiaghayi and Karloff's use of a path algorithm as a black box.

use super::super::points::prize_slider;
use super::super::prizes::growth::paint_kinds;
use super::super::prizes::{trip_panel, unless_metric};
use crate::story::block::{Block, Button};
use crate::story::drawing::{Drawing, Pen, ink};
use crate::story::widgets::{Plot, panels};
use crate::story::words::{amount, decimal, promise, say};
use crate::story::{Action, Context, Scene};
use formats::dial::Dial;
use solver::algorithms::best_of_many::GOLDEN_RATIO;
use solver::algorithms::prize_collecting::{Archer, missed_prize};
use solver::algorithms::{Algorithm, Detail};
use solver::proof::{Factors, Inequality, MoatWidths, Parts};

/// A mean prize of a quarter of a typical cost, at which even these budgets leave some groups short.
const SMALL_PRIZES: f64 = -2.0;

pub fn survivors(context: &Context, solved: &Archer) -> Scene {
    let widths = MoatWidths::new(context.problem, &solved.growth, &solved.survivors);
    let mut map = context.map();
    map.keep_only(&solved.survivors);
    paint_kinds(context, &mut map, &solved.growth, &widths.kinds);
    let dead = context.problem.n() - solved.survivors.len();
    let scene = Scene::new(map.finish()).text(say!("archer-survivors-budgets")).text(say!(
        "archer-survivors-count",
        dead = dead,
        points = context.instance.len()
    ));
    if dead == 0 {
        let shrink = Button::new(say!("archer-survivors-shrink"), Action::set(Dial::PrizeScale, SMALL_PRIZES));
        let slider = prize_slider(context);
        return scene.buttons(slider.is_some().then_some(shrink)).with(slider);
    }
    let lost = missed_prize(&context.problem.prizes(context.instance).unwrap_or_default(), &solved.survivors);
    scene
        .text(say!("archer-survivors-reason"))
        .block(Block::equal(say!("archer-survivors-claim"), lost, (2.0 - GOLDEN_RATIO) * widths.outside, amount))
        .text(say!("archer-survivors-cited"))
        .with(prize_slider(context))
}

pub fn better_of_two(context: &Context, solved: &Archer) -> Scene {
    let best = solved.winner().objective();
    let both = vec![
        trip_panel(say!("archer-paths-grown"), &solved.grown, best),
        trip_panel(say!("archer-paths-rounded"), &solved.rounded, best),
    ];
    let factor = promise(Algorithm::PrizeArcher);
    let claim = context.optimum().map(|optimum| {
        let within_promise = Inequality::new(best, Algorithm::PrizeArcher.guarantee() * optimum);
        Block::at_most(say!("archer-paths-claim", promise = &factor), within_promise, amount)
    });
    let Factors { travel, prizes } = Factors::of_survivors();
    Scene::new(panels(context, both))
        .text(say!("archer-paths-better"))
        .algebra(say!("archer-paths-algebra", travel = decimal(travel, 3), prizes = decimal(prizes, 3)))
        .figure(say!("archer-paths-plot", promise = &factor), bounds_plot())
        .text(say!("archer-paths-promise", promise = factor, combined = promise(Algorithm::PrizeCollecting)))
        .with(claim)
        .with(unless_metric(context))
}

/// Both bounds, by the share of the optimum that is missed prizes. The lower of the two peaks where they cross.
fn bounds_plot() -> Drawing {
    let across = [0.0, 0.02];
    let mut plot = Plot::new(135.0, across, [1.8, 2.15], &say!("archer-paths-axis"));
    let point = |factors: Factors, share: f64| [share, factors.bound(Parts { travel: 1.0 - share, missed: share })];
    let survivors = Factors::of_survivors();
    plot.curve(&across.map(|share| point(Factors::MOATS, share)), Pen::line(ink::CUT, 2.2));
    plot.curve(&across.map(|share| point(survivors, share)), Pen::line(ink::PATH, 2.2));
    plot.name_at([0.003, 2.05], &say!("archer-paths-line-moats"), ink::CUT);
    plot.name_at([0.0095, 1.86], &say!("archer-paths-line-survivors"), ink::PATH);
    let guarantee = Algorithm::PrizeArcher.guarantee();
    plot.dot([Factors::MOATS.travel - guarantee, guarantee], 4.5, ink::TEXT);
    plot.drawing
}

pub fn result<'a>(context: &Context<'a>) -> Option<&'a Archer> {
    let Detail::Archer(solved) = &context.run(Algorithm::PrizeArcher)?.outcome.detail else { return None };
    Some(solved)
}
