//! The toolkit's motion, for the marks of the steps.

use super::Action;
pub use picture::motion::{Cue, Pace};

pub type Animation = picture::motion::Animation<Action>;
pub type Pose<'a> = picture::motion::Pose<'a, Action>;
