//! Why shares of more than θ hold the layers together: each to the next, and each within itself.

use super::{see_it_work, theta_slider};
use crate::story::block::{Block, Feedback};
use crate::story::chapters::narrow_cuts::cut_slider;
use crate::story::chapters::{asking, sets};
use crate::story::drawing::ink;
use crate::story::widgets::{Diagram, halves_diagram, part_tint};
use crate::story::words::{fraction, say};
use crate::story::{Context, Input, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::Graphic;
use solver::graph::{self, CutTree, Edge, WeightedEdge};
use solver::proof::{Halves, Part};

/// In a larger layer the weakest split is not looked for.
const SEARCHED_UP_TO: usize = 60;

fn picture(context: &Context, x: &[WeightedEdge], halves: &Halves) -> Scene {
    let parts = [Part::Before, Part::First, Part::Second, Part::After];
    let number_of = |part: &Part| parts.iter().take_while(|&own| own != part).count();
    let numbers: Vec<usize> = halves.part_of.iter().map(number_of).collect();
    let ink_of = |(u, v): Edge| match (halves.part_of[u], halves.part_of[v]) {
        (Part::First, Part::Second) | (Part::Second, Part::First) => ink::PATH,
        _ => ink::LP,
    };
    let (stage, figure) = Diagram::Under { height: 230.0 }.with_map(
        context,
        |map| {
            map.partition(&numbers, |number| Some((part_tint(parts[number]), String::new())));
            map.shares_labelled(x, &ink_of, &|(u, v), share| (numbers[u] != numbers[v]).then(|| fraction(share)));
            asking::paint_lasso(context, map);
        },
        |frame| halves_diagram(frame, halves),
    );
    Scene::new(stage).with(figure)
}

fn claim(halves: &Halves, solved: &Graphic) -> Block {
    Block::at_least(say!("halves-claim"), halves.between(Part::First, Part::Second), solved.traversal.theta, fraction)
}

pub fn links(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let layers = &solved.traversal.layers;
    let last = layers.cut_count() - 1;
    // Away from the ends, and where the cut is widest.
    let dullness = |cut: usize| if cut == 0 || cut == last { 0.0 } else { -layers.capacities[cut] };
    let cut = context.choice(Dial::Cut, layers.cut_count(), || graph::index_of_least((0..=last).map(dullness)));
    // At the last cut the halves change places, so that A is the end there too.
    let first_layer = if cut == last && cut > 0 { cut + 1 } else { cut };
    let is_first: Vec<bool> = layers.layer_of.iter().map(|&layer| layer == first_layer).collect();
    let halves = Halves::new(&base.lp.x, layers, cut..=cut + 1, &is_first);

    let scene = picture(context, &base.lp.x, &halves);
    let scene = if last == 0 {
        scene.text(say!("layer-links-two")).buttons([see_it_work(Step::LayerLinks)])
    } else if cut == 0 || cut == last {
        scene.text(say!("layer-links-end")).algebra(say!("layer-links-end-algebra"))
    } else {
        scene.text(say!("layer-links-middle")).algebra(say!("halves-algebra")).text(say!("layer-links-ends-too"))
    };
    scene.block(claim(&halves, solved)).with(cut_slider(layers, cut)).block(theta_slider(solved))
}

pub fn within(context: &Context, base: &BestOfMany, solved: &Graphic) -> Scene {
    let layers = &solved.traversal.layers;
    let members = layers.members();
    let picked = &context.attempt.picked;
    let is_split = |layer: &Vec<usize>| (1..layer.len()).contains(&layer.iter().filter(|v| picked.contains(v)).count());
    let split_layer = members.iter().position(is_split);
    let layer = split_layer.unwrap_or_else(|| graph::index_of_least(members.iter().map(|own| -(own.len() as f64))));
    if members[layer].len() < 2 {
        let mut map = context.map();
        map.layers(layers, None);
        map.shares(&base.lp.x, |_| ink::LP);
        return Scene::new(map.finish())
            .text(say!("theta-connected-none"))
            .buttons([see_it_work(Step::ThetaConnected)]);
    }
    let first = if split_layer.is_some() { picked.clone() } else { weakest_half(&base.lp.x, &members[layer]) };
    let halves = Halves::new(&base.lp.x, layers, layer..=layer, &sets::membership(context, &first));
    let feedback = if split_layer.is_none() && !picked.is_empty() {
        Feedback::judging(false, say!("theta-connected-unsplit"))
    } else {
        let between = fraction(halves.between(Part::First, Part::Second));
        Feedback::neutral(say!("theta-connected-here", layer = layer + 1, between = between))
    };
    picture(context, &base.lp.x, &halves)
        .text(say!("theta-connected-split"))
        .algebra(say!("halves-algebra"))
        .text(say!("theta-connected-flow"))
        .block(asking::exploration(context, say!("theta-connected-task"), feedback))
        .block(claim(&halves, solved))
        .taking(asking::open_task(context, Input::Lasso))
}

/// One side of the weakest cut of x* within a layer, whose points are ascending.
fn weakest_half(x: &[WeightedEdge], layer: &[usize]) -> Vec<usize> {
    if layer.len() > SEARCHED_UP_TO {
        return vec![layer[0]];
    }
    let local =
        |&(u, v, share): &WeightedEdge| Some((layer.binary_search(&u).ok()?, layer.binary_search(&v).ok()?, share));
    let tree = CutTree::new(layer.len(), &x.iter().filter_map(local).collect::<Vec<_>>());
    let weakest = tree.cuts().min_by(|one, other| one.0.total_cmp(&other.0));
    weakest.map(|(_, side)| side.iter().map(|&index| layer[index]).collect()).unwrap_or_default()
}
