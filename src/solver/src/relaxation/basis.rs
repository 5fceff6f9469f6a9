//! From a simplex basis to a primal and a dual solution that prove each other optimal.

use super::elimination::Factors;
use super::program::Program;
use crate::graph::NONE;
use crate::tolerance::{DUAL_NOISE, DUALITY_GAP, ROW, ZERO};

/// As many free columns as binding rows; the other columns rest on a bound.
pub struct Basis {
    pub columns: Vec<usize>,
    pub rows: Vec<usize>,
    pub resting: Vec<f64>,
    /// The duals of the other rows: a row that was met without a pivot keeps its hint.
    pub resting_duals: Vec<f64>,
}

#[derive(Clone, Debug)]
pub struct Optimum {
    pub values: Vec<f64>,
    pub duals: Vec<f64>,
    pub reduced_costs: Vec<f64>,
    /// What the duals prove: no solution is cheaper than this.
    pub bound: f64,
}

/// `None` unless the basis gives a finite, feasible solution whose cost meets the dual bound.
pub fn certify(program: &Program, basis: &Basis) -> Option<Optimum> {
    let mut position = vec![NONE; program.columns.len()];
    for (index, &column) in basis.columns.iter().enumerate() {
        position[column] = index;
    }
    let binding = || basis.rows.iter().map(|&row| &program.rows[row]);
    let free_terms = |terms: &[(usize, f64)]| {
        terms.iter().map(|&(column, a)| (position[column], a)).filter(|&(index, _)| index != NONE).collect()
    };
    let factors = Factors::new(binding().map(|row| free_terms(&row.terms)).collect())?;

    let mut values = basis.resting.clone();
    let free = factors.solve(binding().map(|row| row.rhs - row.activity(&basis.resting)).collect());
    for (&column, value) in basis.columns.iter().zip(free) {
        let upper = program.columns[column].upper;
        if !(-ZERO..=upper + ZERO).contains(&value) {
            return None;
        }
        values[column] = if (value - value.round()).abs() < ZERO { value.round().abs() } else { value };
    }

    let mut duals = basis.resting_duals.clone();
    for &row in &basis.rows {
        duals[row] = 0.0;
    }
    let unpaid = program.reduced_costs(&duals);
    let prices = factors.solve_transposed(basis.columns.iter().map(|&column| unpaid[column]).collect());
    for (&row, price) in basis.rows.iter().zip(prices) {
        duals[row] = if program.rows[row].is_equation || price > DUAL_NOISE * program.unit { price } else { 0.0 };
    }

    let reduced_costs = program.reduced_costs(&duals);
    let mut bound = 0.0;
    // The cost less the bound, term by term: under large prizes the two totals are too coarse to subtract.
    let mut gap = 0.0;
    for (row, &dual) in program.rows.iter().zip(&duals) {
        let surplus = row.activity(&values) - row.rhs;
        if surplus < -ROW || (row.is_equation && surplus > ROW) {
            return None;
        }
        bound += dual * row.rhs;
        gap += dual * surplus;
    }
    let columns = || program.columns.iter();
    bound += columns().zip(&reduced_costs).map(|(column, reduced)| column.upper * reduced.min(0.0)).sum::<f64>();
    for ((column, value), &reduced) in columns().zip(&values).zip(&reduced_costs) {
        gap += reduced * if reduced < 0.0 { value - column.upper } else { *value };
    }
    let allowed = DUALITY_GAP * program.unit * program.rows.len().max(1) as f64;
    (gap.abs() <= allowed).then_some(Optimum { values, duals, reduced_costs, bound })
}
