//! The five analyses, the flow network behind the golden one, and the closing chain.

use super::super::narrow_cuts::{chosen_cut, cut_slider};
use super::super::trees::chosen_tree;
use super::dominators::{stage, weakest_claim};
use crate::algorithms::best_of_many::BestOfMany;
use crate::graph::{self, Edge};
use crate::proof::{Analysis, Chain, Dominators, Inequality};
use crate::story::drawing::{Ink, Motion};
use crate::story::map::Map;
use crate::story::scene::{Block, Button};
use crate::story::widgets::{Bar, flow_network, layered_stage, stacked_bars, tree_slider};
use crate::story::words::{amount, count, decimal, fraction};
use crate::story::{Action, Context, Dial, Scene};
use crate::tolerance::{CUT, ZERO};

const FACTORS: [&str; 5] = ["5/3", "1.6577", "1.6277", "φ", "8/5"];

fn mean_claim(context: &Context, base: &BestOfMany, analysis: Analysis) -> Block {
    let paid = if analysis == Analysis::EightFifths { "the cheaper bound" } else { "mean \"c(y)\"" };
    let formula = format!("c(#lp{{x*}})+\"{paid}\"≤{}⋅c(#lp{{x*}})", FACTORS[analysis as usize]).replace("\"\"", "");
    Block::at_most(&formula, Chain::new(context.problem, base, analysis).links()[2], amount)
}

pub fn five_thirds(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let tree = &base.roundings[chosen].tree;
    let y = Dominators::new(base, Analysis::FiveThirds).of(tree);
    let weakest = context.atlas.weakest_odd_cut(tree, &y);
    Scene::new("Mix them: 5/3", stage(context, tree, &y, Ink::Lp, weakest.as_slice()))
        .text("Take $y=α⋅#tree{\"tree\"}+β⋅#lp{x*}$. A $T$-odd cut between $s$ and $t$ gets at least $2α+β$, and any other cut at least $α+2β$. With [?alpha|$α$] and [?beta|$β$] both 1/3, that is 1 either way.")
        .with([weakest_claim("y", weakest.as_ref())])
        .text("The mean tree costs $c(x*)$, so the mean $y$ costs 2/3 of that. Tree and join together stay within 5/3.")
        .with([mean_claim(context, base, Analysis::FiveThirds)])
        .with(tree_slider(base, chosen))
}

/// One analysis: the cut it repairs for the chosen tree, and its two checks.
fn repaired(context: &Context, base: &BestOfMany, analysis: Analysis, heading: &str, idea: &str) -> Scene {
    let (chosen, built) = (chosen_tree(context, base), Dominators::new(base, analysis));
    let (tree, layers) = (&base.roundings[chosen].tree, &built.layers);
    let (bare, y, odd) = (built.mix.blend(&base.lp.x, tree), built.of(tree), built.odd_cuts(tree));
    let before = layers.totals(bare.iter().copied());
    let weakest = odd.get(graph::index_of_least(odd.iter().map(|&cut| before[cut]))).copied();
    let cut = context.choice(Dial::Cut, layers.cut_count(), || weakest.unwrap_or_else(|| chosen_cut(context, layers)));
    let correction: Vec<_> =
        built.corrections[cut].iter().map(|&(edge, value)| (base.lp.x[edge].0, base.lp.x[edge].1, value)).collect();
    let value_of = |edge: Edge| correction.iter().find(|own| (own.0, own.1) == edge).map(|own| own.2);
    let ink_of = |edge: Edge| if value_of(edge).is_some() { Ink::Join } else { Ink::Lp };
    let dose = if odd.contains(&cut) { built.doses[cut] } else { 0.0 };
    let stage = layered_stage(context, layers, Some(cut), &y, &ink_of, |map: &mut Map| {
        let repairs = built.repair(tree).into_iter().filter(|e| e.2 > ZERO).map(|(u, v, _)| (u, v));
        map.bundle(repairs, map.pen(Ink::Join, 13.0).faded(0.2)).link("join").moving(Motion::Appear { delay: 0.3 });
        map.shares_labelled(&y, &ink_of, &|edge, _| {
            value_of(edge)
                .map(|value| if dose > 0.0 { format!("+{}", decimal(dose * value, 3)) } else { fraction(value) })
        });
        map.flag(&context.problem.wrong_parity(tree), Ink::Join);
    });
    let after = decimal(layers.totals(y.iter().copied())[cut], 3);
    let name = format!("[cut@cut{cut}|cut {}]", cut + 1);
    let here = match (odd.contains(&cut), before[cut] < 1.0 - CUT) {
        (true, true) => format!(
            "For tree {}, {name} is $T$-odd and has only {}. The [join|corrections] lift it to {after}.",
            chosen + 1,
            decimal(before[cut], 3)
        ),
        (true, false) => format!(
            "For tree {}, {name} is $T$-odd. It has {} already, and {after} with the [join|corrections].",
            chosen + 1,
            decimal(before[cut], 3)
        ),
        (false, _) if odd.is_empty() => format!(
            "Tree {} needs no repair at $τ={}$. The labels show the [join|correction] that {name} would use.",
            chosen + 1,
            decimal(built.mix.tau(), 3)
        ),
        (false, _) => format!(
            "For tree {}, {name} is not $T$-odd, so its [join|correction] goes unused; {} one.",
            chosen + 1,
            count(odd.len(), "other cut gets", "other cuts get")
        ),
    };
    Scene::new(heading, stage)
        .text(idea)
        .text(here)
        .with([
            weakest_claim("y", context.atlas.weakest_odd_cut(tree, &y).as_ref()),
            mean_claim(context, base, analysis),
        ])
        .with(tree_slider(base, chosen))
        .with(cut_slider(layers, cut))
}

