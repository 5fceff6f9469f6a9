//! The exports of `decoders.wasm`, which `www/scripts/boot.js` calls in this order. Requests and answers cross as Postcard.

// The lint objects to the exports' fixed names alone: there is no unsafe block.
#![allow(unsafe_code)]

use std::cell::RefCell;

thread_local! {
    /// Holds the request, and then the answer.
    static BUFFER: RefCell<Vec<u8>> = const { RefCell::new(Vec::new()) };
}

/// The module is only ever entered by its exports.
fn main() {}

/// Where to write a request of this many bytes.
#[unsafe(no_mangle)]
extern "C" fn request_at(length: usize) -> *mut u8 {
    BUFFER.with_borrow_mut(|buffer| {
        buffer.resize(length, 0);
        buffer.as_mut_ptr()
    })
}

/// Returns the length of the answer.
#[unsafe(no_mangle)]
extern "C" fn decode() -> usize {
    BUFFER.with_borrow_mut(|buffer| {
        let answer = match postcard::from_bytes(buffer) {
            Ok(request) => goldenpath_decoders::decode(&request),
            Err(_) => Err("the page and its readers are of different versions; reload it".to_string()),
        };
        *buffer = postcard::to_allocvec(&answer).unwrap_or_default();
        buffer.len()
    })
}

#[unsafe(no_mangle)]
extern "C" fn answer_at() -> *const u8 {
    BUFFER.with_borrow(|buffer| buffer.as_ptr())
}
