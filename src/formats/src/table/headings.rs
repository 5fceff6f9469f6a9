//! The words that head a column, and the row that holds them.

use super::SAMPLE;
use crate::choices::{Choices, Column, Role, Separator};
use crate::numbers::narrowed;
use crate::rows::Row;

const IDS: &str = "id no nr num number index idx node vertex point stop customer custno nodeid cityid pointid";

/// In order of preference, between spaces.
fn spellings(role: Role) -> &'static str {
    match role {
        Role::X => "x xcoord xcoordinate coordx posx xpos easting x坐标 x座標",
        Role::Y => "y ycoord ycoordinate coordy posy ypos northing y坐标 y座標",
        Role::Lat => "lat latitude latdeg latitudedeg breitengrad latitud latitudine breite широта 纬度 緯度 위도",
        Role::Lon => {
            "lon lng long longitude londeg longitudedeg längengrad longitud longitudine länge долгота 经度 経度 經度 경도"
        }
        Role::LatLon => "latlon latlng latlong latitudelongitude location geolocation gps coordinates coords position",
        Role::LonLat => "lonlat lnglat longlat longitudelatitude",
        Role::Name => "name label city town place",
        Role::Prize => "prize prizes",
        Role::From => "from source origin",
        Role::To => "to target destination",
        Role::Length => "length weight cost distance dist len km",
        Role::Xy | Role::Distance | Role::Ignore => "",
    }
}

/// These may just as well be vertices, so they count only in a row that is known to be the header.
fn loose_spellings(role: Role) -> &'static str {
    match role {
        Role::From => "src start u node1 city1 fromnodeid fromnode von",
        Role::To => "dst dest end v node2 city2 tonodeid tonode nach",
        _ => "",
    }
}

/// A heading in lower case, without its unit, spaces or punctuation: "Lat. (°N)" is "lat".
pub fn key(heading: &str) -> String {
    let name = heading.chars().map(narrowed).take_while(|c| !"([".contains(*c));
    name.filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

fn is_among(key: &str, words: &str) -> bool {
    !key.is_empty() && words.split(' ').any(|word| word == key)
}

pub fn spells(heading: &str, role: Role) -> bool {
    is_among(&key(heading), spellings(role))
}

/// Also by one of its words, as "x_km" and "City latitude" do.
pub fn suggests(heading: &str, role: Role) -> bool {
    let mut words = heading.split(|c: char| !c.is_alphanumeric());
    spells(heading, role) || is_among(&key(heading), loose_spellings(role)) || words.any(|word| spells(word, role))
}

pub fn is_id(heading: &str) -> bool {
    let last_word = heading.rsplit([' ', '_', '-']).next().unwrap_or_default();
    ["#", "№"].contains(&heading) || is_among(&key(heading), IDS) || is_among(&key(last_word), "id no nr")
}

pub fn is_known(heading: &str) -> bool {
    let roles = [Role::X, Role::Y, Role::Lat, Role::Lon, Role::Name, Role::Prize, Role::From, Role::To, Role::Length];
    key(heading) == "id" || roles.into_iter().any(|role| spells(heading, role))
}

/// The columns that are headed by the best spelling of the role.
pub fn columns_of(keys: &[String], role: Role) -> Vec<usize> {
    let best = spellings(role).split(' ').find(|spelling| keys.iter().any(|key| key == spelling));
    (0..keys.len()).filter(|&column| !keys[column].is_empty() && Some(keys[column].as_str()) == best).collect()
}

/// The two columns that make a row a header: x and y, lat and lon, or from and to.
fn telling_pair(row: &Row) -> Option<[(Role, usize); 2]> {
    let keys: Vec<String> = row.cells().map(key).collect();
    let headed = |role| Some((role, *columns_of(&keys, role).first()?));
    let pairs = [[Role::X, Role::Y], [Role::Lat, Role::Lon], [Role::From, Role::To]];
    pairs.into_iter().find_map(|[first, second]| Some([headed(first)?, headed(second)?]))
}

/// Split at spaces, a title such as "x and y of the stops" or "Miles from town to town" must not pass for a header.
fn is_sentence(row: &Row, next: Option<&Row>) -> bool {
    let words: Vec<String> = row.cells().map(key).collect();
    let has_filler = words.iter().any(|word| is_among(word, "and of the for with between"));
    let is_route = words.iter().position(|word| word == "from").is_some_and(|from| {
        words.iter().skip(from + 2).any(|word| word == "to") && !spells(&words[from + 1], Role::Length)
    });
    has_filler || is_route || next.is_some_and(|next| next.width() < row.width() || telling_pair(next).is_some())
}

/// The row whose headings say what the table is.
pub fn find_known(rows: &[Row], separator: Separator, choices: &Choices) -> Option<usize> {
    let rows = &rows[..rows.len().min(SAMPLE)];
    let candidates = if choices.skip.is_some() { 1 } else { SAMPLE };
    for (index, row) in rows.iter().enumerate().take(candidates) {
        let Some([(role, first), (_, second)]) = telling_pair(row) else { continue };
        let next = rows.get(index + 1);
        if separator == Separator::Spaces && is_sentence(row, next) {
            continue;
        }
        // The labels of a table of distances can be anything, "x" and "y" included.
        let is_first_vertex = |next: &Row| {
            next.cell(0) == row.cell(1) && next.width() == row.width() && !next.cell(1).contains(char::is_alphabetic)
        };
        if next.is_some_and(is_first_vertex) {
            return None;
        }
        // So can the vertices of an edge list, and then they come up again.
        let names = [row.cell(first), row.cell(second)];
        let is_other_edge = |other: &Row| {
            let ends = [other.cell(first), other.cell(second)];
            other.width() == row.width() && ends != names && ends.iter().any(|end| names.contains(end))
        };
        if role == Role::From || !rows.iter().any(is_other_edge) {
            return Some(index);
        }
    }
    None
}

/// The column that the user means by this heading.
pub fn column_headed(row: &Row, heading: &str) -> Option<usize> {
    let wanted = key(heading);
    let by_key = || row.cells().position(|cell| !wanted.is_empty() && key(cell) == wanted);
    row.cells().position(|cell| cell == heading).or_else(by_key)
}

/// The row that has the most of the headings which the user has named.
pub fn find_named(rows: &[Row], choices: &Choices) -> Option<usize> {
    let mut best = None;
    let mut most = 0;
    for (index, row) in rows.iter().enumerate().take(if choices.skip.is_some() { 1 } else { SAMPLE }) {
        let is_there = |column: &Column| matches!(column, Column::Headed(name) if column_headed(row, name).is_some());
        let found = choices.columns.iter().filter(|choice| is_there(&choice.column)).count();
        if found > most {
            best = Some(index);
            most = found;
        }
    }
    best
}
