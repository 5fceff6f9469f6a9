//! The page and its workers, which share one WebAssembly module.

fn main() {
    goldenpath_page::run_in_browser();
}
