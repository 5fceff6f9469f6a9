//! The guarantees that were proven for each problem, in order.
//!
//! A year is that of the first public version, which is usually the preprint whose arXiv number stands beside it.
//! Within a year the weaker guarantee comes first.

use crate::story::words::{fraction, promise, say};
use Yardstick::{LpBound, Optimum};
use formats::scene::Tab;
use solver::algorithms::{Algorithm, Yardstick};
use solver::proof::Analysis;

/// Of the paper's first version, arXiv 1110.4604.
const PAPER: usize = 2011;

pub struct Milestone {
    pub year: usize,
    pub authors: String,
    pub guarantee: f64,
    /// The guarantee as its authors write it.
    pub label: String,
    pub yardstick: Yardstick,
    /// The algorithm that runs here and has this guarantee.
    pub algorithm: Option<Algorithm>,
    /// Such a result is only a landmark: it promises nothing for paths.
    pub is_for_round_trips: bool,
}

fn cited(year: usize, authors: String, guarantee: f64, label: &str, yardstick: Yardstick) -> Milestone {
    let label = label.to_string();
    Milestone { year, authors, guarantee, label, yardstick, algorithm: None, is_for_round_trips: false }
}

fn running(year: usize, authors: String, algorithm: Algorithm) -> Milestone {
    let milestone = cited(year, authors, algorithm.guarantee(), &promise(algorithm), algorithm.yardstick());
    Milestone { algorithm: Some(algorithm), ..milestone }
}

fn christofides() -> Milestone {
    Milestone { is_for_round_trips: true, ..cited(1976, say!("history-christofides"), 1.5, "3/2", Optimum) }
}

/// That the same ratio holds against the LP is the paper's Theorem 8.
fn hoogeveen() -> Milestone {
    Milestone { yardstick: Optimum, ..running(1991, say!("history-hoogeveen"), Algorithm::Christofides) }
}

pub fn of(tab: Tab) -> Vec<Milestone> {
    match tab {
        Tab::Path => paths(),
        Tab::Prizes => prizes(),
        Tab::Graph => graphs(),
    }
}

/// When the algorithm's guarantee was proven. One that only inherits a guarantee has no year.
pub fn year_of(algorithm: Algorithm) -> Option<usize> {
    let mut all = [Tab::Path, Tab::Prizes, Tab::Graph].into_iter().flat_map(of);
    all.find(|milestone| milestone.algorithm == Some(algorithm)).map(|milestone| milestone.year)
}

fn paths() -> Vec<Milestone> {
    let sebo = Analysis::EightFifths.bound();
    vec![
        christofides(),
        hoogeveen(),
        running(PAPER, say!("history-paper"), Algorithm::BestOfMany),
        cited(2012, say!("history-sebo"), sebo, &fraction(sebo), LpBound), // 1209.3523
        cited(2015, say!("history-vygen"), 1.599, "1.599", LpBound),       // 1502.03715
        cited(2015, say!("history-gottschalk-vygen"), 1.566, "1.566", LpBound), // 1511.05514
        running(2016, say!("history-sebo-van-zuylen"), Algorithm::Deletion), // 1604.02486
        cited(2017, say!("history-traub-vygen"), 1.5, "3/2 + ε", Optimum), // 1707.03992
        cited(2018, say!("history-traub-vygen"), 1.5284, "1.5284", LpBound),
        running(2018, say!("history-zenklusen"), Algorithm::Zenklusen), // 1805.04131
        cited(2020, say!("history-zhong"), 1.5273, "1.5273", LpBound),  // 2004.07217
        cited(2020, say!("history-karlin-klein-oveis-gharan"), 1.5, "< 3/2", Optimum), // 2007.01409
    ]
}

fn prizes() -> Vec<Milestone> {
    vec![
        running(2003, say!("history-chaudhuri"), Algorithm::PrizePrimalDual),
        cited(2009, say!("history-archer"), 241.0 / 121.0, "< 2", Optimum), // 241/121 in the journal version
        running(PAPER, say!("history-archer-golden"), Algorithm::PrizeArcher),
        running(PAPER, say!("history-paper"), Algorithm::PrizeCollecting),
        cited(2016, say!("history-paper-deletion"), 1.926, "1.926", LpBound), // Theorem 6 with ρ = 26/17
        // The journal version. The preprint, 2308.06254, is older.
        cited(2025, say!("history-blauth-klein-naegele"), 1.6662, "1.6662", LpBound),
    ]
}

fn graphs() -> Vec<Milestone> {
    let mut appendix = running(PAPER, say!("history-appendix"), Algorithm::GraphicEntropy);
    appendix.label.insert_str(0, "< ");
    vec![
        christofides(),
        hoogeveen(),
        appendix,
        cited(PAPER, say!("history-paper"), 1.6137, "1.6137", LpBound),
        cited(2011, say!("history-moemke-svensson"), 1.586, "1.586", Optimum), // 1104.3090
        cited(2011, say!("history-mucha"), 19.0 / 12.0, "19/12 + ε", Optimum),
        running(PAPER, say!("history-paper"), Algorithm::Graphic),
        cited(2012, say!("history-sebo-vygen"), 1.5, "3/2", LpBound), // 1201.1870
        running(2013, say!("history-gao"), Algorithm::Gao),
        cited(2018, say!("history-traub-vygen"), 1.497, "1.497", Optimum), // 1804.03112
        cited(2019, say!("history-traub-vygen-zenklusen"), 1.4, "1.4 + ε", Optimum), // 1907.10376
    ]
}
