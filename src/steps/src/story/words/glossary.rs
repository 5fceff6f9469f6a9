//! What each term and symbol means, as `www/words/glossary.ftl` lists them.

use super::texts;
use std::sync::LazyLock;

pub const FILE: &str = "glossary.ftl";

/// Before an entry's key, in the name of its message.
pub const PREFIX: &str = "term-";

pub struct Entry {
    /// The name in markup.
    pub key: &'static str,
    pub title: String,
    /// In formulas, this letter or word points to the entry.
    symbol: Option<String>,
    pub meaning: String,
}

static ENTRIES: LazyLock<Vec<Entry>> = LazyLock::new(|| keys().map(read).collect());

/// A bundle cannot list its messages, but in a file each one starts a line.
fn keys() -> impl Iterator<Item = &'static str> {
    let lines = texts::files().iter().filter(|file| file.name == FILE).flat_map(|file| file.source.lines());
    lines.filter_map(|line| {
        let (key, _) = line.strip_prefix(PREFIX)?.split_once('=')?;
        Some(key.trim_end())
    })
}

fn read(key: &'static str) -> Entry {
    let message = format!("{PREFIX}{key}");
    Entry {
        key,
        title: texts::text(&message, None, &[]),
        symbol: texts::find(&message, Some("symbol"), &[]),
        meaning: texts::text(&message, Some("meaning"), &[]),
    }
}

/// In the order of the file.
pub fn entries() -> &'static [Entry] {
    &ENTRIES
}

pub fn look_up(key: &str) -> Option<&'static Entry> {
    entries().iter().find(|entry| entry.key == key)
}

pub(super) fn term_of_symbol(symbol: &str) -> Option<&'static str> {
    let word = symbol.split_whitespace().next_back()?;
    entries().iter().find(|entry| entry.symbol.as_deref() == Some(word)).map(|entry| entry.key)
}
