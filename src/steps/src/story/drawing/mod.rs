//! The picture toolkit as the steps use it: with their inks, and with marks that ask the page for an [`Action`].

pub mod ink;

use super::Action;
pub use picture::motion::ease;
pub use picture::{Anchor, Face, Frame, Ink, Motion, Pen, Segment, Shape};
pub use picture::{
    aside, between, clipping, distance_to_line, leading, pill_frame, polyline, rounded, svg, text_width,
};

/// The toolkit's writer, with these inks.
pub mod tikz {
    pub use picture::tikz::picture;

    pub fn write(drawing: &super::Drawing) -> String {
        picture::tikz::write(drawing, super::ink::ALL)
    }

    pub fn colours() -> String {
        picture::tikz::colours(super::ink::ALL)
    }
}

pub type Mark = picture::Mark<Action>;
pub type Drawing = picture::Drawing<Action>;
