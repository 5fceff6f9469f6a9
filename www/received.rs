//! In a browser, the words and the printed styles come with the page and not with the module.

use std::collections::BTreeMap;
use std::sync::OnceLock;

/// From a file's path in `www` to its text.
type Texts = BTreeMap<String, String>;

static TEXTS: OnceLock<Texts> = OnceLock::new();

/// The page and each worker call this once, before anything else.
pub fn receive(texts: Texts) {
    TEXTS.get_or_init(|| texts);
}

pub(crate) fn texts() -> &'static Texts {
    TEXTS.get().expect("the texts are received at the start")
}
