//! The paper's analysis on the user's instance.

mod analyses;
mod dominators;
mod dual;
mod mixing;

use crate::algorithms::best_of_many::BestOfMany;
use crate::story::Chapter;

pub fn chapter(base: &BestOfMany) -> Chapter<'_> {
    Chapter::of_steps(
        "Proof",
        base,
        [
            &dual::scene,
            &dominators::definition,
            &dominators::half_of_the_lp,
            &dominators::half_of_the_tree,
            &analyses::five_thirds,
            &mixing::scene,
            &analyses::first_improvement,
            &analyses::tighter,
            &analyses::network,
            &analyses::golden,
            &analyses::chain,
            &analyses::eight_fifths,
        ],
    )
}
