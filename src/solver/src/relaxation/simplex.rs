//! Linear programs on minilp, with the duals that minilp does not give.
//!
//! minilp hands out each value by reference, and keeps the basic ones in one array in the order
//! of the rows they replaced. So the addresses show the optimal basis, provided that every row is
//! an equation, whose own slack never returns once it has left. From the basis, `basis.rs`
//! recomputes the solution and its duals and checks that they prove each other optimal; a misread
//! basis can only give an error, never a wrong figure.

use super::basis::{self, Basis, Optimum};
use super::guard::guarded;
use super::program::{Program, Row};
use crate::error::{Error, Result};
use crate::tolerance::TIE_BREAK;
use minilp::{ComparisonOp, OptimizationDirection, Problem, Solution, Variable};

/// minilp's tolerances are absolute, so a typical cost is scaled to this.
const TYPICAL_COST: f64 = 1000.0;

/// When a solution fails its check, the solve is repeated with smaller nudges.
const ATTEMPTS: i32 = 4;

/// minilp cannot add a column, so later rows take their surplus variables from a stock.
const SPARE_SURPLUSES: usize = 200;

/// A solved program that can take further rows.
#[derive(Clone)]
pub struct Simplex {
    program: Program,
    solution: Solution,
    variables: Vec<Variable>,
    /// The surplus variable of each inequality.
    surplus: Vec<Option<Variable>>,
    spare: Vec<Variable>,
    /// Always basic in a row of its own before all others, so it marks the start of the array.
    anchor: Variable,
    attempt: i32,
}

/// A fixed number in `[0, 1)` for each key (the SplitMix64 finaliser).
fn scatter(key: u64) -> f64 {
    let mut mixed = key.wrapping_add(1).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    mixed = (mixed ^ (mixed >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    ((mixed ^ (mixed >> 31)) >> 11) as f64 / (1u64 << 53) as f64
}

fn failure(error: minilp::Error) -> Error {
    match error {
        minilp::Error::Infeasible => Error::Infeasible,
        minilp::Error::Unbounded => Error::numerical("the LP solver found no finite optimum"),
    }
}

fn expression(row: &Row, variables: &[Variable], surplus: Option<Variable>) -> Vec<(Variable, f64)> {
    let terms = row.terms.iter().map(|&(column, coefficient)| (variables[column], coefficient));
    terms.chain(surplus.map(|variable| (variable, -1.0))).collect()
}

impl Simplex {
    pub fn solve(program: Program) -> Result<Self> {
        Self::attempt(program, 0)
    }

    fn attempt(program: Program, attempt: i32) -> Result<Self> {
        guarded(|| Self::solve_from_hints(program, attempt))?
    }

    /// Subtracting a multiple of an equation from the costs changes no optimum. With good hints
    /// the costs become reduced costs, and the dual simplex method starts next to the answer.
    fn solve_from_hints(program: Program, attempt: i32) -> Result<Self> {
        let scale = TYPICAL_COST / program.unit;
        let nudge = TIE_BREAK * program.unit / 5.0_f64.powi(attempt);
        let reduced = program.reduced_costs(&program.rows.iter().map(|row| row.hint).collect::<Vec<_>>());
        let mut problem = Problem::new(OptimizationDirection::Minimize);
        let mut variables = Vec::with_capacity(program.columns.len());
        for (column, cost) in program.columns.iter().zip(reduced) {
            let own_nudge = if column.leans_up { -nudge } else { nudge } * scatter(column.key);
            variables.push(problem.add_var((cost + own_nudge) * scale, (0.0, column.upper)));
        }
        let anchor = problem.add_var(0.0, (0.0, 2.0));
        problem.add_constraint([(anchor, 1.0)], ComparisonOp::Eq, 1.0);
        let mut surplus = Vec::with_capacity(program.rows.len());
        for row in &program.rows {
            // minilp skips an empty row, which would shift all later ones.
            let upper = if row.is_equation { 0.0 } else { f64::INFINITY };
            let own =
                (!row.is_equation || row.terms.is_empty()).then(|| problem.add_var(row.hint * scale, (0.0, upper)));
            problem.add_constraint(expression(row, &variables, own), ComparisonOp::Eq, row.rhs);
            surplus.push(own);
        }
        let spare = (0..SPARE_SURPLUSES).map(|_| problem.add_var(0.0, (0.0, f64::INFINITY))).collect();
        let solution = problem.solve().map_err(failure)?;
        Ok(Self { program, solution, variables, surplus, spare, anchor, attempt })
    }

    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Adds an inequality and re-solves from the current basis.
    pub fn with_row(mut self, row: Row) -> Result<Self> {
        let own = self.spare.pop();
        let terms = expression(&row, &self.variables, own);
        let rhs = row.rhs;
        self.program.rows.push(Row { hint: 0.0, ..row });
        if own.is_none() {
            return Self::solve(self.program);
        }
        self.surplus.push(own);
        self.solution = guarded(|| self.solution.add_constraint(terms, ComparisonOp::Eq, rhs))?.map_err(failure)?;
        Ok(self)
    }

    /// The optimal solution with its duals, or an error if they do not prove each other optimal.
    pub fn optimum(&mut self) -> Result<Optimum> {
        loop {
            match self.read_basis().and_then(|basis| basis::certify(&self.program, &basis)) {
                Some(optimum) => return Ok(optimum),
                None if self.attempt + 1 < ATTEMPTS => *self = Self::attempt(self.program.clone(), self.attempt + 1)?,
                None => return Err(Error::numerical("the LP solution and its dual do not agree")),
            }
        }
    }

    /// The row whose place in the basis the variable has taken, if it is basic.
    fn place_of(&self, variable: Variable) -> Option<usize> {
        let address = |variable| std::ptr::from_ref(self.solution.var_value(variable)).addr();
        let offset = address(variable).checked_sub(address(self.anchor))? / size_of::<f64>();
        offset.checked_sub(1).filter(|&row| row < self.program.rows.len())
    }

    fn read_basis(&self) -> Option<Basis> {
        let rows = &self.program.rows;
        let mut is_binding = vec![false; rows.len()];
        let mut basis = Basis {
            columns: Vec::new(),
            rows: Vec::new(),
            resting: Vec::new(),
            resting_duals: rows.iter().map(|row| row.hint).collect(),
        };
        for (column, &variable) in self.variables.iter().enumerate() {
            let place = self.place_of(variable);
            basis.resting.push(if place.is_some() { 0.0 } else { self.solution[variable] });
            if let Some(row) = place {
                basis.columns.push(column);
                is_binding[row] = true;
            }
        }
        let basic_surpluses: Vec<(usize, usize)> =
            self.surplus.iter().enumerate().filter_map(|(row, &own)| Some((row, self.place_of(own?)?))).collect();
        for &(_, place) in &basic_surpluses {
            is_binding[place] = true;
        }
        for &(row, _) in &basic_surpluses {
            is_binding[row] = false;
            basis.resting_duals[row] = 0.0;
        }
        basis.rows = crate::graph::members(&is_binding);
        (basis.rows.len() == basis.columns.len()).then_some(basis)
    }
}
