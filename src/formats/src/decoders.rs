//! The way to `src/decoders`, which reads workbooks, map files and legacy text.

pub use ::decoders::{Decoded, Part, Request};
use solver::error::{Error, Result};
use std::sync::OnceLock;

pub type Decoder = fn(&Request) -> ::decoders::Result<Decoded>;

static DECODER: OnceLock<Decoder> = OnceLock::new();

/// In the page the decoders are a module of their own, and each worker says here how to reach it.
pub fn reach_by(decoder: Decoder) {
    DECODER.get_or_init(|| decoder);
}

pub(super) fn ask(request: &Request) -> Result<Decoded> {
    DECODER.get_or_init(|| linked)(request).map_err(Error::Input)
}

/// For a request that gives a text.
pub(super) fn text_of(decoded: Decoded) -> String {
    decoded.parts.into_iter().next().unwrap_or_default().text
}

/// A parser that panics on a damaged file has only refused it.
#[cfg(not(target_arch = "wasm32"))]
fn linked(request: &Request) -> ::decoders::Result<Decoded> {
    let answer = solver::relaxation::guard::guarded(|| ::decoders::decode(request));
    answer.unwrap_or_else(|_| Err("this file is damaged".to_string()))
}

#[cfg(target_arch = "wasm32")]
fn linked(_: &Request) -> ::decoders::Result<Decoded> {
    Err("this build cannot read workbooks, map files or legacy text".to_string())
}
