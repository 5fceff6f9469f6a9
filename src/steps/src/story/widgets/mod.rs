//! Drawings other than the map, shared by the chapters.

mod bars;
mod crossing_bars;
mod cut_bars;
mod degree_bars;
mod diagram;
mod differences;
mod halves;
mod multiples;
mod network;
mod plot;
mod ruler;
mod scrubber;
mod slabs;
mod strip;
mod two_cuts;

pub use bars::{Bar, stacked_bars};
pub use crossing_bars::crossing_bars;
pub use cut_bars::{chance_bars, mix_bars};
pub use degree_bars::degree_bars;
pub use diagram::Diagram;
pub use differences::Differences;
pub use halves::{halves_diagram, part_tint};
pub use multiples::{Panel, cost_note, example_thumbnail, panels, tree_choice, tree_slider};
pub use network::flow_network;
pub use plot::Plot;
pub use ruler::{marked_in, ruler, ruler_needs};
pub use scrubber::{EventRow, scrubber};
pub use slabs::{slab_diagram, slab_tint};
pub use strip::{Strip, layered_stage, window_around};
pub use two_cuts::{corner_tint, two_cuts_diagram};
