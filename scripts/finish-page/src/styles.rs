//! Rewrites nesting, `light-dark()` and the like for the oldest browsers.

use anyhow::{Context, Result, anyhow};
use lightningcss::stylesheet::{MinifyOptions, ParserOptions, PrinterOptions, StyleSheet};
use lightningcss::targets::{Browsers, Targets};

/// `scripts/check-compatibility.js` checks the result against the same versions.
fn oldest_browsers() -> Targets {
    let version = |major: u32, minor: u32| Some(major << 16 | minor << 8);
    Targets::from(Browsers {
        safari: version(15, 4),
        ios_saf: version(15, 4),
        firefox: version(115, 0),
        chrome: version(109, 0),
        ..Browsers::default()
    })
}

/// `name` is for error messages.
pub fn lower(name: &str, source: &str) -> Result<String> {
    let targets = oldest_browsers();
    let options = ParserOptions { filename: name.to_string(), ..ParserOptions::default() };
    let mut sheet = StyleSheet::parse(source, options).map_err(|error| anyhow!("{error}"))?;
    // Despite its name, this is the pass that adds prefixes and fallbacks.
    sheet.minify(MinifyOptions { targets, ..MinifyOptions::default() })?;
    Ok(sheet.to_css(PrinterOptions { targets, ..PrinterOptions::default() })?.code)
}

/// The page with each sheet that Trunk has inlined lowered in its place.
pub fn lower_inlined(page: &str) -> Result<String> {
    let mut parts = page.split("<style>");
    let mut lowered = parts.next().unwrap_or_default().to_string();
    for (index, part) in parts.enumerate() {
        let name = format!("style sheet {} of index.html", index + 1);
        let (sheet, rest) = part.split_once("</style>").with_context(|| format!("{name} has no end"))?;
        lowered += &format!("<style>{}</style>{rest}", lower(&name, sheet)?);
    }
    Ok(lowered)
}
