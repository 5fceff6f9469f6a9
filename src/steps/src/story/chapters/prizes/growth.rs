//! The picture of the moats at one moment of their growth.

use crate::story::Context;
use crate::story::drawing::{Ink, ink};
use crate::story::map::{Band, Map};
use solver::algorithms::moat_growing::{Event, Growth};
use solver::graph::Edge;
use solver::instance::Norm;
use solver::proof::MoatKind;

/// Above this size each group's moats are drawn as one.
const NESTED_UP_TO: usize = 120;

/// A time or a length, where the motion starts and where it ends.
type Change = [f64; 2];

/// A vertex, and a radius around it.
type Disc = (usize, Change);

pub fn can_draw_moats(context: &Context) -> bool {
    context.instance.is_drawn_to_scale() || matches!(context.instance.norm(), Some(Norm::Rounded | Norm::Ceiling))
}

/// When the first `happened` events are over.
pub fn time_after(growth: &Growth, happened: usize) -> f64 {
    growth.events[..happened].last().map_or(0.0, |&(time, _)| time)
}

pub fn end_time(growth: &Growth) -> f64 {
    time_after(growth, growth.events.len())
}

/// The moats, and the forest that they have bought.
pub fn paint_growth(context: &Context, map: &mut Map, growth: &Growth, happened: usize, times: Change) {
    let forest = paint_moats(context, map, growth, happened, times);
    map.tree(&forest);
}

/// The moats after `happened` events, grown from the first of the two times to the second.
/// Where distances on the screen are not costs, the groups are regions instead. Returns the forest.
pub fn paint_moats(context: &Context, map: &mut Map, growth: &Growth, happened: usize, times: Change) -> Vec<Edge> {
    let n = context.problem.n();
    let moment = Moment::of(growth, n, happened, times);
    if !can_draw_moats(context) {
        moment.paint_regions(map, n, context.problem.s);
    } else {
        map.shrink_vertices();
        if n <= NESTED_UP_TO {
            map.moats(&moment.nested_bands(growth, |group, discs| moment.band_by_state(group, discs)));
        } else {
            map.moats(&moment.merged_bands(n));
        }
    }
    moment.forest
}

/// The grown moats, each in the colour of its kind. Where they cannot be drawn, their kinds tint the points' regions.
pub fn paint_kinds(context: &Context, map: &mut Map, growth: &Growth, kinds: &[MoatKind]) {
    let n = context.problem.n();
    if !can_draw_moats(context) || n > NESTED_UP_TO {
        let kind_of: Vec<usize> = kinds[..n].iter().map(|&kind| kind as usize).collect();
        map.partition(&kind_of, |part| {
            let &kind = kinds[..n].iter().find(|&&kind| kind as usize == part)?;
            let Band { fill, link, .. } = band_by_kind(kind, Vec::new());
            Some((fill, link))
        });
        return;
    }
    let moment = Moment::of(growth, n, growth.events.len(), [end_time(growth); 2]);
    map.moats(&moment.nested_bands(growth, |group, discs| band_by_kind(kinds[group], discs)));
}

fn band_by_kind(kind: MoatKind, discs: Vec<Disc>) -> Band {
    let (fill, rim, link) = match kind {
        MoatKind::AroundT => (ink::TREE_TINT, ink::TREE, "moats-t"),
        MoatKind::In => (ink::DEEP_CUT_TINT, ink::CUT, "moats-in"),
        MoatKind::Out => (ink::PRIZE_TINT, ink::PRIZE, "moats-out"),
    };
    Band { discs, fill, rim, link: format!("{link} moats") }
}

struct Moment {
    /// One for each group that has formed; the single vertices come first.
    moats: Vec<Moat>,
    forest: Vec<Edge>,
}

struct Moat {
    width: Change,
    /// The largest group that holds this one.
    outermost: usize,
    /// From this moat's rim to that of the outermost.
    depth: Change,
    has_died: bool,
}

impl Moment {
    fn of(growth: &Growth, n: usize, happened: usize, times: Change) -> Self {
        let mut has_died = vec![false; growth.groups.len()];
        let mut forest = Vec::new();
        for (_, event) in &growth.events[..happened] {
            match *event {
                Event::Merge { edge, .. } => forest.push(edge),
                Event::Death { group } => has_died[group] = true,
            }
        }
        let formed = &growth.groups[..n + forest.len()];
        let mut moats = Vec::new();
        for (index, group) in formed.iter().enumerate() {
            let width = times.map(|time| (time - group.start).clamp(0.0, group.width));
            moats.push(Moat { width, outermost: index, depth: [0.0; 2], has_died: has_died[index] });
        }
        // A group comes after its parts, so this goes from the outside in.
        for (index, group) in formed.iter().enumerate().rev() {
            let Moat { width, outermost, depth, .. } = moats[index];
            for part in group.parts.into_iter().flatten() {
                moats[part].outermost = outermost;
                moats[part].depth = [depth[0] + width[0], depth[1] + width[1]];
            }
        }
        Self { moats, forest }
    }

    /// The disc around `v` out to the rim that lies `rim_depth` inside the outermost.
    fn disc(&self, v: usize, rim_depth: Change) -> Disc {
        let moat = &self.moats[v];
        (v, [0, 1].map(|time| moat.width[time] + moat.depth[time] - rim_depth[time]))
    }

    fn is_outermost_dead(&self, group: usize) -> bool {
        self.moats[self.moats[group].outermost].has_died
    }

    fn paint_regions(&self, map: &mut Map, n: usize, s: usize) {
        let group_of: Vec<usize> = self.moats[..n].iter().map(|moat| moat.outermost).collect();
        map.partition(&group_of, |group| {
            let moat = &self.moats[group];
            if moat.outermost != group {
                return None;
            }
            let ink = if group == group_of[s] { ink::TREE_TINT } else { fill(moat.has_died, true) };
            Some((ink, String::new()))
        });
    }

    fn band_by_state(&self, group: usize, discs: Vec<Disc>) -> Band {
        let moat = &self.moats[group];
        band(discs, moat.has_died || self.is_outermost_dead(group), moat.outermost == group)
    }

    fn nested_bands(&self, growth: &Growth, band_of: impl Fn(usize, Vec<Disc>) -> Band) -> Vec<Band> {
        let mut bands = Vec::new();
        for (group, moat) in self.moats.iter().enumerate().rev() {
            if moat.width[1] > 0.0 {
                let discs = growth.members(group).into_iter().map(|v| self.disc(v, moat.depth)).collect();
                bands.push(band_of(group, discs));
            }
        }
        bands
    }

    /// One band for all the dead groups, and one for the living.
    fn merged_bands(&self, n: usize) -> [Band; 2] {
        [true, false].map(|is_dead| {
            let members = (0..n).filter(|&v| self.is_outermost_dead(v) == is_dead);
            band(members.map(|v| self.disc(v, [0.0; 2])).collect(), is_dead, true)
        })
    }
}

fn band(discs: Vec<Disc>, is_dead: bool, is_outermost: bool) -> Band {
    let rim = if is_dead { ink::MUTED } else { ink::CUT };
    Band { discs, fill: fill(is_dead, is_outermost), rim, link: "moats".into() }
}

fn fill(is_dead: bool, is_outermost: bool) -> Ink {
    if is_dead {
        ink::DEEP_SAND
    } else if is_outermost {
        ink::DEEP_CUT_TINT
    } else {
        ink::CUT_TINT
    }
}
