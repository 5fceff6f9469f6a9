//! How the guarantees for the open tab's problem fell, before the paper and after it.

mod chart;
mod milestones;

pub use milestones::year_of;

use crate::story::block::Button;
use crate::story::catalogue::title;
use crate::story::words::say;
use crate::story::{Action, Context, Scene, compared_on};
use formats::scene::Tab;
use solver::algorithms::Algorithm;

pub fn scene(context: &Context) -> Scene {
    let tab = context.settings.problem;
    let mut milestones = milestones::of(tab);
    let can_run = |algorithm: &Algorithm| {
        !context.is_printed
            && compared_on(tab).contains(algorithm)
            && algorithm.check_applies_to(context.instance).is_ok()
    };
    for milestone in &mut milestones {
        milestone.algorithm = milestone.algorithm.filter(can_run);
    }
    let mut algorithms: Vec<Algorithm> = milestones.iter().filter_map(|milestone| milestone.algorithm).collect();
    algorithms.extend(Some(Algorithm::Sampling).filter(can_run));

    let (heading, story) = match tab {
        Tab::Path => (say!("history-title-paths"), vec![say!("history-paths-lp"), say!("history-paths-optimum")]),
        Tab::Prizes => (say!("history-title-prizes"), vec![say!("history-prizes-paper"), say!("history-prizes-later")]),
        Tab::Graph => (say!("history-title-graphs"), vec![say!("history-graphs-lp"), say!("history-graphs-optimum")]),
    };
    let mut scene = Scene::new(chart::stage(context, &heading, &milestones)).text(say!("history-yardsticks"));
    for paragraph in story {
        scene = scene.text(paragraph);
    }
    if tab != Tab::Prizes && !context.is_printed {
        scene = scene.text(say!("history-sampling"));
    }
    scene
        .buttons(algorithms.into_iter().map(|algorithm| Button::new(title(algorithm), Action::Open(algorithm))))
        .details(say!("history-as-table"), [chart::table(&milestones)])
}
