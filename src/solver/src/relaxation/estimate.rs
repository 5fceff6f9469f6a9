//! A rough solution of a linear program and of its dual, which proves nothing but is quick to improve.
//!
//! This is Chambolle and Pock's primal-dual gradient method, with a step size for each row and column, and with
//! Halpern's pull towards the start, which damps its circling. A step costs two passes over the matrix, however dense
//! the inverse of a basis would be, and new rows or columns cost no restart.

use super::program::Program;

const STEPS: usize = 100;

/// A violated row's dual moves by about this share of a typical cost in a step, or of itself if that is more.
const DUAL_PACE: f64 = 0.2;

pub struct Estimate {
    pub values: Vec<f64>,
    pub duals: Vec<f64>,
}

/// A value of the primal or of the dual on its way.
#[derive(Clone, Copy)]
struct Iterate {
    start: f64,
    /// Where the next step begins. It may lie outside the bounds.
    ahead: f64,
    /// Where the last step ended, within the bounds.
    reached: f64,
}

impl Iterate {
    fn at(start: f64) -> Self {
        Self { start, ahead: start, reached: start }
    }

    /// Returns the point as far beyond `reached` as the step began before it.
    fn step_to(&mut self, reached: f64, pull: f64) -> f64 {
        let mirrored = 2.0 * reached - self.ahead;
        self.reached = reached;
        self.ahead = mirrored + pull * (self.start - mirrored);
        mirrored
    }
}

struct Variable {
    column: usize,
    /// Each row that it is in, with the coefficient.
    entries: Vec<(usize, f64)>,
    step_size: f64,
    value: Iterate,
}

struct Multiplier {
    is_free: bool,
    step_size: f64,
    dual: Iterate,
}

/// Goes on from `values` and from the rows' hints.
pub fn improve(program: &Program, mut values: Vec<f64>) -> Estimate {
    let (mut variables, mut multipliers) = set_out(program, &values);
    // No dual of use is larger, and a pace that grows with the dual must not run away.
    let limit = program.columns.iter().map(|column| column.cost.abs()).fold(program.unit, f64::max);
    let demands: Vec<f64> = program.rows.iter().map(|row| row.rhs).collect();
    let mut shortfalls = demands.clone();
    for step in 0..STEPS {
        let pull = 1.0 / (step + 2) as f64;
        shortfalls.copy_from_slice(&demands);
        for variable in &mut variables {
            let column = &program.columns[variable.column];
            let charge: f64 = variable.entries.iter().map(|&(row, entry)| entry * multipliers[row].dual.ahead).sum();
            let moved = variable.value.ahead - variable.step_size * (column.cost - charge);
            let mirrored = variable.value.step_to(moved.clamp(0.0, column.upper), pull);
            if mirrored != 0.0 {
                for &(row, entry) in &variable.entries {
                    shortfalls[row] -= entry * mirrored;
                }
            }
        }
        for (multiplier, shortfall) in multipliers.iter_mut().zip(&shortfalls) {
            let moved = multiplier.dual.ahead + multiplier.step_size * shortfall;
            let lowest = if multiplier.is_free { -limit } else { 0.0 };
            multiplier.dual.step_to(moved.clamp(lowest, limit), pull);
        }
    }
    for variable in &variables {
        values[variable.column] = variable.value.reached;
    }
    Estimate { values, duals: multipliers.iter().map(|multiplier| multiplier.dual.reached).collect() }
}

/// The step sizes are the largest that Pock and Chambolle's condition for convergence allows at each row's pace.
///
/// Columns that look too dear take part as well. Without them the duals overshoot, and on a line they never settle.
fn set_out(program: &Program, values: &[f64]) -> (Vec<Variable>, Vec<Multiplier>) {
    let paces: Vec<f64> = program.rows.iter().map(|row| DUAL_PACE * row.hint.abs().max(program.unit)).collect();
    let mut entries_of = vec![Vec::new(); values.len()];
    let mut multipliers = Vec::new();
    for (index, row) in program.rows.iter().enumerate() {
        let mut weight = 0.0;
        for &(column, entry) in &row.terms {
            entries_of[column].push((index, entry));
            weight += entry.abs();
        }
        multipliers.push(Multiplier {
            is_free: row.is_equation,
            step_size: paces[index] / weight.max(1.0),
            dual: Iterate::at(row.hint),
        });
    }

    let mut variables = Vec::new();
    for (column, entries) in entries_of.into_iter().enumerate().filter(|(_, entries)| !entries.is_empty()) {
        let weight: f64 = entries.iter().map(|&(row, entry)| entry.abs() * paces[row]).sum();
        variables.push(Variable { column, entries, step_size: 1.0 / weight, value: Iterate::at(values[column]) });
    }
    // The processor foresees where a loop ends if the last one was as long.
    variables.sort_by_key(|variable| variable.entries.len());
    (variables, multipliers)
}
