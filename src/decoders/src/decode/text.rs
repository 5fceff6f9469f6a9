//! Text in the encodings that browsers know, by Firefox's own decoders and detector.

use crate::{Decoded, Part, Result};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::Encoding;
use unicode_normalization::UnicodeNormalization;

/// The detector is slow, and has made up its mind long before this many bytes of words.
const EVIDENCE_BYTES: usize = 1 << 16;

/// Names that Python, R and Windows use, and the Encoding Standard does not.
const ALIASES: [(&str, &str); 9] = [
    ("cp932", "shift_jis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
    ("latin-1", "latin1"),
    ("latin-2", "latin2"),
    ("mac-roman", "macintosh"),
    ("macroman", "macintosh"),
    ("utf-8-sig", "utf-8"),
];

pub fn decode(bytes: &[u8], name: Option<&str>) -> Result<Decoded> {
    let encoding = match name {
        Some(name) => named(name)?,
        None => guess(bytes),
    };
    let (text, is_damaged) = encoding.decode_with_bom_removal(bytes);
    if is_damaged {
        let line = text.chars().take_while(|&c| c != char::REPLACEMENT_CHARACTER).filter(|&c| c == '\n').count() + 1;
        return Err(format!("line {line}: this is not {} text", encoding.name()));
    }
    Ok(plain(encoding.name(), text.into_owned()))
}

pub fn compose(text: &str) -> Decoded {
    plain("UTF-8", text.nfc().collect())
}

fn plain(encoding: &str, text: String) -> Decoded {
    Decoded { format: encoding.to_string(), parts: vec![Part { text, ..Part::default() }], ..Decoded::default() }
}

fn named(name: &str) -> Result<&'static Encoding> {
    let lowered = name.to_lowercase();
    let label = ALIASES.iter().find(|(alias, _)| *alias == lowered).map_or(lowered.as_str(), |(_, label)| label);
    Encoding::for_label_no_replacement(label.as_bytes())
        .or_else(|| Encoding::for_label_no_replacement(label.replace('_', "-").as_bytes()))
        .ok_or_else(|| format!("there is no encoding \"{name}\"; some are utf-8, windows-1251, gbk and shift_jis"))
}

/// Only the words count. The detector was trained on prose, and takes digits next to letters for a bad sign.
fn guess(bytes: &[u8]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    let mut fed = 0;
    for cell in bytes.split(|byte| b",;\t\r\n\"".contains(byte)).filter(|cell| !cell.is_ascii()) {
        if fed > EVIDENCE_BYTES {
            break;
        }
        detector.feed(&cell[..cell.len().min(EVIDENCE_BYTES)], false);
        detector.feed(b" ", false);
        fed += cell.len();
    }
    detector.feed(b"", true);
    detector.guess(None, Utf8Detection::Deny)
}
