//! The Euler walk, its shortcuts, every tree's path, and the winner.

use super::lp::integral;
use super::trees::chosen_tree;
use crate::algorithms::best_of_many::{BestOfMany, GOLDEN_RATIO};
use crate::algorithms::rounding::{Rounding, first_visits};
use crate::graph::{self, Edge};
use crate::proof::Inequality;
use crate::story::drawing::{Ink, Motion, between, polyline};
use crate::story::scene::Block;
use crate::story::widgets::{Panel, panels, tree_choice};
use crate::story::words::{amount, count, fraction, percent, ratio};
use crate::story::{Action, Chapter, Context, Dial, Scene};
use crate::tolerance;

/// More shortcuts than this are taken several at a time.
const SHORTCUT_STEPS: usize = 10;

pub fn chapter<'a>(context: &Context, base: &'a BestOfMany) -> Chapter<'a> {
    let chosen = chosen_tree(context, base);
    let walk = base.roundings[chosen].walk(context.problem);
    let kept: Vec<Edge> = graph::hops(&first_visits(context.problem, &walk)).collect();
    let shortcuts = kept.iter().filter(|(from, to)| to - from > 1).count();
    let cutting = shortcuts.min(SHORTCUT_STEPS);
    let comparing = usize::from(base.roundings.len() > 1);
    Chapter::new("Path", cutting + comparing + 2, move |context, step| match step {
        0 => euler_walk(context, base, chosen, &walk),
        _ if step <= cutting => shortcut(
            context,
            &base.roundings[chosen],
            &walk,
            &kept,
            [step - 1, step].map(|step| step * shortcuts / cutting),
        ),
        _ if step <= cutting + comparing => every_path(context, base, chosen),
        _ => winner(context, base),
    })
}

fn euler_walk(context: &Context, base: &BestOfMany, chosen: usize, walk: &[usize]) -> Scene {
    let (rounding, mut map) = (&base.roundings[chosen], context.map());
    map.edges(&rounding.tree, map.pen(Ink::Tree, 2.5).faded(0.55));
    map.edges_over(&rounding.join, &[], map.pen(Ink::Join, 3.0).dashed().faded(0.55), &Motion::Still);
    let (line, pen) = (map.walk_line(walk), map.pen(Ink::Path, 4.0));
    map.lines
        .path(line, pen)
        .link("path")
        .moving(Motion::Trace { seconds: (0.16 * walk.len() as f64).clamp(1.0, 3.5) });
    if walk.len() <= 45 {
        let numbered: Vec<(Edge, usize)> = graph::hops(walk).zip(1..).collect();
        numbered.into_iter().for_each(|((u, v), number)| {
            map.label_edge(u, v, 2.0 * map.transform.radius, &number.to_string(), Ink::Path)
        });
    }
    let repeats = match walk.len() - context.problem.n() {
        0 => "It visits no point twice, so it is a path already.".to_string(),
        repeats => {
            format!("It is not a path yet, because it makes {}.", count(repeats, "repeated visit", "repeated visits"))
        }
    };
    let scene = Scene::new("Walk every edge once", map.finish())
        .text(format!("With all parities right, [tree|tree {}] and its [join|join] have an [?walk|Euler walk]: a way from $s$ to $t$ that uses each of their edges exactly once. {repeats}", chosen + 1))
        .with([Block::equal("c(#path{\"walk\"})=c(#tree{\"tree\"})+c(#join{\"join\"})", context.problem.costs.of_walk(walk), rounding.tree_cost + rounding.join_cost, amount)]);
    if base.roundings.len() == 1 { scene } else { scene.with(tree_choice(context, base, chosen)) }
}