pub fn first_improvement(context: &Context, base: &BestOfMany) -> Scene {
    repaired(
        context,
        base,
        Analysis::FirstImprovement,
        "Repair the narrow cuts: 1.6577",
        "Take $α=0.3$ and $β=0.35$, so $τ=1/7$. When narrow cut $i$ is $T$-odd, add a [?correction|correction]: a little $x*$ on [?leaving|$F_i$], the edges from layer $i$ onward. No edge serves two cuts, and repairs are rare.",
    )
}

pub fn tighter(context: &Context, base: &BestOfMany) -> Scene {
    repaired(
        context,
        base,
        Analysis::Tighter,
        "Add only what is missing: 1.6277",
        "A wider cut needs repair more often, but lacks less. Giving each cut just its own shortfall on $F_i$ allows $α=1/√{33}$, and proves $(9−√{33})/2$.",
    )
}

pub fn golden(context: &Context, base: &BestOfMany) -> Scene {
    repaired(
        context,
        base,
        Analysis::Golden,
        "The golden ratio",
        "A cut of capacity $1+w$ needs repair with chance at most $w$, and then lacks $β(τ−w)$. The product is at most $βτ^{2}/4$, and the total $1+α+β+βτ^{2}/4$ is least at $β=1/√5$, where it is $φ$.",
    )
}

pub fn eight_fifths(context: &Context, base: &BestOfMany) -> Scene {
    repaired(
        context,
        base,
        Analysis::EightFifths,
        "Later, Sebő proved 8/5",
        "Repair with the edges that some tree has alone in the cut. They lie on the trees' own paths from $s$ to $t$. If those are long, the rest of a tree is a cheap join; if short, repairs are cheap.",
    )
}

pub fn network(context: &Context, base: &BestOfMany) -> Scene {
    let flow = Dominators::new(base, Analysis::Golden);
    let cut = chosen_cut(context, &flow.layers);
    let (upper, lower) = context.frame().split(context.size[1] - (0.36 * context.size[1]).clamp(150.0, 280.0));
    let sent = |edge: Edge| {
        flow.corrections[cut]
            .iter()
            .find(|entry| (base.lp.x[entry.0].0, base.lp.x[entry.0].1) == edge)
            .map(|entry| entry.1)
    };
    let mut map = Map::new(*context, upper);
    map.layers(&flow.layers, Some(cut));
    map.shares_labelled(&base.lp.x, &|edge| if sent(edge).is_some() { Ink::Cut } else { Ink::Lp }, &|edge, share| {
        sent(edge).map(|sent| format!("{} of {}", fraction(sent), fraction(share)))
    });
    let mut stage = map.finish();
    stage.drawing.add(flow_network(context, lower, &base.lp.x, &flow, cut));
    let total = flow.corrections.iter().flatten().map(|entry| entry.1).sum();
    Scene::new("Let the cuts share the edges", stage)
        .text("The sets $F_i$ can carry less than 1, which makes repairs dearer. Better: let each narrow cut take a full unit from the edges that cross it, so that no edge gives more than its share in $x*$.")
        .text(format!("That is a flow problem, drawn below the map. Any $k$ narrow cuts are crossed by edges worth at least $k$, so the flow always fits. The dark arcs are the correction of [cut@cut{cut}|cut {}].", cut + 1))
        .with([Block::equal("\"maximum flow\"=\"number of narrow cuts\"", total, flow.layers.cut_count() as f64, fraction)])
        .with(cut_slider(&flow.layers, cut))
}

pub fn chain(context: &Context, base: &BestOfMany) -> Scene {
    let analysis = Analysis::ALL[context.choice(Dial::Analysis, 4, || Analysis::Golden as usize)];
    let (chain, factor) = (Chain::new(context.problem, base, analysis), FACTORS[analysis as usize]);
    let tree = ("tree", chain.tree, Ink::Tree);
    let bars = [
        Bar::new("Mean path", [("path", chain.path, Ink::PathText)]),
        Bar::new("≤ mean tree + mean join", [tree, ("join", chain.join, Ink::Join)]),
        Bar::new(
            "≤ mean tree + mean y",
            [tree, ("mix", chain.dominator - chain.repair, Ink::Lp), ("repairs", chain.repair, Ink::Cut)],
        ),
        Bar::new(format!("≤ {factor} × LP bound"), [("promise", chain.promise, Ink::Muted)]),
    ];
    let [shortcuts, _, promise] = chain.links();
    let choose = |(index, factor): (usize, &&str)| {
        Button::new(*factor, Action::choose(Dial::Analysis, index)).current(index == analysis as usize)
    };
    Scene::new("The whole proof in one line", stacked_bars(context, &bars, base.lp.value))
        .text(if context.is_metric() { "Shortcuts only help, a dominator pays for the join, and the dominator is cheap on average. All costs here are means over the trees." } else { "These costs lack the triangle inequality, so the first two links may fail and no guarantee follows. All costs are means over the trees." })
        .with([
            Block::at_most("#path{\"path\"}≤#tree{\"tree\"}+#join{\"join\"}", shortcuts, amount),
            Block::at_most("#join{\"join\"}≤c(y)", Inequality::new(chain.join, chain.dominator), amount),
            Block::at_most(&format!("#tree{{\"tree\"}}+c(y)≤{factor}⋅c(#lp{{x*}})"), promise, amount),
        ])
        .hint("The algorithm is the same in all four analyses. Only $y$ differs:")
        .buttons(FACTORS[..4].iter().enumerate().map(choose))
}
