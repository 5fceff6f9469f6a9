//! Runs the solver, and copies what it found into the library's types.

use super::{Algorithm, Error, Instance, Layers, Lp, Options, Solution, Tree};
use solver::algorithms::rounding::Rounding;
use solver::algorithms::{self, Detail, Solver};
use solver::instance::Triangles;
use solver::progress::{Observer, Standing};
use std::time::Instant;

impl Instance {
    /// Runs an algorithm with the default [`Options`]. The same call always gives the same result.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if the algorithm does not apply to this instance, and
    /// [`Error::Numerical`] if a result fails its check.
    pub fn solve(&self, algorithm: Algorithm) -> Result<Solution, Error> {
        self.solve_with(algorithm, &Options::default())
    }

    /// Runs an algorithm with the given options.
    ///
    /// ```
    /// use goldenpath::{Algorithm, Instance, Options};
    ///
    /// let mut options = Options::default();
    /// options.tau = 1.0;
    /// let solution = Instance::fractional(12, 0)?.solve_with(Algorithm::BestOfMany, &options)?;
    /// assert!(solution.layers.capacities.iter().all(|&capacity| capacity < 2.0));
    /// # Ok::<(), goldenpath::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`solve`](Self::solve), and [`Error::Input`] for an option outside its range.
    pub fn solve_with(&self, algorithm: Algorithm, options: &Options) -> Result<Solution, Error> {
        options.check()?;
        solve(self, algorithm.inner(), options).map_err(Error::of)
    }
}

struct Deadline(Option<Instant>);

impl Observer for Deadline {
    fn keep_searching(&mut self, _standing: &Standing) -> bool {
        self.0.is_none_or(|deadline| Instant::now() < deadline)
    }
}

fn solve(instance: &Instance, algorithm: algorithms::Algorithm, options: &Options) -> solver::error::Result<Solution> {
    let mut deadline = Deadline(options.time_limit.and_then(|limit| Instant::now().checked_add(limit)));
    let inner = instance.to_inner();
    let inner_options = algorithms::Options { seed: options.seed, samples: options.samples, ..Default::default() };
    let mut solver = Solver::new(&inner, instance.ends(), inner_options, &mut deadline)?;
    let outcome = solver.run(algorithm)?;

    let mut trees = Vec::new();
    let mut layers = Layers { members: Vec::new(), capacities: Vec::new() };
    let lp = if algorithm.needs_prizes() {
        let lp = solver.prize_lp()?;
        Lp { value: lp.value, edges: lp.x.clone(), visits: lp.y.clone() }
    } else {
        let solved = solver.best_of_many()?;
        for (&weight, rounding) in solved.weights.iter().zip(&solved.roundings) {
            trees.push(tree_of(rounding, weight));
        }
        let narrow = solved.narrow_cuts.layers(options.tau);
        layers = Layers { members: narrow.members(), capacities: narrow.capacities };
        Lp { value: solved.lp.value, edges: solved.lp.x.clone(), visits: vec![1.0; solver.problem.n()] }
    };
    let is_guaranteed = outcome.is_guaranteed(inner.triangles() == Triangles::Hold);
    Ok(Solution {
        path: outcome.path,
        cost: outcome.cost,
        objective: outcome.objective,
        guarantee: is_guaranteed.then(|| algorithm.guarantee()),
        lp,
        trees,
        chosen_tree: chosen_tree(outcome.detail),
        layers,
    })
}

fn tree_of(rounding: &Rounding, weight: f64) -> Tree {
    let Rounding { tree, join, path, cost, .. } = rounding.clone();
    Tree { weight, edges: tree, join, path, cost }
}

fn chosen_tree(detail: Detail) -> Option<Tree> {
    match detail {
        Detail::BestOfMany(solved) => Some(tree_of(solved.winner(), solved.weights[solved.best])),
        Detail::Christofides(rounding) => Some(tree_of(&rounding, 1.0)),
        Detail::GraphicEntropy(solved) => Some(tree_of(&solved.rounding, 1.0)),
        Detail::Gao(solved) => Some(tree_of(&solved.rounding, 1.0)),
        Detail::Zenklusen(solved) => Some(tree_of(&solved.rounding, 1.0)),
        Detail::Sampling(best, None) => {
            Some(Tree { weight: 1.0, edges: best.tree, join: best.join, path: best.path, cost: best.cost })
        }
        Detail::Path(_)
        | Detail::Sampling(_, Some(_))
        | Detail::PrizeCollecting(_)
        | Detail::PrimalDual(_)
        | Detail::Archer(_)
        | Detail::Graphic(_)
        | Detail::Deletion(_)
        | Detail::Exact(_) => None,
    }
}
