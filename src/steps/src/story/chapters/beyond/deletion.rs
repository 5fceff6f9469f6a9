//! Best-of-many with deletion, for one tree and then on average.

use super::path_stage;
use crate::story::block::Block;
use crate::story::drawing::{Motion, ink};
use crate::story::widgets::layered_stage;
use crate::story::words::{amount, fraction, promise, say};
use crate::story::{Context, Scene};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::deletion::{Deletion, Trial};
use solver::algorithms::{Algorithm, Detail};
use solver::graph::{self, Edge};
use solver::proof::Inequality;
use solver::tolerance;

/// By default, a tree that needs reconnecting.
fn chosen(context: &Context, solved: &Deletion) -> usize {
    context.choice(Dial::Tree, solved.trials.len(), || {
        solved.trials.iter().position(|trial| !trial.reconnecting.is_empty()).unwrap_or(solved.best)
    })
}

fn slider(context: &Context, solved: &Deletion) -> Option<Block> {
    let count = solved.trials.len();
    let index = chosen(context, solved);
    let weight = fraction(solved.trials[index].weight);
    let label = say!("lonely-edges-slider", tree = index + 1, count = count, weight = weight);
    (count > 1).then(|| Block::chooser(Dial::Tree, label, index, count))
}

pub fn lonely(context: &Context, solved: &Deletion) -> Scene {
    let trial = &solved.trials[chosen(context, solved)];
    let edges: Vec<_> = trial.ordinary.tree.iter().map(|&(u, v)| (u, v, 1.0)).collect();
    let ink_of = |(u, v): Edge| if trial.layers.crossed_by(u, v).is_empty() { ink::TREE } else { ink::CUT };
    Scene::new(layered_stage(context, &trial.layers, None, &edges, &ink_of, |map| map.shares(&edges, ink_of)))
        .text(say!("lonely-edges-trees"))
        .text(say!("lonely-edges-count", lonely = trial.lonely.len()))
        .with(slider(context, solved))
}

pub fn forest(context: &Context, solved: &Deletion) -> Scene {
    let trial = &solved.trials[chosen(context, solved)];
    let mut map = context.map();
    map.layers(&trial.layers, None);
    map.edges(&trial.lonely, map.pen(ink::CUT, 2.0).dotted().faded(0.6));
    map.edges_over(&trial.lonely, &[], map.pen(ink::CUT, 5.0).faded(0.6), &Motion::Vanish);
    map.tree(&trial.forest);
    map.flag(&context.problem.wrong_parity(&trial.forest), ink::JOIN);
    let saving = context.problem.costs.total(trial.lonely.iter().copied());
    Scene::new(map.finish())
        .text(say!("deletion-forest-saving", saving = amount(saving)))
        .text(say!("deletion-forest-odd"))
        .with(slider(context, solved))
}

pub fn join(context: &Context, solved: &Deletion) -> Scene {
    let trial = &solved.trials[chosen(context, solved)];
    let mut map = context.map();
    map.layers(&trial.layers, None);
    map.tree_and_join(&trial.forest, &trial.join);
    let cost = context.problem.costs.total(trial.join.iter().copied());
    let charges = if tolerance::at_most(trial.join_estimate, cost) { 0.0 } else { trial.join_estimate - cost };
    Scene::new(map.finish())
        .text(say!("deletion-join-charges"))
        .text(say!("deletion-join-cost", cost = amount(cost), charges = amount(charges)))
        .with(slider(context, solved))
}

pub fn reconnect(context: &Context, solved: &Deletion) -> Scene {
    let trial = &solved.trials[chosen(context, solved)];
    let back: Vec<Edge> = trial.reconnecting.iter().map(|&(u, v)| (v, u)).collect();
    let doubled = [trial.reconnecting.as_slice(), &back].concat();
    let mut map = context.map();
    map.tree_and_join(&trial.forest, &trial.join);
    map.edges_over(&doubled, &back, map.pen(ink::CUT, 4.0), &Motion::Appear { delay: 0.5 });
    let pieces = graph::components(context.problem.n(), trial.forest.iter().chain(&trial.join).copied()).len();
    let used = context.problem.costs.total(trial.join.iter().chain(&doubled).copied());
    Scene::new(map.finish())
        .text(say!("deletion-reconnect-rule", pieces = pieces, edges = pieces - 1))
        .block(Block::at_most(say!("deletion-reconnect-claim"), Inequality::new(used, trial.join_estimate), amount))
        .text(say!("deletion-reconnect-cost", cost = amount(trial.cost), ordinary = amount(trial.ordinary.cost)))
        .with(slider(context, solved))
}

fn mean(solved: &Deletion, quantity: impl Fn(&Trial) -> f64) -> f64 {
    solved.trials.iter().map(|trial| trial.weight * quantity(trial)).sum()
}

pub fn average(context: &Context, base: &BestOfMany, solved: &Deletion) -> Scene {
    let lp = base.lp.value;
    let trunk = mean(solved, |trial| trial.ordinary.trunk_cost(context.problem));
    let with_deletion = Inequality::new(mean(solved, |trial| trial.cost), 1.5 * lp + trunk / 16.0);
    let without = Inequality::new(mean(solved, |trial| trial.ordinary.cost), 2.0 * lp - trunk);
    let cost = context.problem.costs.of_walk(solved.path());
    Scene::new(path_stage(context, solved.path()))
        .text(say!("deletion-bound-trunk", trunk = amount(trunk)))
        .block(Block::at_most(say!("deletion-bound-with-claim"), with_deletion, amount))
        .block(Block::at_most(say!("deletion-bound-without-claim"), without, amount))
        .text(say!("deletion-bound-promise", promise = promise(Algorithm::Deletion), cost = amount(cost)))
}

pub fn result<'a>(context: &Context<'a>) -> Option<&'a Deletion> {
    let Detail::Deletion(solved) = &context.run(Algorithm::Deletion)?.outcome.detail else { return None };
    Some(solved)
}
