//! The lesson's words, from the Fluent files in `www/words`. `docs/writing.md` explains how to write them.

use fluent_bundle::{FluentArgs, FluentBundle, FluentResource, FluentValue};
use std::cell::Cell;
pub use www::words::files;

/// The flag that every text is given, so that it can choose other words for paper.
pub const PRINT: &str = "print";

/// The text with this key, as markup or, for a label in a picture, plain: `say!("cut-of", cut = 2, count = 9)`.
///
/// The key is always written out, so that a test can find every use and compare it with the files.
#[macro_export]
macro_rules! say {
    ($key:literal $(, $name:ident = $value:expr)* $(,)?) => {
        $crate::story::words::texts::text(
            $key,
            None,
            &[$((stringify!($name), $crate::story::words::texts::Value::from($value))),*],
        )
    };
}
pub use say;

/// What a text can be given. Other numbers go through `numbers.rs` first, which decides how they read.
pub enum Value {
    /// It can choose between singular and plural.
    Count(usize),
    /// It chooses between `[yes]` and `[no]`.
    Flag(bool),
    Text(String),
}

impl From<usize> for Value {
    fn from(count: usize) -> Self {
        Self::Count(count)
    }
}

impl From<bool> for Value {
    fn from(flag: bool) -> Self {
        Self::Flag(flag)
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        Self::Text(text.clone())
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_string())
    }
}

thread_local! {
    static BUNDLE: FluentBundle<FluentResource> = load();
    static IS_PRINTING: Cell<bool> = const { Cell::new(false) };
}

/// While `work` runs, `$print` is `is_printed` in every text.
pub fn worded_for<T>(is_printed: bool, work: impl FnOnce() -> T) -> T {
    let before = IS_PRINTING.replace(is_printed);
    let result = work();
    IS_PRINTING.set(before);
    result
}

/// A file with a fault still gives its other texts; the tests name the fault.
fn load() -> FluentBundle<FluentResource> {
    let mut bundle = FluentBundle::new("en".parse().into_iter().collect());
    // The marks that isolate the direction of a value would end up inside formulas.
    bundle.set_use_isolating(false);
    for file in files() {
        let resource = FluentResource::try_new(file.source.replace('\r', "")).unwrap_or_else(|(rest, _)| rest);
        bundle.add_resource_overriding(resource);
    }
    bundle
}

/// A text, or one of its attributes. One that is missing shows its key in braces, as a missing value does.
pub fn text(key: &str, attribute: Option<&str>, values: &[(&'static str, Value)]) -> String {
    find(key, attribute, values).unwrap_or_else(|| format!("{{{key}}}"))
}

/// For a text that may be left out.
pub fn find(key: &str, attribute: Option<&str>, values: &[(&'static str, Value)]) -> Option<String> {
    let mut arguments = FluentArgs::new();
    let print = (PRINT, Value::Flag(IS_PRINTING.get()));
    for (name, value) in values.iter().chain([&print]) {
        let value = match value {
            Value::Count(count) => FluentValue::from(*count),
            Value::Flag(flag) => FluentValue::from(if *flag { "yes" } else { "no" }),
            Value::Text(text) => FluentValue::from(text.as_str()),
        };
        arguments.set(*name, value);
    }
    BUNDLE.with(|bundle| {
        let message = bundle.get_message(key)?;
        let pattern = match attribute {
            Some(name) => message.get_attribute(name)?.value(),
            None => message.value()?,
        };
        Some(bundle.format_pattern(pattern, Some(&arguments), &mut Vec::new()).into_owned())
    })
}
