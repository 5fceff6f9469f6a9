//! The reasons that the appendix's steps give hold in each case, in any window.

use super::telling::{Telling, example, html};
use formats::dial::Dial;
use formats::scene::{SceneFile, Tab};
use steps::story::Step;
use testing::instances;

const REASONS: [Step; 4] = [Step::EntropyCase, Step::EntropyTree, Step::EntropyJoin, Step::EntropyGain];

#[test]
fn every_tick_holds_in_every_case() {
    let mut unseen = vec!["A1: at most", "A2: a gain", "near ends", "far ends"];
    for seed in 0..60 {
        let case = instances::unit_graph_case(seed, 20);
        for window in [0.0, 0.7] {
            let mut file = SceneFile::new(case.instance.clone());
            (file.s, file.t) = case.ends;
            file.settings.problem = Tab::Graph;
            file.settings.set_dial(Dial::Window, window);
            let mut telling = Telling::new(file);
            for step in REASONS {
                let scene = telling.scene(step);
                assert!(!html(&scene).contains("claim fails"), "seed {seed}, window {window}: {}", scene.spoken());
                unseen.retain(|words| !scene.spoken().contains(words));
            }
        }
    }
    assert!(unseen.is_empty(), "{unseen:?}");
}

#[test]
fn a_tree_without_a_join_says_so_and_another_example_has_one() {
    let words = |name: &str| Telling::new(example(name)).words(Step::EntropyJoin);
    assert!(words("entropy-a1").contains("the join is empty"));
    assert!(words("entropy-a1-halves").contains("weakest cut"));
}

#[test]
fn the_structure_theorem_is_credited() {
    let words = Telling::new(example("entropy-a2")).words(Step::EntropyJoin);
    assert!(words.contains("structure theorem of Oveis Gharan, Saberi and Singh, only cited"), "{words}");
}
