//! The page's model, driven as a user would, with a harness in the place of the browser.

mod area;
mod attempts;
mod autosave;
mod desk;
mod editing;
mod exports;
mod framing;
mod geography;
mod homework;
mod keys;
mod lessons;
mod links;
mod migration;
mod navigation;
mod onward;
mod page;
mod paper;
mod preview;
mod random_use;
mod recent;
mod run;
mod undo;
mod workers;

/// Its path costs 70.
const TRIANGLE: &str = "x,y\n0,0\n30,0\n30,40\n";

/// Its path costs 300.
const SQUARE: &str = "x,y\n0,0\n100,0\n100,100\n0,100\n";

const SQUARE_WITH_PRIZES: &str = "x,y,prize\n0,0,90\n100,0,90\n100,100,90\n0,100,90\n";

const GRAPH: &str = "?example=graph-large-lp";
const PRIZES: &str = "?example=rounding-wins";
