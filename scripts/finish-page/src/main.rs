//! Finishes the site that Trunk has staged. `Trunk.toml` runs this after each build.

mod styles;
mod texts;

use anyhow::{Context, Result, ensure};
use std::path::{Path, PathBuf};
use std::{env, fs};

/// The start of the element in `index.html` that `www/scripts/boot.js` hands to the module.
const TEXTS_TAG: &str = r#"<script id="texts" type="application/json">"#;

fn main() -> Result<()> {
    let www = folder_in("TRUNK_SOURCE_DIR")?.join("www");
    let site = folder_in("TRUNK_STAGING_DIR")?;
    finish_page(&site.join("index.html"), &www)?;
    keep_bare_decoders(&site).context("Trunk has staged no decoders")
}

fn folder_in(variable: &str) -> Result<PathBuf> {
    let folder = env::var_os(variable).with_context(|| format!("{variable} is not set; run `trunk build` instead"))?;
    Ok(folder.into())
}

fn finish_page(path: &Path, www: &Path) -> Result<()> {
    let page = styles::lower_inlined(&fs::read_to_string(path)?)?;
    ensure!(page.contains(TEXTS_TAG), "index.html has no {TEXTS_TAG}");
    let filled = format!("{TEXTS_TAG}{}", texts::as_json(www)?);
    Ok(fs::write(path, page.replacen(TEXTS_TAG, &filled, 1))?)
}

/// A worker calls the decoders' exports directly, so the bindings that Trunk writes for every module can go.
fn keep_bare_decoders(site: &Path) -> std::io::Result<()> {
    fs::remove_file(site.join("decoders.js"))?;
    fs::rename(site.join("decoders_bg.wasm"), site.join("decoders.wasm"))
}
