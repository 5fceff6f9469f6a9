//! Excel workbooks, by calamine. Its cells are streamed, since a range would fill in the gaps of a sparse sheet.

use super::archive::{Archive, damaged};
use super::grid::Grids;
use super::xml::{self, Step};
use crate::{Decoded, Result};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use std::io::Cursor;

/// calamine holds every text and style of a workbook at once, so these are counted before it starts.
const MAX_TEXTS: usize = 1_000_000;
const MAX_STYLE_ELEMENTS: usize = 300_000;

/// In bytes. A font's name or a number format is copied into each style that uses it.
const MAX_STYLE_NAME: usize = 600;

pub fn read(bytes: &[u8], archive: &mut Archive) -> Result<Decoded> {
    for name in archive.names() {
        let lowered = name.to_lowercase();
        if lowered.starts_with("xl") && (lowered.ends_with(".xml") || lowered.ends_with(".rels")) {
            check_part(&archive.text(&name)?).map_err(|cause| format!("{name}: {cause}"))?;
        }
    }
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(damaged)?;
    let mut sheets = workbook.sheets_metadata().to_vec();
    sheets.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut grids = Grids::default();
    for sheet in sheets {
        grids.start_sheet(&sheet.name, sheet.visible != SheetVisible::Visible)?;
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).map_err(damaged)?;
        while let Some(cell) = cells.next_cell().map_err(damaged)? {
            let (row, column) = cell.get_position();
            grids.put(row as usize, column as usize, &text_of(cell.get_value()))?;
        }
    }
    Ok(Decoded { format: "a workbook".to_string(), parts: grids.finish(), ..Decoded::default() })
}

fn check_part(text: &str) -> Result<()> {
    let mut texts = 0;
    let mut style_elements = 0;
    xml::walk(text, &mut |around, step| {
        let Step::Open(element) = step else { return Ok(()) };
        let is_style = around.first().is_some_and(|root| root == "styleSheet");
        let promised = if element.name == "sst" { element.attribute("uniqueCount") } else { None };
        let promised: f64 = promised.and_then(|count| count.parse().ok()).unwrap_or(0.0);
        texts += usize::from(element.name == "si");
        style_elements += usize::from(is_style);
        if texts > MAX_TEXTS || promised > MAX_TEXTS as f64 {
            return Err("there are more texts than the limit of 1,000,000".to_string());
        }
        let is_long_name = is_style && ["name", "numFmt"].contains(&element.name) && element.size() > MAX_STYLE_NAME;
        if style_elements > MAX_STYLE_ELEMENTS || is_long_name {
            return Err("the styles are larger than any spreadsheet makes them".to_string());
        }
        Ok(())
    })
}

/// A spreadsheet may have taken "1.5" for the first of May. Its serial number must not pass for a coordinate.
fn text_of(value: &DataRef) -> String {
    match value {
        DataRef::Int(number) => number.to_string(),
        DataRef::Float(number) => number.to_string(),
        DataRef::String(text) | DataRef::DateTimeIso(text) | DataRef::DurationIso(text) => text.clone(),
        DataRef::SharedString(text) => (*text).to_string(),
        DataRef::Bool(truth) => truth.to_string(),
        DataRef::DateTime(_) => "(a date or time)".to_string(),
        DataRef::Error(error) => error.to_string(),
        DataRef::Empty => String::new(),
    }
}
