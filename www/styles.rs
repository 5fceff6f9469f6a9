//! The styles of the documents that are printed. Those of the page itself are listed in `index.html`.

/// The page gets its sheets lowered for older browsers, as `scripts/finish-page` lists them.
#[cfg(target_arch = "wasm32")]
macro_rules! sheet {
    ($path:literal) => {
        crate::received::texts()[$path].as_str()
    };
}

#[cfg(not(target_arch = "wasm32"))]
macro_rules! sheet {
    ($path:literal) => {
        include_str!($path)
    };
}

pub fn handout() -> String {
    after_shared_sheets(sheet!("styles/handout.css"))
}

pub fn slides() -> String {
    after_shared_sheets(sheet!("styles/slides.css"))
}

fn after_shared_sheets(own: &str) -> String {
    [sheet!("styles/theme.css"), sheet!("styles/words.css"), own].concat()
}

pub const HOMEWORK: &str = include_str!("styles/homework.css");
