//! Leaves function names out of the page's module, which saves a tenth of the download.
//! Cargo's own `strip` would also remove the two sections that wasm-bindgen reads.

fn main() {
    println!("cargo::rerun-if-changed=build.rs");
    if std::env::var("CARGO_CFG_TARGET_ARCH").is_ok_and(|arch| arch == "wasm32")
        && std::env::var("PROFILE").is_ok_and(|profile| profile == "release")
    {
        for argument in ["--strip-all", "--keep-section=__wasm_bindgen_unstable", "--keep-section=target_features"] {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
}
