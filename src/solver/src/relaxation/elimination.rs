//! Sparse Gaussian elimination of a square matrix, for solving with it and with its transpose.
//!
//! Pivots are chosen for sparsity, after Markowitz. The time is O(n³) at worst, and near the number of
//! entries when little fills in.

use crate::graph::NONE;
use crate::tolerance::{CANCELLED, STABLE_PIVOT};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

/// Pairs of an index and the entry there.
type SparseRow = Vec<(usize, f64)>;

struct Pivot {
    row: usize,
    column: usize,
    value: f64,
    /// The rest of the pivot row.
    rest: SparseRow,
    /// The multiples of the pivot row that were taken from other rows.
    multiples: SparseRow,
}

pub struct Factors(Vec<Pivot>);

impl Factors {
    /// `None` if the matrix is singular. Sparse columns go first, which keeps the fill-in small.
    pub fn new(mut rows: Vec<SparseRow>) -> Option<Self> {
        let size = rows.len();
        let mut rows_of: Vec<Vec<usize>> = vec![Vec::new(); size];
        for (index, row) in rows.iter().enumerate() {
            for &(column, _) in row {
                rows_of[column].push(index);
            }
        }
        let mut queue: BinaryHeap<_> = (0..size).map(|column| Reverse((rows_of[column].len(), column))).collect();
        let mut is_done = vec![false; size];
        // Where each column stands in the row that is being changed.
        let mut slot = vec![NONE; size];
        let mut pivots = Vec::with_capacity(size);
        while let Some(Reverse((count, column))) = queue.pop() {
            if is_done[column] || count != rows_of[column].len() {
                continue;
            }
            is_done[column] = true;
            // The column's entries leave their rows. Divided by the pivot, they become the multiples.
            let mut multiples = SparseRow::new();
            for index in std::mem::take(&mut rows_of[column]) {
                if let Some(at) = rows[index].iter().position(|&(other, _)| other == column) {
                    let (_, entry) = rows[index].swap_remove(at);
                    if entry.abs() > CANCELLED {
                        multiples.push((index, entry));
                    }
                }
            }
            let (row, value) = multiples.swap_remove(choose_pivot(&multiples, &rows)?);
            let mut rest = std::mem::take(&mut rows[row]);
            let touched: Vec<usize> = rest.iter().map(|&(other, _)| other).collect();
            for &other in &touched {
                rows_of[other].retain(|&index| index != row);
            }
            rest.retain(|&(_, entry)| entry.abs() > CANCELLED);
            for (index, multiple) in &mut multiples {
                *multiple /= value;
                let target = &mut rows[*index];
                for (at, &(other, _)) in target.iter().enumerate() {
                    slot[other] = at;
                }
                for &(other, entry) in &rest {
                    if slot[other] == NONE {
                        target.push((other, -*multiple * entry));
                        rows_of[other].push(*index);
                    } else {
                        let (_, own) = &mut target[slot[other]];
                        *own -= *multiple * entry;
                    }
                }
                for &(other, _) in target.iter() {
                    slot[other] = NONE;
                }
            }
            queue.extend(touched.into_iter().map(|other| Reverse((rows_of[other].len(), other))));
            pivots.push(Pivot { row, column, value, rest, multiples });
        }
        Some(Self(pivots))
    }

    /// The `x` with `A x = rhs`.
    pub fn solve(&self, mut rhs: Vec<f64>) -> Vec<f64> {
        for pivot in &self.0 {
            for &(row, multiple) in &pivot.multiples {
                rhs[row] -= multiple * rhs[pivot.row];
            }
        }
        let mut x = vec![0.0; rhs.len()];
        for pivot in self.0.iter().rev() {
            x[pivot.column] = (rhs[pivot.row] - dot(&pivot.rest, &x)) / pivot.value;
        }
        x
    }

    /// The `y` with `Aᵀ y = rhs`.
    pub fn solve_transposed(&self, mut rhs: Vec<f64>) -> Vec<f64> {
        let mut y = vec![0.0; rhs.len()];
        for pivot in &self.0 {
            y[pivot.row] = rhs[pivot.column] / pivot.value;
            for &(column, entry) in &pivot.rest {
                rhs[column] -= entry * y[pivot.row];
            }
        }
        for pivot in self.0.iter().rev() {
            y[pivot.row] -= dot(&pivot.multiples, &y);
        }
        y
    }
}

/// Of a column's entries that are large enough, the position of the one with the shortest row.
fn choose_pivot(column: &[(usize, f64)], rows: &[SparseRow]) -> Option<usize> {
    let largest = column.iter().map(|&(_, entry)| entry.abs()).fold(0.0, f64::max);
    let stable = column.iter().enumerate().filter(|&(_, &(_, entry))| entry.abs() >= STABLE_PIVOT * largest);
    stable.min_by_key(|&(_, &(row, _))| rows[row].len()).map(|(at, _)| at)
}

fn dot(row: &[(usize, f64)], dense: &[f64]) -> f64 {
    row.iter().map(|&(index, entry)| entry * dense[index]).sum()
}
