//! The table of the trees, which fills as the film goes on, and the draws that are tallied in it.

use super::Cast;
use crate::story::block::{Block, Button};
use crate::story::board::{Part, Row, Table};
use crate::story::run::film::Beat;
use crate::story::run::levels::Levels;
use crate::story::run::tree::Origin;
use crate::story::widgets::{tree_slider, window_around};
use crate::story::words::{amount, fraction, percent, say};
use crate::story::{Action, Step};
use formats::dial::Dial;
use solver::algorithms::rounding::Rounding;

const MOST_ROWS: usize = 5;

const MANY_DRAWS: usize = 100;

impl Cast<'_> {
    fn draws(&self) -> usize {
        self.context.dial(Dial::Draws, 0.0) as usize
    }

    pub(super) fn table(&self) -> Table {
        let base = &self.tour.base;
        let draws = self.draws();
        let mut tally = vec![0.0; base.roundings.len()];
        for tree in base.draws(self.context.settings.seed).take(draws) {
            tally[tree] += 1.0;
        }
        let middle = if let Origin::Drawn(tree) = self.shown.origin { tree } else { base.best };
        let mut rows = Vec::new();
        for tree in window_around(middle, MOST_ROWS, base.roundings.len()) {
            let mut row = self.row(Origin::Drawn(tree), &base.roundings[tree], fraction(base.weights[tree]));
            if draws > 0 {
                row.cells.insert(2, percent(tally[tree] / draws as f64));
            }
            row.action = Some(self.showing(vec![(Dial::Tree, tree as f64)]));
            row.is_winner = tree == base.best && self.frame.has_shown(Beat::Winner);
            rows.push(row);
        }
        if !matches!(self.chosen.origin, Origin::Drawn(_)) {
            let mut row = self.row(self.chosen.origin, &self.chosen.rounding, String::new());
            if draws > 0 {
                row.cells.insert(2, String::new());
            }
            rows.push(row);
        }
        let head = if draws > 0 { say!("run-table-head-with-draws") } else { say!("run-table-head") };
        Table::new(&head, rows)
    }

    fn row(&self, origin: Origin, rounding: &Rounding, weight: String) -> Row {
        let frame = self.frame;
        let is_current = match frame.beat() {
            Beat::Split => false,
            Beat::Draw => self.tree_under_needle().map(Origin::Drawn) == Some(origin),
            _ => origin == self.shown.origin,
        };
        // A tree that is none of x* is there to be compared, so then every figure shows at once.
        let is_all_known = frame.has_shown(Beat::Winner)
            || frame.beat() == Beat::Winner
            || !matches!(self.chosen.origin, Origin::Drawn(_))
            || matches!(origin, Origin::Drawn(tree) if frame.has_shown(Beat::OtherTree(tree)));
        let levels = Levels::after(self.context, frame.shot);
        let cell = |cost: f64, beat: Beat, part: Part| {
            let is_switched_on = self.context.settings.dial(part.dial()).is_some() && levels.shows(part);
            let is_known = is_all_known || (origin == self.chosen.origin && (frame.has_shown(beat) || is_switched_on));
            if is_known { amount(cost) } else { String::new() }
        };
        let cells = vec![
            if origin == Origin::Minimum { say!("run-minimum-row") } else { origin.name() },
            weight,
            amount(rounding.tree_cost),
            cell(rounding.join_cost, Beat::Join, Part::Join),
            cell(rounding.cost, Beat::Shortcuts, Part::Path),
        ];
        Row { cells, is_current, ..Row::default() }
    }

    /// The best path is the same whichever tree is picked, so from there a pick leads back to that tree's own path.
    fn showing(&self, dials: Vec<(Dial, f64)>) -> Action {
        let pick = Action::Set([dials, vec![(Dial::Source, 0.0)]].concat());
        if self.frame.shot.step == Step::RunBest { Action::All(vec![pick, Action::Go(Step::RunPath)]) } else { pick }
    }

    pub(super) fn table_controls(&self) -> Vec<Block> {
        let base = &self.tour.base;
        let count = base.roundings.len();
        let mut controls = Vec::new();
        if let Origin::Drawn(tree) = self.chosen.origin
            && count > 1
        {
            let most = Dial::Draws.range().high as usize;
            let draw = |more: usize| {
                let total = (self.draws() + more).min(most);
                let last = base.draws(self.context.settings.seed).nth(total - 1).unwrap_or(0);
                let dials = vec![(Dial::Draws, total as f64), (Dial::Tree, last as f64)];
                Button::new(say!("run-draw-button", count = more), self.showing(dials))
            };
            let mut buttons = vec![draw(1)];
            if self.draws() > 0 {
                buttons.push(draw(MANY_DRAWS));
                buttons.push(Button::new(say!("start-again"), Action::Reset(vec![Dial::Draws])));
            }
            controls.push(Block::Buttons(buttons));
            if self.draws() > 0 {
                controls.push(Block::Hint(say!("run-draws-so-far", count = self.draws())));
            }
            controls.extend(tree_slider(base, tree).filter(|_| count > MOST_ROWS));
        }
        controls
    }
}
