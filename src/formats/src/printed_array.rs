//! Rows of numbers as Python, NumPy or JSON print them, such as `[(0, 0), (3, 4)]` or `array([[0., 0.], [3., 4.]])`.

use super::choices::{Choices, Separator};
use super::reading::Reading;
use super::remarks::Result;
use super::{Opened, quoted, table};
use solver::error::Error;

const OPENING: [char; 2] = ['[', '('];
const CLOSING: [char; 2] = [']', ')'];

/// The text from the first row's opening bracket on, if that row starts with a number.
fn from_first_row(text: &str) -> Option<&str> {
    let text = text.trim_start();
    let list = ["array(", "np.array(", "tensor("].iter().find_map(|call| text.strip_prefix(call)).unwrap_or(text);
    let rows = list.strip_prefix(OPENING)?.trim_start();
    let first_cell = rows.strip_prefix(OPENING)?.trim_start();
    first_cell.starts_with(|c: char| c.is_ascii_digit() || "-.".contains(c)).then_some(rows)
}

pub fn recognises(text: &str) -> bool {
    from_first_row(text).is_some()
}

pub fn read(text: &str, choices: &Choices, reading: &mut Reading) -> Result<Opened> {
    if text.contains("...") {
        let cause = "this array was printed with \"...\" in place of some numbers; save all of it with numpy.savetxt";
        return Err(Error::input(cause).into());
    }
    let mut rest = from_first_row(text).unwrap_or_default();
    let mut grid = String::new();
    while let Some((row, after)) = rest.strip_prefix(OPENING).and_then(|row| row.split_once(CLOSING)) {
        let cells: Vec<&str> = row.split(is_gap).filter(|cell| !cell.is_empty()).collect();
        grid += &cells.join(",");
        grid.push('\n');
        rest = after.trim_start_matches(is_gap);
    }
    // NumPy may name the type of the numbers after the list.
    let is_whole = rest.strip_prefix(CLOSING).is_some_and(|after| !after.contains(OPENING));
    if !is_whole {
        let fault = if rest.is_empty() { "its end is missing".to_string() } else { format!("see {}", quoted(rest)) };
        return Err(Error::input(format!("this array is not one list of rows of numbers: {fault}")).into());
    }
    // An array has no title, whatever its first row looks like.
    let choices = Choices { skip: Some(0), ..choices.clone() };
    table::read(&grid, table::Origin::Cells(Separator::Comma), &choices, reading).map_err(|mut refusal| {
        refusal.cause = format!("with each row of the array as a line, {}", refusal.cause);
        refusal
    })
}

fn is_gap(c: char) -> bool {
    c == ',' || c.is_whitespace()
}
