//! A move along the timeline or through a lesson. It also passes from the presenter's window to the projector's.

use serde::{Deserialize, Serialize};

/// While a lesson plays, its slides take the place of the timeline.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Go {
    Step(isize),
    /// A clicker's press: what the step still has to show, or else the next step.
    Onward,
    Chapter(isize),
    /// Along the instance's own timeline, even in a lesson.
    Aside(isize),
    /// A position on the timeline; past its end means the last.
    To(usize),
    /// The position of a chapter's main picture.
    Picture(usize),
    /// A share of the timeline's width, in which the chapters are equally wide.
    Along(f64),
}
