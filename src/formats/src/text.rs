//! From bytes to text with `\n` line ends.

use super::decoders::{self, Request};
use super::remarks::{Refusal, Remedy, Result};
use solver::error::{self, Error};
use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9F. Every other byte is its own code point.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// No Western word has one of these next to a letter, but words in other encodings seem to.
const OUT_OF_PLACE: &str = "\u{81}\u{8d}\u{8f}\u{90}\u{9d}‚ƒ†‡ˆ‰˜¢£¤¥¦§¨¬¯±³¶¸¹¼½¾×÷";

const NOT_TEXT: [(&[u8], &str); 5] = [
    (b"PK\x03\x04", "a spreadsheet or zip archive"),
    (b"\xD0\xCF\x11\xE0", "an old or locked spreadsheet; save it as .xlsx, .ods or CSV, without a password"),
    (b"\x1F\x8B", "compressed with gzip; unpack it first"),
    (b"%PDF", "a PDF document"),
    (b"\x89PNG", "a picture"),
];

pub struct Text {
    pub text: String,
    pub encoding: String,
    pub is_guessed: bool,
}

impl Text {
    fn known(text: String, encoding: &str) -> Self {
        Self { text, encoding: encoding.to_string(), is_guessed: false }
    }

    pub fn warning(&self) -> Option<String> {
        self.is_guessed.then(|| format!("The file is not UTF-8, so it was read as {}; check the names.", self.encoding))
    }
}

/// The text, and a warning if its encoding had to be guessed.
pub fn decode(bytes: &[u8]) -> error::Result<(String, Option<String>)> {
    let text = decode_as(bytes, None).map_err(Refusal::into_error)?;
    let warning = text.warning();
    Ok((text.text, warning))
}

pub fn decode_as(bytes: &[u8], encoding: Option<&str>) -> Result<Text> {
    super::check_size(bytes.len())?;
    if let Some((_, kind)) = NOT_TEXT.iter().find(|(magic, _)| bytes.starts_with(magic)) {
        return Err(Error::input(format!("this file is {kind}")).into());
    }
    let mut decoded = match bytes {
        _ if encoding.is_some() => by_decoders(bytes, encoding)?,
        [0xFF, 0xFE, ..] | [1..=0x7F, 0, _, 0, ..] => Text::known(utf16(bytes, u16::from_le_bytes)?, "UTF-16LE"),
        [0xFE, 0xFF, ..] | [0, 1..=0x7F, 0, _, ..] => Text::known(utf16(bytes, u16::from_be_bytes)?, "UTF-16BE"),
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => Text::known(text.to_string(), "UTF-8"),
            Err(_) => legacy(bytes)?,
        },
    };
    // DOS editors end a file with Ctrl-Z.
    let text = decoded.text.trim_start_matches('\u{FEFF}').trim_end_matches(['\u{1A}', '\0']);
    if text.contains('\0') {
        return Err(Refusal::new(format!("this is not a text file in {}", decoded.encoding), Remedy::Encoding));
    }
    decoded.text = without_fence(text).replace("\r\n", "\n").replace('\r', "\n");
    Ok(decoded)
}

/// With each accent joined to its letter, so that a name is the same however it was typed.
pub fn composed(text: &str) -> error::Result<Cow<'_, str>> {
    let is_loose = |c| matches!(c, '\u{300}'..='\u{36F}' | '\u{1160}'..='\u{11FF}' | '\u{3099}' | '\u{309A}');
    if text.is_ascii() || !text.contains(is_loose) {
        return Ok(Cow::Borrowed(text));
    }
    Ok(Cow::Owned(decoders::text_of(decoders::ask(&Request::Accents(text))?)))
}

fn by_decoders(bytes: &[u8], encoding: Option<&str>) -> Result<Text> {
    let decoded = decoders::ask(&Request::Text { bytes, encoding })
        .map_err(|error| Refusal::new(error.to_string(), Remedy::Encoding))?;
    Ok(Text { encoding: decoded.format.clone(), text: decoders::text_of(decoded), is_guessed: encoding.is_none() })
}

/// A detector has little to go on in a few short names, so it is asked only if they do not look Western.
fn legacy(bytes: &[u8]) -> Result<Text> {
    if let Some(declared) = declared_encoding(bytes) {
        return by_decoders(bytes, Some(declared));
    }
    // A UTF-8 file may have had a line added in an old editor.
    let mut text = String::with_capacity(bytes.len());
    let mut stray_bytes = 0;
    let mut sound_bytes = 0;
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        text.extend(chunk.invalid().iter().map(|&byte| windows_1252(byte)));
        stray_bytes += chunk.invalid().len();
        sound_bytes += chunk.valid().bytes().filter(|byte| !byte.is_ascii()).count();
    }
    if bytes.contains(&0) || sound_bytes > 20 * stray_bytes || looks_western(&text) {
        return Ok(Text { text, encoding: "Windows-1252".to_string(), is_guessed: true });
    }
    by_decoders(bytes, None)
}

fn windows_1252(byte: u8) -> char {
    let special = byte.checked_sub(0x80).and_then(|index| WINDOWS_1252.chars().nth(usize::from(index)));
    special.unwrap_or(char::from(byte))
}

/// Accented letters come singly or in twos, and among plain ones.
fn looks_western(text: &str) -> bool {
    let is_gap = |c: char| c.is_whitespace() || (c.is_ascii() && !c.is_ascii_alphabetic());
    text.split(is_gap).filter(|word| !word.is_ascii()).all(|word| {
        let longest_run = word.split(|c: char| c.is_ascii()).map(|run| run.chars().count()).max().unwrap_or(0);
        let has_odd_sign = word.chars().nth(1).is_some() && word.contains(|c| OUT_OF_PLACE.contains(c));
        longest_run <= 2 && !has_odd_sign
    })
}

/// As in `<?xml version="1.0" encoding="windows-1251"?>`.
fn declared_encoding(bytes: &[u8]) -> Option<&str> {
    let start = bytes.strip_prefix(b"<?xml")?.utf8_chunks().next()?.valid();
    let (_, rest) = start.split_once("?>")?.0.split_once("encoding")?;
    rest.split(['"', '\'']).nth(1).filter(|name| !name.to_ascii_lowercase().starts_with("utf"))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let units = bytes.chunks_exact(2).map(|pair| unit([pair[0], pair[1]]));
    let text = char::decode_utf16(units).collect::<std::result::Result<String, _>>().ok();
    text.filter(|_| bytes.len().is_multiple_of(2))
        .ok_or_else(|| Refusal::new("the file starts as UTF-16 text but is damaged or cut short", Remedy::Encoding))
}

/// Text copied from a chat or a notebook may come in a Markdown code fence.
fn without_fence(text: &str) -> &str {
    let inner = text.trim().strip_prefix("```").and_then(|rest| rest.strip_suffix("```"));
    inner.map_or(text, |inner| inner.trim_start_matches(|c: char| c.is_ascii_alphabetic()))
}