/// `kept` holds the walk's positions for each edge of the path; this step takes the shortcuts `from..to`.
fn shortcut(context: &Context, rounding: &Rounding, walk: &[usize], kept: &[Edge], [from, to]: [usize; 2]) -> Scene {
    let costs = &context.problem.costs;
    let all: Vec<Edge> = kept.iter().copied().filter(|(first, last)| last - first > 1).collect();
    let (now, reached) = (&all[from..to], if to == all.len() { walk.len() - 1 } else { all[to - 1].1 });
    let detour = |&(first, last): &Edge| costs.of_walk(&walk[first..=last]);
    let direct = |&(first, last): &Edge| context.problem.cost(walk[first], walk[last]);

    let mut map = context.map();
    let (ahead, pen) = (map.walk_line(&walk[reached..]), map.pen(Ink::Muted, 2.0).faded(0.6));
    map.lines.path(ahead, pen);
    let done: Vec<Edge> = kept
        .iter()
        .filter(|hop| hop.1 <= reached && !now.contains(hop))
        .map(|&(first, last)| (walk[first], walk[last]))
        .collect();
    map.directed(&done, map.pen(Ink::Path, 4.0));
    for hop @ &(first, last) in now {
        let corners: Vec<_> = walk[first..=last].iter().map(|&v| map.spots[v]).collect();
        let (skipped, taut) = (map.pen(Ink::Join, 3.0).dotted(), map.pen(Ink::Path, 7.0));
        let line = map.walk_line(&walk[first..=last]);
        map.lines.path(line, skipped).link("join");
        let straight: Vec<_> = (0..corners.len())
            .map(|index| between(corners[0], corners[corners.len() - 1], index as f64 / (corners.len() - 1) as f64))
            .collect();
        if context.atlas.graph_edges.is_empty() {
            map.lines.path(polyline(&straight), taut).link("path").moving(Motion::Morph(polyline(&corners)));
        } else {
            map.bundle([(walk[first], walk[last])], taut).link("path");
        }
        map.label_edge(
            walk[first],
            walk[last],
            0.0,
            &format!("saves {}", amount(detour(hop) - direct(hop))),
            Ink::Path,
        );
    }

    let claim = Inequality::new(now.iter().map(direct).sum(), now.iter().map(detour).sum());
    let (heading, what) = match now {
        &[(first, last)] => (
            format!("Shortcut {to} of {}", all.len()),
            format!("From {} the walk [join|passes] {}, which the path visits at another time. Go [path|straight] to {} instead.", context.name(walk[first]), context.names(&walk[first + 1..last]), context.name(walk[last])),
        ),
        _ => (format!("Shortcuts {} to {to} of {}", from + 1, all.len()), "Wherever the walk [join|passes] points that the path visits at another time, go [path|straight] on instead.".to_string()),
    };
    let safety = if context.is_metric() {
        "By the [?metric|triangle inequality], such a [?shortcut|shortcut] never costs more."
    } else {
        "These costs lack the [?metric|triangle inequality], so a [?shortcut|shortcut] can cost more."
    };
    let left =
        rounding.tree_cost + rounding.join_cost - all[..to].iter().map(|hop| detour(hop) - direct(hop)).sum::<f64>();
    Scene::new(heading, map.finish())
        .text(what)
        .text(safety)
        .with([Block::at_most("c(#path{\"straight\"})≤c(#join{\"detour\"})", claim, amount)])
        .text(format!(
            "That saves {}. {} {}.",
            amount(claim.slack()),
            if to == all.len() { "The walk is now a path, and costs" } else { "The walk now costs" },
            amount(left)
        ))
}

fn every_path(context: &Context, base: &BestOfMany, chosen: usize) -> Scene {
    let costs: Vec<f64> = base.roundings.iter().map(|own| own.cost).collect();
    let room = if context.problem.n() > 400 {
        4
    } else if context.is_narrow() {
        6
    } else {
        12
    };
    let panel = |tree: usize| {
        let note = format!("{} = {} × LP", amount(costs[tree]), ratio(costs[tree], base.lp.value));
        let panel = Panel::new(format!("Tree {} · λ {}", tree + 1, fraction(base.weights[tree])), note, move |map| {
            map.path(&base.roundings[tree].path)
        });
        Panel {
            action: Some(Action::choose(Dial::Tree, tree)),
            link: format!("tree{tree}"),
            ..panel.outlined(tree == base.best)
        }
    };
    let shown = if costs.len() > room {
        format!("The {room} shortest of the {} are shown", costs.len())
    } else {
        format!("Here are all {}, shortest first", costs.len())
    };
    let mean = base.mean(|own| own.cost);
    let promise = if context.is_metric() {
        "The Proof chapter shows why the mean is always within $φ$ of the LP bound."
    } else {
        "Without the triangle inequality, the mean need not be within $φ$ of the LP bound."
    };
    Scene::new("Every tree gives a path", panels(context, graph::ascending(&costs).into_iter().take(room).map(panel).collect()))
        .text(format!("{shown}. Each is a [tree|green tick] on the ruler below; the one we followed, from [tree@tree{chosen}|tree {}], costs {}.", chosen + 1, amount(costs[chosen])))
        .text(format!("Drawing a tree at random gives {} on average. {}", amount(mean), if context.settings.problem == crate::formats::scene::Tab::Path { promise } else { "That is always within $φ$ of the LP bound." }))
        .with([Block::at_most("\"mean \"c(#path{\"path\"})≤φ⋅c(#lp{x*})", Inequality::new(mean, GOLDEN_RATIO * base.lp.value), amount)])
}

fn winner(context: &Context, base: &BestOfMany) -> Scene {
    let (best, mut map) = (base.winner(), context.map());
    map.faint_support(&base.lp.x);
    map.path(&best.path);
    let scene = Scene::new("Keep the best of many", map.finish());
    if base.lp.is_integral() {
        return integral(
            context,
            scene.text(format!("There is only one tree, and its [path|path] costs {}.", amount(best.cost))),
        );
    }
    let cheapest = graph::index_of_least(base.roundings.iter().map(|own| own.tree_cost));
    let is_surprising = !tolerance::at_most(base.roundings[cheapest].cost, best.cost);
    let above = percent(tolerance::ratio(best.cost, base.lp.value) - 1.0);
    scene
        .text("There are few enough trees to try them all, so no luck is needed: the best path is at most the mean.")
        .with([Block::at_most("c(#path{\"best path\"})≤\"mean \"c(\"path\")", Inequality::new(best.cost, base.mean(|own| own.cost)), amount)])
        .text(format!("The [path|winner] comes from [tree@tree{}|tree {}]. It is {above} above the LP bound, and so at most {above} above the best possible path.", base.best, base.best + 1))
        .with(is_surprising.then(|| Block::Text(format!("The cheapest tree is number {}, but its path costs {}. A cheap tree can need a dear join.", cheapest + 1, amount(base.roundings[cheapest].cost)))))
}
