//! How strongly each part of the picture shows: as the beat wants it, unless the user has set its switch.

use super::film::{Beat, Frame, Shot};
use crate::story::board::Part;
use crate::story::{Context, Step};
use formats::scene::Tab;

/// A part in the background is pale. Between the three levels, one look fades into the next.
const OFF: f64 = 0.0;
const BEHIND: f64 = 0.5;
const IN_FRONT: f64 = 1.0;

const CHANGE_SECONDS: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Levels([f64; Part::ALL.len()]);

impl Levels {
    fn new(in_front: &[Part], behind: &[Part]) -> Self {
        let mut levels = Self([OFF; Part::ALL.len()]);
        for &part in behind {
            levels.0[part as usize] = BEHIND;
        }
        for &part in in_front {
            levels.0[part as usize] = IN_FRONT;
        }
        levels
    }

    fn wanted_by(beat: Beat) -> Self {
        use Part::*;
        match beat {
            Beat::Points => Self::new(&[], &[]),
            Beat::Round(_) | Beat::Settle => Self::new(&[Lp], &[]),
            Beat::Split | Beat::Draw | Beat::Tree => Self::new(&[Tree], &[Lp]),
            Beat::Parity | Beat::Join => Self::new(&[Tree, Join], &[Lp]),
            Beat::Walk | Beat::Shortcuts | Beat::OtherTree(_) | Beat::Path => Self::new(&[Path], &[Tree, Join]),
            Beat::Threshold(_) | Beat::Winner => Self::new(&[Path], &[Lp]),
            Beat::Moats => Self::new(&[Tree, Cuts], &[]),
            Beat::Sweep => Self::new(&[Lp, Cuts], &[]),
        }
    }

    /// At the end of a shot.
    pub fn after(context: &Context, Shot { step, beat, .. }: Shot) -> Self {
        let mut levels = Self::wanted_by(beat);
        // In a graph x* has edges that the graph lacks, which are clutter behind anything else.
        if context.settings.problem == Tab::Graph && beat != Beat::Settle {
            levels.0[Part::Lp as usize] = OFF;
        }
        if step == Step::RunTraversal {
            levels.0[Part::Cuts as usize] = IN_FRONT;
        }
        // What a tree of the user's choice does to the narrow cuts is the reason for choosing it.
        if beat == Beat::Sweep && super::tree::is_chosen_freely(context) {
            levels.0[Part::Tree as usize] = IN_FRONT;
        }
        for part in Part::ALL {
            if let Some(setting) = context.settings.dial(part.dial()) {
                levels.0[part as usize] = if setting > 0.0 { IN_FRONT } else { OFF };
            }
        }
        // x* shares its edges with the tree and the path, so it becomes the band that they lie on.
        if levels.shows(Part::Tree) || levels.shows(Part::Path) {
            levels.0[Part::Lp as usize] = levels.0[Part::Lp as usize].min(BEHIND);
        }
        levels
    }

    pub fn at(context: &Context, frame: &Frame) -> Self {
        let own = Self::after(context, frame.shot);
        let after = |beat: Beat| Self::after(context, Shot { beat, ..frame.shot });
        let change = frame.phase(0.0, (CHANGE_SECONDS / frame.shot.seconds).min(1.0));
        match (frame.beat(), frame.beat_before()) {
            (Beat::OtherTree(_), _) => after(Beat::Join).towards(own, frame.phase(0.45, 0.6)),
            (Beat::Split, _) => after(Beat::Settle),
            (Beat::Tree, Some(Beat::Draw)) => Self::new(&[], &[]).towards(own, frame.phase(0.55, 0.8)),
            // These show another candidate, so nothing of the last one is left to fade.
            (Beat::Winner | Beat::Threshold(_), Some(before)) if before != Beat::Settle => own,
            (Beat::Tree | Beat::Moats, Some(Beat::Path | Beat::Threshold(_))) => own,
            _ => frame.earlier.last().map_or(own, |&before| Self::after(context, before).towards(own, change)),
        }
    }

    fn towards(mut self, other: Self, share: f64) -> Self {
        for (level, goal) in self.0.iter_mut().zip(other.0) {
            *level += share * (goal - *level);
        }
        self
    }

    pub fn shows(self, part: Part) -> bool {
        self.0[part as usize] > OFF
    }

    /// From 0 while the part is off, to 1 once it is at least in the background.
    pub fn presence(self, part: Part) -> f64 {
        (self.0[part as usize] / BEHIND).min(1.0)
    }

    /// From 0 while it is in the background, to 1 in front.
    pub fn prominence(self, part: Part) -> f64 {
        ((self.0[part as usize] - BEHIND) / (IN_FRONT - BEHIND)).max(0.0)
    }
}
