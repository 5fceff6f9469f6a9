//! Shows the stage and progress of a long command on one line of a terminal. Every command that solves uses it.

use super::summary::amount;
use solver::progress::{Observer, Progress, Stage, Standing};
use std::io::{IsTerminal, Write};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

/// A quicker command shows nothing.
const DELAY: Duration = Duration::from_secs(1);

const REDRAW_INTERVAL: Duration = Duration::from_millis(200);

/// Dropping it clears the line, so drop it before printing anything else.
pub struct Meter {
    /// `None` when there is no terminal to draw on.
    drawer: Option<Drawer>,
    /// What the exact search has reached, once it has begun.
    standing: String,
}

/// A thread of its own keeps the seconds running through a long stage.
struct Drawer {
    texts: Sender<String>,
    thread: JoinHandle<()>,
}

impl Meter {
    pub fn start() -> Self {
        let is_watched = std::io::stderr().is_terminal();
        Self { drawer: is_watched.then(|| Drawer::start(std::io::stderr(), DELAY)).flatten(), standing: String::new() }
    }

    fn show(&self, progress: Progress) {
        if let Some(drawer) = &self.drawer {
            _ = drawer.texts.send(describe(progress) + &self.standing);
        }
    }
}

impl Observer for Meter {
    fn progress(&mut self, progress: Progress) {
        if progress.stage != Stage::Search {
            self.standing.clear();
        }
        self.show(progress);
    }

    fn keep_searching(&mut self, standing: &Standing) -> bool {
        self.standing = format!(", best {}, bound {}", amount(standing.cost), amount(standing.bound));
        self.show(Progress { stage: Stage::Search, done: standing.nodes, total: 0 });
        true
    }
}

impl Drop for Meter {
    fn drop(&mut self) {
        if let Some(drawer) = self.drawer.take() {
            drawer.finish();
        }
    }
}

fn describe(Progress { stage, done, total }: Progress) -> String {
    match stage {
        Stage::Lp => format!("LP, round {}", done + 1),
        _ if total > 0 => format!("{}, {done} of {total}", stage.name()),
        _ if done > 0 => format!("{}, {done} tried", stage.name()),
        _ => stage.name().to_string(),
    }
}

impl Drawer {
    fn start(terminal: impl Write + Send + 'static, delay: Duration) -> Option<Self> {
        let (texts, inbox) = mpsc::channel();
        let thread = thread::Builder::new().spawn(move || draw(terminal, &inbox, delay)).ok()?;
        Some(Self { texts, thread })
    }

    fn finish(self) {
        drop(self.texts);
        _ = self.thread.join();
    }
}

/// Spaces and carriage returns work on every terminal, which escape codes do not.
fn draw(mut terminal: impl Write, inbox: &Receiver<String>, delay: Duration) {
    let start = Instant::now();
    let mut next_redraw = start + delay;
    let mut text = String::from("preparing");
    let mut width = 0;
    loop {
        match inbox.recv_timeout(next_redraw.saturating_duration_since(Instant::now())) {
            Ok(newer) => text = newer,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => break,
        }
        if Instant::now() >= next_redraw {
            let line = format!("goldenpath: {} s, {text}", start.elapsed().as_secs());
            width = line.len().max(width);
            _ = terminal.write_all(format!("\r{line:width$}").as_bytes());
            next_redraw = Instant::now() + REDRAW_INTERVAL;
        }
    }
    if width > 0 {
        // Two more for the `^C` that the terminal may have echoed.
        _ = terminal.write_all(format!("\r{}\r", " ".repeat(width + 2)).as_bytes());
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Passes on each write.
    struct Screen(Sender<String>);

    impl Write for Screen {
        fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
            _ = self.0.send(String::from_utf8_lossy(bytes).into_owned());
            Ok(bytes.len())
        }

        fn flush(&mut self) -> std::io::Result<()> {
            Ok(())
        }
    }

    fn watched(delay: Duration) -> (Meter, Receiver<String>) {
        let (screen, writes) = mpsc::channel();
        (Meter { drawer: Drawer::start(Screen(screen), delay), standing: String::new() }, writes)
    }

    #[test]
    fn a_quick_command_shows_nothing() {
        let (mut meter, writes) = watched(Duration::from_secs(3600));
        meter.report(Stage::Lp, 0, 0);
        drop(meter);
        assert_eq!(writes.iter().count(), 0);
    }

    #[test]
    fn a_slow_one_overwrites_one_line_and_clears_it() {
        let (mut meter, writes) = watched(Duration::ZERO);
        let wait_for = |text: &str| writes.iter().find(|line| line.trim_end().ends_with(text)).unwrap();
        meter.keep_searching(&Standing { path: Vec::new(), cost: 12.5, bound: 11.0, nodes: 7 });
        let long = wait_for(" s, search, 7 tried, best 12.5, bound 11");
        meter.report(Stage::Joins, 3, 8);
        let short = wait_for(" s, joins, 3 of 8");
        assert!(short.starts_with("\rgoldenpath: ") && short.len() >= long.len());
        drop(meter);
        let last = writes.iter().last().unwrap();
        assert!(last.trim().is_empty() && last.len() > long.len() && last.ends_with('\r'));
    }
}
