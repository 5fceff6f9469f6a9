//! The Euler walk, its shortcuts, and the best of the trees' paths.

use super::join::has_join;
use super::trees::{chosen_tree, elsewhere};
use crate::story::block::Block;
use crate::story::drawing::{Motion, between, ink, polyline};
use crate::story::map::Map;
use crate::story::widgets::{Differences, Panel, panels, tree_choice, tree_slider};
use crate::story::words::{amount, fraction, ratio, say};
use crate::story::{Action, Context, Scene, Step};
use formats::dial::Dial;
use formats::scene::Tab;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::rounding::first_visits;
use solver::graph::{self, Edge};
use solver::proof::Inequality;
use solver::tolerance;

const NUMBERED_UP_TO: usize = 45;

/// With more vertices than this, the trees' paths look alike at a glance.
const PLAIN_PATHS_UP_TO: usize = 30;

pub fn euler_walk(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let walk = rounding.walk(context.problem);

    let mut map = context.map();
    map.edges(&rounding.tree, map.pen(ink::TREE, 2.5).faded(0.55));
    map.edges_over(&rounding.join, &[], map.pen(ink::JOIN, 3.5).dashed().faded(0.6), &Motion::Still);
    let (line, pen) = (map.walk_line(&walk), map.pen(ink::PATH, 4.0));
    let seconds = (0.16 * walk.len() as f64).clamp(1.0, 3.5);
    map.lines.path(line, pen).link("path").moving(Motion::Trace { seconds });
    if walk.len() <= NUMBERED_UP_TO {
        map.number_walk(&walk);
    }
    let walked = context.problem.costs.of_walk(&walk);
    Scene::new(map.finish())
        .text(say!("euler-walk-parities"))
        .text(say!("euler-walk-why"))
        .text(say!("euler-walk-repeats", tree = chosen + 1, count = walk.len() - context.problem.n()))
        .block(Block::equal(say!("euler-walk-claim"), walked, rounding.tree_cost + rounding.join_cost, amount))
        .with(tree_choice(context, base, chosen))
}

/// An edge of the path, as the stretch of the walk that it replaces.
#[derive(Clone, Copy)]
struct Leg<'a> {
    /// Where `stretch` starts in the walk.
    start: usize,
    stretch: &'a [usize],
}

impl Leg<'_> {
    fn ends(&self) -> Edge {
        (self.stretch[0], self.stretch[self.stretch.len() - 1])
    }

    fn skipped(&self) -> &[usize] {
        &self.stretch[1..self.stretch.len() - 1]
    }

    fn straight_against_detour(&self, context: &Context) -> Inequality {
        let (from, to) = self.ends();
        Inequality::new(context.problem.cost(from, to), context.problem.costs.of_walk(self.stretch))
    }
}

pub fn shortcuts(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let walk = rounding.walk(context.problem);
    let kept = first_visits(context.problem, &walk);
    let legs: Vec<Leg> = graph::hops(&kept).map(|(start, end)| Leg { start, stretch: &walk[start..=end] }).collect();
    let shortcuts: Vec<Leg> = legs.iter().copied().filter(|leg| !leg.skipped().is_empty()).collect();
    let rule = if context.is_metric() { say!("shortcuts-rule") } else { say!("shortcuts-rule-not-metric") };

    if shortcuts.is_empty() {
        let mut map = context.map();
        map.path(&rounding.path);
        return Scene::new(map.finish())
            .text(rule)
            .text(say!("shortcuts-none", tree = chosen + 1))
            .buttons([elsewhere(base, Step::Shortcuts, has_join)]);
    }
    let count = shortcuts.len();
    let number = context.choice(Dial::Shortcut, count, || 0);
    let leg = shortcuts[number];
    let is_last = number + 1 == count;
    let mut map = context.looking_at(leg.stretch).map();
    if !is_last {
        let ahead = map.walk_line(&walk[leg.start + leg.stretch.len() - 1..]);
        let pen = map.pen(ink::MUTED, 2.0).faded(0.6);
        map.lines.path(ahead, pen);
    }
    let is_done = |other: &&Leg| other.start < leg.start || is_last && other.start > leg.start;
    map.directed(&legs.iter().filter(is_done).map(Leg::ends).collect::<Vec<_>>(), map.pen(ink::PATH, 4.0));
    paint_shortcut(context, &mut map, leg);

    let saved: f64 = shortcuts[..=number].iter().map(|leg| leg.straight_against_detour(context).slack()).sum();
    let (from, to) = leg.ends();
    let label = say!("shortcuts-slider", number = number + 1, count = count);
    Scene::new(map.finish())
        .text(rule)
        .text(say!(
            "shortcuts-this",
            from = context.name(from),
            skipped = context.names(leg.skipped()),
            to = context.name(to)
        ))
        .block(Block::at_most(say!("shortcuts-claim"), leg.straight_against_detour(context), amount))
        .with((count > 1).then(|| Block::chooser(Dial::Shortcut, label, number, count)))
        .text(say!("shortcuts-left", last = is_last, cost = amount(rounding.tree_cost + rounding.join_cost - saved)))
        .with(tree_slider(base, chosen))
}

