//! Gathers the words and the printed documents' styles, which the page's module gets from `index.html`.
//! They are not compiled in, so that a changed word reaches the page without waiting for Rust.

use crate::styles;
use anyhow::{Context, Result};
use std::collections::BTreeMap;
use std::fs;
use std::path::Path;
use walkdir::WalkDir;

/// The sheets that `www/styles.rs` asks for.
const PRINTED_STYLES: [&str; 4] = ["styles/theme.css", "styles/words.css", "styles/handout.css", "styles/slides.css"];

/// An object from each file's path in `www` to its text, safe to stand inside a `<script>`.
pub fn as_json(www: &Path) -> Result<String> {
    let read = |name: &str| fs::read_to_string(www.join(name)).with_context(|| format!("cannot read www/{name}"));
    let mut texts = BTreeMap::new();
    for entry in WalkDir::new(www.join("words")) {
        let entry = entry?;
        if entry.file_type().is_file() && entry.path().extension().is_some_and(|ending| ending == "ftl") {
            let name = entry.path().strip_prefix(www)?.to_string_lossy().replace('\\', "/");
            let text = read(&name)?;
            texts.insert(name, text);
        }
    }
    for name in PRINTED_STYLES {
        texts.insert(name.to_string(), styles::lower(name, &read(name)?)?);
    }
    Ok(serde_json::to_string(&texts)?.replace('<', "\\u003c"))
}
