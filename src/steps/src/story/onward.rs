//! What a step of Learn still has to show. Play and a clicker show that before they move on.

use super::block::{Block, Question, Slider};
use super::{Action, Context, Move, Scene, Step};
use formats::dial::Dial;

/// A scrubber is run to its end in at most this many moves.
const MOST_MOVES: f64 = 6.0;

/// The answer first, and then the next position of the scrubber.
pub fn onward(context: &Context, step: Step, scene: &Scene) -> Option<Action> {
    let is_open = |block: &Block| matches!(block, Block::Question(question) if has_answer(question));
    if !context.attempt.is_answered() && scene.blocks.iter().any(is_open) {
        return Some(Action::Try(Move::Reveal));
    }
    scene.blocks.iter().find_map(|block| match block {
        Block::Slider(slider) if is_scrubber(slider.dial, step) => next_position(slider),
        // These buttons draw one tree, a hundred, and more.
        Block::Buttons(buttons) if step == Step::TreeDraw => {
            let draws = context.dial(Dial::Draws, 0.0) as usize;
            buttons.get(draws).filter(|_| draws < 2).map(|button| button.action.clone())
        }
        _ => None,
    })
}

/// A set that the reader may explore has none.
fn has_answer(question: &Question) -> bool {
    question.buttons.iter().any(|button| matches!(button.action, Action::Try(Move::Reveal | Move::Choose(_))))
}

/// Whether the dial runs through something that repeats, unlike one that picks an example or sets a parameter.
fn is_scrubber(dial: Dial, step: Step) -> bool {
    matches!(dial, Dial::Round | Dial::Stacked | Dial::Shortcut | Dial::Pass | Dial::Time)
        || (dial == Dial::Cut && step == Step::Layers)
}

fn next_position(slider: &Slider) -> Option<Action> {
    let range = slider.range;
    let stride = ((range.high - range.low) / MOST_MOVES / range.step).ceil() * range.step;
    (slider.value < range.high).then(|| Action::set(slider.dial, (slider.value + stride).min(range.high)))
}
