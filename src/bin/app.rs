//! The page and its workers, which share one WebAssembly module.

fn main() {
    goldenpath::run_in_browser();
}
