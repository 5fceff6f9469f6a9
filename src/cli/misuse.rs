//! What clap found wrong with the arguments, in one line like every other message.

use clap::error::{ContextKind, ContextValue, ErrorKind};
use clap::{Command, Error};

/// `command` is the one whose arguments were being read.
pub fn explain(error: &Error, command: Option<&Command>) -> String {
    let cause = match (error.kind(), command) {
        (ErrorKind::MissingSubcommand, _) => "a command is needed, such as solve".to_string(),
        (ErrorKind::InvalidSubcommand, _) => {
            format!("there is no command \"{}\"", words(error, ContextKind::InvalidSubcommand).concat())
        }
        (ErrorKind::MissingRequiredArgument, Some(command)) => {
            let missing = words(error, ContextKind::InvalidArg);
            let wanted: Vec<String> = missing.iter().map(|usage| describe(command, usage)).collect();
            format!("{} needs {}", command.get_name(), wanted.join(" and "))
        }
        // Our own readers of values word the whole message.
        _ => std::error::Error::source(error).map_or_else(|| first_paragraph(error), ToString::to_string),
    };
    let kinds = [ContextKind::SuggestedSubcommand, ContextKind::SuggestedArg, ContextKind::SuggestedValue];
    let guesses = kinds.map(|kind| words(error, kind)).concat();
    if guesses.is_empty() { cause } else { format!("{cause} (perhaps {})", guesses.join(" or ")) }
}

fn words(error: &Error, kind: ContextKind) -> Vec<String> {
    match error.get(kind) {
        Some(ContextValue::String(word)) => vec![word.clone()],
        Some(ContextValue::Strings(words)) => words.clone(),
        _ => Vec::new(),
    }
}

/// `usage` is such as `--seed <N>`.
fn describe(command: &Command, usage: &str) -> String {
    let flag = usage.split(' ').next().unwrap_or(usage);
    let argument = command.get_arguments().find(|argument| argument.get_long() == flag.strip_prefix("--"));
    let choices = argument.map(|argument| argument.get_possible_values()).unwrap_or_default();
    if choices.is_empty() {
        return usage.replace(['<', '>'], "");
    }
    let names: Vec<&str> = choices.iter().map(|choice| choice.get_name()).collect();
    format!("{}, with one of {}", flag.trim_matches(['<', '>']), names.join(", "))
}

/// clap's own words, without the tips and the usage that follow them.
fn first_paragraph(error: &Error) -> String {
    let text = error.to_string();
    let lines = text.trim_start_matches("error: ").lines().take_while(|line| !line.is_empty());
    lines.map(str::trim).collect::<Vec<_>>().join(" ")
}
