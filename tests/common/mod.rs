//! Runs the built command.

use std::io::Write;
use std::process::{Command, Stdio};

pub struct Output {
    pub is_success: bool,
    pub text: String,
    pub messages: String,
}

pub fn goldenpath(arguments: &[&str], input: &str) -> Output {
    let mut command = Command::new(env!("CARGO_BIN_EXE_goldenpath"));
    let mut child =
        command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    // A command that refuses its arguments never reads its input.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    let [text, messages] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Output { is_success: output.status.success(), text, messages }
}

pub fn solve(arguments: &[&str], input: &str) -> serde_json::Value {
    let output = goldenpath(&[&["solve", "--json"], arguments].concat(), input);
    assert!(output.is_success, "{arguments:?}: {}", output.messages);
    serde_json::from_str(&output.text).unwrap()
}
