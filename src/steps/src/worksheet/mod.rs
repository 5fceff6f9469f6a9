//! Homework: from a seed to a small fractional instance, six questions on it, and their key, as HTML to print.
//!
//! `points` makes the instance, `exercise` works out every right answer, and `sheet` and `key` put them in words.

mod class_set;
pub mod cuts;
mod exact;
mod exercise;
mod html;
mod joins;
mod key;
pub mod layout;
mod notation;
pub mod optimum;
mod pictures;
pub mod points;
mod repairs;
mod sheet;
mod site;
pub mod trees;

pub use class_set::{ClassSet, MOST_SHEETS};
pub use site::Site;

use formats::scene::SceneFile;
use solver::error::{Error, Result};

pub fn read_seed(text: &str) -> Result<u64> {
    let seed = text.trim().parse();
    seed.map_err(|_| Error::input(format!("a worksheet's seed is a whole number from 0, not \"{text}\"")))
}

/// What `?worksheet=SEED` opens.
pub fn scene(seed: &str) -> Result<SceneFile> {
    Ok(SceneFile::new(points::instance(read_seed(seed)?)?))
}
