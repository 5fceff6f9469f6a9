//! One colour for each object, and how a mark is painted.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ink {
    Text,
    Muted,
    Rule,
    Paper,
    Card,
    Sand,
    DeepSand,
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

/// Each ink's name in `www/theme.css`, and its colour on paper.
const PALETTE: [(Ink, &str, &str); 20] = [
    (Ink::Text, "text", "1f2430"),
    (Ink::Muted, "muted", "5d6273"),
    (Ink::Rule, "rule", "d3d0c6"),
    (Ink::Paper, "paper", "ffffff"),
    (Ink::Card, "card", "ffffff"),
    (Ink::Sand, "sand", "f2f0e9"),
    (Ink::DeepSand, "deep-sand", "e8e5d9"),
    (Ink::Lp, "lp", "1f5fa8"),
    (Ink::LpTint, "lp-tint", "cfe0f4"),
    (Ink::Tree, "tree", "0b7a57"),
    (Ink::TreeTint, "tree-tint", "cdeadd"),
    (Ink::Join, "join", "c2410c"),
    (Ink::JoinTint, "join-tint", "fde0cf"),
    (Ink::Cut, "cut", "8438ad"),
    (Ink::CutTint, "cut-tint", "f1e6f7"),
    (Ink::DeepCutTint, "deep-cut-tint", "e3cff0"),
    (Ink::Path, "path", "cf9208"),
    (Ink::PathText, "path-text", "875f00"),
    (Ink::Prize, "prize", "b4236b"),
    (Ink::PrizeTint, "prize-tint", "fadbe9"),
];

impl Ink {
    pub fn name(self) -> &'static str {
        PALETTE[self as usize].1
    }

    pub fn hex(self) -> &'static str {
        PALETTE[self as usize].2
    }

    pub fn all() -> impl Iterator<Item = Self> {
        PALETTE.into_iter().map(|entry| entry.0)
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
