//! What the page asks of the solver: one solution for every edit, and extras when a step wants them.

use formats::scene::{SceneFile, Tab};
use serde::{Deserialize, Serialize};
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::Graphic;
use solver::algorithms::openings::{Openings, openings};
use solver::algorithms::prize_collecting::{self, PrizeCollecting};
use solver::algorithms::rounding::Rounding;
use solver::algorithms::{Algorithm, Options, Outcome, Solver};
use solver::error::{Error, Result};
use solver::instance::families::Family;
use solver::instance::{Instance, Problem, Triangles};
use solver::progress::{Observer, Unobserved};
use solver::proof::{JoinMoats, join_moats};
use solver::relaxation::{self, Dual};
use std::rc::Rc;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Question {
    pub instance: Rc<Instance>,
    pub ends: (usize, usize),
    pub tab: Tab,
    pub options: Options,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Solution {
    pub triangles: Triangles,
    pub main: Main,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Main {
    Tour(Tour),
    Prizes(Rc<PrizeCollecting>),
}

/// A path through every vertex.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Tour {
    pub base: Rc<BestOfMany>,
    pub christofides: Rounding,
    /// On the Graph tab.
    pub graphic: Option<Rc<Graphic>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Need {
    Run(Algorithm),
    Moats,
    /// The T-odd moats of a tree of the decomposition.
    JoinMoats {
        tree: usize,
    },
    Openings,
    PrizeOptimum,
    /// The ratio that one member of a family reaches.
    Ratio(Family, usize),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub enum Extra {
    Run(Box<Run>),
    Moats(Dual),
    JoinMoats(JoinMoats),
    Openings(Openings),
    Optimum(f64),
    Ratio(f64),
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Run {
    pub outcome: Outcome,
    /// From the instance to the path, with nothing reused.
    pub seconds: f64,
}

impl Question {
    pub fn of(scene: &SceneFile) -> Self {
        Self {
            instance: scene.instance.clone(),
            ends: (scene.s, scene.t),
            tab: scene.settings.problem,
            options: scene.settings.options(),
        }
    }

    /// Compares instances by identity, since each edit makes a new one and a table can be huge.
    pub fn is_same(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.instance, &other.instance) && self.asks_as(other)
    }

    /// Whether the solution of `other` serves, because only the drawing differs.
    pub fn is_redrawing_of(&self, other: &Self) -> bool {
        self.asks_as(other) && self.instance.is_redrawing_of(&other.instance)
    }

    fn asks_as(&self, other: &Self) -> bool {
        (self.ends, self.tab, &self.options) == (other.ends, other.tab, &other.options)
    }

    pub fn solver<'a>(&'a self, observer: &'a mut dyn Observer) -> Result<Solver<'a>> {
        Solver::new(&self.instance, self.ends, self.options.clone(), observer)
    }

    pub fn solve(&self, observer: &mut dyn Observer) -> Result<Solution> {
        let mut solver = self.solver(observer)?;
        let main = match self.tab {
            Tab::Prizes => Main::Prizes(solver.prize_collecting()?),
            tab => Main::Tour(Tour {
                base: solver.best_of_many()?,
                christofides: solver.christofides(),
                graphic: (tab == Tab::Graph).then(|| solver.graphic()).transpose()?,
            }),
        };
        Ok(Solution { triangles: self.instance.triangles(), main })
    }

    /// `clock` gives seconds from any fixed moment.
    pub fn extra(&self, need: Need, clock: fn() -> f64, observer: &mut dyn Observer) -> Result<Extra> {
        let start = clock();
        let mut solver = self.solver(observer)?;
        Ok(match need {
            Need::Run(algorithm) => {
                Extra::Run(Box::new(Run { outcome: solver.run(algorithm)?, seconds: clock() - start }))
            }
            Need::Moats => Extra::Moats(relaxation::nested_dual(&solver.problem)?),
            Need::JoinMoats { tree } => {
                let base = solver.best_of_many()?;
                let rounding = base.roundings.get(tree).ok_or_else(|| Error::input("there is no such tree"))?;
                Extra::JoinMoats(join_moats(&solver.problem, &solver.problem.wrong_parity(&rounding.tree))?)
            }
            Need::Openings => Extra::Openings(openings(&self.instance, self.ends, &mut Unobserved)?),
            Need::PrizeOptimum => Extra::Optimum(prize_collecting::optimum(&solver.problem, &solver.prizes())),
            Need::Ratio(family, size) => Extra::Ratio(family_ratio(family, size)?),
        })
    }
}

fn family_ratio(family: Family, size: usize) -> Result<f64> {
    let ((instance, s, t), mut observer) = (family.member(size), Unobserved);
    let mut solver = Solver::new(&instance, (s, t), Options::default(), &mut observer)?;
    let optimum = solver.run(Algorithm::Exact)?.cost;
    Ok(if family == Family::Hoogeveen { solver.christofides().cost / optimum } else { optimum / solver.lp()?.value })
}

impl Solution {
    pub fn lp_bound(&self) -> f64 {
        match &self.main {
            Main::Tour(tour) => tour.base.lp.value,
            Main::Prizes(solved) => solved.lp.value,
        }
    }

    /// The answer of the tab's own algorithm.
    pub fn path(&self) -> &[usize] {
        match &self.main {
            Main::Tour(Tour { graphic: Some(graphic), .. }) => &graphic.path,
            Main::Tour(tour) => &tour.base.winner().path,
            Main::Prizes(solved) => &solved.winner().path,
        }
    }

    /// The path's cost plus any missed prizes.
    pub fn objective(&self, problem: &Problem) -> f64 {
        match &self.main {
            Main::Tour(_) => problem.costs.of_walk(self.path()),
            Main::Prizes(solved) => solved.winner().objective(),
        }
    }
}
