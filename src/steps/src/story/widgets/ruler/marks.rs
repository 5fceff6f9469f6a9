//! What stands on the ruler at a step: only what the story has explained by then.

use super::ruler_needs;
use crate::jobs::{Main, Solution};
use crate::story::drawing::{Ink, ink};
use crate::story::words::{amount, promise, ratio, say};
use crate::story::{Chapter, Context, Step};
use formats::scene::Tab;
use solver::algorithms::{Algorithm, Yardstick};
use solver::tolerance;

/// The path that the ruler marks in gold.
pub struct Marked<'a> {
    /// The algorithm that found it, if that was opened from Compare.
    opened: Option<Algorithm>,
    pub path: &'a [usize],
    pub objective: f64,
}

/// The main answer, except in the chapter of an algorithm that was opened from Compare.
pub fn marked_in<'a>(context: &Context<'a>, chapter: Chapter) -> Option<Marked<'a>> {
    let solution = context.solution?;
    let is_told_here = |&opened: &Algorithm| {
        Chapter::of(opened).unwrap_or(Step::FoundPath.chapter()) == chapter
            && !matches!(opened, Algorithm::BestOfMany | Algorithm::PrizeCollecting | Algorithm::Graphic)
    };
    let opened = context.opened.filter(is_told_here);
    Some(match opened.and_then(|opened| context.run(opened)) {
        Some(run) => Marked { opened, path: &run.outcome.path, objective: run.outcome.objective },
        None => Marked { opened: None, path: solution.path(), objective: solution.objective(context.problem) },
    })
}

pub struct Label {
    /// Of the LP bound.
    pub multiple: f64,
    pub text: String,
    pub ink: Ink,
    pub is_above: bool,
    /// Whether it tends to lie far from 1, and must not squeeze the others together.
    pub is_distant: bool,
}

pub struct Marks<'a> {
    pub context: &'a Context<'a>,
    pub solution: &'a Solution,
    pub marked: &'a Marked<'a>,
    pub step: Step,
}

impl Marks<'_> {
    pub fn labels(&self) -> Vec<Label> {
        let all = [self.bound(), Some(self.path()), self.optimum(), self.own_path(), self.mean(), self.promise()];
        all.into_iter().flatten().collect()
    }

    /// The multiple of each candidate that the algorithm chose from.
    pub fn ticks(&self) -> Vec<f64> {
        if !self.has_told_candidates() {
            return Vec::new();
        }
        match &self.solution.main {
            Main::Tour(tour) => tour.base.roundings.iter().map(|rounding| self.multiple(rounding.cost)).collect(),
            Main::Prizes(solved) => {
                let trips = solved.thresholds.iter().map(|set| &set.trip).chain([&solved.primal_dual.trip]);
                trips.map(|trip| self.multiple(trip.objective())).collect()
            }
        }
    }

    /// The steps of the other tabs all come later than those of the Path tab's LP.
    fn has_told_bound(&self) -> bool {
        self.step >= Step::LpSolution
    }

    fn has_told_candidates(&self) -> bool {
        if self.marked.opened.is_some() {
            return false;
        }
        match &self.solution.main {
            Main::Prizes(_) => self.step >= Step::Candidates,
            Main::Tour(tour) if tour.base.lp.is_integral() => false,
            // The trees are only a part of the algorithm for graphs, whose own chapters leave them behind.
            Main::Tour(tour) if tour.graphic.is_some() => (Step::BestPath..=Step::Layers).contains(&self.step),
            Main::Tour(_) => self.step >= Step::BestPath,
        }
    }

    /// The algorithm of the marked path, once its guarantee has been derived. Compare lists those that it opens.
    fn told_guarantee(&self) -> Option<Algorithm> {
        if let Some(opened) = self.marked.opened {
            return (opened != Algorithm::Exact && opened.entry().guarantee.is_some()).then_some(opened);
        }
        let (algorithm, derived_at) = match &self.solution.main {
            Main::Prizes(_) => (Algorithm::PrizeCollecting, Step::Combination),
            Main::Tour(tour) if tour.graphic.is_some() => (Algorithm::Graphic, Step::BestOfThree),
            Main::Tour(_) => (Algorithm::BestOfMany, Step::GoldenRatio),
        };
        (self.step >= derived_at).then_some(algorithm)
    }

    fn multiple(&self, cost: f64) -> f64 {
        tolerance::ratio(cost, self.solution.lp_bound())
    }

    /// A plain cost, until there is a bound to measure it by.
    fn value(&self, cost: f64) -> String {
        if self.has_told_bound() { ratio(cost, self.solution.lp_bound()) } else { amount(cost) }
    }

    fn below(&self, text: String, cost: f64, ink: Ink) -> Label {
        Label { multiple: self.multiple(cost), text, ink, is_above: false, is_distant: false }
    }

    /// Where the optimum is out of reach, the first step already measures the path against the bound.
    fn bound(&self) -> Option<Label> {
        let bound = self.solution.lp_bound();
        if self.has_told_bound() {
            return Some(self.below(say!("ruler-lp"), bound, ink::LP));
        }
        let lacks_optimum = ruler_needs(self.context).is_none();
        lacks_optimum.then(|| self.below(say!("ruler-least", cost = amount(bound)), bound, ink::LP))
    }

    fn path(&self) -> Label {
        let value = self.value(self.marked.objective);
        let text = match self.marked.opened {
            Some(_) => say!("ruler-opened", value = value),
            None => say!("ruler-algorithm", value = value),
        };
        Label { is_above: true, ..self.below(text, self.marked.objective, ink::PATH) }
    }

    fn optimum(&self) -> Option<Label> {
        let optimum = self.context.optimum()?;
        Some(self.below(say!("ruler-optimum", value = self.value(optimum)), optimum, ink::TEXT))
    }

    fn own_path(&self) -> Option<Label> {
        let settings = self.context.settings;
        if settings.own_path.len() != self.context.problem.n() || settings.problem == Tab::Prizes {
            return None;
        }
        let cost = self.context.problem.costs.of_walk(&settings.own_path);
        let text = say!("ruler-yours", value = self.value(cost));
        Some(Label { is_above: true, is_distant: true, ..self.below(text, cost, ink::TEXT) })
    }

    fn mean(&self) -> Option<Label> {
        let base = self.context.base().filter(|_| self.has_told_candidates())?;
        let mean = base.mean(|rounding| rounding.cost);
        Some(self.below(say!("ruler-mean", value = self.value(mean)), mean, ink::TREE))
    }

    fn promise(&self) -> Option<Label> {
        let algorithm = self.told_guarantee()?;
        let factor = promise(algorithm);
        let bound = self.solution.lp_bound();
        let (text, measure) = match algorithm.yardstick() {
            Yardstick::LpBound => (say!("ruler-promise", factor = &factor), bound),
            // An optimum that is not known is at least the bound.
            Yardstick::Optimum => {
                (say!("ruler-promise-optimum", factor = &factor), self.context.optimum().unwrap_or(bound))
            }
        };
        let cost = algorithm.guarantee() * measure;
        let label = if self.context.is_metric() {
            self.below(text, cost, ink::TEXT)
        } else {
            self.below(say!("ruler-no-promise", factor = &factor), cost, ink::MUTED)
        };
        Some(Label { is_above: true, is_distant: true, ..label })
    }
}
