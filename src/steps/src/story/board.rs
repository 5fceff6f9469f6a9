//! What stands around the picture in Run: the pseudocode, the switches, and the table of candidates.

use super::Action;
use super::block::{Block, Button};
use super::drawing::{Ink, ink};
use super::step::Step;
use super::targets::Targets;
use formats::dial::Dial;

/// A part of Run's picture that has a switch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Part {
    Lp,
    Tree,
    Join,
    Path,
    Cuts,
    Optimum,
}

impl Part {
    pub const ALL: [Self; 6] = [Self::Lp, Self::Tree, Self::Join, Self::Path, Self::Cuts, Self::Optimum];

    /// In the page's `data-show`, so it never changes.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lp => "lp",
            Self::Tree => "tree",
            Self::Join => "join",
            Self::Path => "path",
            Self::Cuts => "cuts",
            Self::Optimum => "optimum",
        }
    }

    /// It is 1 or 0 once the user has set the switch. Until then each step decides.
    pub fn dial(self) -> Dial {
        match self {
            Self::Lp => Dial::ShowLp,
            Self::Tree => Dial::ShowTree,
            Self::Join => Dial::ShowJoin,
            Self::Path => Dial::ShowPath,
            Self::Cuts => Dial::ShowCuts,
            Self::Optimum => Dial::ShowOptimum,
        }
    }

    pub fn ink(self) -> Ink {
        match self {
            Self::Lp => ink::LP,
            Self::Tree => ink::TREE,
            Self::Join => ink::JOIN,
            Self::Path => ink::PATH,
            Self::Cuts => ink::CUT,
            Self::Optimum => ink::TEXT,
        }
    }
}

/// Every string in it is markup. The scene's own blocks stand under the current line.
#[derive(Clone, Debug, PartialEq)]
pub struct Board {
    /// The algorithm's name.
    pub title: String,
    /// The first is the input.
    pub lines: Vec<Line>,
    pub current: usize,
    /// The step of Learn that gives the reason for the current line.
    pub why: Step,
    pub switches: Vec<Switch>,
    /// Hands the switches back to the steps, once the user has set one.
    pub release: Option<Action>,
    /// Where the tree can come from.
    pub sources: Vec<Button>,
    pub table: Option<Table>,
    /// Under the table.
    pub controls: Vec<Block>,
    pub targets: Targets,
}

/// A line of the pseudocode.
#[derive(Clone, Debug, PartialEq)]
pub struct Line {
    /// Its number, or a sign if it is no step of the algorithm.
    pub badge: String,
    pub ink: Ink,
    pub text: String,
    /// Empty until the line has been carried out.
    pub figure: String,
    /// Shows the line's outcome.
    pub action: Action,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Switch {
    pub part: Part,
    /// Plain text.
    pub label: String,
    pub is_on: bool,
}

impl Switch {
    pub fn toggle(&self) -> Action {
        Action::choose(self.part.dial(), usize::from(!self.is_on))
    }
}

/// The candidates, with the figures that are known so far.
#[derive(Clone, Debug, PartialEq)]
pub struct Table {
    pub head: Vec<String>,
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    /// The first is its name. One that is not known yet is empty.
    pub cells: Vec<String>,
    /// Puts the candidate on the picture.
    pub action: Option<Action>,
    pub is_current: bool,
    pub is_winner: bool,
}

impl Table {
    /// `head` is one text, with `&` between the columns.
    pub fn new(head: &str, rows: Vec<Row>) -> Self {
        Self { head: head.split('&').map(|title| title.trim().to_string()).collect(), rows }
    }

    /// For paper, where the current row is in bold.
    pub fn to_block(&self) -> Block {
        let mut rows = Vec::new();
        for row in &self.rows {
            let write = |cell: &String| if row.is_current { format!("[b|{cell}]") } else { cell.clone() };
            rows.push(row.cells.iter().map(write).collect());
        }
        Block::Table { head: self.head.clone(), rows }
    }
}
