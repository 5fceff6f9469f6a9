//! Named colours, and how a mark is painted.

#[derive(Debug, PartialEq, Eq)]
pub struct Colour {
    /// On a page, the style sheet's variable of this name gives the colour, so that it can follow a theme.
    pub name: &'static str,
    /// On paper.
    pub hex: &'static str,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ink(pub &'static Colour);

impl Ink {
    pub const TEXT: Self = Self(&Colour { name: "text", hex: "1f2430" });
    pub const PAPER: Self = Self(&Colour { name: "paper", hex: "ffffff" });
    pub const CARD: Self = Self(&Colour { name: "card", hex: "ffffff" });

    pub fn name(self) -> &'static str {
        self.0.name
    }

    pub fn hex(self) -> &'static str {
        self.0.hex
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
