//! The flags that overrule how a file is read, and the advice that names them.

use super::values::{any, one_of};
use clap::Args;
use formats::Decimal;
use formats::choices::{Choices, Column, ColumnChoice, Kind, Role, Separator, Symmetry};
use formats::remarks::{Note, Refusal, Remedy};

const HEADING: &str = "How the file is read";

#[derive(Args)]
pub struct Reading {
    /// What a table lists
    #[arg(long = "as", value_name = "KIND", help_heading = HEADING)]
    #[arg(value_parser = one_of::<Kind>(&["points", "places", "distances", "edges"]))]
    kind: Option<Kind>,
    /// Columns by heading or counted from 1, as in x=2,name=City. The roles are x, y, lat, lon, name, prize, from,
    /// to, length and ignore, and for both coordinates in one cell xy, latlon and lonlat
    #[arg(long, value_name = "ROLE=COLUMN,...", help_heading = HEADING, value_parser = column_list)]
    columns: Vec<ColumnList>,
    /// The lines above the table's header or first row
    #[arg(long, value_name = "LINES", help_heading = HEADING, value_parser = any::<usize>("a number of lines"))]
    skip: Option<usize>,
    /// Such as utf-8, windows-1251, gbk, shift_jis or euc-kr
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<String>,
    /// A workbook's sheet, by name or counted from 1
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    sheet: Option<String>,
    /// What counts where the way there and the way back differ
    #[arg(long, value_name = "RULE", help_heading = HEADING)]
    #[arg(value_parser = one_of::<Symmetry>(&["mean", "min", "max"]))]
    symmetric: Option<Symmetry>,
    /// What stands between the cells
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    #[arg(value_parser = one_of::<Separator>(&["comma", "semicolon", "tab", "bar", "space"]))]
    separator: Option<Separator>,
    /// The mark before decimals
    #[arg(long, value_name = "MARK", help_heading = HEADING, value_parser = one_of::<Decimal>(&["point", "comma"]))]
    decimal: Option<Decimal>,
}

/// What one `--columns` says. The flag may be repeated.
type ColumnList = Vec<ColumnChoice>;

impl Reading {
    pub fn choices(&self) -> Choices {
        Choices {
            kind: self.kind,
            columns: self.columns.concat(),
            skip: self.skip,
            encoding: self.encoding.clone(),
            sheet: self.sheet.clone(),
            symmetry: self.symmetric,
            separator: self.separator,
            decimal: self.decimal,
        }
    }
}

fn column_list(list: &str) -> Result<ColumnList, String> {
    entries(list).iter().map(|entry| column_choice(entry)).collect()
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

fn column_choice(entry: &str) -> Result<ColumnChoice, String> {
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
        Err(_) if column.trim().is_empty() => return Err(misused()),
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
