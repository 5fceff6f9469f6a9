//! The chapters of the unit-weight graph problem.

pub mod connected;
pub mod layers;
pub mod mucha;
pub mod pairing;
pub mod three_cases;
pub mod verdict;

use crate::gallery;
use crate::story::block::{Block, Button};
use crate::story::words::{decimal, say};
use crate::story::{Action, Context, Step};
use formats::dial::Dial;
use formats::scene::Tab;
use solver::algorithms::best_of_many::BestOfMany;
use solver::algorithms::graphic::Graphic;

/// n − 1: the number of edges in a path, and the cost of a spanning tree of the graph.
fn tree_cost(context: &Context) -> f64 {
    (context.problem.n() - 1) as f64
}

/// What x* pays beyond 1 for each share of an edge.
fn lp_waste(context: &Context, base: &BestOfMany) -> f64 {
    base.lp.x.iter().map(|&(u, v, share)| share * (context.problem.cost(u, v) - 1.0)).sum()
}

fn theta_slider(solved: &Graphic) -> Block {
    let theta = solved.traversal.theta;
    Block::slider(Dial::Theta, say!("theta-slider", theta = decimal(theta, 5)), theta)
}

/// For a construction that has nothing to do on this graph.
fn see_it_work(step: Step) -> Button {
    super::skipped::see_it_on(gallery::opening(Tab::Graph).name, step)
}

fn side_trip(label: String, step: Step) -> Button {
    Button::new(label, Action::Go(step))
}
