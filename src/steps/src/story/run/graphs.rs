//! The Run of the algorithm for graphs with unit costs: three paths, of which the shortest is kept.

use super::composition::Composition;
use super::film::{Beat, Film, Frame};
use super::points;
use super::screen::Screen;
use super::script::{Instruction, Pseudocode, Take};
use crate::story::board::{Row, Table};
use crate::story::drawing::ink;
use crate::story::words::{amount, promise, ratio, say};
use crate::story::{Action, Context, Step};
use solver::algorithms::Algorithm;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::Graphic;
use solver::graph::{self, Edge};

/// The step of each of `Graphic::candidates`.
const CANDIDATES: [Step; 3] = [Step::RunPairing, Step::RunMany, Step::RunTraversal];

pub fn pseudocode() -> Pseudocode {
    let instructions = vec![
        Instruction::new(ink::LP, say!("run-line-lp"), Step::UnitCosts),
        Instruction::new(ink::JOIN, say!("run-line-pairing"), Step::GraphLp),
        Instruction::new(ink::TREE, say!("run-line-many"), Step::FewLayers),
        Instruction::new(ink::CUT, say!("run-line-traversal"), Step::GraphLayers),
        Instruction::new(ink::PATH, say!("run-line-graph-best"), Step::BestOfThree),
    ];
    Pseudocode { title: say!("run-graph-title"), instructions }
}

pub fn film() -> Film {
    let mut film = Film::default();
    film.add(Step::RunGraphLp, 1, Beat::Settle, 3.5);
    for (line, step) in (2..).zip(CANDIDATES) {
        if step == Step::RunTraversal {
            film.add(step, line, Beat::Sweep, 4.0);
        }
        film.add(step, line, Beat::Tree, 2.8);
        film.add(step, line, Beat::Join, 2.8);
        film.add(step, line, Beat::Path, 3.4);
    }
    film.add(Step::RunGraphBest, 5, Beat::Winner, 3.5);
    film
}

/// A multigraph with an Euler walk from s to t: connected edges, and those that are added to fix the parities.
struct Multigraph {
    connected: Vec<Edge>,
    added: Vec<Edge>,
}

impl Multigraph {
    fn of(step: Step, context: &Context, base: &BestOfMany, solved: &Graphic) -> Self {
        match step {
            Step::RunPairing => {
                let pairing = &solved.pairing;
                let is_paired = pairing.path(context.problem) == pairing.paired_path;
                Self::from_copies(if is_paired { &pairing.fixed } else { &pairing.doubled })
            }
            Step::RunTraversal => {
                let doubled = &solved.traversal.doubled;
                Self {
                    connected: graph::hops(&solved.traversal.spine).chain(doubled.clone()).collect(),
                    added: doubled.clone(),
                }
            }
            _ => Self { connected: base.winner().tree.clone(), added: base.winner().join.clone() },
        }
    }

    fn from_copies(edges: &[Edge]) -> Self {
        let copies = graph::merge_parallel(edges.iter().map(|&(u, v)| (u, v, 1.0)));
        let added = copies.iter().filter(|&&(_, _, count)| count > 1.0).map(|&(u, v, _)| (u, v)).collect();
        Self { connected: graph::ends(&copies).collect(), added }
    }
}

pub fn take(context: &Context, frame: &Frame, base: &BestOfMany, solved: &Graphic) -> Take {
    let costs = solved.candidates.each_ref().map(|path| context.problem.costs.of_walk(path));
    let best = graph::index_of_least(costs);
    let own = CANDIDATES.iter().position(|&step| step == frame.shot.step);
    let shown = own.unwrap_or(best);
    let multigraph = Multigraph::of(CANDIDATES[shown], context, base, solved);

    let mut parts = Composition::new(context, frame, &base.lp.x);
    parts.tree = &multigraph.connected;
    parts.join = &multigraph.added;
    parts.path = own.map_or(&solved.path, |index| &solved.candidates[index]);
    parts.layers = Some(solved.traversal.layers.clone());
    match frame.beat() {
        Beat::Sweep => {
            parts.grown.layers = frame.ramp(0.1, 0.85);
            parts.grown.tree = 0.0;
            parts.grown.join = 0.0;
            parts.grown.path = 0.0;
        }
        Beat::Tree => parts.grown.tree = frame.phase(0.0, 0.5),
        Beat::Join => parts.grown.join = frame.phase(0.05, 0.5),
        Beat::Path | Beat::Winner => parts.grown.path = frame.ramp(0.05, 0.7),
        _ => {}
    }
    let answer = context.problem.costs.of_walk(&solved.path);
    let caption = caption(frame, base, solved, multigraph.added.len(), context.problem.costs.of_walk(parts.path));
    let mut take =
        Take::new(Screen::new(context).show(context, &parts, |_| {}), caption, sentences(context, frame, base, answer));
    take.figures = [base.lp.value, costs[0], costs[1], costs[2], answer].map(amount).to_vec();
    if frame.has_shown(Beat::Settle) {
        take.table = Some(table(frame, costs, best, base.lp.value));
    }
    take
}

fn caption(frame: &Frame, base: &BestOfMany, solved: &Graphic, added: usize, cost: f64) -> String {
    match (frame.shot.step, frame.beat()) {
        (_, Beat::Settle) => {
            say!("run-caption-settle", integral = base.lp.is_integral(), bound = amount(base.lp.value))
        }
        (_, Beat::Sweep) => {
            let count = solved.traversal.layers.cut_count();
            say!("run-caption-layers", count = count, layers = count + 1)
        }
        (Step::RunPairing, Beat::Tree) => say!("run-caption-kept"),
        (Step::RunTraversal, Beat::Tree) => say!("run-caption-spine"),
        (_, Beat::Tree) => say!("run-caption-best-tree"),
        (Step::RunMany, Beat::Join) => say!("run-caption-join", count = added, cost = amount(base.winner().join_cost)),
        (_, Beat::Join) => say!("run-caption-doubled", count = added),
        (_, Beat::Path) => say!("run-caption-candidate", cost = amount(cost)),
        (_, Beat::Winner) => say!("run-caption-graph-winner", is_exact = solved.is_exact, cost = amount(cost)),
        _ => String::new(),
    }
}

fn sentences(context: &Context, frame: &Frame, base: &BestOfMany, answer: f64) -> String {
    match frame.shot.step {
        Step::RunGraphLp => say!("run-graph-lp-text"),
        Step::RunPairing => say!("run-pairing-text"),
        Step::RunMany => say!("run-many-text"),
        Step::RunTraversal => say!("run-traversal-text"),
        Step::RunGraphBest => {
            say!("run-graph-best-text", ratio = ratio(answer, base.lp.value), factor = promise(Algorithm::Graphic))
        }
        _ => points::sentences(context),
    }
}

fn table(frame: &Frame, costs: [f64; 3], best: usize, bound: f64) -> Table {
    let names = [say!("run-pairing-row"), say!("run-many-row"), say!("run-traversal-row")];
    let mut rows = Vec::new();
    for (index, (name, step)) in names.into_iter().zip(CANDIDATES).enumerate() {
        let is_known = frame.has_shown_any(|shot| shot.step == step && shot.beat == Beat::Path);
        let figures = if is_known { [amount(costs[index]), ratio(costs[index], bound)] } else { Default::default() };
        rows.push(Row {
            cells: [name].into_iter().chain(figures).collect(),
            action: Some(Action::Go(step)),
            is_current: frame.shot.step == step,
            is_winner: index == best && frame.has_shown(Beat::Winner),
        });
    }
    Table::new(&say!("run-graph-head"), rows)
}
