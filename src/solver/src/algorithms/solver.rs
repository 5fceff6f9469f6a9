//! Runs any algorithm on one problem, solving what they share only once.

use super::Algorithm;
use super::best_of_many::{BestOfMany, best_of_many};
use super::christofides::christofides;
use super::deletion::{Deletion, deletion};
use super::exact::exact;
use super::gao::{Gao, gao};
use super::graphic::{self, Graphic, graphic};
use super::graphic_entropy::{Case, GraphicEntropy, graphic_entropy};
use super::prize_collecting::{Archer, PrimalDual, PrizeCollecting, archer, primal_dual, prize_collecting};
use super::rounding::Rounding;
use super::sampling::{Sampler, Sampling, polish, sampling};
use super::zenklusen::{Zenklusen, zenklusen};
use crate::error::Result;
use crate::instance::{Instance, Problem};
use crate::progress::{Observer, Standing};
use crate::relaxation::{self, HeldKarp, PrizeLp};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Options {
    pub seed: u64,
    /// θ of `graphic`: the layers are those of the (1 − θ)-narrow cuts.
    pub theta: f64,
    /// How far c(s,t) / c(x*) may be from 1/3 in case A of `graphic-entropy`.
    pub window: f64,
    pub sampler: Sampler,
    /// `None` lets the number of samples depend on the size.
    pub samples: Option<usize>,
}

