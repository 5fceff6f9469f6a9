//! Share links: `#scene=1.` and then the scene, deflated, in URL-safe Base64.

use super::MAX_BYTES;
use super::scene::{self, SceneFile};
use crate::error::{Error, Result};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};

const KEY: &str = "#scene=";
const VERSION: &str = "1";

/// The fragment, with its `#`.
pub fn write(scene: &SceneFile) -> String {
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(scene::write(scene).as_bytes(), 9);
    format!("{KEY}{VERSION}.{}", URL_SAFE_NO_PAD.encode(packed))
}

/// The part of a share link that holds the scene, if `url` is one.
pub fn fragment_of(url: &str) -> Option<&str> {
    url.find(KEY).filter(|&start| !url[..start].contains('\n')).map(|start| &url[start..])
}

pub fn read(fragment: &str) -> Result<SceneFile> {
    let damaged = || Error::input("this link is damaged or cut short");
    let (version, payload) = fragment.strip_prefix(KEY).and_then(|rest| rest.split_once('.')).ok_or_else(damaged)?;
    if version != VERSION {
        return Err(Error::input(format!(
            "this link has version {}; this goldenpath reads version {VERSION}",
            super::quoted(version)
        )));
    }
    let packed = URL_SAFE_NO_PAD.decode(payload).map_err(|_| damaged())?;
    // A first pass only measures, so that a link which inflates past the limit costs no memory.
    let mut size = 0;
    let is_whole = unpack(&packed, &mut |chunk| {
        size += chunk.len();
        size <= MAX_BYTES
    });
    if size > MAX_BYTES {
        return Err(Error::input("this link unpacks to more than the limit of 64 MB"));
    }
    let mut bytes = Vec::with_capacity(size);
    unpack(&packed, &mut |chunk| {
        bytes.extend_from_slice(chunk);
        true
    });
    scene::read(std::str::from_utf8(&bytes).ok().filter(|_| is_whole).ok_or_else(damaged)?)
}

/// Whether the stream ended with the right checksum before `take` returned false.
fn unpack(mut packed: &[u8], take: &mut dyn FnMut(&[u8]) -> bool) -> bool {
    let mut state = InflateState::new_boxed(DataFormat::Zlib);
    let mut buffer = vec![0; 1 << 16];
    loop {
        let step = inflate(&mut state, packed, &mut buffer, MZFlush::None);
        packed = &packed[step.bytes_consumed..];
        let wants_more = take(&buffer[..step.bytes_written]);
        match step.status {
            Ok(MZStatus::Ok) if wants_more && step.bytes_consumed + step.bytes_written > 0 => {}
            status => return status == Ok(MZStatus::StreamEnd),
        }
    }
}
