//! One file a format. Each works in time and memory that the limits below bound, whatever a file claims.

mod archive;
mod geojson;
mod gpx;
mod grid;
mod kml;
mod ods;
mod places;
mod text;
mod xlsx;
mod xml;

use crate::{Decoded, Request, Result};
use archive::Archive;

/// The limit on any input also holds for what it unpacks to.
const MAX_BYTES: usize = 64 << 20;

/// Answers a request.
///
/// # Errors
///
/// If the file is damaged, of another kind, or beyond a limit.
pub fn decode(request: &Request) -> Result<Decoded> {
    match *request {
        Request::Text { bytes, encoding } => text::decode(bytes, encoding),
        Request::Accents(text) => Ok(text::compose(text)),
        Request::Archive(bytes) => read_archive(bytes),
        Request::Xml(text) => read_xml(text),
        Request::GeoJson(text) => geojson::read(text),
    }
}

fn read_archive(bytes: &[u8]) -> Result<Decoded> {
    let mut archive = Archive::open(bytes)?;
    let names = archive.names();
    let has = |wanted: &str| names.iter().any(|name| name.eq_ignore_ascii_case(wanted));
    if has("xl/workbook.xml") {
        xlsx::read(bytes, &mut archive)
    } else if has("content.xml") {
        ods::read(&archive.text("content.xml")?)
    } else if let Some(name) = names.iter().find(|name| name.ends_with(".kml")) {
        kml::read(&archive.text(name)?)
    } else {
        Err("this zip archive is no .xlsx, .ods or .kmz file; unpack it, or save the sheet as CSV".to_string())
    }
}

fn read_xml(text: &str) -> Result<Decoded> {
    match xml::root(text)?.to_lowercase().as_str() {
        "gpx" => gpx::read(text),
        "kml" | "folder" | "placemark" => kml::read(text),
        "document" if text.contains("office:spreadsheet") => ods::read(text),
        "document" => kml::read(text),
        _ => Err("this XML file is neither GPX nor KML".to_string()),
    }
}
