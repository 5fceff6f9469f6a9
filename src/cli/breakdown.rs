//! What the command prints for a panic inside minilp, which a row that names a column twice causes.

use solver::relaxation::{Column, Program, Row, Simplex};
use std::process::{Command, ExitCode};

const CAUSE: &str = "the LP solver broke down on this instance";

/// Set in the process that plays the command.
const IS_CHILD: &str = "GOLDENPATH_TEST_BREAKDOWN";

/// The test runs itself again, since the panic hook and the standard error belong to a whole process.
#[test]
fn the_command_prints_one_line_for_it() {
    if std::env::var_os(IS_CHILD).is_some() {
        let rows = vec![Row::at_least(vec![(0, 1.0), (0, 1.0)], 1.0)];
        let program = Program { columns: vec![Column::for_edge((0, 1), 1.0, 1.0)], rows, unit: 1.0 };
        assert_eq!(super::carry_out(|| Ok(Simplex::solve(program).map(|_| String::new())?)), ExitCode::from(1));
        return;
    }
    let mut command = Command::new(std::env::current_exe().unwrap());
    command.args(["breakdown::the_command_prints_one_line_for_it", "--nocapture"]).env(IS_CHILD, "1");
    let output = command.output().unwrap();
    assert!(output.status.success());
    assert_eq!(String::from_utf8(output.stderr).unwrap(), format!("goldenpath: numerical failure: {CAUSE}\n"));
}
