//! What a grid has been found to mean, which the builders follow.

use super::Table;
use super::square::{self, Square};
use crate::choices::{Kind, Role};
use crate::rows::{Row, widest};
use solver::instance::MAX_VERTICES;
use std::ops::Range;

/// Names and remarks may stand beside the widest square.
pub const MOST_COLUMNS: usize = MAX_VERTICES + square::MOST_COLUMNS_BESIDE;

pub struct Plan<'a> {
    pub kind: Option<Kind>,
    pub header: Option<Row>,
    /// The lines that hold the points, distances or edges.
    pub lines: Range<usize>,
    /// One for each column.
    pub roles: Vec<Role>,
    /// For distances, and for edges that are given as an adjacency matrix.
    pub square: Option<Square<'a>>,
    /// For places: the columns that hold nothing but N and S, or E and W.
    pub hemisphere_columns: Vec<usize>,
}

impl Plan<'_> {
    pub(super) fn undecided(table: &Table) -> Self {
        let first_line = table.rows.first().map_or(1, |row| row.line);
        let roles = vec![Role::Ignore; widest(table.rows).min(MOST_COLUMNS)];
        Self {
            kind: table.choices.implied_kind(),
            header: None,
            lines: first_line..usize::MAX,
            roles,
            square: None,
            hemisphere_columns: Vec::new(),
        }
    }

    pub fn column(&self, role: Role) -> Option<usize> {
        self.roles.iter().position(|&own| own == role)
    }
}