/// The detour dotted, and the straight edge being pulled taut from it.
fn paint_shortcut(context: &Context, map: &mut Map, leg: Leg) {
    let (from, to) = leg.ends();
    let (detour, dotted) = (map.walk_line(leg.stretch), map.pen(ink::JOIN, 3.0).dotted());
    map.lines.path(detour, dotted).link("join");
    let taut = map.pen(ink::PATH, 7.0);
    if context.atlas.graph_edges.is_empty() {
        let corners: Vec<_> = leg.stretch.iter().map(|&v| map.spots[v]).collect();
        let along = |index: usize| between(map.spots[from], map.spots[to], index as f64 / (corners.len() - 1) as f64);
        let straight: Vec<_> = (0..corners.len()).map(along).collect();
        map.lines.path(polyline(&straight), taut).link("path").moving(Motion::Morph(polyline(&corners)));
    } else {
        map.bundle([(from, to)], taut).link("path");
    }
    let saved = leg.straight_against_detour(context).slack();
    map.label_edge(
        from,
        to,
        0.0,
        &say!("shortcuts-label", saves = saved >= 0.0, amount = amount(saved.abs())),
        ink::PATH,
    );
}

pub fn best_path(context: &Context, base: &BestOfMany) -> Scene {
    let costs: Vec<f64> = base.roundings.iter().map(|rounding| rounding.cost).collect();
    let room = match context.problem.n() {
        401.. => 4,
        _ if context.is_narrow() => 6,
        _ => 12,
    };
    let shown: Vec<usize> = graph::ascending(&costs).into_iter().take(room).collect();
    let differences = Differences::among(shown.iter().map(|&tree| graph::hops(&base.roundings[tree].path).collect()));
    let pales_common = context.problem.n() > PLAIN_PATHS_UP_TO && !differences.is_empty();
    let paint = |map: &mut Map, path: &[usize]| {
        if pales_common { paint_own_edges(map, path, &differences) } else { map.path(path) }
    };
    let panel = |tree: usize| {
        let title = say!("best-path-panel", tree = tree + 1, weight = fraction(base.weights[tree]));
        let note = say!("best-path-note", cost = amount(costs[tree]), ratio = ratio(costs[tree], base.lp.value));
        let panel =
            Panel::new(title, note, move |map| paint(map, &base.roundings[tree].path)).outlined(tree == base.best);
        Panel { action: Some(Action::choose(Dial::Tree, tree)), link: format!("tree{tree}"), ..panel }
    };
    let stage = panels(context, shown.into_iter().map(panel).collect());

    let best = base.winner().cost;
    let cheapest = graph::index_of_least(base.roundings.iter().map(|rounding| rounding.tree_cost));
    let surprise = say!("best-path-cheapest-loses", tree = cheapest + 1, cost = amount(costs[cheapest]));
    let outlook = match context.settings.problem {
        _ if !context.is_metric() => say!("best-path-not-metric"),
        Tab::Path => say!("best-path-outlook"),
        Tab::Graph | Tab::Prizes => say!("best-path-cited"),
    };
    Scene::new(stage)
        .text(say!(
            "best-path-all",
            all = costs.len() <= room,
            count = costs.len(),
            link = base.best,
            tree = base.best + 1
        ))
        .text(say!("best-path-mean"))
        .block(Block::at_most(say!("best-path-claim"), Inequality::new(best, base.mean(|own| own.cost)), amount))
        .with((!tolerance::at_most(costs[cheapest], best)).then_some(Block::Text(surprise)))
        .text(outlook)
        .with(pales_common.then(|| Block::remark(context, say!("best-path-pale"))))
}

fn paint_own_edges(map: &mut Map, path: &[usize], differences: &Differences) {
    map.make_way_for(path);
    let (own, common): (Vec<Edge>, Vec<Edge>) = graph::hops(path).partition(|&edge| differences.is_disputed(edge));
    map.edges(&common, map.pen(ink::PATH, 4.0).faded(0.4));
    map.edges(&own, map.pen(ink::PATH, 7.0));
}
