//! The JSON result, the same from the command line and from the page. See `docs/command-line.md`.

use serde::Serialize;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic;
use solver::algorithms::prize_collecting::Trip;
use solver::algorithms::{Algorithm, Detail, Solver};
use solver::error::{Error, Result};
use solver::graph::{self, Edge, WeightedEdge};
use solver::instance::{Problem, Triangle, Triangles};
use solver::proof::{self, Analysis, Chain, Dominators};

#[derive(Serialize)]
pub struct Report {
    format: u32,
    pub algorithm: &'static str,
    pub labels: Vec<String>,
    pub s: usize,
    pub t: usize,
    pub path: Vec<usize>,
    pub cost: f64,
    pub lp: Lp,
    /// `null` when there were too many triangles to check.
    pub metric: Option<bool>,
    /// The proven ratio to the optimum; `null` where none holds.
    pub guarantee: Option<f64>,
    #[serde(flatten)]
    pub extras: Extras,
}

/// The fields that only some results have.
#[derive(Default, Serialize)]
pub struct Extras {
    #[serde(skip_serializing_if = "Option::is_none")]
    worst_triangle: Option<Triangle>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub trees: Vec<Tree>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub narrow_cuts: Option<NarrowCuts>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub proof: Option<Proof>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub objective: Option<f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub candidates: Vec<Candidate>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub optimal: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub bound: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub polished: Option<Polished>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub case: Option<String>,
}

#[derive(Serialize)]
pub struct Lp {
    pub value: f64,
    edges: Vec<WeightedEdge>,
    dual_value: f64,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    y: Vec<f64>,
}

#[derive(Serialize)]
pub struct Tree {
    weight: f64,
    edges: Vec<Edge>,
    join: Vec<Edge>,
    path: Vec<usize>,
    cost: f64,
}

#[derive(Serialize)]
pub struct NarrowCuts {
    pub tau: f64,
    pub layers: Vec<Vec<usize>>,
    capacities: Vec<f64>,
}

#[derive(Serialize)]
pub struct Proof {
    pub analyses: Vec<CheckedAnalysis>,
    potentials: Vec<f64>,
    cuts: Vec<(Vec<usize>, f64)>,
}

#[derive(Serialize)]
pub struct CheckedAnalysis {
    pub name: &'static str,
    pub bound: f64,
    alpha: f64,
    beta: f64,
    tau: f64,
    dominators: Vec<Vec<WeightedEdge>>,
    corrections: Vec<Vec<WeightedEdge>>,
    /// `null` for a tree whose T is empty.
    minimum_odd_cuts: Vec<Option<f64>>,
    /// Mean path, mean tree plus join, mean tree plus the bound on the join, bound · c(x*).
    pub chain: [f64; 4],
}

#[derive(Serialize)]
pub struct Candidate {
    pub name: String,
    pub cost: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub objective: Option<f64>,
}

#[derive(Serialize)]
pub struct Polished {
    path: Vec<usize>,
    pub cost: f64,
}

impl Report {
    pub fn new(
        solver: &mut Solver,
        algorithm: Algorithm,
        triangles: Triangles,
        tau: f64,
        with_proof: bool,
    ) -> Result<Self> {
        if with_proof && algorithm.needs_prizes() {
            return Err(Error::input(
                "the proof is about paths through all vertices; choose the algorithm best-of-many",
            ));
        }
        let outcome = solver.run(algorithm)?;
        let mut extras = Extras::new(solver, &outcome.detail, tau)?;
        extras.objective = algorithm.needs_prizes().then_some(outcome.objective);
        extras.worst_triangle = if let Triangles::Broken(triangle) = triangles { Some(triangle) } else { None };
        if with_proof {
            let solved = solver.best_of_many()?;
            extras.add_trees(&solved, tau);
            extras.proof = Some(Proof::new(&solver.problem, &solved)?);
        }
        let lp = if algorithm.needs_prizes() {
            solver.prize_lp().map(|lp| Lp {
                value: lp.value,
                edges: lp.x.clone(),
                dual_value: lp.dual_value,
                y: lp.y.clone(),
            })
        } else {
            solver.lp().map(|lp| Lp { value: lp.value, edges: lp.x.clone(), dual_value: lp.dual.value, y: Vec::new() })
        }?;
        let is_guaranteed = outcome.is_guaranteed(triangles == Triangles::Hold);
        Ok(Self {
            format: 1,
            algorithm: algorithm.name(),
            labels: solver.instance.labels.clone(),
            s: solver.problem.s,
            t: solver.problem.t,
            path: outcome.path,
            cost: outcome.cost,
            metric: (triangles != Triangles::Unchecked).then_some(triangles == Triangles::Hold),
            guarantee: is_guaranteed.then(|| algorithm.guarantee()),
            lp,
            extras,
        })
    }

