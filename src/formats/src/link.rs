//! Share links: a key such as `#scene=`, a version, and then the text, deflated, in URL-safe Base64.

use super::MAX_BYTES;
use super::scene::{self, SceneFile};
use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::inflate::stream::{InflateState, inflate};
use miniz_oxide::{DataFormat, MZFlush, MZStatus};
use solver::error::{Error, Result};

const VERSION: &str = "1";

const SCENE: Packing = Packing { key: "#scene=", max_megabytes: MAX_BYTES >> 20 };

/// One kind of link.
pub struct Packing {
    pub key: &'static str,
    /// Of the text, once unpacked.
    pub max_megabytes: usize,
}

/// The fragment, with its `#`.
pub fn write(scene: &SceneFile) -> String {
    SCENE.pack(&scene::write(scene))
}

/// The part of a share link that holds the scene, if `url` is one.
pub fn fragment_of(url: &str) -> Option<&str> {
    SCENE.fragment_of(url)
}

pub fn read(fragment: &str) -> Result<SceneFile> {
    scene::read(&SCENE.unpack(fragment)?)
}

impl Packing {
    pub fn pack(&self, text: &str) -> String {
        let packed = miniz_oxide::deflate::compress_to_vec_zlib(text.as_bytes(), 9);
        format!("{}{VERSION}.{}", self.key, URL_SAFE_NO_PAD.encode(packed))
    }

    pub fn fragment_of<'a>(&self, url: &'a str) -> Option<&'a str> {
        url.find(self.key).filter(|&start| !url[..start].contains('\n')).map(|start| &url[start..])
    }

    pub fn unpack(&self, fragment: &str) -> Result<String> {
        let damaged = || Error::input("this link is damaged or cut short");
        let rest = fragment.strip_prefix(self.key).ok_or_else(damaged)?;
        let (version, payload) = rest.split_once('.').ok_or_else(damaged)?;
        if version != VERSION {
            return Err(Error::input(format!(
                "this link has version {}; this goldenpath reads version {VERSION}",
                super::quoted(version)
            )));
        }
        let packed = URL_SAFE_NO_PAD.decode(payload).map_err(|_| damaged())?;
        // A first pass only measures, so that a link which inflates past the limit costs no memory.
        let limit = self.max_megabytes << 20;
        let mut size = 0;
        let is_whole = inflate_in_chunks(&packed, &mut |chunk| {
            size += chunk.len();
            size <= limit
        });
        if size > limit {
            return Err(Error::input(format!("this link unpacks to more than the limit of {} MB", self.max_megabytes)));
        }
        let mut bytes = Vec::with_capacity(size);
        inflate_in_chunks(&packed, &mut |chunk| {
            bytes.extend_from_slice(chunk);
            true
        });
        String::from_utf8(bytes).ok().filter(|_| is_whole).ok_or_else(damaged)
    }
}

/// Whether the stream ended with the right checksum before `take` returned false.
fn inflate_in_chunks(mut packed: &[u8], take: &mut dyn FnMut(&[u8]) -> bool) -> bool {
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