impl Default for Options {
    fn default() -> Self {
        Self { seed: 0, theta: graphic::Borders::PAPER.theta, window: 0.0, sampler: Sampler::Entropy, samples: None }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Outcome {
    pub path: Vec<usize>,
    pub cost: f64,
    /// The cost plus any missed prizes.
    pub objective: f64,
    pub detail: Detail,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Detail {
    BestOfMany(Rc<BestOfMany>),
    Christofides(Rounding),
    PrizeCollecting(Rc<PrizeCollecting>),
    PrimalDual(PrimalDual),
    Archer(Archer),
    Graphic(Rc<Graphic>),
    GraphicEntropy(GraphicEntropy),
    Gao(Gao),
    Deletion(Deletion),
    Zenklusen(Zenklusen),
    /// With the best sample after local search, if that was asked for.
    Sampling(Sampling, Option<Vec<usize>>),
    Exact(Standing),
}

pub struct Solver<'a> {
    pub instance: &'a Instance,
    pub problem: Problem,
    options: Options,
    observer: &'a mut dyn Observer,
    lp: Option<Rc<HeldKarp>>,
    prize_lp: Option<Rc<PrizeLp>>,
    best_of_many: Option<Rc<BestOfMany>>,
}

impl<'a> Solver<'a> {
    pub fn new(
        instance: &'a Instance,
        (s, t): (usize, usize),
        options: Options,
        observer: &'a mut dyn Observer,
    ) -> Result<Self> {
        Ok(Self {
            instance,
            problem: Problem::new(instance, s, t)?,
            options,
            observer,
            lp: None,
            prize_lp: None,
            best_of_many: None,
        })
    }

    pub fn lp(&mut self) -> Result<Rc<HeldKarp>> {
        let lp = self
            .lp
            .take()
            .map_or_else(|| relaxation::solve_held_karp(&self.problem, self.observer).map(Rc::new), Ok)?;
        Ok(self.lp.insert(lp).clone())
    }

    pub fn prize_lp(&mut self) -> Result<Rc<PrizeLp>> {
        let prizes = self.prizes();
        let lp = self
            .prize_lp
            .take()
            .map_or_else(|| super::solve_prize_lp(&self.problem, &prizes, self.observer).map(Rc::new), Ok)?;
        Ok(self.prize_lp.insert(lp).clone())
    }

    pub fn best_of_many(&mut self) -> Result<Rc<BestOfMany>> {
        let lp = self.lp()?;
        let solved =
            self.best_of_many.take().map_or_else(|| best_of_many(&self.problem, lp, self.observer).map(Rc::new), Ok)?;
        Ok(self.best_of_many.insert(solved).clone())
    }

    pub fn prize_collecting(&mut self) -> Result<Rc<PrizeCollecting>> {
        let lp = self.prize_lp()?;
        prize_collecting(&self.problem, &self.prizes(), lp, self.observer).map(Rc::new)
    }

    pub fn graphic(&mut self) -> Result<Rc<Graphic>> {
        let base = self.best_of_many()?;
        graphic(&self.problem, &self.graph_edges(), &base, self.options.theta, self.observer).map(Rc::new)
    }

    pub fn christofides(&self) -> Rounding {
        christofides(&self.problem)
    }

    /// The best sample of `sampling` after local search.
    pub fn polish(&mut self, sampled: &Sampling) -> Result<Vec<usize>> {
        let lp = self.lp()?;
        Ok(polish(&self.problem, &lp, &sampled.path, self.options.seed, self.observer))
    }

    pub fn run(&mut self, algorithm: Algorithm) -> Result<Outcome> {
        algorithm.check_applies_to(self.instance)?;
        let problem = &self.problem.clone();
        let detail = match algorithm {
            Algorithm::BestOfMany => Detail::BestOfMany(self.best_of_many()?),
            Algorithm::Christofides => Detail::Christofides(self.christofides()),
            Algorithm::PrizeCollecting => Detail::PrizeCollecting(self.prize_collecting()?),
            Algorithm::PrizePrimalDual => Detail::PrimalDual(primal_dual(problem, &self.prizes(), self.observer)),
            Algorithm::PrizeArcher => Detail::Archer(archer(problem, &self.prizes(), self.observer)?),
            Algorithm::Graphic => Detail::Graphic(self.graphic()?),
            Algorithm::GraphicEntropy => {
                Detail::GraphicEntropy(graphic_entropy(problem, &*self.lp()?, self.options.window, self.options.seed)?)
            }
            Algorithm::Gao => Detail::Gao(gao(problem, &self.graph_edges())?),
            Algorithm::Deletion => Detail::Deletion(deletion(problem, &*self.best_of_many()?, self.observer)?),
            Algorithm::Zenklusen => Detail::Zenklusen(zenklusen(problem, &*self.best_of_many()?, self.observer)?),
            Algorithm::Sampling | Algorithm::Polished => {
                let sampled = sampling(problem, &*self.best_of_many()?, &self.options, self.observer)?;
                let polished = (algorithm == Algorithm::Polished).then(|| self.polish(&sampled)).transpose()?;
                Detail::Sampling(sampled, polished)
            }
            Algorithm::Exact => {
                let base = self.best_of_many()?;
                Detail::Exact(exact(problem, &base.lp, &base.winner().path, self.observer)?)
            }
        };
        let path = detail.path().to_vec();
        let cost = problem.costs.of_walk(&path);
        let missed =
            if algorithm.needs_prizes() { super::prize_collecting::missed_prize(&self.prizes(), &path) } else { 0.0 };
        Ok(Outcome { path, cost, objective: cost + missed, detail })
    }

    pub fn prizes(&self) -> Vec<f64> {
        self.problem.prizes(self.instance).unwrap_or_else(|| vec![0.0; self.problem.n()])
    }

    fn graph_edges(&self) -> Vec<crate::graph::Edge> {
        self.problem.graph_edges(self.instance).unwrap_or_default()
    }
}

impl Outcome {
    /// Whether the algorithm's guarantee holds for this very path. That of the exact search needs
    /// only its proof; case A2 of the appendix is promised only on average.
    pub fn is_guaranteed(&self, is_metric: bool) -> bool {
        match &self.detail {
            Detail::Exact(standing) => standing.is_optimal(),
            Detail::GraphicEntropy(run) if run.case == Case::A2 => false,
            _ => is_metric,
        }
    }
}

impl Detail {
    fn path(&self) -> &[usize] {
        match self {
            Self::BestOfMany(solved) => &solved.winner().path,
            Self::Christofides(rounding) => &rounding.path,
            Self::PrizeCollecting(solved) => &solved.winner().path,
            Self::PrimalDual(solved) => &solved.trip.path,
            Self::Archer(solved) => &solved.winner().path,
            Self::Graphic(solved) => &solved.path,
            Self::GraphicEntropy(solved) => &solved.rounding.path,
            Self::Gao(solved) => &solved.rounding.path,
            Self::Deletion(solved) => solved.path(),
            Self::Zenklusen(solved) => &solved.rounding.path,
            Self::Sampling(sampled, polished) => polished.as_ref().unwrap_or(&sampled.path),
            Self::Exact(standing) => &standing.path,
        }
    }
}
