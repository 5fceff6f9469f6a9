//! The Fluent files in `words`. Each `.ftl` file there counts, without being listed anywhere.

use std::sync::LazyLock;

pub struct File {
    /// Its path in `words`, such as `prizes/lp.ftl`.
    pub name: String,
    pub source: &'static str,
}

/// In no particular order.
pub fn files() -> &'static [File] {
    static FILES: LazyLock<Vec<File>> = LazyLock::new(find);
    &FILES
}

#[cfg(target_arch = "wasm32")]
fn find() -> Vec<File> {
    let texts = crate::received::texts().iter();
    texts.filter_map(|(path, source)| Some(File { name: path.strip_prefix("words/")?.to_string(), source })).collect()
}

#[cfg(not(target_arch = "wasm32"))]
fn find() -> Vec<File> {
    static WORDS: include_dir::Dir = include_dir::include_dir!("$CARGO_MANIFEST_DIR/words");
    let mut files = Vec::new();
    let mut folders = vec![&WORDS];
    while let Some(folder) = folders.pop() {
        folders.extend(folder.dirs());
        for file in folder.files() {
            let name = file.path().to_string_lossy().into_owned();
            if name.ends_with(".ftl") {
                let source = file.contents_utf8().unwrap_or_else(|| panic!("www/words/{name} is not UTF-8"));
                files.push(File { name, source });
            }
        }
    }
    files
}
