//! A head start for a problem in which many vertices share a place.
//!
//! The LP of one vertex from each place is smaller, and free of their ties. Without its degree equations it has the
//! same value under the triangle inequality (the parsimonious property), and no negative potential. So each potential
//! can become the weight of the cut around its place, and the path can run through each place in a row.
//!
//! This is only a guess, which the LP of all vertices then proves or mends.

use super::cut_lp::{Cut, CutLp, Degrees, Guess, Solved};
use super::terrain::Terrain;
use super::variants::solve_without_equations;
use crate::graph::{self, Edge, WeightedEdge};
use crate::instance::Problem;
use crate::progress::Observer;

/// With more places than this share of the vertices, two LPs take longer than one.
const MOST_PLACES: f64 = 0.6;

pub fn head_start<'a>(problem: &'a Problem, terrain: &Terrain, observer: &mut dyn Observer) -> Option<CutLp<'a>> {
    let places = places(problem, terrain);
    if places.len() as f64 > MOST_PLACES * problem.n() as f64 {
        return None;
    }
    let firsts: Vec<usize> = places.iter().map(|place| place[0]).collect();
    let merged = problem.among(&firsts, problem.s, problem.t);
    let (merged_lp, solved) = solve_without_equations(&merged, observer).ok()?;

    let mut edges: Vec<Edge> = graph::hops(&terrain.path()).collect();
    edges.extend(places.iter().flat_map(|place| graph::hops(place)));
    for &(a, b, _) in &solved.x {
        for u in doors(&places[a]) {
            edges.extend(doors(&places[b]).map(|v| (u, v)));
        }
    }
    edges.retain(|&(u, v)| !(problem.is_end(u) && problem.is_end(v)));

    let cut_around = |side: Vec<usize>| Cut { demand: problem.demand(&side), side, witness: None };
    let mut potentials = vec![0.0; problem.n()];
    let mut cuts = Vec::new();
    for (place, &potential) in places.iter().zip(&merged_lp.potentials) {
        match place[..] {
            [v] => potentials[v] = potential,
            _ => cuts.push((cut_around(place.clone()), potential)),
        }
    }
    for held in &merged_lp.cuts {
        let side = held.cut.side.iter().flat_map(|&place| &places[place]).copied().collect();
        cuts.push((cut_around(side), held.dual));
    }
    let mut lp = CutLp::new(problem, Degrees::Exact, edges);
    lp.start_from(Guess { solved: Solved { x: whole_edges(&places, &solved.x), ..solved }, potentials, cuts });
    Some(lp)
}

/// Groups of vertices at no cost from their first. Each end is a group of its own.
fn places(problem: &Problem, terrain: &Terrain) -> Vec<Vec<usize>> {
    let free = terrain.forest().iter().filter(|&&(_, _, cost)| cost == 0.0).map(|&(u, v, _)| (u, v));
    let mut places = vec![vec![problem.s], vec![problem.t]];
    for mut group in graph::components(problem.n(), free) {
        group.retain(|&v| !problem.is_end(v));
        let Some(&first) = group.first() else { continue };
        let (place, strays): (Vec<usize>, _) = group.into_iter().partition(|&v| problem.cost(first, v) == 0.0);
        places.push(place);
        places.extend(strays.into_iter().map(|v| vec![v]));
    }
    places
}

/// The two vertices by which a path enters and leaves a place.
fn doors(place: &[usize]) -> [usize; 2] {
    [place[0], place[place.len() - 1]]
}

/// The row through each place, and each whole edge between places at a door of its own.
fn whole_edges(places: &[Vec<usize>], x: &[WeightedEdge]) -> Vec<WeightedEdge> {
    let mut edges: Vec<Edge> = places.iter().flat_map(|place| graph::hops(place)).collect();
    let mut doors_taken = vec![0; places.len()];
    for &(a, b, value) in x {
        for _ in 0..value as usize {
            let [u, v] = [a, b].map(|place| {
                doors_taken[place] += 1;
                doors(&places[place])[doors_taken[place] % 2]
            });
            edges.push(graph::edge(u, v));
        }
    }
    edges.into_iter().map(|(u, v)| (u, v, 1.0)).collect()
}
