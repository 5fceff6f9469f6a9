//! Starts the prize LP from Goemans and Williamson's moats.
//!
//! Grown on half of each prize, they are a feasible dual solution. Where prizes are small, they already prove that
//! most vertices are not worth a visit, which cutting planes find out only one cluster at a time.

use super::moat_growing::grow;
use crate::error::Result;
use crate::graph;
use crate::instance::Problem;
use crate::progress::Observer;
use crate::relaxation::{self, Cut, PrizeLp};

/// On fewer vertices the moats save nothing.
const MOATS_FROM: usize = 40;

pub fn solve_prize_lp(problem: &Problem, prizes: &[f64], observer: &mut dyn Observer) -> Result<PrizeLp> {
    let moats = if problem.n() >= MOATS_FROM { moats_as_cuts(problem, prizes) } else { Vec::new() };
    relaxation::solve_prize_lp(problem, prizes, moats, observer)
}

/// Each moat is paid for by its vertices with the most left to spend, and gives one cut with each as its witness.
fn moats_as_cuts(problem: &Problem, prizes: &[f64]) -> Vec<(Cut, f64)> {
    let mut budgets: Vec<f64> = prizes.iter().map(|prize| prize / 2.0).collect();
    let growth = grow(problem, &budgets);
    let mut cuts = Vec::new();
    for (index, group) in growth.groups.iter().enumerate().filter(|(_, group)| group.width > 0.0) {
        let mut side = growth.members(index);
        side.sort_unstable();
        if side.contains(&problem.t) {
            cuts.push((Cut { side, demand: 1.0, witness: None }, group.width));
            continue;
        }
        let mut unpaid = group.width;
        loop {
            let richest = side[graph::index_of_least(side.iter().map(|&v| -budgets[v]))];
            let paid = unpaid.min(budgets[richest]);
            if paid <= 0.0 {
                break;
            }
            budgets[richest] -= paid;
            unpaid -= paid;
            cuts.push((Cut { side: side.clone(), demand: 2.0, witness: Some(richest) }, paid));
        }
    }
    cuts
}
