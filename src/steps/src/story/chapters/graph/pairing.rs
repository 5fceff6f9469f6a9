//! Mömke and Svensson's construction, from the depth-first tree to H_A.

use super::see_it_work;
use crate::story::block::Block;
use crate::story::drawing::{Motion, Segment, aside, between, ink};
use crate::story::map::Map;
use crate::story::widgets::{Panel, cost_note, panels};
use crate::story::words::{amount, say};
use crate::story::{Context, Scene, Step};
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::Graphic;
use solver::algorithms::removable_pairing::{Link, Pair, RemovablePairing, doubled_tree_bound, pairing_bound};
use solver::graph::{self, Edge};
use solver::instance::distance;
use solver::proof::Inequality;

fn real(pairing: &RemovablePairing, is_wanted: impl Fn(&Link) -> bool) -> Vec<Edge> {
    pairing.links.iter().filter(|link| !link.is_virtual && is_wanted(link)).map(|link| link.ends).collect()
}

/// The virtual edge is no route through the graph, so it flies over it.
fn paint_virtual(context: &Context, map: &mut Map) {
    let from = map.spots[context.problem.s];
    let to = map.spots[context.problem.t];
    let control = aside(between(from, to, 0.5), from, to, 0.3 * distance(from, to));
    let pen = map.pen(ink::MUTED, 2.2).dotted();
    map.lines.path(vec![Segment::Move(from), Segment::Curve(control, to)], pen).link("virtual");
}

pub fn on_the_graph(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let x = &solved.pairing.x;
    let mut map = context.map();
    paint_virtual(context, &mut map);
    map.shares(x, |_| ink::LP);
    Scene::new(map.finish()).text(say!("graph-lp-three-paths")).text(say!("graph-lp-shares")).block(Block::equal(
        say!("graph-lp-claim"),
        context.problem.costs.weighted(x),
        base.lp.value,
        amount,
    ))
}

fn paint_search(context: &Context, map: &mut Map, pairing: &RemovablePairing) {
    paint_virtual(context, map);
    map.directed(&real(pairing, |link| link.is_tree), map.pen(ink::TREE, 4.0));
}

/// A bridge is in no block, so it is neither a tree edge nor a back edge.
fn back_edges(pairing: &RemovablePairing) -> Vec<Edge> {
    let mut in_blocks: Vec<usize> = pairing.blocks.iter().flat_map(|block| &block.links).copied().collect();
    in_blocks.sort_unstable();
    let links = in_blocks.into_iter().map(|index| &pairing.links[index]);
    links.filter(|link| !link.is_virtual && !link.is_tree).map(|link| link.ends).collect()
}

pub fn depth_first(context: &Context, solved: &Graphic) -> Scene {
    let pairing = &solved.pairing;
    let back_edges = back_edges(pairing);
    let mut map = context.map();
    map.edges(&back_edges, map.pen(ink::LP, 2.5).dashed());
    paint_search(context, &mut map, pairing);
    for block in &pairing.blocks {
        map.tag(block.root, &say!("depth-first-root"), ink::TREE);
    }
    let bridges = pairing.links.len() - pairing.x.len() - 1;
    let parts = pairing.blocks.len() + bridges;
    Scene::new(map.finish())
        .text(say!("depth-first-tree", is_virtual = pairing.links.iter().any(|link| link.is_virtual && link.is_tree)))
        .text(say!("depth-first-back-edges", count = back_edges.len()))
        .with((parts > 1).then(|| Block::Text(say!("depth-first-parts", parts = parts))))
        .buttons(back_edges.is_empty().then(|| see_it_work(Step::DepthFirst)))
}

pub fn circulation(context: &Context, solved: &Graphic) -> Scene {
    let pairing = &solved.pairing;
    let used = real(pairing, |link| !link.is_tree && link.flow > 0);
    let upwards: Vec<Edge> = used.iter().map(|&(ancestor, from)| (from, ancestor)).collect();
    let mut map = context.map();
    paint_search(context, &mut map, pairing);
    map.directed(&upwards, map.pen(ink::LP, 4.0).dashed());
    for link in pairing.links.iter().filter(|link| !link.is_virtual) {
        let (least_flow, ink) = if link.is_tree { (1, ink::TREE) } else { (0, ink::LP) };
        if link.flow > least_flow {
            let (u, v) = link.ends;
            map.label_edge(u, v, 0.0, &link.flow.to_string(), ink);
        }
    }
    let uses = if pairing.links.iter().any(|link| link.is_virtual && link.flow > 0) {
        say!("circulation-used-with-virtual", count = used.len())
    } else {
        say!("circulation-used", count = used.len())
    };
    Scene::new(map.finish())
        .text(say!("circulation-rule"))
        .text([uses, say!("circulation-cheap")].join(" "))
        .block(Block::at_most(say!("circulation-claim"), circulation_bound(pairing), amount))
        .buttons(used.is_empty().then(|| see_it_work(Step::Circulation)))
}

