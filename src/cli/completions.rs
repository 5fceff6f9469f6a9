//! `goldenpath completions`.

use clap::Command;
use clap_complete::Shell;

pub fn script(shell: Shell, mut definition: Command) -> String {
    // clap_complete panics when it cannot write, as into a closed pipe, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut definition, "goldenpath", &mut script);
    String::from_utf8_lossy(&script).into_owned()
}
