//! The working LP of a cutting-plane method: some of the edges and some of the cuts.

use super::basis::Optimum;
use super::estimate;
use super::is_large;
use super::pricing::Prices;
use super::program::{Column, Program, Row};
use super::simplex::Simplex;
use crate::error::Result;
use crate::graph::{self, Adjacency, Edge, WeightedEdge};
use crate::instance::Problem;
use crate::tolerance::CUT;

struct Pace {
    /// minilp refactorises for each added row, so a fresh solve is quicker than adding more than this.
    most_rows_added_warm: usize,
    /// A cut that has had slack in this many solves running is dropped.
    idle_limit: usize,
}

const WHEN_SMALL: Pace = Pace { most_rows_added_warm: 32, idle_limit: 3 };
const WHEN_LARGE: Pace = Pace { most_rows_added_warm: 16, idle_limit: 2 };

/// Cuts through unvisited vertices make dense rows, and few of them are wanted again.
const WHEN_LARGE_WITH_PRIZES: Pace = Pace { idle_limit: 1, ..WHEN_LARGE };

/// Costs and prizes are capped at this many times the expected value of the LP, or they would
/// drown the others in rounding. A solution that meets the cap raises the expectation.
const CAP: f64 = 1000.0;

/// How the edges at a vertex add up.
#[derive(Clone, Copy)]
pub enum Degrees<'a> {
    /// To 2, and to 1 at s and t.
    Exact,
    /// To at least that.
    AtLeast,
    /// To 2 y at an inner vertex, where y in `[0, 1]` earns that share of the vertex's prize.
    Prized(&'a [f64]),
}

/// `x(δ(side)) ≥ demand`, or `≥ demand · y` of the witness if there is one.
#[derive(Clone, Debug, PartialEq)]
pub struct Cut {
    pub side: Vec<usize>,
    pub demand: f64,
    pub witness: Option<usize>,
}

pub struct HeldCut {
    pub cut: Cut,
    pub dual: f64,
    idle: usize,
    /// The indices of the working edges that cross it.
    crossing: Vec<usize>,
}

pub struct CutLp<'a> {
    problem: &'a Problem,
    degrees: Degrees<'a>,
    edges: Vec<Edge>,
    adjacency: Adjacency,
    pub cuts: Vec<HeldCut>,
    /// The duals of the degree rows.
    pub potentials: Vec<f64>,
    /// The last solve, unless the edges have changed since.
    warm: Option<Warm>,
    unit: f64,
    highest_value: f64,
    /// Ties fall towards this solution. In a large LP it is the last one: a fresh solve then has less to move, and
    /// among equal optima it mends the violated cuts instead of leaping to a solution that violates others.
    leaning: Solved,
}

/// A guess at an optimum and its duals. A wrong one costs only time.
pub struct Guess {
    pub solved: Solved,
    pub potentials: Vec<f64>,
    pub cuts: Vec<(Cut, f64)>,
}

struct Warm {
    simplex: Simplex,
    /// How many of the cuts it has as rows.
    cut_count: usize,
}

#[derive(Clone, Default)]
pub struct Solved {
    /// The edges with a positive value.
    pub x: Vec<WeightedEdge>,
    /// Empty without prizes.
    pub y: Vec<f64>,
    pub value: f64,
}

impl<'a> CutLp<'a> {
    /// The `edges` must allow a solution whatever cuts are added.
    pub fn new(problem: &'a Problem, degrees: Degrees<'a>, edges: Vec<Edge>) -> Self {
        let edges = graph::distinct(edges);
        let adjacency = Adjacency::new(problem.n(), edges.iter().copied());
        let cheapest_at =
            |v: usize| adjacency.at(v).iter().map(|&(u, _)| problem.cost(u, v)).reduce(f64::min).unwrap_or(0.0);
        let potentials: Vec<f64> = (0..problem.n()).map(|v| cheapest_at(v) / 2.0).collect();
        let mut lengths: Vec<f64> = edges.iter().map(|&(u, v)| problem.cost(u, v)).filter(|&cost| cost > 0.0).collect();
        let mut unit = 1.0;
        if !lengths.is_empty() {
            let middle = lengths.len() / 2;
            let (_, median, _) = lengths.select_nth_unstable_by(middle, f64::total_cmp);
            unit = *median;
        }
        Self {
            problem,
            degrees,
            edges,
            adjacency,
            cuts: Vec::new(),
            potentials,
            warm: None,
            unit,
            highest_value: f64::MIN,
            leaning: Solved::default(),
        }
    }

    /// For cuts that separation would not find again.
    pub fn keep_all_cuts(&mut self) {
        self.highest_value = f64::MAX;
    }

    pub fn add_cuts(&mut self, cuts: impl IntoIterator<Item = Cut>) {
        for cut in cuts {
            self.hold(cut, 0.0);
        }
    }

