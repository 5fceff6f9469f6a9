//! One colour for each object. The names are those of the markup and of `www/styles/theme.css`.

use picture::{Colour, Ink};

pub const TEXT: Ink = Ink::TEXT;
pub const MUTED: Ink = Ink(&Colour { name: "muted", hex: "5d6273" });
pub const RULE: Ink = Ink(&Colour { name: "rule", hex: "d3d0c6" });
pub const PAPER: Ink = Ink::PAPER;
pub const CARD: Ink = Ink::CARD;
pub const SAND: Ink = Ink(&Colour { name: "sand", hex: "f2f0e9" });
pub const DEEP_SAND: Ink = Ink(&Colour { name: "deep-sand", hex: "e8e5d9" });
pub const SEA: Ink = Ink(&Colour { name: "sea", hex: "e9eeef" });
pub const COAST: Ink = Ink(&Colour { name: "coast", hex: "aab6bd" });
pub const LP: Ink = Ink(&Colour { name: "lp", hex: "1f5fa8" });
pub const LP_TINT: Ink = Ink(&Colour { name: "lp-tint", hex: "cfe0f4" });
pub const TREE: Ink = Ink(&Colour { name: "tree", hex: "0b7a57" });
pub const TREE_TINT: Ink = Ink(&Colour { name: "tree-tint", hex: "cdeadd" });
pub const JOIN: Ink = Ink(&Colour { name: "join", hex: "c2410c" });
pub const JOIN_TINT: Ink = Ink(&Colour { name: "join-tint", hex: "fde0cf" });
pub const CUT: Ink = Ink(&Colour { name: "cut", hex: "8438ad" });
pub const CUT_TINT: Ink = Ink(&Colour { name: "cut-tint", hex: "f1e6f7" });
pub const DEEP_CUT_TINT: Ink = Ink(&Colour { name: "deep-cut-tint", hex: "e3cff0" });
pub const PATH: Ink = Ink(&Colour { name: "path", hex: "cf9208" });
/// The path's gold, dark enough for text.
pub const PATH_TEXT: Ink = Ink(&Colour { name: "path-text", hex: "875f00" });
pub const PRIZE: Ink = Ink(&Colour { name: "prize", hex: "b4236b" });
pub const PRIZE_TINT: Ink = Ink(&Colour { name: "prize-tint", hex: "fadbe9" });

pub const ALL: &[Ink] = &[
    TEXT,
    MUTED,
    RULE,
    PAPER,
    CARD,
    SAND,
    DEEP_SAND,
    SEA,
    COAST,
    LP,
    LP_TINT,
    TREE,
    TREE_TINT,
    JOIN,
    JOIN_TINT,
    CUT,
    CUT_TINT,
    DEEP_CUT_TINT,
    PATH,
    PATH_TEXT,
    PRIZE,
    PRIZE_TINT,
];

pub fn for_text(ink: Ink) -> Ink {
    if ink == PATH { PATH_TEXT } else { ink }
}
