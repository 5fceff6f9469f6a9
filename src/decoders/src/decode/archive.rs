//! A zip archive that is known to unpack to no more than the limit.

use super::MAX_BYTES;
use crate::Result;
use std::io::{self, Cursor, Read};
use zip::ZipArchive;

/// A workbook has a few for each sheet.
const MAX_FILES: usize = 10_000;

/// Starts each file's entry in the archive's directory.
const ENTRY_MARK: &[u8] = b"PK\x01\x02";

pub struct Archive<'a> {
    zip: ZipArchive<Cursor<&'a [u8]>>,
}

impl<'a> Archive<'a> {
    /// The sizes that an archive states may be false, so a first pass unpacks everything and keeps nothing.
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        if bytes.windows(ENTRY_MARK.len()).filter(|&window| window == ENTRY_MARK).count() > MAX_FILES {
            return Err("this archive holds more files than the limit of 10,000".to_string());
        }
        let mut zip = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
        let too_large = || "this file unpacks to more than the limit of 64 MB".to_string();
        let mut room = MAX_BYTES as u64;
        for index in 0..zip.len() {
            let file = zip.by_index(index).map_err(damaged)?;
            if file.size() > room {
                return Err(too_large());
            }
            let size = io::copy(&mut file.take(room + 1), &mut io::sink()).map_err(damaged)?;
            room = room.checked_sub(size).ok_or_else(too_large)?;
        }
        Ok(Self { zip })
    }

    pub fn names(&self) -> Vec<String> {
        self.zip.file_names().flatten().map(String::from).collect()
    }

    pub fn text(&mut self, name: &str) -> Result<String> {
        let mut text = String::new();
        self.zip.by_name(name).map_err(damaged)?.read_to_string(&mut text).map_err(damaged)?;
        Ok(text)
    }
}

pub fn damaged<E>(_: E) -> String {
    "this spreadsheet or archive is damaged, cut short or locked with a password".to_string()
}
