//! "Your turn": three small tasks, checked against the solver with a reason.

use super::chapters::chosen_tree;
use super::drawing::{Ink, Pen, rounded};
use super::scene::{Block, Button};
use super::words::{amount, count, fraction, percent, ratio};
use super::{Action, Context, Scene};
use crate::graph::{self, WeightedEdge};
use crate::instance::{Point, Problem};
use crate::jobs::{Main, Tour};
use crate::tolerance::{self, CUT};

/// The tasks are for instances whose points can be told apart.
const OFFERED_UP_TO: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    OwnPath,
    WrongParity,
    /// In the solution of this round of the LP.
    ViolatedCut(usize),
}

impl Task {
    pub fn offer(self, context: &Context) -> Option<Button> {
        let label = match self {
            Self::OwnPath => "Your turn: draw a path",
            Self::WrongParity => "Your turn: find them yourself",
            Self::ViolatedCut(0) => "Your turn: lasso a loose group",
            Self::ViolatedCut(_) => "Your turn: lasso a violated cut",
        };
        (3..=OFFERED_UP_TO).contains(&context.problem.n()).then(|| Button::new(label, Action::Begin(self)))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exercise {
    pub task: Task,
    /// In the order picked.
    pub picked: Vec<usize>,
    pub is_checked: bool,
    /// The line being drawn, in pixels.
    pub lasso: Vec<Point>,
}

impl Exercise {
    pub fn new(task: Task, problem: &Problem) -> Self {
        Self {
            task,
            picked: (task == Task::OwnPath).then_some(problem.s).into_iter().collect(),
            is_checked: false,
            lasso: Vec::new(),
        }
    }

    /// A path grows by the vertex or is cut back to it; a set gains or loses it.
    pub fn pick(&mut self, v: usize, problem: &Problem) {
        self.is_checked = false;
        match (self.task, self.picked.iter().position(|&own| own == v)) {
            (Task::OwnPath, Some(at)) => {
                self.picked.truncate((at + 1).min(self.picked.len() - 1).min(problem.n() - 2).max(1))
            }
            (Task::OwnPath, None) if v == problem.t => {}
            (_, Some(at)) => _ = self.picked.remove(at),
            (_, None) => self.picked.push(v),
        }
        if self.task == Task::OwnPath && self.picked.len() + 1 == problem.n() {
            self.picked.push(problem.t);
        }
    }

    /// Picks the spots that the lasso encloses, by counting how often a ray crosses it.
    pub fn close_lasso(&mut self, spots: &[Point]) {
        let lasso = std::mem::take(&mut self.lasso);
        let encloses = |[x, y]: Point| {
            let sides = lasso.iter().zip(lasso.iter().cycle().skip(1));
            sides
                .filter(|(a, b)| (a[1] > y) != (b[1] > y) && x < a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0]))
                .count()
                % 2
                == 1
        };
        self.picked = (0..spots.len()).filter(|&v| encloses(spots[v])).collect();
        self.is_checked = true;
    }

    pub(super) fn scene(&self, context: &Context) -> Option<Scene> {
        let Main::Tour(tour) = &context.solution?.main else { return None };
        let scene = match self.task {
            Task::OwnPath => self.own_path(context, tour),
            Task::WrongParity => self.wrong_parity(context, tour),
            Task::ViolatedCut(round) => self.violated_cut(context, &tour.base.lp.rounds.get(round)?.x),
        };
        let check = (self.task != Task::OwnPath).then(|| Button::new("Check", Action::Check));
        let buttons = check
            .into_iter()
            .chain([Button::new("Start again", Action::Retry), Button::new("Back to the step", Action::Leave)]);
        Some(scene.buttons(buttons).hint("By keyboard: \\[ and \\] move between the points, and Enter picks one."))
    }

