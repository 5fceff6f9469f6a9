//! From the process's arguments to a command. Each command's own file has its flags, whose doc comments are the help.

use super::algorithms;
use super::convert::{self, Convert};
use super::draw::Draw;
use super::generate::Generate;
use super::measure::Measure;
use super::print::Print;
use super::solve::Solve;
use super::staging::Staging;
use super::worksheet::Worksheet;
use clap::{Arg, CommandFactory, FromArgMatches, Parser};
use clap_complete::Shell;
use std::ffi::OsString;

/// The golden-ratio algorithm for the s-t path TSP
#[derive(Parser)]
#[command(name = "goldenpath", bin_name = "goldenpath", version, max_term_width = 110)]
#[command(args_override_self = true, arg_required_else_help = false, after_help = algorithms::listing())]
pub enum Command {
    /// Find a path, and give its cost beside the LP bound
    #[command(after_help = algorithms::listing())]
    Solve(Box<Solve>),
    /// Write well-spaced x,y points, s first and t last
    Generate(Generate),
    /// Give the length of a tour under the costs of an instance
    #[command(override_usage = "goldenpath measure [OPTIONS] <FILE|--example <NAME>> <TOUR>")]
    Measure(Measure),
    /// Write homework on a small fractional instance, as one HTML page to print
    Worksheet(Worksheet),
    /// Write an instance in another format
    #[command(after_help = convert::FORMATS)]
    Convert(Convert),
    /// List the page's steps on an instance, a line each: its id, a tab, and its heading
    #[command(after_help = algorithms::listing())]
    Steps(Box<Staging>),
    /// Draw one step's picture, or all steps as one document
    #[command(after_help = algorithms::listing())]
    Draw(Box<Draw>),
    /// Write a lesson as slides or as lecture notes
    Print(Print),
    /// Write the script with which a shell completes commands, flags and names
    Completions {
        /// The shell that is to read it
        shell: Shell,
    },
}

pub fn definition() -> clap::Command {
    Command::command().mut_subcommands(|command| command.mut_args(taking_any_value))
}

/// The word after a flag is its value even if it starts with a dash, as a negative number or a label may.
fn taking_any_value(argument: Arg) -> Arg {
    let is_flag_with_value = !argument.is_positional() && argument.get_action().takes_values();
    argument.allow_hyphen_values(is_flag_with_value)
}

/// The arguments after the program's name. A `--` may stand before the command, where clap would refuse it.
fn words() -> impl Iterator<Item = OsString> {
    let mut words = std::env::args_os().skip(1).peekable();
    words.next_if(|word| word == "--");
    words
}

pub fn parse() -> Result<Command, clap::Error> {
    Command::from_arg_matches(&definition().no_binary_name(true).try_get_matches_from(words())?)
}

/// The command that the arguments start with, however wrong the rest may be.
pub fn named_command() -> Option<clap::Command> {
    definition().find_subcommand(words().next()?).cloned()
}
