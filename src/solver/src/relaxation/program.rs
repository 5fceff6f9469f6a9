//! A linear program as plain data.

/// A variable between 0 and `upper`, which must be finite.
#[derive(Clone, Debug)]
pub struct Column {
    pub cost: f64,
    pub upper: f64,
    /// Ties fall the same way for the same key, so re-solving does not hop between equal optima.
    pub key: u64,
    /// Whether a tie falls towards `upper` instead of 0. A fresh solve then also starts there.
    pub leans_up: bool,
}

impl Column {
    pub fn for_edge((u, v): crate::graph::Edge, cost: f64, upper: f64) -> Self {
        Self { cost, upper, key: (u as u64) << 16 | v as u64, leans_up: false }
    }
}

/// `Σ terms ≥ rhs`, or `= rhs`. No column may appear twice.
#[derive(Clone, Debug)]
pub struct Row {
    pub terms: Vec<(usize, f64)>,
    pub is_equation: bool,
    pub rhs: f64,
    /// A guess at the row's dual, from which a fresh solve starts. It changes no optimum,
    /// but for an inequality it must not be negative.
    pub hint: f64,
}

impl Row {
    pub fn at_least(terms: Vec<(usize, f64)>, rhs: f64) -> Self {
        Self { terms, is_equation: false, rhs, hint: 0.0 }
    }

    pub fn equation(terms: Vec<(usize, f64)>, rhs: f64) -> Self {
        Self { terms, is_equation: true, rhs, hint: 0.0 }
    }

    pub fn activity(&self, values: &[f64]) -> f64 {
        self.terms.iter().map(|&(column, coefficient)| coefficient * values[column]).sum()
    }
}

/// Minimise the cost of the columns subject to the rows.
#[derive(Clone, Debug)]
pub struct Program {
    pub columns: Vec<Column>,
    pub rows: Vec<Row>,
    /// The size of a typical cost; errors are measured against it.
    pub unit: f64,
}

impl Program {
    /// Each column's cost less what the rows charge it at these duals.
    pub fn reduced_costs(&self, duals: &[f64]) -> Vec<f64> {
        let mut costs: Vec<f64> = self.columns.iter().map(|column| column.cost).collect();
        for (row, dual) in self.rows.iter().zip(duals).filter(|&(_, &dual)| dual != 0.0) {
            for &(column, coefficient) in &row.terms {
                costs[column] -= dual * coefficient;
            }
        }
        costs
    }
}
