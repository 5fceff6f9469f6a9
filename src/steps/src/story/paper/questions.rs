//! The questions of the paper's last section, and what became of them.

use super::{Link, OpenQuestion};
use crate::story::Step;
use crate::story::words::{promise, say};
use solver::algorithms::Algorithm;

pub fn open_questions() -> Vec<OpenQuestion> {
    let (deletion, zenklusen) = (promise(Algorithm::Deletion), promise(Algorithm::Zenklusen));
    vec![
        OpenQuestion {
            question: say!("paper-better"),
            outcome: say!("paper-better-outcome", deletion = deletion, zenklusen = zenklusen),
            link: Link { name: "A better guarantee", example: "sevenths", step: Step::History },
        },
        OpenQuestion {
            question: say!("paper-dominator"),
            outcome: say!("paper-dominator-outcome"),
            link: Link { name: "Another dominator", example: "rich-layers", step: Step::EightFifths },
        },
        OpenQuestion {
            question: say!("paper-round-trips"),
            outcome: say!("paper-round-trips-outcome"),
            link: Link { name: "Round trips", example: "sevenths", step: Step::SamplingTrees },
        },
    ]
}
