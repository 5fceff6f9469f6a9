//! How arguments are read: help, typos, completions, and the forms that scripts rely on.

mod common;

use common::{goldenpath, solve};
use goldenpath::Algorithm;
use serde_json::json;
use std::process::{Command, Stdio};

const TRIANGLE: &str = "name,x,y\n-a,0,0\n--json,3,0\n-1,3,4\n";

fn output(arguments: &str) -> String {
    let output = goldenpath(&arguments.split(' ').collect::<Vec<_>>(), TRIANGLE);
    assert!(output.is_success && output.messages.is_empty(), "{arguments}: {}", output.messages);
    output.text
}

#[test]
fn each_command_has_a_help_of_its_own() {
    let overview = output("--help");
    assert!(overview == output("-h") && overview == output("help"));
    for (command, own, foreign) in [
        ("solve", "--metric-closure", "--zoom"),
        ("generate", "--fractional", "--columns"),
        ("measure", "<TOUR>", "--json"),
        ("worksheet", "--sheets", "--example"),
        ("convert", "concorde", "--seed"),
        ("steps", "--prize-scale", "--zoom"),
        ("draw", "--unanswered", "--json"),
        ("print", "ten-minutes", "--example"),
        ("completions", "zsh", "--seed"),
    ] {
        let help = output(&format!("{command} --help"));
        assert!(overview.contains(&format!("\n  {command} ")), "{command}");
        assert!(help.contains(own) && !help.contains(foreign), "{help}");
        assert_eq!(help, output(&format!("help {command}")));
    }
    assert_eq!(output("-V"), concat!("goldenpath ", env!("CARGO_PKG_VERSION"), "\n"));
}

#[test]
fn the_help_lists_every_algorithm_and_says_which_heed_a_flag() {
    for help in ["--help", "solve --help", "draw --help"].map(output) {
        for algorithm in Algorithm::all() {
            assert!(help.contains(&format!("\n  {algorithm} ")), "{algorithm}");
        }
    }
    assert!(output("solve --help").contains("For graphic"));
}

#[test]
fn misuse_gets_one_line_with_its_cause_and_the_exit_code_2() {
    for (arguments, code, cause) in [
        ("", 2, "a command is needed"),
        ("slove -", 2, "no command \"slove\" (perhaps solve); see goldenpath --help"),
        ("solve - --algoritm gao", 2, "(perhaps --algorithm); see goldenpath solve --help"),
        ("solve - --seed", 2, "--seed"),
        ("solve - --seed -1", 2, "--seed takes a whole number from 0, not \"-1\""),
        ("solve - --json=yes", 2, "--json"),
        ("solve a b", 2, "'b'"),
        ("solve", 2, "solve needs a FILE"),
        ("steps - --example thirds", 2, "not both"),
        ("measure tour", 2, "measure needs a FILE and a TOUR"),
        ("generate", 2, "generate needs --points N"),
        ("print --lesson prizes --lesson graphs", 2, "one lesson"),
        ("completions", 2, "completions needs SHELL, with one of bash"),
        ("completions bsh", 2, "(perhaps bash)"),
        // Names are looked up as those in a file are, so a wrong one is bad input.
        ("solve --example nowhere", 1, "no example"),
        ("solve --example thirds --algorithm magic", 1, "no algorithm"),
        ("draw --example thirds --at nowhere", 1, "no step"),
    ] {
        let mut command = Command::new(env!("CARGO_BIN_EXE_goldenpath"));
        let output = command.args(arguments.split_terminator(' ')).stdin(Stdio::null()).output().unwrap();
        let message = String::from_utf8(output.stderr).unwrap();
        assert_eq!((output.status.code(), output.stdout.len()), (Some(code), 0), "{arguments}");
        assert!(message.lines().count() == 1 && message.contains(cause), "{arguments}: {message}");
    }
}

#[test]
fn a_value_may_start_with_a_dash() {
    assert_eq!(solve(&["--from", "--json", "--to", "-a", "-"], TRIANGLE)["path"], json!([1, 2, 0]));
    assert_eq!(solve(&["--from=-1", "--to", "-a", "--", "-"], TRIANGLE)["path"], json!([2, 1, 0]));
    assert_eq!(output("-- solve -"), output("solve -"));
    let draw = |flags: &str| output(&format!("draw --example rounding-wins --at problem {flags}"));
    assert!(draw("--prize-scale -2") == draw("--prize-scale=-2") && draw("--prize-scale -2") != draw("--seed 0"));
}

#[test]
fn the_last_of_a_repeated_flag_counts_and_columns_add_up() {
    assert_eq!(solve(&["-", "--json", "--tau", "0.2", "--tau", "0.5"], TRIANGLE)["narrow_cuts"]["tau"], 0.5);
    assert_eq!(solve(&["-", "--columns", "x=c", "--columns", "y=d"], "a,b,c,d\n1,1,0,0\n2,2,3,4\n")["cost"], 5.0);
    let draw = |flags: &str| output(&format!("draw --example rounding-wins --at moats-grow {flags}"));
    assert!(draw("--event 3 --event 1") == draw("--event 1"));
    assert!(draw("--time 0.9 --event 1") == draw("--event 1 --time 0.9"));
}

#[test]
fn measure_takes_flags_between_its_files_and_an_example_for_the_first() {
    let tour = format!("{}/backwards.tour", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&tour, "12 11 10 9 8 7 6 5 4 3 2 1\n").unwrap();
    let of_example = goldenpath(&["measure", &tour, "--example", "thirds"], "");
    let of_file =
        goldenpath(&["measure", "-", "--as", "points", &tour], &output("convert --example thirds --format csv"));
    assert!(of_example.text.starts_with("path "), "{}", of_example.messages);
    assert_eq!(of_example.text, of_file.text);
}

#[test]
fn completions_know_commands_flags_and_names() {
    for shell in ["bash", "elvish", "fish", "powershell", "zsh"] {
        let script = output(&format!("completions {shell}"));
        assert!(script.contains("worksheet") && script.contains("metric-closure"), "{shell}");
    }
    for shell in ["bash", "fish", "zsh"] {
        let script = output(&format!("completions {shell}"));
        assert!(["zenklusen", "rich-layers", "golden-ratio"].iter().all(|name| script.contains(name)), "{shell}");
    }
}
