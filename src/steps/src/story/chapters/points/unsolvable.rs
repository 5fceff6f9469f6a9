//! Instances that have no path yet: too few points, or a graph in several parts.

use crate::story::block::Button;
use crate::story::drawing::{Ink, Pen, ink};
use crate::story::words::say;
use crate::story::{Action, Context, Scene};
use formats::scene::Tab;
use solver::graph::Edge;
use solver::instance::distance;

const PART_TINTS: [Ink; 5] = [ink::LP_TINT, ink::JOIN_TINT, ink::TREE_TINT, ink::DEEP_CUT_TINT, ink::DEEP_SAND];

pub fn empty(context: &Context) -> Scene {
    let mut stage = context.map().finish();
    let wanted = if context.instance.len() == 0 { say!("empty-place-s") } else { say!("empty-place-t") };
    stage.drawing.text(context.frame().at(0.5, 0.12), wanted, 18.0, ink::MUTED);
    let surprise = Button::new(say!("surprise-me"), Action::Surprise);
    Scene::titled(say!("empty-heading"), stage)
        .text(say!("empty-text"))
        .buttons((context.settings.problem != Tab::Graph).then_some(surprise))
}

pub fn disconnected(context: &Context, part_of: &[usize], parts: usize) -> Scene {
    let part_of: Vec<usize> = (0..context.problem.n()).map(|v| part_of[context.problem.original(v)]).collect();
    let (near, far) = shortest_way_out(context, &part_of);
    let mut map = context.map();
    map.partition(&part_of, |part| Some((PART_TINTS[part % PART_TINTS.len()], String::new())));
    map.lines.line(map.spots[near], map.spots[far], Pen::line(ink::JOIN, 3.0).dotted());
    Scene::titled(say!("disconnected-heading", parts = parts), map.finish())
        .text(say!("disconnected-route", from = context.name(near), to = context.name(far)))
        .text(say!("disconnected-missing", count = parts - 1))
}

/// The closest two points on the map of which only the first is in the part of s.
fn shortest_way_out(context: &Context, part_of: &[usize]) -> Edge {
    let places = &context.atlas.places;
    let (near, far): (Vec<usize>, Vec<usize>) =
        (0..places.len()).partition(|&v| part_of[v] == part_of[context.problem.s]);
    let length = |&(u, v): &Edge| distance(places[u], places[v]);
    let pairs = near.iter().flat_map(|&u| far.iter().map(move |&v| (u, v)));
    pairs.min_by(|a, b| length(a).total_cmp(&length(b))).unwrap_or_default()
}
