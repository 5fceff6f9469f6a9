//! Turns a panic of the LP solver, as on a singular basis, into an error.
//!
//! In the page a panic cannot be caught. It ends the worker, which is reported and replaced.

use crate::error::{Error, Result};
use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};

thread_local! {
    static IS_GUARDING: Cell<bool> = const { Cell::new(false) };
}

/// `solve` must own whatever it changes, so that nothing half changed is left.
pub fn guarded<T>(solve: impl FnOnce() -> T) -> Result<T> {
    IS_GUARDING.set(true);
    let result = panic::catch_unwind(AssertUnwindSafe(solve));
    IS_GUARDING.set(false);
    result.map_err(|_| Error::numerical("the LP solver broke down on this instance"))
}

/// Keeps Rust from also printing the panics that become errors. The hook belongs to the whole
/// process, so only the command line does this.
pub fn silence_guarded_panics() {
    let usual = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !IS_GUARDING.get() {
            usual(panic);
        }
    }));
}
