//! Every step on seeded instances: its words, its claims and its picture, on the page and on paper.

mod appendix;
mod catalogue;
mod clarity;
mod dials;
mod every_step;
mod gallery;
mod geography;
mod history;
mod lessons;
mod motion;
mod paper;
mod printing;
mod prize_reasons;
mod released;
mod run;
mod telling;
mod texts;
mod words;
mod worksheets;