    fn own_path(&self, context: &Context, tour: &Tour) -> Scene {
        let mut map = context.map();
        map.directed(&graph::hops(&self.picked).collect::<Vec<_>>(), map.pen(Ink::Text, 3.5));
        let (cost, left) = (context.problem.costs.of_walk(&self.picked), context.problem.n() - self.picked.len());
        let scene = Scene::new("Your turn: draw a path", map.finish()).text("Click the points in the order you would visit them, starting from $s$. The last edge, to $t$, is added for you. Click a visited point to go back.");
        if left > 0 {
            return scene.text(format!(
                "So far it costs {}, with {} to go.",
                amount(cost),
                count(left - 1, "point", "points")
            ));
        }
        let (bound, best) = (tour.base.lp.value, tour.base.winner().cost);
        let verdict = match context.optimum() {
            _ if tolerance::at_most(cost, bound) => "It meets the LP bound, so nothing is shorter.".to_string(),
            Some(optimum) if tolerance::at_most(cost, optimum) => {
                "That is the optimum: the exact search finds nothing shorter.".to_string()
            }
            _ if tolerance::equal(cost, best) => "That ties with the algorithm.".to_string(),
            _ if cost < best => format!(
                "You beat the algorithm's {} by {}. It promises only to be near the optimum.",
                amount(best),
                amount(best - cost)
            ),
            _ => format!(
                "The algorithm's path, at {}, is {} shorter. Two edges that cross can always be uncrossed.",
                amount(best),
                percent(1.0 - best / cost)
            ),
        };
        scene.text(format!(
            "[b|Your path costs {}], which is {} times the LP bound. {verdict}",
            amount(cost),
            ratio(cost, bound)
        ))
    }

    fn wrong_parity(&self, context: &Context, tour: &Tour) -> Scene {
        let (problem, tree) = (context.problem, &tour.base.roundings[chosen_tree(context, &tour.base)].tree);
        let (wanted, degrees) = (problem.wrong_parity(tree), graph::degrees(problem.n(), tree.iter().copied()));
        let mut map = context.map();
        map.tree(tree);
        map.flag(&self.picked, Ink::Join);
        let mistakes: Vec<usize> = (0..problem.n()).filter(|v| self.picked.contains(v) != wanted.contains(v)).collect();
        let verdict = self.is_checked.then(|| match mistakes.first() {
            None => format!(
                "[b|Right.] {} of wrong parity: exactly those whose degree does not fit a walk from $s$ to $t$.",
                count(wanted.len(), "point is", "points are")
            ),
            Some(&v) => {
                map.tag(v, &format!("degree {}", degrees[v]), Ink::Join);
                let (role, needed) = if problem.is_end(v) { ("an end", "odd") } else { ("an inner point", "even") };
                let fault = if wanted.contains(&v) { "so it belongs in $T$" } else { "so it is fine as it is" };
                format!(
                    "[b|Not yet]: {} to mend. Point {} has degree {}, and {role} needs an {needed} one, {fault}.",
                    count(mistakes.len(), "point", "points"),
                    context.name(v),
                    degrees[v]
                )
            }
        });
        Scene::new("Your turn: wrong parity", map.finish())
            .text("In a walk from $s$ to $t$ the two ends have odd degree, and all other points even. Click every point where this [tree|tree] gets that wrong.")
            .with(verdict.map(Block::Text))
    }

    fn violated_cut(&self, context: &Context, x: &[WeightedEdge]) -> Scene {
        let (problem, inside) = (context.problem, graph::membership(context.problem.n(), &self.picked));
        let is_cut = (1..problem.n()).contains(&self.picked.len());
        let mut map = context.map();
        if is_cut {
            map.region(&inside, "");
        }
        map.shares(x, |(u, v)| if inside[u] != inside[v] { Ink::Cut } else { Ink::Lp });
        map.labels.path(rounded(&self.lasso, 0.0, true), Pen::line(Ink::Cut, 2.0).dashed());
        let scene = Scene::new("Your turn: find the weak spot", map.finish())
            .text("Draw a loop around some points, or click them one by one. Find a set that the shares leave less often than a path must: twice, or once if the set holds exactly one of $s$ and $t$.");
        let (across, demand) = (graph::cut_weight(x, &inside), problem.demand(&self.picked));
        let why = if demand == 1.0 {
            "Your set parts $s$ from $t$, so a path crosses its border at least once"
        } else {
            "Your set does not part $s$ from $t$, so a path crosses its border at least twice"
        };
        match (self.is_checked, is_cut, across < demand - CUT) {
            (false, ..) => scene,
            (true, false, _) => scene.text("[b|Not yet.] The set needs some points inside it and some outside."),
            (true, true, true) => {
                scene.text(format!("[b|Right.] {why}, but the shares cross it only {} times.", fraction(across)))
            }
            (true, true, false) => scene.text(format!(
                "[b|Not yet.] {why}, and the shares do: they add up to {}. Look for a group with few edges leaving it.",
                fraction(across)
            )),
        }
    }
}
