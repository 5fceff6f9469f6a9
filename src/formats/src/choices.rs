//! What the user can say about a file, to overrule how it is read. Whatever is left unsaid is worked out.

use serde::{Deserialize, Serialize};
use strum::{EnumString, VariantArray};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    pub kind: Option<Kind>,
    pub columns: Vec<ColumnChoice>,
    /// The lines above the table. The next one is its header or its first row.
    pub skip: Option<usize>,
    pub encoding: Option<String>,
    /// By name, or by its number from 1.
    pub sheet: Option<String>,
    pub symmetry: Option<Symmetry>,
    pub separator: Option<Separator>,
    pub decimal: Option<Decimal>,
}

impl Choices {
    /// The kind that was named, or else the one that a column's role belongs to.
    pub(super) fn implied_kind(&self) -> Option<Kind> {
        self.kind.or_else(|| self.columns.iter().find_map(|choice| choice.role.kind()))
    }
}

/// What a table lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Kind {
    Points,
    Places,
    Distances,
    Edges,
}

impl Kind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Points => "points",
            Self::Places => "places",
            Self::Distances => "distances",
            Self::Edges => "edges",
        }
    }

    /// What the columns of such a table can be.
    pub fn roles(self) -> &'static [Role] {
        match self {
            Self::Points => &[Role::X, Role::Y, Role::Xy, Role::Name, Role::Prize, Role::Ignore],
            Self::Places => &[Role::Lat, Role::Lon, Role::LatLon, Role::LonLat, Role::Name, Role::Prize, Role::Ignore],
            Self::Distances => &[Role::Distance, Role::Name, Role::Ignore],
            Self::Edges => &[Role::From, Role::To, Role::Length, Role::Ignore],
        }
    }
}

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Role {
    X,
    Y,
    /// This and the two below are both coordinates in one cell.
    Xy,
    LatLon,
    LonLat,
    Lat,
    Lon,
    Name,
    Prize,
    From,
    To,
    Length,
    Distance,
    Ignore,
}

impl Role {
    pub fn title(self) -> &'static str {
        match self {
            Self::X => "x",
            Self::Y => "y",
            Self::Xy => "x, y",
            Self::LatLon => "lat, lon",
            Self::LonLat => "lon, lat",
            Self::Lat => "latitude",
            Self::Lon => "longitude",
            Self::Name => "name",
            Self::Prize => "prize",
            Self::From => "from",
            Self::To => "to",
            Self::Length => "length",
            Self::Distance => "distance",
            Self::Ignore => "ignore",
        }
    }

    /// The only kind of table that has such a column.
    pub fn kind(self) -> Option<Kind> {
        match self {
            Self::X | Self::Y | Self::Xy => Some(Kind::Points),
            Self::Lat | Self::Lon | Self::LatLon | Self::LonLat => Some(Kind::Places),
            Self::From | Self::To | Self::Length => Some(Kind::Edges),
            Self::Distance => Some(Kind::Distances),
            Self::Name | Self::Prize | Self::Ignore => None,
        }
    }

    /// On a map x runs east and y north, so either pair of names serves for both kinds.
    pub(super) fn within(self, kind: Kind) -> Self {
        match (self, kind) {
            (Self::X, Kind::Places) => Self::Lon,
            (Self::Y, Kind::Places) => Self::Lat,
            (Self::Xy, Kind::Places) => Self::LonLat,
            (Self::Lon, Kind::Points) => Self::X,
            (Self::Lat, Kind::Points) => Self::Y,
            (Self::LonLat, Kind::Points) => Self::Xy,
            _ => self,
        }
    }

    /// Whether several columns can have it.
    pub fn is_shared(self) -> bool {
        matches!(self, Self::Distance | Self::Ignore)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct ColumnChoice {
    pub role: Role,
    pub column: Column,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Column {
    /// From 0.
    At(usize),
    Headed(String),
}

/// Which distance counts where the way there and the way back differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, VariantArray)]
#[strum(serialize_all = "lowercase", ascii_case_insensitive)]
pub enum Symmetry {
    Mean,
    Min,
    Max,
}

impl Symmetry {
    pub fn title(self) -> &'static str {
        match self {
            Self::Mean => "the mean",
            Self::Min => "the smaller",
            Self::Max => "the larger",
        }
    }
}

/// In the order in which they are tried.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString, VariantArray)]
#[strum(ascii_case_insensitive)]
pub enum Separator {
    #[strum(serialize = "tab", serialize = "\t")]
    Tab,
    #[strum(serialize = "semicolon", serialize = ";")]
    Semicolon,
    #[strum(serialize = "comma", serialize = ",")]
    Comma,
    #[strum(serialize = "bar", serialize = "|")]
    Bar,
    /// Any run of spaces and tabs.
    #[strum(serialize = "space", serialize = " ")]
    Spaces,
}

/// The mark before the decimals.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString)]
#[strum(ascii_case_insensitive)]
pub enum Decimal {
    Point,
    Comma,
}
