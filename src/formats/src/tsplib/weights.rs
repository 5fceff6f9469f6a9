//! TSPLIB's nine layouts of an explicit matrix.

use super::document::{self, Document};
use crate::quoted;
use crate::symmetry::Mirror;
use solver::error::{Error, Result};
use solver::instance::{fault_of_amount, lower_index};
use std::ops::Range;

/// The columns that a layout lists for each row. In a symmetric matrix, going down the columns
/// of one triangle is going along the rows of the other.
fn layout(name: &str) -> Option<fn(usize, usize) -> Range<usize>> {
    Some(match name {
        "FULL_MATRIX" => |_, n| 0..n,
        "UPPER_ROW" | "LOWER_COL" => |row, n| row + 1..n,
        "UPPER_DIAG_ROW" | "LOWER_DIAG_COL" => |row, n| row..n,
        "LOWER_ROW" | "UPPER_COL" => |row, _| 0..row,
        "LOWER_DIAG_ROW" | "UPPER_DIAG_COL" => |row, _| 0..row + 1,
        _ => return None,
    })
}

/// The entries below the diagonal, row by row.
pub fn read(document: &Document, n: usize, mirror: &mut Mirror) -> Result<Vec<f64>> {
    let (line, name) =
        document.word("EDGE_WEIGHT_FORMAT").ok_or_else(|| Error::input("the file has no EDGE_WEIGHT_FORMAT line"))?;
    let columns = layout(&name)
        .ok_or_else(|| Error::at_line(line, format!("EDGE_WEIGHT_FORMAT {} is not a matrix layout", quoted(&name))))?;
    let section = document.required("EDGE_WEIGHT_SECTION")?;
    let (wanted, found) = ((0..n).map(|row| columns(row, n).len()).sum::<usize>(), section.words().count());
    if wanted != found {
        return Err(Error::at_line(
            section.line,
            format!("{name} with DIMENSION {n} needs {wanted} numbers, but this section has {found}"),
        ));
    }
    let mut lower = vec![0.0; n * (n - 1) / 2];
    let cells = (0..n).flat_map(|row| columns(row, n).map(move |column| (row, column)));
    for ((row, column), (line, word)) in cells.zip(section.words()).filter(|((row, column), _)| row != column) {
        let value = document::number(word, line)?;
        if let Some(fault) = fault_of_amount(value) {
            return Err(Error::at_line(line, format!("the distance {} {fault}", quoted(word))));
        }
        let entry = &mut lower[lower_index(row, column)];
        let is_way_back = name == "FULL_MATRIX" && row > column;
        *entry = if is_way_back { mirror.merge([column, row], *entry, value.abs()) } else { value.abs() };
    }
    Ok(lower)
}
