//! What the tests of several crates share: seeded instances, brute force, and comparisons up to rounding.

pub mod brute_force;
pub mod instances;
pub mod shapes;

use solver::tolerance;

/// The text of a file in `tests/fixtures`, for a crate in `src`.
#[macro_export]
macro_rules! fixture {
    ($($name:expr),+) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/fixtures/", $($name),+))
    };
}

/// `left ≤ right`, up to rounding.
#[track_caller]
pub fn assert_at_most(left: f64, right: f64, what: &str) {
    assert!(left <= right + 1e-9 || tolerance::at_most(left, right), "{what}: {left} > {right}");
}

#[track_caller]
pub fn assert_close(left: f64, right: f64, what: &str) {
    assert!((left - right).abs() < 1e-9 || tolerance::equal(left, right), "{what}: {left} != {right}");
}
