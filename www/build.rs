//! Has Cargo notice a new file of words, except for the page, which compiles none in.

fn main() {
    let is_for_page = std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32");
    println!("cargo::rerun-if-changed={}", if is_for_page { "build.rs" } else { "words" });
}
