//! The three ways in which a step asks the reader: a prediction, a task on the map, and a set to explore.

use crate::story::block::{Block, Button, Feedback, Question, Verdict};
use crate::story::drawing::{Pen, ink, rounded};
use crate::story::map::Map;
use crate::story::words::say;
use crate::story::{Action, Context, Input, Move};

/// Points are picked only where they can be told apart.
const PICKED_UP_TO: usize = 60;

/// An answer that the reader can give, and what they are then told.
pub struct Choice {
    label: String,
    feedback: Feedback,
}

impl Choice {
    pub fn new(label: String, is_right: bool, reason: String) -> Self {
        Self { label, feedback: Feedback::judging(is_right, reason) }
    }
}

impl Feedback {
    pub fn judging(is_right: bool, reason: String) -> Self {
        Self { verdict: if is_right { Verdict::Right } else { Verdict::Wrong }, reason }
    }

    pub fn neutral(reason: String) -> Self {
        Self { verdict: Verdict::Neutral, reason }
    }
}

pub fn prediction(context: &Context, prompt: String, choices: impl IntoIterator<Item = Choice>) -> Block {
    let mut question =
        Question { prompt: say!("ask-to-predict", question = prompt), buttons: Vec::new(), feedback: None };
    for (index, choice) in choices.into_iter().enumerate() {
        let is_chosen = context.attempt.choice == Some(index);
        question.buttons.push(Button::new(&choice.label, Action::Try(Move::Choose(index))).current(is_chosen));
        if is_chosen {
            question.feedback = Some(choice.feedback);
        } else if context.attempt.is_revealed && choice.feedback.verdict == Verdict::Right {
            let answer = say!("answer-shown", answer = choice.label, reason = choice.feedback.reason);
            question.feedback = Some(Feedback::neutral(answer));
        }
    }
    Block::Question(question)
}

pub fn can_pick(context: &Context) -> bool {
    (3..=PICKED_UP_TO).contains(&context.problem.n())
}

/// `input`, unless the answer is on show or the points are too many.
pub fn open_task(context: &Context, input: Input) -> Option<Input> {
    (can_pick(context) && !context.attempt.is_revealed).then_some(input)
}

/// A task on the map. Its buttons end with one that starts again, once there is something to take back.
pub fn task(context: &Context, prompt: String, mut buttons: Vec<Button>, feedback: Option<Feedback>) -> Block {
    if !context.attempt.picked.is_empty() {
        buttons.push(Button::new(say!("start-again"), Action::Try(Move::Retry)));
    }
    Block::Question(Question { prompt: say!("ask-to-try", task = prompt), buttons, feedback })
}

/// What the step says about a set, with the invitation to pick another where that is possible.
pub fn exploration(context: &Context, prompt: String, feedback: Feedback) -> Block {
    match open_task(context, Input::Lasso) {
        Some(_) => task(context, prompt, Vec::new(), Some(feedback)),
        None => Block::Text(feedback.reason),
    }
}

pub fn show_me() -> Button {
    Button::new(say!("show-me"), Action::Try(Move::Reveal))
}

/// Hides a revealed answer again.
pub fn try_it(context: &Context) -> Option<Button> {
    can_pick(context).then(|| Button::new(say!("try-it-yourself"), Action::Try(Move::Retry)))
}

/// The reader's set, if it has points on both sides.
pub fn picked_set<'a>(context: &Context<'a>) -> Option<&'a [usize]> {
    let picked = context.attempt.picked.as_slice();
    (1..context.problem.n()).contains(&picked.len()).then_some(picked)
}

/// Says so when the reader has picked all points, which is no cut; otherwise `feedback`.
pub fn unless_all_picked(context: &Context, feedback: Feedback) -> Feedback {
    if context.attempt.picked.len() == context.problem.n() {
        return Feedback::judging(false, say!("set-holds-everything"));
    }
    feedback
}

pub fn paint_lasso(context: &Context, map: &mut Map) {
    map.labels.path(rounded(&context.attempt.lasso, 0.0, true), Pen::line(ink::CUT, 2.0).dashed());
}