    fn hold(&mut self, cut: Cut, dual: f64) {
        let crossing = self.adjacency.leaving(&cut.side);
        self.cuts.push(HeldCut { cut, dual, idle: 0, crossing });
    }

    /// Call this before the first solve.
    pub fn start_from(&mut self, guess: Guess) {
        if guess.solved.value > 0.0 {
            self.unit = guess.solved.value / self.problem.n() as f64;
        }
        self.leaning = guess.solved;
        self.potentials = guess.potentials;
        for (cut, dual) in guess.cuts {
            self.hold(cut, dual);
        }
    }

    pub fn add_edges(&mut self, edges: Vec<Edge>) {
        self.edges = graph::distinct(self.edges.iter().copied().chain(edges));
        self.adjacency = Adjacency::new(self.problem.n(), self.edges.iter().copied());
        for held in &mut self.cuts {
            held.crossing = self.adjacency.leaving(&held.cut.side);
        }
        self.warm = None;
    }

    pub fn prices(&self) -> Prices<'_> {
        Prices::new(&self.potentials, self.cuts.iter().map(|held| (held.cut.side.as_slice(), held.dual)))
    }

    /// What the duals charge for visiting each vertex, where there are prizes.
    pub fn prices_of_visits(&self) -> Vec<f64> {
        let mut prices: Vec<f64> = self.potentials.iter().map(|potential| 2.0 * potential).collect();
        for held in &self.cuts {
            if let Some(v) = held.cut.witness {
                prices[v] += held.cut.demand * held.dual;
            }
        }
        prices
    }

    /// New edges force a fresh solve, so they are looked for only when one is due anyway or no
    /// cut is waiting. Returns whether the last solution is now known to be optimal over all edges.
    pub fn price_if_due(&mut self) -> bool {
        let has_new_cuts = self.warm.as_ref().is_some_and(|warm| self.cuts.len() > warm.cut_count);
        (!has_new_cuts || self.must_restart()) && !self.price_in()
    }

    fn must_restart(&self) -> bool {
        self.warm.as_ref().is_none_or(|warm| self.cuts.len() - warm.cut_count > self.pace().most_rows_added_warm)
    }

    fn pace(&self) -> Pace {
        match self.degrees {
            _ if !is_large(self.problem.n()) => WHEN_SMALL,
            Degrees::Prized(_) => WHEN_LARGE_WITH_PRIZES,
            Degrees::Exact | Degrees::AtLeast => WHEN_LARGE,
        }
    }

    /// Adds edges that could lower the value, and says whether there were any.
    pub fn price_in(&mut self) -> bool {
        let is_new = |edge: Edge| self.edges.binary_search(&edge).is_err() && self.is_allowed(edge);
        let edges = self.prices().edges_to_add(&self.problem.costs, self.unit, &is_new);
        let has_found = !edges.is_empty();
        if has_found {
            self.add_edges(edges);
        }
        has_found
    }

    /// A path through three or more vertices never uses the edge st.
    fn is_allowed(&self, (u, v): Edge) -> bool {
        !(matches!(self.degrees, Degrees::Exact)
            && self.problem.n() > 2
            && self.problem.is_end(u)
            && self.problem.is_end(v))
    }

    pub fn solve(&mut self) -> Result<Solved> {
        let mut optimum = self.optimise()?;
        // Errors are measured against `unit`, so it must stay near the mean cost of an edge in use.
        for _ in 0..8 {
            let mean = self.read(&optimum.values).value / self.problem.n() as f64;
            if mean <= 0.0 || (self.unit / 3.0..self.unit * 10.0).contains(&mean) {
                break;
            }
            if mean < self.unit / CAP {
                self.potentials.fill(0.0);
                for held in &mut self.cuts {
                    held.dual = 0.0;
                }
            }
            self.unit = mean;
            self.warm = None;
            optimum = self.optimise()?;
        }
        let solved = self.read(&optimum.values);
        self.lean_towards(&solved);
        // Cuts are dropped only after the value has risen, so they cannot come and go for ever.
        let has_risen = solved.value - CUT * self.unit > self.highest_value;
        self.highest_value = self.highest_value.max(solved.value);
        for held in &mut self.cuts {
            held.idle = if held.dual > 0.0 { 0 } else { held.idle + usize::from(has_risen) };
        }
        Ok(solved)
    }

    fn optimise(&mut self) -> Result<Optimum> {
        let must_restart = self.must_restart();
        let mut simplex = match self.warm.take() {
            Some(Warm { mut simplex, cut_count }) if !must_restart => {
                for held in &self.cuts[cut_count..] {
                    simplex = simplex.with_row(self.cut_row(held))?;
                }
                simplex
            }
            _ => {
                let idle_limit = self.pace().idle_limit;
                self.cuts.retain(|held| held.idle < idle_limit);
                Simplex::solve(self.program())?
            }
        };
        let optimum = simplex.optimum()?;
        self.take_duals(&optimum.duals);
        self.warm = Some(Warm { simplex, cut_count: self.cuts.len() });
        Ok(optimum)
    }

    /// Improves `last` and the duals a little, without the simplex method, and drops the cuts that end without a dual.
    /// The result may miss any row. It only shows which cuts and edges are wanted, and where `solve` should start.
    pub fn estimate(&mut self, last: &Solved) -> Solved {
        let program = self.program();
        let mut values = vec![0.0; self.edges.len()];
        for &(u, v, value) in &last.x {
            if let Ok(index) = self.edges.binary_search(&(u, v)) {
                values[index] = value;
            }
        }
        values.extend(&last.y);
        values.resize(program.columns.len(), 0.0);
        let estimate = estimate::improve(&program, values);
        self.take_duals(&estimate.duals);
        self.cuts.retain(|held| held.dual > 0.0);
        self.warm = None;
        let solved = self.read(&estimate.values);
        self.lean_towards(&solved);
        solved
    }

    fn lean_towards(&mut self, solved: &Solved) {
        if is_large(self.problem.n()) {
            self.leaning = solved.clone();
        }
    }

    fn take_duals(&mut self, duals: &[f64]) {
        let (potentials, cut_duals) = duals.split_at(self.problem.n());
        self.potentials = potentials.to_vec();
        for (held, &dual) in self.cuts.iter_mut().zip(cut_duals) {
            held.dual = dual;
        }
    }

    fn read(&self, values: &[f64]) -> Solved {
        let (x, y) = values.split_at(self.edges.len());
        let x: Vec<_> = self.edges.iter().zip(x).filter(|(_, x)| **x > 0.0).map(|(&(u, v), &x)| (u, v, x)).collect();
        let y: Vec<f64> = y.iter().enumerate().map(|(v, &y)| if self.problem.is_end(v) { 1.0 } else { y }).collect();
        let missed = match self.degrees {
            Degrees::Prized(prizes) => prizes.iter().zip(&y).map(|(prize, y)| prize * (1.0 - y)).sum(),
            _ => 0.0,
        };
        Solved { value: self.problem.costs.weighted(&x) + missed, x, y }
    }

    fn program(&self) -> Program {
        // With exact degrees, x ≤ 1 is the cut around an edge's two ends. Otherwise no optimum
        // needs more than 2, so a bound of 3 has no dual.
        let upper = if matches!(self.degrees, Degrees::AtLeast) { 3.0 } else { 1.0 };
        let cap = CAP * self.unit * self.problem.n() as f64;
        let edge_column = |&(u, v): &Edge| Column::for_edge((u, v), self.problem.cost(u, v).min(cap), upper);
        let mut columns: Vec<Column> = self.edges.iter().map(edge_column).collect();
        for &(u, v, value) in &self.leaning.x {
            if let Ok(index) = self.edges.binary_search(&(u, v)) {
                columns[index].leans_up = value >= upper / 2.0;
            }
        }
        if let Degrees::Prized(prizes) = self.degrees {
            columns.extend(prizes.iter().enumerate().map(|(v, prize)| Column {
                cost: -prize.min(4.0 * cap),
                upper: 1.0,
                key: 1 << 32 | v as u64,
                leans_up: self.leaning.y.get(v).is_some_and(|&y| y >= 0.5),
            }));
        }
        let degree_rows = (0..self.problem.n()).map(|v| self.degree_row(v));
        Program {
            columns,
            rows: degree_rows.chain(self.cuts.iter().map(|held| self.cut_row(held))).collect(),
            unit: self.unit,
        }
    }

    fn degree_row(&self, v: usize) -> Row {
        let terms = self.adjacency.at(v).iter().map(|&(_, edge)| (edge, 1.0)).collect();
        let witness = (matches!(self.degrees, Degrees::Prized(_)) && !self.problem.is_end(v)).then_some(v);
        let row = self.row(terms, self.problem.degree(v), witness, self.potentials[v]);
        Row { is_equation: !matches!(self.degrees, Degrees::AtLeast), ..row }
    }

    fn cut_row(&self, HeldCut { cut, dual, crossing, .. }: &HeldCut) -> Row {
        self.row(crossing.iter().map(|&edge| (edge, 1.0)).collect(), cut.demand, cut.witness, *dual)
    }

    fn row(&self, mut terms: Vec<(usize, f64)>, demand: f64, witness: Option<usize>, hint: f64) -> Row {
        let rhs = match witness {
            Some(v) => {
                terms.push((self.edges.len() + v, -demand));
                0.0
            }
            None => demand,
        };
        Row { hint, ..Row::at_least(terms, rhs) }
    }
}
