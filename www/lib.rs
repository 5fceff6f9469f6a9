//! The words, styles and data of goldenpath that its Rust code reads. The other crates include no file of `www`.

#[cfg(target_arch = "wasm32")]
mod received;
pub mod styles;
pub mod words;

#[cfg(target_arch = "wasm32")]
pub use received::receive;

pub mod scripts {
    pub const FIT_SLIDES: &str = include_str!("scripts/fit-slides.js");
}

/// Coasts and borders, packed. The page fetches them instead.
pub const WORLD: &[u8] = include_bytes!("data/world.bin");

/// The gallery's tables.
pub mod examples {
    pub const SIXTHS: &str = include_str!("data/examples/sixths-16.csv");
    pub const THIRDS: &str = include_str!("data/examples/thirds-12.csv");
    pub const SEVENTHS: &str = include_str!("data/examples/sevenths-18.csv");
    pub const TWENTIETHS: &str = include_str!("data/examples/twentieths-23.csv");
    pub const CITIES: &str = include_str!("data/examples/cities.csv");
}

/// The built-in lessons.
pub mod lessons {
    pub const TEN_MINUTES: &str = include_str!("data/lessons/ten-minutes.lesson.json");
    pub const FIFTY_MINUTES: &str = include_str!("data/lessons/fifty-minutes.lesson.json");
    pub const PRIZES: &str = include_str!("data/lessons/prizes.lesson.json");
    pub const GRAPHS: &str = include_str!("data/lessons/graphs.lesson.json");
}
