//! The picture of each beat.

use super::{CUTS_APPEAR, Cast};
use crate::story::board::Part;
use crate::story::chapters::{paint_violations, tag_degrees};
use crate::story::drawing::{Pen, ink};
use crate::story::map::Map;
use crate::story::run::composition::{Composition, trace};
use crate::story::run::cuts;
use crate::story::run::film::Beat;
use crate::story::run::screen::{Picture, Screen};
use crate::story::targets::{Subject, Target};
use crate::story::widgets::Strip;
use crate::story::words::{fraction, say};
use solver::algorithms::rounding::first_visits;
use solver::graph::WeightedEdge;
use solver::relaxation::Round;

/// On a lower stage the map needs all the room.
const STRIP_FROM_HEIGHT: f64 = 480.0;

const LABELLED_VIOLATIONS: usize = 6;

/// With more vertices, none gets a tag.
const TAGGED_UP_TO: usize = 60;

impl Cast<'_> {
    pub(super) fn picture(&self) -> Picture {
        let Self { context, frame, .. } = *self;
        let screen = Screen::new(context);
        let mut parts =
            Composition::new(context, frame, &self.tour.base.lp.x).with_rounding(context, &self.shown.rounding);
        parts.layers = Some(self.layers());
        match frame.beat() {
            Beat::Round(_) | Beat::Settle => return self.cutting_planes(screen, parts),
            Beat::Split | Beat::Draw => return self.with_cards(screen, &parts),
            Beat::Tree if frame.beat_before() == Some(Beat::Draw) => return self.with_cards(screen, &parts),
            Beat::Parity | Beat::Join => return self.parities(screen, parts),
            Beat::Walk | Beat::Shortcuts => return self.walk(screen, parts),
            Beat::Sweep => return self.sweep(parts),
            Beat::Tree => parts.grown.tree = frame.phase(0.0, 0.6),
            Beat::OtherTree(_) => {
                parts.grown.tree = frame.phase(0.0, 0.2);
                parts.grown.join = frame.phase(0.25, 0.45);
                parts.grown.path = frame.ramp(0.5, 0.85);
            }
            Beat::Winner => parts.grown.path = frame.phase(0.0, 0.55),
            Beat::Points | Beat::Threshold(_) | Beat::Moats | Beat::Path => {}
        }
        screen.show(context, &parts, |_| {})
    }

    fn round_of(&self, beat: Option<Beat>) -> Option<&Round> {
        match beat {
            Some(Beat::Round(index)) => self.tour.base.lp.rounds.get(index),
            _ => None,
        }
    }

    /// The last round's cuts fade as the solution changes to obey them, and then this round's appear.
    fn cutting_planes<'a>(&'a self, screen: Screen, mut parts: Composition<'a>) -> Picture {
        let frame = self.frame;
        let round = self.round_of(Some(frame.beat()));
        let former = self.round_of(frame.beat_before());
        if let Some(round) = round {
            parts.x = &round.x;
        }
        parts.former_x = former.map(|former| (former.x.as_slice(), frame.phase(0.1, 0.35)));
        let shows_lp = parts.levels.shows(Part::Lp);
        screen.show(self.context, &parts, |map| {
            for (round, opacity) in
                [(former, 1.0 - frame.phase(0.0, 0.2)), (round, frame.phase(CUTS_APPEAR, CUTS_APPEAR + 0.15))]
            {
                if let Some(round) = round.filter(|_| shows_lp) {
                    map.faded(opacity, |map| self.paint_violated_cuts(map, round));
                }
            }
        })
    }

    fn paint_violated_cuts(&self, map: &mut Map, round: &Round) {
        paint_violations(self.context, map, round);
        for violation in round.violations.iter().take(LABELLED_VIOLATIONS) {
            let label =
                say!("run-violation-label", across = fraction(violation.capacity), demand = fraction(violation.demand));
            map.label_region(&violation.side, &label, ink::CUT);
        }
    }

    fn parities(&self, screen: Screen, mut parts: Composition) -> Picture {
        let frame = self.frame;
        if frame.beat() == Beat::Parity {
            let lit = (frame.ramp(0.1, 0.5) * parts.terminals.len() as f64).ceil();
            parts.terminals.truncate(lit as usize);
            parts.grown.join = 0.0;
        } else {
            parts.grown.join = frame.phase(0.05, 0.45);
        }
        let has_degrees = parts.levels.shows(Part::Join) && self.context.problem.n() <= TAGGED_UP_TO;
        let opacity = if frame.beat() == Beat::Parity { 1.0 } else { 1.0 - frame.phase(0.0, 0.25) };
        let overlay = |map: &mut Map| {
            if has_degrees {
                map.faded(opacity, |map| tag_degrees(self.context, map, parts.tree, &parts.terminals, ink::JOIN));
            }
        };
        screen.show_between(self.context, &parts, |_| {}, overlay)
    }

    /// The Euler walk runs beside its edges. Pulled straight, it hands over to the path.
    fn walk(&self, screen: Screen, mut parts: Composition) -> Picture {
        let frame = self.frame;
        let is_walking = frame.beat() == Beat::Walk;
        if !is_walking && frame.progress >= 0.7 {
            return screen.show(self.context, &parts, |_| {});
        }
        parts.grown.path = 0.0;
        let walk = self.shown.rounding.walk(self.context.problem);
        let overlay = |map: &mut Map| {
            if !parts.levels.shows(Part::Path) {
                return;
            }
            if is_walking {
                trace(map, &map.walk_line(&walk), frame.ramp(0.08, 0.92), map.pen(ink::PATH, 4.0));
            } else {
                let pull = frame.phase(0.15, 0.7);
                let kept = first_visits(self.context.problem, &walk);
                trace(map, &map.pulled_walk(&walk, &kept, pull), 1.0, map.pen(ink::PATH, 4.0 + 1.5 * pull));
                let repeats = (0..walk.len()).filter(|position| kept.binary_search(position).is_err());
                for position in repeats.filter(|_| self.context.problem.n() <= TAGGED_UP_TO) {
                    map.tag(walk[position], &say!("run-repeat-label"), ink::PATH);
                }
            }
        };
        screen.show_between(self.context, &parts, |_| {}, overlay)
    }

    /// The map makes room for the strip of layers, and both fill from s to t.
    fn sweep(&self, mut parts: Composition) -> Picture {
        let Self { context, frame, .. } = *self;
        parts.grown.layers = self.swept();
        let has_strip = parts.levels.shows(Part::Cuts) && context.size[1] >= STRIP_FROM_HEIGHT && !context.is_narrow();
        let height = if has_strip { (0.22 * context.size[1]).clamp(104.0, 170.0) } else { 0.0 };
        let screen = Screen::with_strip(context, height * frame.phase(0.0, 0.1));
        let mut picture = screen.show(context, &parts, |_| {});
        if has_strip && frame.progress >= 0.1 {
            self.add_strip(&mut picture, screen, &parts);
        }
        picture
    }

    pub(super) fn swept(&self) -> f64 {
        self.frame.ramp(0.1, 0.9)
    }

    fn add_strip(&self, picture: &mut Picture, screen: Screen, parts: &Composition) {
        let layers = self.layers();
        let front = cuts::front(&layers, parts.grown.layers);
        let tint = |layer: usize| {
            let is_reached = parts.grown.layers * (layers.cut_count() + 1) as f64 > layer as f64;
            if is_reached { cuts::glaze(&layers, layer) } else { Pen::fill(ink::SAND) }
        };
        let strip = Strip::new(self.context, screen.strip, &layers, front).tinted(&tint);
        let (edges, ink): (Vec<WeightedEdge>, _) = if parts.levels.shows(Part::Tree) {
            (parts.tree.iter().map(|&(u, v)| (u, v, 1.0)).collect(), ink::TREE)
        } else {
            (parts.x.to_vec(), ink::LP)
        };
        let drawing = &mut picture.stage.drawing;
        // A zoomed map reaches beyond its frame.
        drawing.rectangle(screen.strip, 0.0, Pen::fill(ink::PAPER));
        drawing.add(strip.draw(&edges, &|_| ink));
        for (cut, course) in strip.cut_lines() {
            let subject = Subject::Cuts { first: cut, last: cut };
            picture.targets.lines.push(Target { course: course.to_vec(), subject, action: None });
        }
    }
}
