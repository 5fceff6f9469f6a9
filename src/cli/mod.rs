//! The command line: a thin front on the same readers and solver as the page.

mod arguments;
#[cfg(test)]
mod breakdown;
mod convert;
mod draw;
mod generate;
mod interrupt;
mod listing;
mod measure;
mod meter;
mod print;
mod reading;
mod solve;
mod source;
mod staging;
mod stopwatch;
mod summary;
mod worksheet;

use arguments::Command;
use solver::error::{Error, Result};
use solver::relaxation::guard;
use std::io::Write;
use std::process::ExitCode;

const EXIT_FAILED: u8 = 1;
const EXIT_MISUSED: u8 = 2;

/// Runs the `goldenpath` command on the arguments of this process.
pub fn run_command_line() -> ExitCode {
    match arguments::parse() {
        Ok(command) => carry_out(|| run(command)),
        Err(error) => {
            eprintln!("goldenpath: {error}; see goldenpath --help");
            ExitCode::from(EXIT_MISUSED)
        }
    }
}

/// Prints the job's output, or else one message.
fn carry_out(job: impl FnOnce() -> Result<String>) -> ExitCode {
    guard::silence_guarded_panics();
    match job().and_then(|output| print(&output)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("goldenpath: {error}");
            ExitCode::from(EXIT_FAILED)
        }
    }
}

fn warn(warnings: &[String]) {
    for warning in warnings {
        eprintln!("goldenpath: warning: {warning}");
    }
}

/// A reader such as `head` may leave early, which is no fault.
fn print(output: &str) -> Result<()> {
    match std::io::stdout().write_all(output.as_bytes()) {
        Err(error) if error.kind() != std::io::ErrorKind::BrokenPipe => {
            Err(Error::input(format!("cannot write the result: {error}")))
        }
        _ => Ok(()),
    }
}

fn run(command: Command) -> Result<String> {
    match command {
        Command::Help => Ok(arguments::help()),
        Command::Version => Ok(format!("goldenpath {}\n", env!("CARGO_PKG_VERSION"))),
        Command::Solve(request) => solve::run(&request),
        Command::Generate { points, seed, fractional } => generate::run(points, seed, fractional),
        Command::Convert { source, format } => convert::run(&source, format),
        Command::Steps(staging) => listing::run(&staging),
        Command::Draw(request) => draw::run(&request),
        Command::Print { origin, form } => print::run(&origin, form),
        Command::Measure { source, tour } => measure::run(&source, &tour),
        Command::Worksheet(set) => worksheet::run(&set),
    }
}
