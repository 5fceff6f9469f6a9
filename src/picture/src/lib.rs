//! Pictures as lists of marks in pixels, y down; the motion from one to the next; and SVG, TikZ and HTML writers.
//!
//! The toolkit knows neither what is drawn nor where it is shown. Its user brings the inks, and the type `A` of what a
//! click on a mark asks for. This crate is no part of the public interface, which is the `goldenpath` crate.

pub mod clipping;
mod cropping;
mod drawing;
mod frame;
pub mod html;
mod ink;
pub mod latex;
mod measuring;
pub mod motion;
mod outline;
mod point;
pub mod svg;
pub mod tikz;
mod trimming;

pub use drawing::{Anchor, Drawing, Face, Mark, Motion, Shape, pill_frame, text_width};
pub use frame::Frame;
pub use ink::{Colour, Ink, Pen};
pub use measuring::{distance_to_line, leading};
pub use outline::{Segment, polyline, rounded};
pub use point::{Point, aside, between};
