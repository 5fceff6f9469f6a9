//! The command line: a thin front on the same readers and solver as the page.

mod algorithms;
mod arguments;
#[cfg(test)]
mod breakdown;
mod completions;
mod convert;
mod dials;
mod draw;
mod failure;
mod generate;
mod interrupt;
mod listing;
mod measure;
mod meter;
mod misuse;
mod print;
mod reading;
mod solve;
mod source;
mod staging;
mod stopwatch;
mod summary;
mod values;
mod worksheet;

use arguments::Command;
use failure::{Failure, Result};
use solver::error::Error;
use solver::relaxation::guard;
use std::io::Write;
use std::process::ExitCode;

const EXIT_FAILED: u8 = 1;
const EXIT_MISUSED: u8 = 2;

/// Runs the `goldenpath` command on the arguments of this process.
pub fn run_command_line() -> ExitCode {
    carry_out(|| match arguments::parse() {
        Ok(command) => run(command),
        // clap hands back the help and the version as errors that belong on standard output.
        Err(answer) if !answer.use_stderr() => Ok(answer.to_string()),
        Err(error) => Err(Failure::Misuse(misuse::explain(&error, arguments::named_command().as_ref()))),
    })
}

/// Prints the job's output, or else one message.
fn carry_out(job: impl FnOnce() -> Result<String>) -> ExitCode {
    guard::silence_guarded_panics();
    match job().and_then(|output| print(&output)) {
        Ok(()) => ExitCode::SUCCESS,
        Err(Failure::Work(error)) => {
            eprintln!("goldenpath: {error}");
            ExitCode::from(EXIT_FAILED)
        }
        Err(Failure::Misuse(cause)) => {
            let command = arguments::named_command().map(|command| format!(" {}", command.get_name()));
            eprintln!("goldenpath: {cause}; see goldenpath{} --help", command.unwrap_or_default());
            ExitCode::from(EXIT_MISUSED)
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
            Err(Error::input(format!("cannot write the result: {error}")).into())
        }
        _ => Ok(()),
    }
}

fn run(command: Command) -> Result<String> {
    match command {
        Command::Solve(request) => solve::run(&request),
        Command::Generate(request) => generate::run(&request),
        Command::Measure(request) => measure::run(request),
        Command::Worksheet(request) => worksheet::run(request),
        Command::Convert(request) => convert::run(&request),
        Command::Steps(staging) => listing::run(&staging),
        Command::Draw(request) => draw::run(&request),
        Command::Print(request) => print::run(&request),
        Command::Completions { shell } => Ok(completions::script(shell, arguments::definition())),
    }
}
