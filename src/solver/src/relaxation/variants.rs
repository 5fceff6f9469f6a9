//! Relatives of the Held–Karp LP: without its degree equations, or with further cuts.

use super::cut_lp::{Cut, CutLp, Degrees, Solved};
use super::separation::{Violation, violated_cuts};
use super::terrain::Terrain;
use super::{Dual, MAX_ROUNDS};
use crate::error::{Error, Result};
use crate::graph::{self, Edge, WeightedEdge};
use crate::instance::Problem;
use crate::progress::{Observer, Stage, Unobserved};
use crate::tolerance;

/// The optimum on the edges that the LP already has.
fn settle(problem: &Problem, lp: &mut CutLp) -> Result<Solved> {
    for _ in 0..MAX_ROUNDS {
        let solved = lp.solve()?;
        let violations = violated_cuts(problem, &solved.x);
        if violations.is_empty() {
            return Ok(solved);
        }
        lp.add_cuts(violations.iter().map(Violation::cut));
    }
    Err(Error::numerical("the cutting planes do not settle"))
}

/// The optimum over all edges when degrees may exceed 2, and the LP with its duals, none of them negative.
pub(super) fn solve_without_equations<'a>(
    problem: &'a Problem,
    observer: &mut dyn Observer,
) -> Result<(CutLp<'a>, Solved)> {
    let terrain = Terrain::new(problem);
    let mut lp = CutLp::new(problem, Degrees::AtLeast, terrain.starting_edges());
    for round in 0..MAX_ROUNDS {
        observer.report(Stage::Lp, round, 0);
        let solved = lp.solve()?;
        let violations = violated_cuts(problem, &solved.x);
        if violations.is_empty() && !lp.price_in() {
            return Ok((lp, solved));
        }
        terrain.add_cuts(&mut lp, round, &solved.x, &violations);
    }
    Err(Error::numerical("the cutting planes do not settle"))
}

/// A vertex solution on the edges of a connected graph, with the cut constraints only. For
/// shortest-path costs it costs as much as x* (the parsimonious property).
pub fn solve_on_graph(problem: &Problem, edges: &[Edge]) -> Result<Vec<WeightedEdge>> {
    Ok(settle(problem, &mut CutLp::new(problem, Degrees::AtLeast, edges.to_vec()))?.x)
}

/// The Held–Karp LP of a small problem in which each of `sides` must carry `demand`, or `None`
/// if that is impossible.
pub fn solve_with_demands(problem: &Problem, sides: Vec<Vec<usize>>, demand: f64) -> Result<Option<Vec<WeightedEdge>>> {
    let mut lp = CutLp::new(problem, Degrees::Exact, graph::all_pairs(problem.n()).collect());
    lp.add_cuts(sides.into_iter().map(|side| Cut { side, demand, witness: None }));
    lp.keep_all_cuts();
    match settle(problem, &mut lp) {
        Ok(solved) => Ok(Some(solved.x)),
        Err(Error::Infeasible) => Ok(None),
        Err(error) => Err(error),
    }
}

/// A dual solution that can be drawn as zones and moats: no potential is negative, and any two
/// sides are nested or disjoint. Under the triangle inequality its value is c(x*).
pub fn nested_dual(problem: &Problem) -> Result<Dual> {
    let (lp, Solved { value, .. }) = solve_without_equations(problem, &mut Unobserved)?;
    let mut potentials = lp.potentials.clone();
    let noise = tolerance::ZERO * value;
    let mut cuts: Vec<_> = lp.cuts.iter().map(|held| (held.cut.side.clone(), held.dual)).collect();
    for _ in 0..MAX_ROUNDS {
        graph::sort_by_value(&mut cuts, |cut| cut.0.len() as f64);
        for (first, twin) in graph::all_pairs(cuts.len()) {
            if cuts[first].0 == cuts[twin].0 {
                cuts[first].1 += std::mem::take(&mut cuts[twin].1);
            }
        }
        for (side, weight) in &cuts {
            if let [v] = side[..] {
                potentials[v] += weight;
            }
        }
        cuts.retain(|(side, weight)| side.len() > 1 && *weight > noise);
        if !uncross_one_pair(problem.n(), &mut cuts) {
            let dual = Dual::new(problem, potentials, cuts);
            return Some(dual)
                .filter(|dual| tolerance::equal(dual.value, value))
                .ok_or_else(|| Error::numerical("the moats do not add up to the LP bound"));
        }
    }
    Err(Error::numerical("the moats could not be untangled"))
}

/// Moves weight from two overlapping sides to their two differences. That charges no edge more,
/// and lowers no bound.
fn uncross_one_pair(n: usize, cuts: &mut Vec<(Vec<usize>, f64)>) -> bool {
    let inside: Vec<Vec<bool>> = cuts.iter().map(|cut| graph::membership(n, &cut.0)).collect();
    let without = |a: usize, b: usize| cuts[a].0.iter().copied().filter(|&v| !inside[b][v]).collect::<Vec<_>>();
    let mut pairs = graph::all_pairs(cuts.len());
    let Some((a, b)) = pairs.find(|&(a, b)| (1..cuts[a].0.len()).contains(&without(a, b).len())) else { return false };
    let weight = cuts[a].1.min(cuts[b].1);
    let differences = [(without(a, b), weight), (without(b, a), weight)];
    cuts[a].1 -= weight;
    cuts[b].1 -= weight;
    cuts.extend(differences);
    true
}
