//! Compare, the docs and the algorithms themselves agree with the catalogue.

use super::telling::{Telling, example};
use formats::scene::Tab;
use solver::algorithms::{Algorithm, Options, ProblemKind, Sampler, Setting, Yardstick};
use steps::story::block::Block;
use steps::story::catalogue::title;
use steps::story::words::{amount, promise};
use steps::story::{self, Step, compared_on};
use strum::VariantArray;
use testing::instances::Case;

/// One for each tab, in their order.
const EXAMPLES: [&str; 3] = ["thirds", "rounding-wins", "graph-pairs"];

/// How its row in `docs/algorithms.md` starts. The method follows in free words.
fn start_of_row(algorithm: Algorithm) -> String {
    let entry = algorithm.entry();
    let mut needs = match entry.problem {
        ProblemKind::Path => "Any costs",
        ProblemKind::Prizes => "Prizes",
        ProblemKind::UnitGraph => "A unit-weight graph",
    }
    .to_string();
    if let Some(limit) = entry.most_vertices {
        needs += &format!(", at most {limit} vertices");
    }
    let ratio = match entry.guarantee.map(|guarantee| guarantee.yardstick) {
        Some(Yardstick::LpBound) => format!("{} × LP", promise(algorithm)),
        Some(Yardstick::Optimum) => format!("{} × optimum", promise(algorithm)),
        None => "None".to_string(),
    };
    let flags: Vec<String> = entry.settings.iter().map(|setting| format!("`--{}`", setting.name())).collect();
    let flags = if flags.is_empty() { "–".to_string() } else { flags.join(", ") };
    format!("| `{}` | {needs} | {ratio} | {flags} |", algorithm.name())
}

#[test]
fn the_docs_have_one_true_row_for_each_algorithm() {
    let page = std::fs::read_to_string(concat!(env!("CARGO_MANIFEST_DIR"), "/../../docs/algorithms.md")).unwrap();
    let rows: Vec<&str> = page.lines().filter(|line| line.starts_with("| `")).collect();
    for &algorithm in Algorithm::ALL {
        let start = start_of_row(algorithm);
        assert!(rows.iter().any(|row| row.starts_with(&start)), "docs/algorithms.md needs a row that starts\n{start}");
    }
    assert_eq!(rows.len(), Algorithm::ALL.len(), "docs/algorithms.md has a row too many");
}

#[test]
fn compare_keeps_the_order_of_the_released_algorithms() {
    use Algorithm::*;
    for (tab, order) in [
        (Tab::Path, vec![Christofides, BestOfMany, Deletion, Zenklusen, Sampling, Polished, Exact]),
        (Tab::Prizes, vec![PrizePrimalDual, PrizeArcher, PrizeCollecting]),
        (Tab::Graph, vec![Christofides, GraphicEntropy, BestOfMany, Graphic, Gao, Deletion, Exact]),
    ] {
        let mut compared = compared_on(tab);
        compared.retain(|algorithm| order.contains(algorithm));
        assert_eq!(compared, order);
    }
}

#[test]
fn each_algorithm_has_a_row_in_compare_opens_from_there_and_can_show_its_path() {
    for (name, tab) in EXAMPLES.into_iter().zip(Tab::ALL) {
        let mut telling = Telling::new(example(name));
        let blocks = telling.scene(Step::Compare).blocks;
        let Some(Block::Table { rows, .. }) = blocks.iter().find(|block| matches!(block, Block::Table { .. })) else {
            panic!("Compare has no table on {name}");
        };
        for algorithm in compared_on(tab) {
            assert!(rows.iter().any(|row| row[0].contains(&title(algorithm))), "{algorithm:?} on {name}");

            let first = story::open_algorithm(&mut telling.file, algorithm);
            telling.file.step = first.bookmark();
            assert!(story::Timeline::of(&telling.context(), first).contains(first), "{algorithm:?} on {name}");

            if first != Step::FoundPath {
                telling.file.algorithm = Some(algorithm.name().into());
                telling.file.step = Step::FoundPath.bookmark();
            }
            let words = telling.words(Step::FoundPath);
            let objective = telling.context().run(algorithm).unwrap().outcome.objective;
            assert!(words.contains(&title(algorithm)) && words.contains(&amount(objective)), "{words}");
            assert_eq!(telling.timeline().contains(Step::FoundPath), first == Step::FoundPath, "{algorithm:?}");
        }
    }
}

#[test]
fn a_setting_that_an_entry_leaves_out_does_not_change_the_path() {
    let usual = Options { samples: Some(5), ..Options::default() };
    for (name, tab) in EXAMPLES.into_iter().zip(Tab::ALL) {
        let file = example(name);
        let case = Case::new(name, (*file.instance).clone(), (file.s, file.t));
        for algorithm in compared_on(tab) {
            let mut changed = usual.clone();
            for setting in Setting::VARIANTS.iter().filter(|setting| !algorithm.entry().settings.contains(setting)) {
                match setting {
                    Setting::Seed => changed.seed = 9,
                    Setting::Theta => changed.theta = 0.9,
                    Setting::Window => changed.window = 0.7,
                    Setting::Sampler => changed.sampler = Sampler::Swap,
                    Setting::Samples => changed.samples = Some(1),
                }
            }
            let path_with = |options| case.with(options, |solver| solver.run(algorithm)).path;
            assert_eq!(path_with(usual.clone()), path_with(changed), "{algorithm:?} on {name}");
        }
    }
}
