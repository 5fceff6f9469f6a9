//! A panic inside minilp. No instance is known to cause one, but a row that names a column twice does.

use solver::error::{Error, Result};
use solver::relaxation::{Column, Program, Row, Simplex};

const CAUSE: &str = "the LP solver broke down on this instance";

fn bad_row() -> Row {
    Row::at_least(vec![(0, 1.0), (0, 1.0)], 1.0)
}

fn solve(row: Row) -> Result<Simplex> {
    Simplex::solve(Program { columns: vec![Column::for_edge((0, 1), 1.0, 1.0)], rows: vec![row], unit: 1.0 })
}

#[test]
fn a_panic_of_the_lp_solver_is_an_error_and_the_next_solve_works() {
    assert_eq!(solve(bad_row()).err(), Some(Error::numerical(CAUSE)));
    let mut simplex = solve(Row::at_least(vec![(0, 1.0)], 0.5)).unwrap();
    assert_eq!(simplex.optimum().unwrap().values, [0.5]);
    assert_eq!(simplex.with_row(bad_row()).err(), Some(Error::numerical(CAUSE)));
}