/// Mucha's bound, summed over the blocks.
fn circulation_bound(pairing: &RemovablePairing) -> Inequality {
    let mut cost = 0;
    let mut allowance = 0.0;
    for block in &pairing.blocks {
        let shares: f64 = block.links.iter().map(|&link| pairing.links[link].value).sum();
        cost += block.circulation_cost;
        allowance += 5.0 / 3.0 * shares - 1.5 * block.order as f64;
    }
    Inequality::new(cost as f64, allowance)
}

pub fn pairs(context: &Context, solved: &Graphic) -> Scene {
    let pairing = &solved.pairing;
    let fixed = real(pairing, |link| link.is_kept && !link.is_removable);
    let removable = real(pairing, |link| link.is_removable);
    let mut map = context.map();
    paint_virtual(context, &mut map);
    map.tree(&fixed);
    map.edges_over(&removable, &fixed, map.pen(ink::CUT, 4.0).dashed(), &Motion::Still);
    for &pair in &pairing.pairs {
        paint_pair(&mut map, pairing, pair);
    }
    Scene::new(map.finish())
        .text(say!("removable-pairs-rule", edges = removable.len(), pairs = pairing.pairs.len()))
        .text(say!("removable-pairs-connected"))
        .buttons(pairing.pairs.is_empty().then(|| see_it_work(Step::RemovablePairs)))
}

/// An arc from one edge to the other, around the vertex where they meet.
fn paint_pair(map: &mut Map, pairing: &RemovablePairing, pair: Pair) {
    let (_, descendant) = pairing.links[pair.back].ends;
    let (parent, child) = pairing.links[pair.tree].ends;
    let centre = map.spots[parent];
    let radius = map.transform.radius;
    let towards = |v: usize| {
        let share = 2.7 * radius / distance(centre, map.spots[v]).max(1.0);
        between(centre, map.spots[v], share.min(0.45))
    };
    let from = towards(descendant);
    let to = towards(child);
    let mut control = between(centre, between(from, to, 0.5), 1.5);
    if distance(control, centre) < 2.0 * radius {
        control = aside(centre, from, to, 4.0 * radius);
    }
    let pen = map.pen(ink::TEXT, 2.0);
    map.labels.path(vec![Segment::Move(from), Segment::Curve(control, to)], pen).link("pairs");
}

pub fn parities(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let pairing = &solved.pairing;
    // A bridge has two copies, and removing one while doubling the other changes nothing.
    let joined = |is_removable: bool| real(pairing, |link| link.is_joined && link.is_removable == is_removable);
    let without = |own: Vec<Edge>, others: Vec<Edge>| -> Vec<Edge> {
        let others = graph::distinct(others);
        own.into_iter().filter(|&(u, v)| others.binary_search(&graph::edge(u, v)).is_err()).collect()
    };
    let removed = without(joined(true), joined(false));
    let doubled = without(joined(false), joined(true));
    let kept = real(pairing, |link| link.is_kept && !(link.is_joined && link.is_removable));
    let mut added = pairing.fixed.clone();
    for edge in &kept {
        if let Some(position) = added.iter().position(|own| own == edge) {
            added.swap_remove(position);
        }
    }
    let mut map = context.map();
    map.edges_over(&removed, &kept, map.pen(ink::CUT, 2.5).dotted(), &Motion::Still);
    map.tree_and_join(&kept, &added);
    for &(u, v) in &removed {
        map.label_edge(u, v, 0.0, &say!("pairing-join-removed"), ink::CUT);
    }
    let mut changes = vec![say!("pairing-join-changes", removed = removed.len(), doubled = doubled.len())];
    if doubled.len() < joined(false).len() {
        changes.push(say!("pairing-join-bridges"));
    }
    if added.len() > joined(false).len() {
        changes.push(say!("pairing-join-virtual"));
    }
    let bound = pairing_bound(base.lp.value, context.problem.n(), pairing.distance as f64);
    Scene::new(map.finish())
        .text(say!("pairing-join-idea"))
        .text(changes.join(" "))
        .text(say!("pairing-join-walk", distance = pairing.distance))
        .block(Block::at_most(say!("pairing-join-claim"), Inequality::new(pairing.fixed.len() as f64, bound), amount))
        .buttons(removed.is_empty().then(|| see_it_work(Step::PairingJoin)))
}

pub fn paths(context: &Context, solved: &Graphic) -> Scene {
    let pairing = &solved.pairing;
    let paired = context.problem.costs.of_walk(&pairing.paired_path);
    let doubled = context.problem.costs.of_walk(&pairing.doubled_path);
    let both = vec![
        Panel::new(say!("pairing-path-paired"), cost_note(paired), |map| map.path(&pairing.paired_path))
            .outlined(paired <= doubled),
        Panel::new(say!("pairing-path-doubled"), cost_note(doubled), |map| map.path(&pairing.doubled_path))
            .outlined(doubled < paired),
    ];
    let bound = doubled_tree_bound(context.problem.n(), pairing.distance as f64);
    Scene::new(panels(context, both))
        .text(say!("pairing-path-tree"))
        .block(Block::at_most(say!("pairing-path-claim"), Inequality::new(doubled, bound), amount))
        .text(say!("pairing-path-outcome", cost = amount(paired.min(doubled))))
}
