//! The maximum-entropy distribution over spanning trees with given edge marginals.
//!
//! A tree's probability is proportional to the product of its edges' weights λ. The weights
//! minimise the convex function log det L(λ) − z · log λ, where L is the Laplacian without one
//! vertex. They are finite only where no set is tight, so the graph is split at tight sets first.
//!
//! The distribution is that of Asadpour, Goemans, Mądry, Oveis Gharan and Saberi. A step of Newton's
//! method takes O(m³) time on a piece with m edges.

use super::piece::Piece;
use crate::error::{Error, Result};
use crate::graph::{self, Adjacency, Edge, NONE, WeightedEdge, ends};
use crate::random::Random;
use crate::tolerance::{HESSIAN_RIDGE, MARGINAL, OBJECTIVE_RISE, ODDS_DIVISOR};

/// Newton's method inverts dense matrices of about this size.
const MAX_PIECE: usize = 1500;

/// The fit fails after this many steps, or when a step halved this often still does not help.
const MAX_STEPS: usize = 100;
const MAX_HALVINGS: u32 = 30;

pub struct TreeDistribution {
    edges: Vec<Edge>,
    /// The edges that are in every tree.
    forced: Vec<usize>,
    pieces: Vec<FittedPiece>,
    /// The probability of each edge.
    pub marginals: Vec<f64>,
}

struct FittedPiece {
    adjacency: Adjacency,
    order: usize,
    /// λ
    weights: Vec<f64>,
    /// The index in z of each edge.
    origins: Vec<usize>,
}

impl TreeDistribution {
    /// `z` must lie in the spanning-tree polytope.
    pub fn fit(n: usize, z: &[WeightedEdge]) -> Result<Self> {
        let mut fitted =
            Self { edges: ends(z).collect(), forced: Vec::new(), pieces: Vec::new(), marginals: vec![1.0; z.len()] };
        let mut pending = vec![Piece::whole(n, z)];
        while let Some(piece) = pending.pop() {
            let forced = piece.forced();
            if !forced.is_empty() {
                fitted.forced.extend(forced.iter().map(|&index| piece.origins[index]));
                pending.push(piece.with_edges_contracted(&forced));
            } else if let Some(parts) =
                piece.split_at_tight_pairs().or_else(|| Some(piece.split(&[piece.proper_tight_set()?])))
            {
                pending.extend(parts);
            } else if !piece.edges.is_empty() {
                let (weights, marginals) = newton(piece.order, &piece.edges)?;
                for (&origin, marginal) in piece.origins.iter().zip(marginals) {
                    fitted.marginals[origin] = marginal;
                }
                let adjacency = Adjacency::new(piece.order, ends(&piece.edges));
                fitted.pieces.push(FittedPiece { adjacency, order: piece.order, weights, origins: piece.origins });
            }
        }
        Ok(fitted)
    }

    /// Wilson's method in each piece: random walks to the tree so far, with their loops erased.
    pub fn sample(&self, random: &mut Random) -> Vec<Edge> {
        let mut chosen = self.forced.clone();
        for piece in &self.pieces {
            let mut in_tree = graph::membership(piece.order, &[0]);
            let mut exit = vec![(NONE, NONE); piece.order];
            for start in 1..piece.order {
                let mut v = start;
                while !in_tree[v] {
                    let ways = piece.adjacency.at(v);
                    exit[v] = ways[random.weighted(ways.iter().map(|&(_, edge)| piece.weights[edge]))];
                    (v, _) = exit[v];
                }
                v = start;
                while !in_tree[v] {
                    let (next, edge) = exit[v];
                    in_tree[v] = true;
                    chosen.push(piece.origins[edge]);
                    v = next;
                }
            }
        }
        chosen.sort_unstable();
        chosen.into_iter().map(|index| self.edges[index]).collect()
    }
}

