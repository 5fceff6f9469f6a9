//! The timeline of guarantees, and the way to it from Compare.

use super::telling::{Telling, example, html};
use solver::algorithms::Algorithm;
use steps::story::block::Block;
use steps::story::words::promise;
use steps::story::{Action, Scene, Step, Timeline};

fn buttons(scene: &Scene) -> Vec<Action> {
    let mut actions = Vec::new();
    for block in &scene.blocks {
        if let Block::Buttons(row) = block {
            actions.extend(row.iter().map(|button| button.action.clone()));
        }
    }
    actions
}

#[test]
fn each_row_that_runs_here_shows_its_promise_and_opens_by_click_and_by_button() {
    use Algorithm::*;
    for (name, algorithms) in [
        ("thirds", vec![Christofides, BestOfMany, Deletion, Zenklusen]),
        ("rounding-wins", vec![PrizePrimalDual, PrizeArcher, PrizeCollecting]),
        ("entropy-b", vec![Christofides, GraphicEntropy, Graphic, Gao]),
    ] {
        let scene = Telling::new(example(name)).scene(Step::History);
        let clicks: Vec<Action> = scene.stage.drawing.marks.iter().filter_map(|mark| mark.action.clone()).collect();
        assert_eq!(clicks, algorithms.iter().copied().map(Action::Open).collect::<Vec<_>>(), "{name}");
        assert!(buttons(&scene).starts_with(&clicks), "{name}");
        for algorithm in algorithms {
            assert!(html(&scene).contains(&format!("{}</text>", promise(algorithm))), "{algorithm:?}");
        }
    }
}

#[test]
fn compare_leads_to_it_and_only_then_is_it_on_the_timeline() {
    let mut telling = Telling::new(example("thirds"));
    assert_eq!(buttons(&telling.scene(Step::Compare))[0], Action::Go(Step::History));
    assert!(!telling.timeline().contains(Step::History));
    assert!(Timeline::of(&telling.context(), Step::History).contains(Step::History));
    assert!(telling.words(Step::History).contains("Sampling draws the trees of maximum entropy with which Karlin"));
}
