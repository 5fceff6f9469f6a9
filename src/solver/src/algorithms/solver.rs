//! One problem, with what several algorithms share solved only once.

use super::best_of_many::{BestOfMany, best_of_many};
use super::christofides::christofides;
use super::graphic::{Graphic, graphic};
use super::options::Options;
use super::prize_collecting::{PrizeCollecting, prize_collecting};
use super::prize_moats::solve_prize_lp;
use super::rounding::Rounding;
use super::sampling::{Sampling, polish, sampling};
use crate::error::Result;
use crate::instance::{Instance, Problem};
use crate::progress::Observer;
use crate::relaxation::{self, HeldKarp, PrizeLp};
use std::rc::Rc;

pub struct Solver<'a> {
    pub instance: &'a Instance,
    pub problem: Problem,
    pub(super) options: Options,
    pub(super) observer: &'a mut dyn Observer,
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
            .map_or_else(|| solve_prize_lp(&self.problem, &prizes, self.observer).map(Rc::new), Ok)?;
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

    /// Trees drawn with the marginals of x*, and the best path that they give.
    pub(super) fn sampling(&mut self) -> Result<Sampling> {
        let base = self.best_of_many()?;
        sampling(&self.problem, &base, &self.options, self.observer)
    }

    pub fn prizes(&self) -> Vec<f64> {
        self.problem.prizes(self.instance).unwrap_or_else(|| vec![0.0; self.problem.n()])
    }

    pub(super) fn graph_edges(&self) -> Vec<crate::graph::Edge> {
        self.problem.graph_edges(self.instance).unwrap_or_default()
    }
}
