//! One colour for each object, and how a mark is painted.

use strum::{IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Ink {
    Text,
    Muted,
    Rule,
    Paper,
    Card,
    Sand,
    DeepSand,
    Sea,
    Coast,
    Lp,
    LpTint,
    Tree,
    TreeTint,
    Join,
    JoinTint,
    Cut,
    CutTint,
    DeepCutTint,
    Path,
    /// The path's gold, dark enough for text.
    PathText,
    Prize,
    PrizeTint,
}

impl Ink {
    /// In markup, and in `www/styles/theme.css`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// Its colour on paper.
    pub fn hex(self) -> &'static str {
        match self {
            Self::Text => "1f2430",
            Self::Muted => "5d6273",
            Self::Rule => "d3d0c6",
            Self::Paper => "ffffff",
            Self::Card => "ffffff",
            Self::Sand => "f2f0e9",
            Self::DeepSand => "e8e5d9",
            Self::Sea => "e9eeef",
            Self::Coast => "aab6bd",
            Self::Lp => "1f5fa8",
            Self::LpTint => "cfe0f4",
            Self::Tree => "0b7a57",
            Self::TreeTint => "cdeadd",
            Self::Join => "c2410c",
            Self::JoinTint => "fde0cf",
            Self::Cut => "8438ad",
            Self::CutTint => "f1e6f7",
            Self::DeepCutTint => "e3cff0",
            Self::Path => "cf9208",
            Self::PathText => "875f00",
            Self::Prize => "b4236b",
            Self::PrizeTint => "fadbe9",
        }
    }

    pub fn all() -> impl Iterator<Item = Self> {
        Self::VARIANTS.iter().copied()
    }

    pub fn for_text(self) -> Self {
        if self == Self::Path { Self::PathText } else { self }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pen {
    pub stroke: Option<Ink>,
    pub fill: Option<Ink>,
    pub width: f64,
    /// The lengths of dash and gap.
    pub dash: Option<[f64; 2]>,
    pub opacity: f64,
}

impl Pen {
    pub fn line(ink: Ink, width: f64) -> Self {
        Self { stroke: Some(ink), fill: None, width, dash: None, opacity: 1.0 }
    }

    pub fn fill(ink: Ink) -> Self {
        Self { stroke: None, fill: Some(ink), width: 0.0, dash: None, opacity: 1.0 }
    }

    pub fn outlined(self, ink: Ink, width: f64) -> Self {
        Self { stroke: Some(ink), width, ..self }
    }

    pub fn dashed(self) -> Self {
        Self { dash: Some([3.0 + self.width, 2.5 + 0.7 * self.width]), ..self }
    }

    pub fn dotted(self) -> Self {
        Self { dash: Some([0.1, 2.0 + 1.4 * self.width]), ..self }
    }

    pub fn faded(self, opacity: f64) -> Self {
        Self { opacity, ..self }
    }

    /// Dots are dashes of no length, so they need round caps; dashes look crisper without.
    pub fn has_round_caps(self) -> bool {
        self.dash.is_none_or(|[dash, _]| dash < 1.0)
    }
}