    pub fn to_json(&self) -> String {
        serde_json::to_string(self).expect("a result holds only numbers, strings and lists") + "\n"
    }
}

impl Extras {
    fn new(solver: &mut Solver, detail: &Detail, tau: f64) -> Result<Self> {
        let costs = solver.problem.costs.clone();
        let trip = |name: String, trip: &Trip| Candidate { name, cost: trip.cost, objective: Some(trip.objective()) };
        let mut extras = Self::default();
        match detail {
            Detail::BestOfMany(solved) => extras.add_trees(solved, tau),
            Detail::PrizeCollecting(solved) => {
                extras.candidates.push(trip("primal-dual".into(), &solved.primal_dual.trip));
                for set in &solved.thresholds {
                    extras.candidates.push(trip(format!("gamma={:.6}", set.gamma), &set.trip));
                }
            }
            Detail::Archer(solved) => {
                extras.candidates =
                    vec![trip("primal-dual".into(), &solved.grown), trip("survivors".into(), &solved.rounded)]
            }
            Detail::Graphic(solved) => {
                for (name, path) in
                    graphic::Candidate::ALL.map(graphic::Candidate::name).into_iter().zip(&solved.candidates)
                {
                    extras.candidates.push(Candidate { name: name.into(), cost: costs.of_walk(path), objective: None });
                }
                extras.optimal = solved.is_exact.then_some(true);
            }
            Detail::GraphicEntropy(solved) => extras.case = Some(format!("{:?}", solved.case)),
            Detail::Sampling(sampled, polished) => {
                let path = polished.clone().map_or_else(|| solver.polish(sampled), Ok)?;
                extras.polished = Some(Polished { cost: costs.of_walk(&path), path });
            }
            Detail::Exact(standing) => {
                extras.optimal = Some(standing.is_optimal());
                extras.bound = Some(standing.bound);
            }
            Detail::Path(_)
            | Detail::Christofides(_)
            | Detail::PrimalDual(_)
            | Detail::Gao(_)
            | Detail::Deletion(_)
            | Detail::Zenklusen(_) => {}
        }
        Ok(extras)
    }

    fn add_trees(&mut self, solved: &BestOfMany, tau: f64) {
        let trees = solved.weights.iter().zip(solved.roundings.iter().cloned());
        self.trees = trees
            .map(|(&weight, own)| Tree { weight, edges: own.tree, join: own.join, path: own.path, cost: own.cost })
            .collect();
        let layers = solved.narrow_cuts.layers(tau);
        self.narrow_cuts = Some(NarrowCuts { tau, layers: layers.members(), capacities: layers.capacities });
    }
}

impl Proof {
    fn new(problem: &Problem, solved: &BestOfMany) -> Result<Self> {
        let analyses = Analysis::ALL
            .into_iter()
            .map(|analysis| CheckedAnalysis::new(problem, solved, analysis))
            .collect::<Result<_>>()?;
        Ok(Self { analyses, potentials: solved.lp.dual.potentials.clone(), cuts: solved.lp.dual.cuts.clone() })
    }
}

impl CheckedAnalysis {
    fn new(problem: &Problem, solved: &BestOfMany, analysis: Analysis) -> Result<Self> {
        let built = Dominators::new(solved, analysis);
        let dominators: Vec<_> = solved.roundings.iter().map(|rounding| built.of(&rounding.tree)).collect();
        let weakest = solved
            .roundings
            .iter()
            .zip(&dominators)
            .map(|(rounding, y)| proof::weakest_odd_cut(problem, &rounding.tree, y));
        let minimum_odd_cuts: Vec<Option<f64>> = weakest.map(|cut| cut.map(|(capacity, _)| capacity)).collect();
        if minimum_odd_cuts.iter().flatten().any(|&capacity| capacity < 1.0 - solver::tolerance::CUT) {
            return Err(Error::numerical(format!(
                "a dominator of the {} analysis has a T-odd cut below 1",
                analysis.name()
            )));
        }
        let on_edge = |&(edge, value): &(usize, f64)| {
            let (u, v) = graph::ends_of(&solved.lp.x, edge);
            (u, v, value)
        };
        let [first, second, third] = Chain::new(problem, solved, analysis).links();
        Ok(Self {
            name: analysis.name(),
            bound: analysis.bound(),
            alpha: built.mix.alpha,
            beta: built.mix.beta,
            tau: built.mix.tau(),
            corrections: built.corrections.iter().map(|correction| correction.iter().map(on_edge).collect()).collect(),
            chain: [first.left, second.left, third.left, third.right],
            dominators,
            minimum_odd_cuts,
        })
    }
}
