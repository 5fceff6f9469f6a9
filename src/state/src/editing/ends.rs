//! Choosing s and t by name.

use super::Editor;
use formats::quoted;
use solver::error::{Error, Result};
use solver::instance::Instance;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum End {
    From,
    To,
}

impl Editor {
    pub(crate) fn name_end(&mut self, end: End, name: &str) {
        let ends = (self.file.s, self.file.t);
        match (vertex_named(&self.file.instance, name.trim()), end) {
            (Ok(v), End::From) if v != ends.0 => self.set_ends(v, ends.1),
            (Ok(v), End::To) if v != ends.1 => self.set_ends(ends.0, v),
            (Ok(_), _) => {}
            (Err(error), _) => self.outcome.fault = Some(error),
        }
    }
}

/// The whole name as it is written comes first, then in any case, and then the one name that holds the text.
fn vertex_named(instance: &Instance, text: &str) -> Result<usize> {
    let lower = text.to_lowercase();
    let tests: [&dyn Fn(&str) -> bool; 3] =
        [&|name| name == text, &|name| name.to_lowercase() == lower, &|name| name.to_lowercase().contains(&lower)];
    for fits in tests {
        let found: Vec<usize> =
            (0..instance.len()).filter(|&v| fits(instance.shown(v)) || fits(&instance.labels[v])).collect();
        match found[..] {
            [] => {}
            [v] => return Ok(v),
            _ => return Err(Error::input(format!("{} points have {} in their names", found.len(), quoted(text)))),
        }
    }
    Err(Error::input(format!("no point has {} in its name", quoted(text))))
}
