//! OpenDocument spreadsheets.
//!
//! calamine reads these too, but it spreads repeated rows and cells out in memory before any limit of ours can apply.

use super::grid::Grids;
use super::xml::{self, Element, Step};
use crate::{Decoded, Result};

#[derive(Default)]
struct Sheets {
    grids: Grids,
    /// The table styles that hide a sheet.
    hiding_styles: Vec<String>,
    last_style: String,
    row: usize,
    row_repeats: usize,
    /// Of the row so far, without the empty ones.
    cells: Vec<Cell>,
    cell: Cell,
}

#[derive(Default)]
struct Cell {
    column: usize,
    repeats: usize,
    text: String,
    /// A number or a date has its value in an attribute; its text is only how that is shown.
    has_value: bool,
}

pub fn read(text: &str) -> Result<Decoded> {
    let mut sheets = Sheets::default();
    xml::walk(text, &mut |around, step| {
        // Comments and drawings inside a cell have paragraphs too, but not as the cell's own children.
        let is_cell_text = || around.windows(2).any(|pair| pair[0] == "table-cell" && pair[1] == "p");
        match step {
            Step::Open(element) if ["s", "tab", "line-break"].contains(&element.name) && is_cell_text() => {
                sheets.add_text(" ");
            }
            Step::Open(element) => sheets.open(&element)?,
            Step::Text(piece) if is_cell_text() => sheets.add_text(piece),
            Step::Close("p") if xml::is_in(around, &["table-cell"]) => sheets.add_text(" "),
            Step::Close("table-cell" | "covered-table-cell") => sheets.end_cell()?,
            Step::Close("table-row") => sheets.end_row()?,
            Step::Text(_) | Step::Close(_) => {}
        }
        Ok(())
    })?;
    Ok(Decoded { format: "a workbook".to_string(), parts: sheets.grids.finish(), ..Decoded::default() })
}

impl Sheets {
    fn open(&mut self, element: &Element) -> Result<()> {
        let attribute = |name| element.attribute(name).unwrap_or_default();
        let repeats = |name| element.attribute(name).map_or(1, |count| count.parse().unwrap_or(usize::MAX));
        match element.name {
            "style" => self.last_style = attribute("name"),
            "table-properties" if attribute("display") == "false" => {
                self.hiding_styles.push(std::mem::take(&mut self.last_style));
            }
            "table" => {
                self.grids.start_sheet(&attribute("name"), self.hiding_styles.contains(&attribute("style-name")))?;
                self.row = 0;
            }
            "table-row" => self.row_repeats = repeats("number-rows-repeated"),
            "table-cell" | "covered-table-cell" => {
                let value = ["value", "date-value", "time-value"].into_iter().find_map(|name| element.attribute(name));
                self.cell.repeats = repeats("number-columns-repeated");
                self.cell.has_value = value.is_some();
                self.cell.text = value.unwrap_or_default();
            }
            _ => {}
        }
        Ok(())
    }

    fn add_text(&mut self, piece: &str) {
        if !self.cell.has_value {
            self.cell.text += piece;
        }
    }

    fn end_cell(&mut self) -> Result<()> {
        let next = Cell { column: self.cell.column.saturating_add(self.cell.repeats), ..Cell::default() };
        let cell = std::mem::replace(&mut self.cell, next);
        if !cell.text.trim().is_empty() && cell.repeats > 0 {
            self.grids.spend(1)?;
            self.cells.push(cell);
        }
        Ok(())
    }

    /// Sheets end with a million repeats of an empty row, which cost nothing.
    fn end_row(&mut self) -> Result<()> {
        let next_row = self.row.saturating_add(self.row_repeats);
        if !self.cells.is_empty() {
            for row in self.row..next_row {
                for cell in &self.cells {
                    for column in cell.column..=cell.column.saturating_add(cell.repeats - 1) {
                        self.grids.put(row, column, cell.text.trim())?;
                    }
                }
            }
        }
        self.row = next_row;
        self.cells.clear();
        self.cell = Cell::default();
        Ok(())
    }
}
