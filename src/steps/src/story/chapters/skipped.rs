//! Steps that have nothing to show on an instance. The timeline leaves them out, but a link or a drag can end on one.

use crate::gallery;
use crate::story::block::Button;
use crate::story::drawing::ink;
use crate::story::words::say;
use crate::story::{Action, Chapter, Context, Scene, Step};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reason {
    /// x* is a path.
    Integral,
    /// The LP needed no more rounds of cuts than the earlier steps have shown.
    FewRounds,
}

pub fn reason_to_skip(context: &Context, step: Step) -> Option<Reason> {
    let lp = &context.base()?.lp;
    let is_about_rounding = match step.chapter() {
        Chapter::Trees => step != Step::Trees,
        Chapter::Join | Chapter::Path | Chapter::NarrowCuts => true,
        Chapter::Proof => step != Step::Dual,
        _ => false,
    };
    if is_about_rounding && lp.is_integral() {
        return Some(Reason::Integral);
    }
    let lacks_rounds =
        step == Step::LpViolated && lp.rounds.is_empty() || step == Step::LpRounds && lp.rounds.len() < 2;
    lacks_rounds.then_some(Reason::FewRounds)
}

/// For a message.
pub fn why_skipped(context: &Context, step: Step) -> Option<&'static str> {
    Some(match reason_to_skip(context, step)? {
        Reason::Integral => "the LP's solution is a path already, so nothing has to be rounded",
        Reason::FewRounds => "the LP needed no further round of cuts",
    })
}

pub fn scene(context: &Context, step: Step, reason: Reason) -> Scene {
    let mut map = context.map();
    if let Some(base) = context.base() {
        map.shares(&base.lp.x, |_| ink::LP);
    }
    let why = match reason {
        Reason::Integral => say!("skipped-integral"),
        Reason::FewRounds => say!("skipped-few-rounds"),
    };
    Scene::new(map.finish()).text(why).buttons([see_it_on(gallery::OPENING.name, step)])
}

/// Leads to the same step on an example where it has something to show.
pub fn see_it_on(example: &'static str, step: Step) -> Button {
    Button::new(say!("see-it-on-an-example"), Action::Visit { example, step })
}
