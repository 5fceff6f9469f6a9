//! The caption of each beat, which is about this instance, and the sentences of each line, which hold for all.

use super::{CUTS_APPEAR, Cast, DECOMPOSE, DRAW, JOIN, KEEP_BEST, LAYERS, LP, SHORTCUT};
use crate::jobs::Need;
use crate::story::block::Block;
use crate::story::board::Part;
use crate::story::chapters::{nearest_way_to_fractional, tau_slider};
use crate::story::run::film::Beat;
use crate::story::run::levels::Levels;
use crate::story::run::tree::Origin;
use crate::story::run::{cuts, points};
use crate::story::words::{amount, fraction, ratio, say};

impl Cast<'_> {
    pub(super) fn caption(&self) -> String {
        let base = &self.tour.base;
        let rounding = &self.shown.rounding;
        let name = self.shown.origin.name();
        let problem = self.context.problem;
        match self.frame.beat() {
            Beat::Round(index) if self.frame.progress < CUTS_APPEAR => say!("run-caption-solve", round = index + 1),
            Beat::Round(index) => {
                say!("run-caption-round", round = index + 1, count = base.lp.rounds[index].violations.len())
            }
            Beat::Settle => say!("run-caption-settle", integral = base.lp.is_integral(), bound = amount(base.lp.value)),
            Beat::Split => say!("run-caption-split", count = base.roundings.len()),
            Beat::Draw => say!("run-caption-draw"),
            Beat::Tree => match self.shown.origin {
                Origin::Drawn(tree) => say!("run-caption-drawn", name = name, weight = fraction(base.weights[tree])),
                Origin::Minimum | Origin::Own => {
                    say!("run-caption-tree", name = name, cost = amount(rounding.tree_cost))
                }
            },
            Beat::Parity => say!("run-caption-parity", count = problem.wrong_parity(&rounding.tree).len()),
            Beat::Join => say!("run-caption-join", count = rounding.join.len(), cost = amount(rounding.join_cost)),
            Beat::Walk => say!("run-caption-walk"),
            // The walk has as many edges as the path, and one more for each edge of the join.
            Beat::Shortcuts => say!(
                "run-caption-shortcuts",
                count = rounding.join.len(),
                walk = amount(rounding.tree_cost + rounding.join_cost),
                cost = amount(rounding.cost)
            ),
            Beat::OtherTree(_) => say!("run-caption-other", name = name),
            Beat::Winner => say!("run-caption-winner", name = name, cost = amount(rounding.cost)),
            Beat::Sweep => self.caption_of_layers(name),
            Beat::Points | Beat::Threshold(_) | Beat::Moats | Beat::Path => String::new(),
        }
    }

    fn caption_of_layers(&self, name: String) -> String {
        let layers = self.layers();
        let count = layers.cut_count();
        if let Some(cut) = cuts::front(&layers, self.swept()) {
            say!("run-caption-cut", cut = cut + 1, count = count, capacity = fraction(layers.capacities[cut]))
        } else if Levels::after(self.context, self.frame.shot).shows(Part::Tree) {
            let odd = cuts::odd_cuts(&layers, &self.shown.rounding.tree).len();
            say!("run-caption-odd-cuts", name = name, odd = odd, count = count)
        } else {
            say!("run-caption-layers", count = count, layers = count + 1)
        }
    }

    pub(super) fn sentences(&self) -> String {
        let base = &self.tour.base;
        let is_metric = self.context.is_metric();
        match self.frame.shot.line {
            LP => say!("run-lp-text"),
            DECOMPOSE => say!("run-decompose-text", integral = base.lp.is_integral()),
            DRAW => match self.chosen.origin {
                Origin::Drawn(_) => say!("run-draw-text", integral = base.lp.is_integral()),
                Origin::Minimum => say!("run-minimum-text"),
                Origin::Own => say!("run-own-text"),
            },
            JOIN => say!("run-join-text"),
            SHORTCUT => say!("run-path-text", metric = is_metric),
            KEEP_BEST if self.frame.beat() != Beat::Winner => say!("run-others-text"),
            KEEP_BEST => say!("run-best-text", metric = is_metric, ratio = ratio(base.winner().cost, base.lp.value)),
            LAYERS => say!("run-layers-text"),
            _ => points::sentences(self.context),
        }
    }

    pub(super) fn line_controls(&self, needs: &mut Vec<Need>) -> Vec<Block> {
        let mut controls = Vec::new();
        if self.frame.beat() == Beat::Sweep {
            controls.push(tau_slider(self.context));
        }
        if self.tour.base.lp.is_integral() && self.frame.has_shown(Beat::Settle) {
            controls.extend(nearest_way_to_fractional(self.context, needs).map(|button| Block::Buttons(vec![button])));
        }
        controls
    }
}
