//! What one step shows: a picture, a heading, and blocks of words and controls.

use super::drawing::Drawing;
use super::exercise::Task;
use super::map::Transform;
use super::words;
use crate::algorithms::Algorithm;
use crate::instance::generate::GraphKind;
use crate::jobs::Need;
use crate::proof::Inequality;
use crate::tolerance;

/// The width of the drawings in the side panel.
pub const PANEL_WIDTH: f64 = 352.0;

/// A slider's or a selection's place in the scene file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dial {
    Tree,
    Draws,
    Tau,
    Cut,
    Alpha,
    Beta,
    Analysis,
    Gamma,
    Theta,
    Window,
    /// These two change the instance instead of being stored.
    FamilySize,
    PrizeScale,
}

impl Dial {
    pub fn name(self) -> &'static str {
        ["tree", "draws", "tau", "cut", "alpha", "beta", "analysis", "gamma", "theta", "window", "size", "prizes"]
            [self as usize]
    }
}

/// What a click on a button, a card or a mark asks for.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Set(Vec<(Dial, f64)>),
    /// Opens the steps of an algorithm.
    Open(Algorithm),
    Reseed,
    Nudge,
    Surprise,
    Generate(GraphKind),
    /// Opens these vertices on their own in the main walkthrough.
    Isolate(Vec<usize>),
    Begin(Task),
    Check,
    Retry,
    Leave,
    StopSearch,
    ResumeSearch,
}

impl Action {
    pub fn set(dial: Dial, value: f64) -> Self {
        Self::Set(vec![(dial, value)])
    }

    pub fn choose(dial: Dial, index: usize) -> Self {
        Self::set(dial, index as f64)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Slider {
    pub dial: Dial,
    /// Markup that includes the value.
    pub label: String,
    pub range: [f64; 2],
    pub step: f64,
    pub value: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Button {
    pub label: String,
    pub action: Action,
    pub is_current: Option<bool>,
}

impl Button {
    pub fn new(label: impl Into<String>, action: Action) -> Self {
        Self { label: label.into(), action, is_current: None }
    }

    pub fn current(self, is_current: bool) -> Self {
        Self { is_current: Some(is_current), ..self }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub drawing: Drawing,
    pub captions: [String; 2],
    /// What a screen reader says.
    pub description: String,
    pub action: Action,
    pub link: String,
    pub is_current: bool,
    pub is_flagged: bool,
}

/// Every string is markup.
#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Text(String),
    Hint(String),
    /// A formula, then the same with this instance's numbers, and whether it holds.
    Claim {
        formula: String,
        numbers: String,
        slack: Option<String>,
        holds: bool,
    },
    Slider(Slider),
    Buttons(Vec<Button>),
    Cards {
        title: String,
        cards: Vec<Card>,
    },
    Figure {
        title: String,
        drawing: Drawing,
    },
    Table {
        head: Vec<String>,
        rows: Vec<Vec<String>>,
    },
    Details {
        summary: String,
        blocks: Vec<Block>,
    },
}

impl Block {
    pub fn table<const N: usize>(head: [&str; N], rows: impl IntoIterator<Item = [String; N]>) -> Self {
        Self::Table { head: head.map(String::from).to_vec(), rows: rows.into_iter().map(Vec::from).collect() }
    }

    /// A slider that picks one of `count` things.
    pub fn chooser(dial: Dial, label: String, chosen: usize, count: usize) -> Self {
        Self::Slider(Slider { dial, label, range: [0.0, (count - 1) as f64], step: 1.0, value: chosen as f64 })
    }

    pub fn at_most(formula: &str, claim: Inequality, show: fn(f64) -> String) -> Self {
        Self::compared(formula, claim, show, [claim.left, claim.right], ["≤", ">"])
    }

    /// For a formula that has the larger side first.
    pub fn at_least(formula: &str, larger: f64, smaller: f64, show: fn(f64) -> String) -> Self {
        Self::compared(formula, Inequality::new(smaller, larger), show, [larger, smaller], ["≥", "<"])
    }

    pub fn equal(formula: &str, left: f64, right: f64, show: fn(f64) -> String) -> Self {
        let holds = tolerance::equal(left, right);
        Self::Claim {
            formula: format!("${formula}$"),
            numbers: format!("${} {} {}$", show(left), if holds { "=" } else { "≠" }, show(right)),
            slack: None,
            holds,
        }
    }

    fn compared(formula: &str, claim: Inequality, show: fn(f64) -> String, sides: [f64; 2], signs: [&str; 2]) -> Self {
        let holds = claim.holds();
        let slack = match (holds, claim.slack()) {
            (true, 0.0) => "tight".to_string(),
            (true, slack) => format!("slack {}", show(slack)),
            (false, slack) => format!("off by {}", show(-slack)),
        };
        let numbers = format!("${} {} {}$", show(sides[0]), signs[usize::from(!holds)], show(sides[1]));
        Self::Claim { formula: format!("${formula}$"), numbers, slack: Some(slack), holds }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Stage {
    pub drawing: Drawing,
    /// Where the editable map is, if the stage has one.
    pub transform: Option<Transform>,
}

#[derive(Clone, Debug, Default)]
pub struct Scene {
    pub heading: String,
    pub blocks: Vec<Block>,
    pub stage: Stage,
    /// Results that the step would show if it had them.
    pub needs: Vec<Need>,
}

impl Scene {
    pub fn new(heading: impl Into<String>, stage: Stage) -> Self {
        Self { heading: heading.into(), stage, ..Self::default() }
    }

    pub fn with(mut self, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.blocks.extend(blocks);
        self
    }

    pub fn text(self, markup: impl Into<String>) -> Self {
        self.with([Block::Text(markup.into())])
    }

    pub fn hint(self, markup: impl Into<String>) -> Self {
        self.with([Block::Hint(markup.into())])
    }

    pub fn buttons(self, buttons: impl IntoIterator<Item = Button>) -> Self {
        let buttons: Vec<Button> = buttons.into_iter().collect();
        self.with((!buttons.is_empty()).then_some(Block::Buttons(buttons)))
    }

    pub fn figure(self, title: impl Into<String>, drawing: Drawing) -> Self {
        self.with([Block::Figure { title: title.into(), drawing }])
    }

    pub fn details(self, summary: impl Into<String>, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.with([Block::Details { summary: summary.into(), blocks: blocks.into_iter().collect() }])
    }

    pub fn needing(mut self, needs: impl IntoIterator<Item = Need>) -> Self {
        self.needs.extend(needs);
        self
    }

    /// The heading, the sentences and the claims, for screen readers.
    pub fn spoken(&self) -> String {
        let said = self.blocks.iter().filter_map(|block| match block {
            Block::Text(markup) => Some(markup.clone()),
            Block::Claim { formula, numbers, holds, .. } => {
                Some(format!("{formula}: {numbers}, which {}.", if *holds { "holds" } else { "fails" }))
            }
            _ => None,
        });
        words::to_plain(&format!(
            "{}{} {}",
            self.heading,
            if self.heading.ends_with('?') { "" } else { "." },
            said.collect::<Vec<_>>().join(" ")
        ))
    }
}