/// The weights λ, and the marginals they give.
fn newton(n: usize, z: &[WeightedEdge]) -> Result<(Vec<f64>, Vec<f64>)> {
    if n > MAX_PIECE {
        return Err(Error::input(format!("the maximum-entropy fit is limited to 1,500 vertices, and needs {n} here")));
    }
    let failure = || Error::numerical("the maximum-entropy fit does not converge");
    let targets: Vec<f64> = graph::weights(z).collect();
    let evaluate = |logs: &[f64]| {
        let factor = Cholesky::new(laplacian(n, z, logs))?;
        Some((factor.log_determinant() - dot(&targets, logs), factor))
    };
    let mut logs: Vec<f64> =
        targets.iter().map(|target| libm::log(target / (1.0 - target).max(ODDS_DIVISOR))).collect();
    let (mut objective, mut factor) = evaluate(&logs).ok_or_else(failure)?;
    for _ in 0..MAX_STEPS {
        let weights: Vec<f64> = logs.iter().map(|&log| libm::exp(log)).collect();
        let inverse = factor.grounded_inverse();
        // The voltage across f when a unit of current enters and leaves at the ends of e.
        let transfer = |e: usize, f: usize| {
            let (a, b, _) = z[e];
            let (c, d, _) = z[f];
            inverse[a][c] - inverse[a][d] - inverse[b][c] + inverse[b][d]
        };
        let marginals: Vec<f64> = (0..z.len()).map(|e| weights[e] * transfer(e, e)).collect();
        if targets.iter().zip(&marginals).all(|(target, marginal)| (marginal - target).abs() <= MARGINAL * target) {
            return Ok((weights, marginals));
        }
        let covariance = |e: usize, f: usize| {
            let own = if e == f { marginals[e] + HESSIAN_RIDGE } else { 0.0 };
            own - weights[e] * weights[f] * transfer(e, f).powi(2)
        };
        let hessian = Cholesky::new((0..z.len()).map(|e| (0..=e).map(|f| covariance(e, f)).collect()).collect())
            .ok_or_else(failure)?;
        let mut step =
            hessian.solve(targets.iter().zip(&marginals).map(|(target, marginal)| target - marginal).collect());
        let mean = step.iter().sum::<f64>() / step.len() as f64;
        for change in &mut step {
            *change -= mean;
        }
        let longest = step.iter().fold(2.0, |longest, change| change.abs().max(longest));
        let mut halvings = 0;
        loop {
            let moved = |(log, change): (&f64, &f64)| log + change * 2.0 / longest / f64::from(1 << halvings);
            let tried: Vec<f64> = logs.iter().zip(&step).map(moved).collect();
            if let Some((value, tried_factor)) = evaluate(&tried)
                && value <= objective + OBJECTIVE_RISE
            {
                logs = tried;
                objective = value;
                factor = tried_factor;
                break;
            }
            halvings += 1;
            if halvings == MAX_HALVINGS {
                return Err(failure());
            }
        }
    }
    Err(failure())
}

/// The lower triangle of the weighted Laplacian without the last vertex.
fn laplacian(n: usize, edges: &[WeightedEdge], logs: &[f64]) -> Vec<Vec<f64>> {
    let mut rows: Vec<Vec<f64>> = (0..n).map(|row| vec![0.0; row + 1]).collect();
    for (&(u, v, _), &log) in edges.iter().zip(logs) {
        let weight = libm::exp(log);
        rows[u][u] += weight;
        rows[v][v] += weight;
        rows[u.max(v)][u.min(v)] -= weight;
    }
    rows.pop();
    rows
}

/// The rows of the lower triangular L with L Lᵀ equal to a positive definite matrix.
struct Cholesky(Vec<Vec<f64>>);

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

impl Cholesky {
    fn new(mut rows: Vec<Vec<f64>>) -> Option<Self> {
        for i in 0..rows.len() {
            let (done, rest) = rows.split_at_mut(i);
            let row = &mut rest[0];
            for (j, earlier) in done.iter().enumerate() {
                row[j] = (row[j] - dot(&row[..j], earlier)) / earlier[j];
            }
            let square = row[i] - dot(&row[..i], &row[..i]);
            if square.is_nan() || square <= 0.0 {
                return None;
            }
            row[i] = square.sqrt();
        }
        Some(Self(rows))
    }

    fn log_determinant(&self) -> f64 {
        self.0.iter().enumerate().map(|(i, row)| 2.0 * libm::log(row[i])).sum()
    }

    fn solve(&self, mut values: Vec<f64>) -> Vec<f64> {
        for (i, row) in self.0.iter().enumerate() {
            values[i] = (values[i] - dot(&values[..i], row)) / row[i];
        }
        for (i, row) in self.0.iter().enumerate().rev() {
            values[i] /= row[i];
            let known = values[i];
            for (value, entry) in values[..i].iter_mut().zip(row) {
                *value -= entry * known;
            }
        }
        values
    }

    /// The inverse, with a last row and column of zeros for the vertex that was left out.
    fn grounded_inverse(&self) -> Vec<Vec<f64>> {
        let size = self.0.len();
        let column = |i: usize| [self.solve((0..size).map(|j| f64::from(i == j)).collect()), vec![0.0]].concat();
        (0..=size).map(column).collect()
    }
}
