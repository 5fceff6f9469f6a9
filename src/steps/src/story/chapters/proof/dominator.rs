//! Why a dominator pays for the join: the T-odd moats.

use crate::jobs::{Extra, Need};
use crate::story::block::Block;
use crate::story::chapters::join::has_join;
use crate::story::chapters::sets;
use crate::story::chapters::trees::{chosen_tree, elsewhere};
use crate::story::drawing::{Motion, Pen, Segment, ink};
use crate::story::map::{Band, Map};
use crate::story::scene::Stage;
use crate::story::widgets::{tree_slider, window_around};
use crate::story::words::{amount, amounts_adding_up, fraction, say, sum};
use crate::story::{Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::rounding::Rounding;
use solver::graph::{self, WeightedEdge};
use solver::proof::{Inequality, JoinMoats, Moat, join_moats};

/// The moats of more points of T than this are left to a worker.
const AT_ONCE_UP_TO: usize = 24;

const LABELLED_UP_TO: usize = 12;
const LISTED_TOLLS: usize = 2;

/// How thick the rings of a moat are drawn, and how many at most.
const RING_PIXELS: f64 = 11.0;
const MOST_RINGS: f64 = 40.0;

/// One thin ring of a moat, and the cut that it makes.
struct Ring {
    centre: usize,
    radius: f64,
    inside: Vec<bool>,
}

impl Ring {
    /// In the widest moat around a single point, as far as can be from all points.
    fn in_widest(context: &Context, moats: &[Moat]) -> Option<Self> {
        let moat = widest_first(moats).into_iter().map(|index| &moats[index]).find(|moat| moat.members.len() == 1)?;
        let centre = moat.members[0];
        let distances = (0..context.problem.n()).map(|v| context.problem.cost(centre, v));
        let mut stops: Vec<f64> =
            distances.chain([moat.width]).map(|stop| stop.clamp(moat.width / 2.0, moat.width)).collect();
        graph::sort_by_value(&mut stops, |&stop| stop);
        let gap = graph::index_of_least(stops.windows(2).map(|pair| pair[0] - pair[1]));
        let radius = (stops[gap] + stops[gap + 1]) / 2.0;
        let inside = (0..context.problem.n()).map(|v| context.problem.cost(centre, v) < radius).collect();
        Some(Self { centre, radius, inside })
    }

    fn paint(&self, map: &mut Map, x: &[WeightedEdge]) {
        let (spot, radius) = (map.spots[self.centre], self.radius * map.transform.scale);
        map.ground.disc(spot, radius, Pen::line(ink::CUT, 3.0)).link("ring");
        let (across, rest): (Vec<_>, Vec<_>) = x.iter().partition(|&&(u, v, _)| self.inside[u] != self.inside[v]);
        map.faint_support(&rest);
        map.shares_labelled(&across, &|_| ink::LP, &|_, share| Some(fraction(share)));
    }
}

pub fn scene(context: &Context, base: &BestOfMany) -> Scene {
    let chosen = chosen_tree(context, base);
    let rounding = &base.roundings[chosen];
    let terminals = context.problem.wrong_parity(&rounding.tree);
    let need = (terminals.len() > AT_ONCE_UP_TO).then_some(Need::JoinMoats { tree: chosen });
    let found = match need.map(|need| context.extra(need)) {
        None => join_moats(context.problem, &terminals).ok(),
        Some(Some(Ok(Extra::JoinMoats(moats)))) => Some(moats.clone()),
        Some(_) => None,
    };
    let moats = found.as_ref().map_or(&[][..], |found| &found.moats);
    let is_drawn = context.instance.is_drawn_to_scale();

    let ring = Ring::in_widest(context, moats).filter(|_| is_drawn && moats.len() <= LABELLED_UP_TO);

    let scene = Scene::new(stage(context, base, rounding, moats, ring.as_ref()))
        .needing(need)
        .text(say!("dominator-definition"));
    let scene = if is_drawn {
        scene.text(say!("dominator-moats")).text(say!("dominator-rings")).algebra(say!("dominator-algebra"))
    } else {
        scene.text(say!("dominator-tolls")).algebra(say!("dominator-toll-algebra"))
    };
    let across_ring = ring.map(|ring| sum(&sets::shares_across(&base.lp.x, &ring.inside)));
    let scene = scene.with(across_ring.map(|sum| Block::Text(say!("dominator-ring", sum = sum))));
    let scene = if !has_join(rounding) {
        scene.text(say!("odd-cuts-none", tree = chosen + 1)).buttons([elsewhere(base, Step::Dominator, has_join)])
    } else {
        let table = if is_drawn || moats.is_empty() { Vec::new() } else { tolls(context, moats) };
        scene.with(found.as_ref().into_iter().flat_map(|found| claim(context, found, rounding))).with(table)
    };
    scene.with(tree_slider(base, chosen))
}

fn claim(context: &Context, moats: &JoinMoats, rounding: &Rounding) -> Vec<Block> {
    if context.is_metric() {
        let is_drawn = context.instance.is_drawn_to_scale();
        let formula = if is_drawn { say!("dominator-claim") } else { say!("dominator-toll-claim") };
        return vec![Block::equal(formula, moats.total(), rounding.join_cost, amount)];
    }
    let claim = Inequality::new(moats.total(), rounding.join_cost);
    vec![Block::Text(say!("dominator-not-metric")), Block::at_most(say!("dominator-claim-not-metric"), claim, amount)]
}

fn stage(context: &Context, base: &BestOfMany, rounding: &Rounding, moats: &[Moat], ring: Option<&Ring>) -> Stage {
    let is_drawn = context.instance.is_drawn_to_scale();
    let rims = if is_drawn { rims(context, moats) } else { Vec::new() };
    let discs = rims.iter().flatten().map(|&(v, radius)| (context.atlas.places[context.problem.original(v)], radius));
    let mut map;
    if is_drawn || moats.is_empty() {
        map = Context { camera: context.camera.holding_discs(discs), ..*context }.map();
        paint_moats(&mut map, moats, &rims);
    } else {
        let index = widest_first(moats)[chosen_rank(context, moats)];
        let inside = sets::membership(context, &moats[index].members);
        map = context.looking_around(&inside).map();
        map.region(&inside, &format!("cut{index}"));
    }
    match ring {
        Some(ring) => ring.paint(&mut map, &base.lp.x),
        None => map.faint_support(&base.lp.x),
    }
    map.edges_over(&rounding.join, &[], map.pen(ink::JOIN, 4.5).dashed(), &Motion::Still);
    map.flag(&context.problem.wrong_parity(&rounding.tree), ink::JOIN);
    if moats.len() <= LABELLED_UP_TO {
        label_widths(&mut map, moats, &rims);
    }
    map.finish()
}

/// For each moat, how far its outer rim is from each of its members.
fn rims(context: &Context, moats: &[Moat]) -> Vec<Vec<(usize, f64)>> {
    let mut radius = vec![0.0; context.problem.n()];
    let mut rims = Vec::new();
    // The moats come smallest first, so each starts where those inside it end.
    for moat in moats {
        for &v in &moat.members {
            radius[v] += moat.width;
        }
        rims.push(moat.members.iter().map(|&v| (v, radius[v])).collect());
    }
    rims
}

fn paint_moats(map: &mut Map, moats: &[Moat], rims: &[Vec<(usize, f64)>]) {
    let band = |(moat, rim): (&Moat, &Vec<(usize, f64)>)| Band {
        discs: rim.iter().map(|&(v, radius)| (v, [radius; 2])).collect(),
        fill: if moat.members.len() == 1 { ink::JOIN_TINT } else { ink::DEEP_CUT_TINT },
        rim: if moat.members.len() == 1 { ink::JOIN } else { ink::CUT },
        link: "moats".into(),
    };
    map.moats(&moats.iter().zip(rims).rev().map(band).collect::<Vec<_>>());
    let mut rings = Vec::new();
    for moat in moats.iter().filter(|moat| moat.members.len() == 1 && moats.len() <= LABELLED_UP_TO) {
        let count = (moat.width * map.transform.scale / RING_PIXELS).min(MOST_RINGS) as usize;
        let thickness = moat.width * map.transform.scale / count as f64;
        rings.extend((1..count).map(|ring| Segment::Disc(map.spots[moat.members[0]], ring as f64 * thickness)));
    }
    map.ground.path(rings, Pen::line(ink::JOIN, 0.8).faded(0.22)).link("moats");
}

/// Each label stands in its moat, on a spoke across it.
fn label_widths(map: &mut Map, moats: &[Moat], rims: &[Vec<(usize, f64)>]) {
    let labels = amounts_adding_up(&moats.iter().map(|moat| moat.width).collect::<Vec<_>>());
    for ((moat, rim), label) in moats.iter().zip(rims).zip(labels) {
        // Above the member whose rim reaches highest, no other member's rim is in the way.
        let top = |&(v, radius): &(usize, f64)| map.spots[v][1] - radius * map.transform.scale;
        let highest = rim[graph::index_of_least(rim.iter().map(top))];
        let (x, outer) = (map.spots[highest.0][0], top(&highest));
        let inner = outer + moat.width * map.transform.scale;
        let pen = map.pen(ink::JOIN, 1.4);
        map.lines.line([x, outer], [x, inner], pen).link("moats");
        let middle = (outer + inner) / 2.0;
        let spots = [[x, middle], [x, (outer + middle) / 2.0], [x, outer], [x, outer - 12.0], [x, outer - 26.0]];
        map.pill(spots, &label, ink::JOIN, "moats");
    }
}

fn widest_first(moats: &[Moat]) -> Vec<usize> {
    graph::ascending(&moats.iter().map(|moat| -moat.width).collect::<Vec<_>>())
}

/// Where moats cannot be drawn, the map shows one of their sets at a time.
fn chosen_rank(context: &Context, moats: &[Moat]) -> usize {
    context.choice(Dial::Cut, moats.len(), || 0)
}

/// The tolls around the chosen one, and a slider through them all.
fn tolls(context: &Context, moats: &[Moat]) -> Vec<Block> {
    let count = moats.len();
    let rank = chosen_rank(context, moats);
    let room = if count > LISTED_TOLLS + 1 { LISTED_TOLLS } else { count };
    let mut rest = widest_first(moats);
    let listed: Vec<usize> = rest.drain(window_around(rank, room, count)).collect();
    let mut names: Vec<String> =
        listed.iter().map(|&index| sets::name_in_table(context, &moats[index].members, index)).collect();
    let mut widths: Vec<f64> = listed.iter().map(|&index| moats[index].width).collect();
    if !rest.is_empty() {
        names.push(say!("dominator-other-tolls", count = rest.len()));
        widths.push(rest.iter().map(|&index| moats[index].width).sum());
    }
    let rows = names.into_iter().zip(amounts_adding_up(&widths)).map(<[String; 2]>::from);
    let mut blocks = vec![Block::table(&say!("dominator-table"), rows)];
    if count > 1 {
        blocks.push(Block::chooser(Dial::Cut, say!("dominator-slider", set = rank + 1, count = count), rank, count));
    }
    blocks
}
