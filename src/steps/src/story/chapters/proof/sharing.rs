//! Lemma 3: every narrow cut can have a unit of x* of its own. First the slabs, then the flow.

use crate::story::block::{Block, Button, Feedback, Question};
use crate::story::chapters::narrow_cuts::{chosen_cut, cut_slider};
use crate::story::drawing::ink;
use crate::story::map::Map;
use crate::story::widgets::{Diagram, flow_network, slab_diagram, slab_tint, window_around};
use crate::story::words::{fraction, say, sum};
use crate::story::{Action, Context, Move, Scene};
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph::Edge;
use solver::proof::{Analysis, Dominators, Inequality, Slabs};
use solver::relaxation::{GOLDEN_TAU, Layers};

/// The reader picks among this many cuts at a time.
const OFFERED_CUTS: usize = 10;

pub fn slabs(context: &Context, base: &BestOfMany) -> Scene {
    let layers = base.narrow_cuts.layers(GOLDEN_TAU);
    let centre = chosen_cut(context, &layers);
    let mut cuts: Vec<usize> = context.attempt.picked.iter().copied().filter(|&cut| cut < layers.cut_count()).collect();
    if cuts.is_empty() {
        cuts = vec![centre.saturating_sub(2), centre, (centre + 3).min(layers.cut_count() - 1)];
    }
    let slabs = Slabs::new(&base.lp.x, &layers, &cuts);

    let subject: Vec<usize> = slabs.cuts.iter().flat_map(|&cut| context.ends_across(&layers.side(cut))).collect();
    let (stage, figure) = Diagram::Under { height: 250.0 }.with_map(
        &context.looking_at(&subject),
        |map| paint_slabs(map, base, &layers, &slabs),
        |frame| slab_diagram(frame, &slabs),
    );
    let crossed: Vec<f64> = (0..slabs.count()).map(|slab| slabs.crossed(slab)).collect();
    let here = say!("slabs-here", count = slabs.cuts.len(), sum = sum(&crossed));
    let picking = if context.attempt.is_revealed {
        Block::Text(here)
    } else {
        let buttons = window_around(centre, OFFERED_CUTS, layers.cut_count()).map(|cut| toggle(&slabs.cuts, cut));
        let prompt = say!("ask-to-try", task = say!("slabs-task"));
        Block::Question(Question { prompt, buttons: buttons.collect(), feedback: Some(Feedback::neutral(here)) })
    };
    Scene::new(stage)
        .with(figure)
        .text(say!("slabs-slicing"))
        .algebra(say!("slabs-algebra"))
        .block(picking)
        .block(Block::at_least(say!("slabs-claim"), slabs.held, slabs.cuts.len() as f64, fraction))
        .with(cut_slider(&layers, centre).filter(|_| layers.cut_count() > OFFERED_CUTS))
}

/// The last cut cannot be taken out.
fn toggle(picked: &[usize], cut: usize) -> Button {
    let is_picked = picked.contains(&cut);
    let mut changed = picked.to_vec();
    if !is_picked {
        changed.push(cut);
    } else if picked.len() > 1 {
        changed.retain(|&own| own != cut);
    }
    Button::new((cut + 1).to_string(), Action::Try(Move::Pick(changed))).current(is_picked)
}

fn paint_slabs(map: &mut Map, base: &BestOfMany, layers: &Layers, slabs: &Slabs) {
    map.partition(&slabs.slab_of, |slab| Some((slab_tint(slab), format!("slab{slab}"))));
    for &cut in &slabs.cuts {
        map.frontier(&layers.side(cut)).link(format!("cut{cut}"));
    }
    let (between, within): (Vec<_>, Vec<_>) =
        base.lp.x.iter().partition(|&&(u, v, _)| slabs.slab_of[u] != slabs.slab_of[v]);
    map.faint_support(&within);
    map.shares_labelled(&between, &|_| ink::LP, &|_, share| Some(fraction(share)));
}

pub fn flow(context: &Context, base: &BestOfMany) -> Scene {
    let x = &base.lp.x;
    let flow = Dominators::new(base, Analysis::Golden);
    let cut = chosen_cut(context, &flow.layers);
    let sent_by_cut = |edge: Edge| {
        let entry = flow.corrections[cut].iter().find(|&&(index, _)| (x[index].0, x[index].1) == edge);
        entry.map(|&(_, sent)| sent)
    };
    let (stage, figure) = Diagram::Under { height: 260.0 }.with_map(
        &context.looking_across(&flow.layers.side(cut)),
        |map| {
            map.layers(&flow.layers, Some(cut));
            let ink_of = |edge: Edge| if sent_by_cut(edge).is_some() { ink::CUT } else { ink::LP };
            map.shares_labelled(x, &ink_of, &|edge, share| {
                Some(say!("flow-label", sent = fraction(sent_by_cut(edge)?), share = fraction(share)))
            });
        },
        |frame| flow_network(context, frame, x, &flow, cut),
    );

    let mut used = vec![0.0; x.len()];
    for &(index, sent) in flow.corrections.iter().flatten() {
        used[index] += sent;
    }
    let fullest = used.iter().zip(x).map(|(used, &(_, _, share))| used / share).fold(0.0, f64::max);
    Scene::new(stage)
        .with(figure)
        .text(say!("flow-network"))
        .text(say!("flow-bottleneck", count = flow.layers.cut_count()))
        .text(say!("flow-result", link = cut, cut = cut + 1))
        .block(Block::equal(say!("flow-claim"), used.iter().sum(), flow.layers.cut_count() as f64, fraction))
        .block(Block::at_most(say!("flow-claim-edges"), Inequality::new(fullest, 1.0), fraction))
        .with(cut_slider(&flow.layers, cut))
}
