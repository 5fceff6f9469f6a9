//! Why the LP bound is a bound: its dual, as moats where that is truthful and as a list elsewhere.

use super::super::lp::set_name;
use crate::algorithms::best_of_many::BestOfMany;
use crate::graph;
use crate::jobs::{Extra, Need};
use crate::relaxation::Dual;
use crate::story::drawing::Ink;
use crate::story::map::Band;
use crate::story::scene::Block;
use crate::story::words::{amount, count};
use crate::story::{Context, Scene};

/// With more points the moats are too thin to see.
const MOATS_UP_TO: usize = 80;

const LISTED_CUTS: usize = 6;

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let can_draw = context.instance.is_drawn_to_scale() && context.instance.len() <= MOATS_UP_TO;
    let scene = match context.extra(Need::Moats) {
        Some(Ok(Extra::Moats(dual))) if can_draw => moats(context, base, Some(dual)),
        None if can_draw => moats(context, base, None),
        _ => list(context, base),
    };
    scene.needing(can_draw.then_some(Need::Moats))
}

fn moats(context: &Context, base: &BestOfMany, dual: Option<&Dual>) -> Scene {
    // Moats reach beyond the points.
    let mut map = Context { camera: context.camera.zoomed(0.78, None), ..*context }.map();
    if let Some(dual) = dual {
        // The sides come smallest first, so each moat starts where those inside it end.
        let mut radii = dual.potentials.clone();
        let mut depth = vec![0; radii.len()];
        let mut bands = vec![Band {
            discs: radii.iter().enumerate().map(|(v, &radius)| (v, [radius; 2])).collect(),
            fill: Ink::LpTint,
            rim: Ink::Lp,
            link: "zones".into(),
        }];
        for (side, width) in &dual.cuts {
            let level = side.iter().map(|&v| depth[v]).max().unwrap_or(0) + 1;
            side.iter().for_each(|&v| (radii[v], depth[v]) = (radii[v] + width, level));
            bands.push(Band {
                discs: side.iter().map(|&v| (v, [radii[v]; 2])).collect(),
                fill: [Ink::CutTint, Ink::DeepCutTint][level % 2],
                rim: Ink::Cut,
                link: "moats".into(),
            });
        }
        bands.reverse();
        map.moats(&bands);
    }
    map.shares_labelled(&base.lp.x, &|_| Ink::Lp, &|_, _| None);
    let total = dual.map(|dual| {
        let zones: f64 = dual.potentials.iter().enumerate().map(|(v, radius)| context.problem.degree(v) * radius).sum();
        [
            Block::Text(format!("Counted as often as they must be crossed, the zones add up to {} and the {} to {}. No path is shorter than that.", amount(zones), count(dual.cuts.len(), "moat", "moats"), amount(dual.value - zones))),
            Block::equal("#lp{\"zones\"}+#cut{\"moats\"}=c(#lp{x*})", dual.value, base.lp.value, amount),
        ]
    });
    Scene::new("Why the bound is a bound", map.finish())
        .text("Draw a [lp@zones|zone] around each point and [cut@moats|moats] around groups, so that none overlap. A path crosses each of them twice, in and out, or once if it holds just one of $s$ and $t$.")
        .with(total.into_iter().flatten())
        .text("This picture is the [?dual|dual] of the LP. The edges of $x*$ run wholly inside it, and waste nothing.")
}

fn list(context: &Context, base: &BestOfMany) -> Scene {
    let (dual, n) = (&base.lp.dual, context.problem.n());
    let mut heaviest = graph::ascending(&dual.cuts.iter().map(|(_, weight)| -weight).collect::<Vec<_>>());
    heaviest.truncate(LISTED_CUTS);
    let mut map = context.map();
    for (rank, &index) in heaviest.iter().enumerate() {
        let inside = graph::membership(n, &dual.cuts[index].0);
        if rank == 0 {
            map.region(&inside, &format!("cut{index}"));
        } else {
            map.frontier(&inside).link(format!("cut{index}")).pen.opacity = 0.45;
        }
    }
    map.shares_labelled(&base.lp.x, &|_| Ink::Lp, &|_, _| None);
    let row = |&index: &usize| {
        let (side, weight) = &dual.cuts[index];
        [set_name(context, side, index), amount(*weight), amount(context.problem.demand(side))]
    };
    Scene::new("Why the bound is a bound", map.finish())
        .text(format!("The LP's [?dual|dual] puts a toll on each point and on {}, such that no edge costs less than the tolls it meets.", count(dual.cuts.len(), "cut", "cuts")))
        .text("Every path meets each point and crosses each cut at least as often as the LP demands, so it costs at least:")
        .with([Block::equal("\"all tolls\"=c(#lp{x*})", dual.value, base.lp.value, amount)])
        .with((!heaviest.is_empty()).then(|| Block::table(["Heaviest cuts", "Toll", "Paid, times"], heaviest.iter().map(row))))
}
