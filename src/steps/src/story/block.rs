//! The pieces of the side panel: words, claims and controls. Every string in them is markup.

use super::drawing::Drawing;
use super::{Action, Context, words};
use formats::dial::{Dial, Range};
use solver::proof::Inequality;
use solver::tolerance;
use words::say;

#[derive(Clone, Debug, PartialEq)]
pub enum Block {
    Text(String),
    /// About the controls, so it is left out of print.
    Hint(String),
    Claim(Claim),
    Algebra(Vec<AlgebraLine>),
    Question(Question),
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

/// A formula, then the same with this instance's numbers, and whether it holds.
#[derive(Clone, Debug, PartialEq)]
pub struct Claim {
    pub formula: String,
    pub numbers: String,
    pub slack: Option<String>,
    pub holds: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct AlgebraLine {
    pub formula: String,
    /// What the line used.
    pub reason: String,
    /// What lights up on the stage when the line is pointed at.
    pub link: &'static str,
    pub is_lit: bool,
}

/// A prediction or a small task.
#[derive(Clone, Debug, PartialEq)]
pub struct Question {
    pub prompt: String,
    pub buttons: Vec<Button>,
    pub feedback: Option<Feedback>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Feedback {
    pub verdict: Verdict,
    pub reason: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Right,
    Wrong,
    /// The answer was asked for, or the try is not finished.
    Neutral,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Slider {
    pub dial: Dial,
    /// It includes the value.
    pub label: String,
    pub range: Range,
    pub value: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Button {
    pub label: String,
    pub action: Action,
    pub is_current: Option<bool>,
    /// Whether it stands out as the one to press.
    pub is_primary: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub drawing: Drawing,
    /// Plain text.
    pub captions: [String; 2],
    /// What a screen reader says.
    pub description: String,
    pub action: Action,
    pub link: String,
    pub is_current: bool,
    pub is_flagged: bool,
}

impl AlgebraLine {
    fn new(line: &str) -> Self {
        let (formula, reason) = line.split_once('&').unwrap_or((line, ""));
        Self { formula: formula.trim().to_string(), reason: reason.trim().to_string(), link: "", is_lit: false }
    }

    fn spoken(&self) -> String {
        if self.reason.is_empty() { self.formula.clone() } else { format!("{} ({}).", self.formula, self.reason) }
    }
}

impl Verdict {
    /// Its class in the style sheet.
    pub fn name(self) -> &'static str {
        match self {
            Self::Right => "right",
            Self::Wrong => "wrong",
            Self::Neutral => "neutral",
        }
    }
}

impl Feedback {
    /// The reason, after a word that gives the verdict.
    pub fn text(&self) -> String {
        match self.verdict {
            Verdict::Right => say!("verdict-right", reason = &self.reason),
            Verdict::Wrong => say!("verdict-wrong", reason = &self.reason),
            Verdict::Neutral => self.reason.clone(),
        }
    }
}

impl Button {
    pub fn new(label: impl Into<String>, action: Action) -> Self {
        Self { label: label.into(), action, is_current: None, is_primary: false }
    }

    pub fn primary(self) -> Self {
        Self { is_primary: true, ..self }
    }

    pub fn current(self, is_current: bool) -> Self {
        Self { is_current: Some(is_current), ..self }
    }
}

/// Writes a number.
type Show = fn(f64) -> String;

impl Block {
    /// `head` is one text, with `&` between the columns.
    pub fn table<const N: usize>(head: &str, rows: impl IntoIterator<Item = [String; N]>) -> Self {
        Self::Table {
            head: head.split('&').map(|title| title.trim().to_string()).collect(),
            rows: rows.into_iter().map(Vec::from).collect(),
        }
    }

    /// `text` has a formula on each line, and after `&` what it used.
    pub fn algebra(text: &str) -> Self {
        Self::Algebra(text.lines().map(AlgebraLine::new).collect())
    }

    /// The same, with a link for each line and one line lit.
    pub fn linked_algebra(text: &str, links: &[&'static str], lit: usize) -> Self {
        let mut lines: Vec<AlgebraLine> = text.lines().map(AlgebraLine::new).collect();
        for (index, (line, link)) in lines.iter_mut().zip(links).enumerate() {
            line.link = link;
            line.is_lit = index == lit;
        }
        Self::Algebra(lines)
    }

    /// In small type on the page, like a hint, but not about the controls.
    pub fn remark(context: &Context, markup: String) -> Self {
        if context.is_printed { Self::Text(markup) } else { Self::Hint(markup) }
    }

    pub fn slider(dial: Dial, label: String, value: f64) -> Self {
        Self::Slider(Slider { dial, label, range: dial.range(), value })
    }

    /// A slider that picks one of `count` things.
    pub fn chooser(dial: Dial, label: String, chosen: usize, count: usize) -> Self {
        Self::Slider(Slider { dial, label, range: Range::of_choice(count), value: chosen as f64 })
    }

    pub fn at_most(formula: impl Into<String>, claim: Inequality, show: Show) -> Self {
        let sign = if claim.holds() { "≤" } else { ">" };
        Self::compared(formula.into(), claim, format!("${} {sign} {}$", show(claim.left), show(claim.right)), show)
    }

    /// For a formula that has the larger side first.
    pub fn at_least(formula: impl Into<String>, larger: f64, smaller: f64, show: Show) -> Self {
        let claim = Inequality::new(smaller, larger);
        let sign = if claim.holds() { "≥" } else { "<" };
        Self::compared(formula.into(), claim, format!("${} {sign} {}$", show(larger), show(smaller)), show)
    }

    pub fn equal(formula: impl Into<String>, left: f64, right: f64, show: Show) -> Self {
        let holds = tolerance::equal(left, right);
        let sign = if holds { "=" } else { "≠" };
        let numbers = format!("${} {sign} {}$", show(left), show(right));
        Self::Claim(Claim { formula: formula.into(), numbers, slack: None, holds })
    }

    fn compared(formula: String, claim: Inequality, numbers: String, show: Show) -> Self {
        let slack = if !claim.holds() {
            say!("claim-off", amount = show(-claim.slack()))
        } else if claim.slack() == 0.0 {
            say!("claim-tight")
        } else {
            say!("claim-slack", amount = show(claim.slack()))
        };
        Self::Claim(Claim { formula, numbers, slack: Some(slack), holds: claim.holds() })
    }

    /// What a screen reader says when the step opens.
    pub(super) fn spoken(&self) -> Option<String> {
        match self {
            Self::Text(markup) => Some(markup.clone()),
            Self::Claim(Claim { formula, numbers, holds, .. }) => {
                Some(say!("claim-spoken", formula = formula, numbers = numbers, holds = *holds))
            }
            Self::Algebra(lines) => Some(lines.iter().map(AlgebraLine::spoken).collect::<Vec<_>>().join(" ")),
            Self::Question(question) => {
                let feedback = question.feedback.as_ref().map(Feedback::text).unwrap_or_default();
                Some(format!("{} {feedback}", question.prompt))
            }
            Self::Hint(_) | Self::Slider(_) | Self::Buttons(_) | Self::Cards { .. } => None,
            Self::Figure { .. } | Self::Table { .. } | Self::Details { .. } => None,
        }
    }
}
