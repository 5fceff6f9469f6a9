//! The command line.

fn main() -> std::process::ExitCode {
    goldenpath::run_command_line()
}
