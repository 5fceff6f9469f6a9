//! The Fluent files in `words`. `docs/writing.md` explains how to write them.

pub struct File {
    pub name: &'static str,
    pub source: &'static str,
}

macro_rules! files {
    ($($name:literal,)*) => {
        &[$(File { name: $name, source: include_str!(concat!("words/", $name)) }),*]
    };
}

/// In the order of reading.
pub const FILES: &[File] = files![
    "points.ftl",
    "lp.ftl",
    "trees.ftl",
    "join.ftl",
    "path.ftl",
    "narrow-cuts.ftl",
    "proof.ftl",
    "proof-optional.ftl",
    "christofides.ftl",
    "outline.ftl",
    "common.ftl",
    "examples.ftl",
    // The other problems and algorithms.
    "prizes/lp.ftl",
    "prizes/threshold.ftl",
    "prizes/moats.ftl",
    "prizes/candidates.ftl",
    "prizes/proof.ftl",
    "prizes/balance.ftl",
    "graph/unit-costs.ftl",
    "graph/pairing.ftl",
    "graph/layers.ftl",
    "graph/best-of-three.ftl",
    "compare.ftl",
    "history.ftl",
    "later/archer.ftl",
    "later/entropy.ftl",
    "later/gao.ftl",
    "later/deletion.ftl",
    "later/zenklusen.ftl",
    "later/sampling.ftl",
    "later/polished.ftl",
    "later/exact.ftl",
    // Beside the steps.
    "paper.ftl",
    "homework.ftl",
    "pictures.ftl",
    "tables.ftl",
    "print.ftl",
    "glossary.ftl",
];
