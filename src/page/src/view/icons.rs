//! Line icons on a 20 by 20 grid.

use yew::Html;

pub const BACK: &str = "M16 10H4m5-5-5 5 5 5";
pub const NEXT: &str = "M4 10h12m-5-5 5 5-5 5";
pub const UNDO: &str = "M7 4 3.5 7.5 7 11M4 7.5h8a4.2 4.2 0 0 1 0 8.4H8";
pub const REDO: &str = "m13 4 3.5 3.5L13 11m3-3.5H8a4.2 4.2 0 0 0 0 8.4h4";
pub const PLUS: &str = "M10 4v12M4 10h12";
pub const MINUS: &str = "M4 10h12";
pub const FIT: &str = "M3 7V3h4m6 0h4v4m0 6v4h-4m-6 0H3v-4";
pub const MENU: &str = "M3.5 5.5h13M3.5 10h13M3.5 14.5h13";
pub const CLOSE: &str = "m5 5 10 10m0-10L5 15";
pub const THEME: &str = "M16.5 12A7 7 0 1 1 8 3.5a6 6 0 0 0 8.5 8.5Z";
pub const HELP: &str = "M7 7a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4m0 3.5v.1";
pub const TABLE: &str = "M3 4h14v12H3zm0 4h14M3 12h14M8 4v12";
pub const CHEVRON: &str = "m6 8.5 4 4 4-4";
pub const OUTSIDE: &str = "M8 4H4v12h12v-4M11 4h5v5m0-5-7 7";
pub const PEN: &str = "m3.5 16.5 1-4L13.5 3.5l3 3-9 9zM11.5 5.5l3 3";
pub const UP: &str = "M10 16V4M5 9l5-5 5 5";
pub const DOWN: &str = "M10 4v12m-5-5 5 5 5-5";
pub const BIN: &str = "M4 6h12M8 6V3.5h4V6M5.5 6l.8 10.5h7.4L14.5 6";

pub fn draw(path: &str) -> Html {
    super::trusted(format!("<svg viewBox=\"0 0 20 20\" aria-hidden=\"true\"><path d=\"{path}\"/></svg>"))
}
