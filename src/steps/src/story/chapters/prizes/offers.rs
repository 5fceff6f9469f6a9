//! From an instance whose LP visits every point fully or not at all to one that has something to round.

use crate::story::block::Button;
use crate::story::words::say;
use crate::story::{Action, Context, Scene};
use solver::algorithms::prize_surprise::NUDGED_SIZES;
use solver::tolerance::is_whole;

/// Adds nothing if some point is partly visited, or until the LP is solved.
pub fn offer_partial_visits(context: &Context, scene: Scene) -> Scene {
    if !context.prizes().is_some_and(|solved| solved.lp.y.iter().all(|&y| is_whole(y))) {
        return scene;
    }
    let mut buttons = Vec::from_iter(prize_nudge(context));
    buttons.push(Button::new(say!("surprise-me"), Action::Surprise));
    scene.text(say!("prizes-none-partial")).buttons(buttons)
}

pub fn prize_nudge(context: &Context) -> Option<Button> {
    NUDGED_SIZES.contains(&context.instance.len()).then(|| Button::new(say!("prizes-nudge"), Action::Nudge))
}
