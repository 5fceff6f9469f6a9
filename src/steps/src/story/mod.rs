//! From a solution to a timeline of steps, and from a step to a scene of marks and words.
//! Nothing here touches the DOM, and a scene is made only when it is seen.

mod action;
pub mod atlas;
mod attempt;
pub mod block;
pub mod board;
pub mod catalogue;
mod chapter;
mod chapters;
mod context;
pub mod drawing;
pub mod map;
pub mod markup;
pub mod motion;
mod onward;
mod outline;
pub mod paper;
mod released;
pub mod run;
pub mod scene;
mod step;
pub mod tables;
pub mod targets;
mod timeline;
mod view;
pub mod widgets;
pub mod words;

pub use action::{Action, Track};
pub use attempt::{Attempt, Input, Move};
pub use catalogue::compared_on;
pub use chapter::Chapter;
pub use chapters::why_skipped;
pub use context::{Context, Extras, Held};
pub use onward::onward;
pub use outline::Outline;
pub use released::{Place, place_of};
pub use scene::Scene;
pub use step::Step;
pub use timeline::{Stretch, Timeline};
pub use view::View;

use crate::gallery::Example;
use formats::dial::Dial;
use formats::scene::SceneFile;
use solver::algorithms::Algorithm;
use words::say;

/// The scene of a step that is on the timeline.
pub fn tell(context: &Context, step: Step) -> Scene {
    words::texts::worded_for(context.is_printed, || tell_in_full(context, step))
}

fn tell_in_full(context: &Context, step: Step) -> Scene {
    let mut scene = match step.view() {
        View::Run => run::tell(context, step),
        View::Learn => chapters::tell(context, step),
    };
    if scene.heading.is_empty() {
        scene.heading = step.heading();
    }
    let is_side_trip = step.chapter().is_side_trip(context.settings.problem);
    scene.eyebrow = say!(
        "eyebrow",
        chapter = step.chapter().name(),
        optional = step.is_optional() || is_side_trip,
        source = step.source()
    );
    if step.view() == View::Run {
        return scene;
    }
    scene.outline = Outline::of(context, step);
    scene.needing(widgets::ruler_needs(context))
}

/// The algorithm whose steps a scene has open, if it belongs to the scene's problem. An id needs no more to open one.
pub fn opened_in(scene: &SceneFile) -> Option<Algorithm> {
    let tab = scene.settings.problem;
    if let Some(algorithm) = Step::bookmarked(&scene.step).and_then(|step| step.chapter().opened_by(tab)) {
        return Some(algorithm);
    }
    let algorithm = Algorithm::named(scene.algorithm.as_deref()?).ok()?;
    compared_on(tab).contains(&algorithm).then_some(algorithm)
}

pub fn first_step_of(algorithm: Algorithm) -> Step {
    Chapter::of(algorithm).map_or(Step::FoundPath, Chapter::first_step)
}

/// Opens an algorithm from Compare, and returns the step to turn to.
pub fn open_algorithm(scene: &mut SceneFile, algorithm: Algorithm) -> Step {
    let step = first_step_of(algorithm);
    // Any other step says by itself which algorithm it is about.
    if step == Step::FoundPath {
        scene.algorithm = Some(algorithm.name().to_string());
    }
    step
}

/// A gallery example, open at its first step or at that of its algorithm.
pub fn scene_of_example(example: &Example, size: usize) -> SceneFile {
    let mut scene = example.scene(size);
    scene.step = example.algorithm.map_or(Step::Problem, first_step_of).bookmark();
    scene
}

/// The view of the step that a scene has open. A bookmark without an id is from before there was Run.
pub fn view_of(scene: &SceneFile) -> View {
    Step::bookmarked(&scene.step).map_or(View::Learn, Step::view)
}

/// Takes a scene to the step of this view that is nearest to its own.
pub fn put_in_view(scene: &mut SceneFile, view: View) {
    if view_of(scene) == view {
        return;
    }
    // Only a step of Learn says by itself which algorithm it is about.
    if let Some(algorithm) = opened_in(scene) {
        scene.algorithm = Some(algorithm.name().to_string());
    }
    let step = Step::bookmarked(&scene.step).unwrap_or(Step::Problem);
    scene.step = view.counterpart(step, scene.settings.problem).bookmark();
    scene.settings.clear_dial(Dial::Moment);
}
