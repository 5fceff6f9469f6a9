//! A second reason why the LP bound is a bound: its dual, as moats where that is truthful and cut by cut elsewhere.

use crate::jobs::{Extra, Need};
use crate::story::block::Block;
use crate::story::chapters::sets::{self, OtherLabels};
use crate::story::drawing::ink;
use crate::story::map::{Band, Map};
use crate::story::words::{amount, amounts_adding_up, say};
use crate::story::{Context, Scene};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::graph;
use solver::relaxation::Dual;

/// With more points the moats are too thin to see.
const MOATS_UP_TO: usize = 80;

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let can_draw = context.instance.is_drawn_to_scale() && context.instance.len() <= MOATS_UP_TO;
    let scene = match context.extra(Need::Moats) {
        Some(Ok(Extra::Moats(dual))) if can_draw => moats(context, base, Some(dual)),
        None if can_draw => moats(context, base, None),
        _ => tolls(context, base),
    };
    scene.needing(can_draw.then_some(Need::Moats))
}

/// From the outermost in.
fn bands(dual: &Dual) -> Vec<Band> {
    let mut radii = dual.potentials.clone();
    let mut depth = vec![0; radii.len()];
    let zones = radii.iter().enumerate().map(|(v, &radius)| (v, [radius; 2])).collect();
    let mut bands = vec![Band { discs: zones, fill: ink::LP_TINT, rim: ink::LP, link: "zones".into() }];
    // The sides come smallest first, so each moat starts where those inside it end.
    for (side, width) in &dual.cuts {
        let level = side.iter().map(|&v| depth[v]).max().unwrap_or(0) + 1;
        for &v in side {
            radii[v] += width;
            depth[v] = level;
        }
        bands.push(Band {
            discs: side.iter().map(|&v| (v, [radii[v]; 2])).collect(),
            fill: if level % 2 == 0 { ink::CUT_TINT } else { ink::DEEP_CUT_TINT },
            rim: ink::CUT,
            link: "moats".into(),
        });
    }
    bands.reverse();
    bands
}

fn moats(context: &Context, base: &BestOfMany, dual: Option<&Dual>) -> Scene {
    let bands = dual.map(bands).unwrap_or_default();
    let place = |v: usize| context.atlas.places[context.problem.original(v)];
    let discs = bands.iter().flat_map(|band| &band.discs).map(|&(v, [_, radius])| (place(v), radius));
    let mut map = Context { camera: context.camera.holding_discs(discs), ..*context }.map();
    map.moats(&bands);
    map.shares_labelled(&base.lp.x, &|_| ink::LP, &|_, _| None);
    let scene = Scene::new(map.finish()).text(say!("dual-moats"));
    let Some(dual) = dual else { return scene };
    let zones: f64 = dual.potentials.iter().enumerate().map(|(v, radius)| context.problem.degree(v) * radius).sum();
    let moats: f64 = dual.cuts.iter().map(|(side, width)| context.problem.demand(side) * width).sum();
    let parts = amounts_adding_up(&[zones, moats]);
    scene
        .text(say!("dual-total", zones = &parts[0], moats = &parts[1]))
        .block(Block::equal(say!("dual-claim"), zones + moats, base.lp.value, amount))
        .text(say!("dual-name"))
}

fn tolls(context: &Context, base: &BestOfMany) -> Scene {
    let dual = &base.lp.dual;
    let explain = |map: Map| {
        Scene::new(map.finish())
            .text(say!("dual-tolls", count = dual.cuts.len()))
            .text(say!("dual-tolls-bound"))
            .block(Block::equal(say!("dual-tolls-claim"), dual.value, base.lp.value, amount))
    };
    let count = dual.cuts.len();
    if count == 0 {
        let mut map = context.map();
        map.shares(&base.lp.x, |_| ink::LP);
        return explain(map);
    }
    let heaviest_first = graph::ascending(&dual.cuts.iter().map(|(_, toll)| -toll).collect::<Vec<_>>());
    let rank = context.choice(Dial::Cut, count, || 0);
    let (side, toll) = &dual.cuts[heaviest_first[rank]];
    let inside = sets::membership(context, side);
    let mut map = context.looking_around(&inside).map();
    sets::paint_shares_across(&mut map, &base.lp.x, &inside, OtherLabels::None);

    let demand = context.problem.demand(side);
    let label = say!("dual-slider", cut = rank + 1, count = count);
    explain(map)
        .text(say!(
            "dual-cut",
            names = context.names(side),
            toll = amount(*toll),
            parts_ends = demand == 1.0,
            paid = amount(demand * toll),
        ))
        .with((count > 1).then(|| Block::chooser(Dial::Cut, label, rank, count)))
}
