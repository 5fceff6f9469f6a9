//! The flags that overrule how a file is read, and the advice that names them.

use super::arguments::value;
use formats::choices::{Choices, Column, ColumnChoice, Role};
use formats::remarks::{Note, Refusal, Remedy};
use lexopt::{Error, Parser, ValueExt};

pub const HELP: &str = "      --as KIND                  what a table lists: points, places, distances or edges
      --columns x=2,name=City    columns by heading or counted from 1; the roles are x, y, lat, lon,
                                 xy, latlon, lonlat (both in one cell), name, prize, from, to, length
                                 and ignore
      --skip LINES               the lines above the table's header or first row
      --encoding NAME            such as utf-8, windows-1251, gbk, shift_jis or euc-kr
      --sheet NAME               a workbook's sheet, by name or counted from 1
      --symmetric mean|min|max   what counts where the way there and the way back differ
      --separator NAME           comma, semicolon, tab, bar or space
      --decimal point|comma      the mark before decimals
";

/// Returns whether the flag is one of these.
pub fn take_flag(choices: &mut Choices, flag: &str, parser: &mut Parser) -> Result<bool, Error> {
    match flag {
        "as" => choices.kind = Some(value(parser, "--as", "points, places, distances or edges", |_| true)?),
        "columns" => {
            for entry in entries(&parser.value()?.string()?) {
                choices.columns.push(column_choice(&entry)?);
            }
        }
        "skip" => choices.skip = Some(value(parser, "--skip", "a number of lines", |_| true)?),
        "encoding" => choices.encoding = Some(parser.value()?.string()?),
        "sheet" => choices.sheet = Some(parser.value()?.string()?),
        "symmetric" => choices.symmetry = Some(value(parser, "--symmetric", "mean, min or max", |_| true)?),
        "separator" => {
            choices.separator = Some(value(parser, "--separator", "comma, semicolon, tab, bar or space", |_| true)?);
        }
        "decimal" => choices.decimal = Some(value(parser, "--decimal", "point or comma", |_| true)?),
        _ => return Ok(false),
    }
    Ok(true)
}

/// A comma starts the next entry only before another `=`, since a heading may hold one.
fn entries(list: &str) -> Vec<String> {
    let mut entries: Vec<String> = Vec::new();
    for piece in list.split(',') {
        match entries.last_mut() {
            Some(entry) if !piece.contains('=') => *entry += &format!(",{piece}"),
            _ => entries.push(piece.to_string()),
        }
    }
    entries
}

fn column_choice(entry: &str) -> Result<ColumnChoice, Error> {
    let misused = || format!("--columns takes a list such as x=2,y=3,name=City, not \"{entry}\"");
    let (role, column) = entry.split_once('=').ok_or_else(misused)?;
    let role = match role.trim().to_lowercase().as_str() {
        "latitude" => Role::Lat,
        "longitude" | "lng" => Role::Lon,
        "label" | "id" => Role::Name,
        "source" => Role::From,
        "target" => Role::To,
        "weight" | "cost" | "distance" => Role::Length,
        name => name.parse().map_err(|_| format!("--columns knows no role \"{name}\""))?,
    };
    let column = match column.trim().parse::<usize>() {
        Ok(0) => return Err("--columns counts columns from 1".into()),
        Ok(number) => Column::At(number - 1),
        Err(_) if column.trim().is_empty() => return Err(misused().into()),
        Err(_) => Column::Headed(column.trim().to_string()),
    };
    Ok(ColumnChoice { role, column })
}

fn advice(remedy: Remedy) -> String {
    match remedy {
        Remedy::Kind(Some(kind)) => format!("--as {0} reads the table as {0}", kind.name()),
        Remedy::Kind(None) => "--as points|places|distances|edges and --columns say what the table holds".into(),
        Remedy::Columns => "--columns gives the columns other roles".into(),
        Remedy::Skip(lines) => format!("--skip {lines} starts the table on line {}", lines + 1),
        Remedy::Encoding => "--encoding names another encoding".into(),
        Remedy::Sheet => "--sheet names the one to read".into(),
        Remedy::Symmetry => "--symmetric mean|min|max takes the mean, the smaller or the larger".into(),
        Remedy::Separator => "--separator names what stands between the cells".into(),
        Remedy::Decimal => "--decimal point|comma names the decimal mark".into(),
    }
}

pub fn warning(note: &Note) -> String {
    match note.remedy {
        Some(remedy) => format!("{} {}.", note.text, advice(remedy)),
        None => note.text.clone(),
    }
}

pub fn message(refusal: &Refusal) -> String {
    match refusal.remedy {
        Some(remedy) => format!("{}; {}", refusal.cause, advice(remedy)),
        None => refusal.cause.clone(),
    }
}
