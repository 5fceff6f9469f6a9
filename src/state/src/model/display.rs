//! What the page shows around the scene, as plain data for the views.

use super::Model;
use crate::effects::Role;
use crate::lessons::{LessonBar, Shelf};
use formats::link;
use formats::scene::Tab;
use solver::instance::{CLOSURE_LIMIT, Point};
use solver::progress::Progress;
use steps::story::drawing::Drawing;
use steps::story::{Step, run, widgets};

/// Errors, progress and notices, over the top of the picture.
#[derive(Clone, Debug, PartialEq)]
pub struct Banners {
    pub alert: Option<String>,
    pub offers_retry: bool,
    pub wait: Option<Wait>,
    pub notices: Vec<String>,
    /// The notices say how a file was read, and that can be changed.
    pub offers_review: bool,
    pub offers_closure: bool,
    pub carry: Option<Carry>,
}

/// The offer to copy an instance from the problem that was just left.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Carry {
    pub from: Tab,
    pub is_graph: bool,
}

/// Work that is worth a progress bar and can be cancelled.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wait {
    pub progress: Option<Progress>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct PointMenu {
    pub label: String,
    /// In the stage's CSS pixels.
    pub spot: Point,
    pub prize: Option<f64>,
    pub is_graph: bool,
    /// The label of the vertex from which the keyboard has begun an edge.
    pub linking_from: Option<String>,
}

/// What an edge or a cut says while it is pointed at.
#[derive(Clone, Debug, PartialEq)]
pub struct Remark {
    /// Markup.
    pub lines: Vec<String>,
    /// In the stage's CSS pixels.
    pub spot: Point,
    pub is_clickable: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Ruler {
    pub drawing: Drawing,
    pub bound: f64,
    pub cost: f64,
    /// With prizes: the cost plus the missed ones.
    pub objective: Option<f64>,
    /// False while the figures trail an edit.
    pub is_current: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    Empty,
    Solving,
    Solved,
    Error,
}

impl Status {
    /// The value of `data-status`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Empty => "empty",
            Self::Solving => "solving",
            Self::Solved => "solved",
            Self::Error => "error",
        }
    }
}

impl Model {
    pub fn status(&self) -> Status {
        if self.is_on_errand() {
            Status::Solving
        } else if self.notices.alert().is_some() || self.files.previews_refusal() {
            Status::Error
        } else if self.solving.is_awaited() {
            Status::Solving
        } else if self.solving.is_solved() {
            Status::Solved
        } else {
            Status::Empty
        }
    }

    pub fn lesson_bar(&self) -> Option<LessonBar> {
        self.lessons.bar(self.editor.file(), self.task.is_under_way())
    }

    pub fn shelf(&self) -> Shelf {
        self.lessons.shelf(self.address_bar.base())
    }

    /// Where a dragged vertex is, in CSS pixels, while the picture lags behind it.
    pub fn spot_in_hand(&self) -> Option<Point> {
        self.hand.dragged_spot().filter(|_| self.solving.is_slow()).map(|spot| self.on_stage(spot))
    }

    /// From the drawing's pixels to CSS pixels.
    fn on_stage(&self, spot: Point) -> Point {
        spot.map(|value| value * self.viewer.magnification(self.playback.is_presenting()))
    }

    pub fn banners(&self) -> Banners {
        let warning = self.triangle_warning();
        let offers_closure = warning.is_some() && self.editor.file().instance.len() <= CLOSURE_LIMIT;
        let mut notices = self.notices.texts().to_vec();
        notices.extend(warning);
        Banners {
            alert: self.notices.alert().map(str::to_string),
            offers_retry: self.solving.is_halted() && self.editor.file().instance.check_connected().is_ok(),
            wait: self.wait(),
            notices,
            offers_review: self.files.offers_review(),
            offers_closure,
            carry: self.carry_on_offer(),
        }
    }

    fn carry_on_offer(&self) -> Option<Carry> {
        let source = self.editor.offer().filter(|_| !self.playback.is_presenting())?;
        Some(Carry { from: source.settings.problem, is_graph: source.instance.graph_edges().is_some() })
    }

    fn triangle_warning(&self) -> Option<String> {
        if self.notices.is_warning_dismissed() || self.playback.is_presenting() || self.playback.position() > 0 {
            return None;
        }
        let shown = self.solving.shown()?;
        shown.solution.triangles.warning(&shown.question.instance)
    }

    fn wait(&self) -> Option<Wait> {
        if self.files.preview().is_some() {
            None
        } else if self.is_on_errand() {
            Some(Wait { progress: self.workers.progress(Role::Errands) })
        } else if self.solving.is_slow() {
            Some(Wait { progress: self.workers.progress(Role::Solver) })
        } else {
            None
        }
    }

    pub fn point_menu(&self) -> Option<PointMenu> {
        if self.viewer.scene().input.is_some() || self.hand.is_down() || self.playback.is_presenting() {
            return None;
        }
        let selection = self.hand.selection()?;
        let instance = &self.editor.file().instance;
        let spot = self.viewer.scene().stage.transform?.to_screen(self.solving.atlas().places[selection.vertex]);
        let prizes = instance.prizes.as_ref().filter(|_| self.editor.file().settings.problem == Tab::Prizes);
        Some(PointMenu {
            label: instance.shown(selection.vertex).to_string(),
            spot: self.on_stage(spot),
            prize: prizes.map(|prizes| prizes[selection.vertex]),
            is_graph: self.editor.is_graph(),
            linking_from: selection.linking_from.map(|u| instance.labels[u].clone()),
        })
    }

    pub fn remark(&self) -> Option<Remark> {
        let pointed = self.viewer.pointed().filter(|_| !self.is_rolling() && self.solving.is_solved())?;
        let lines = run::remark(&self.context(), &self.viewer.scene().board.as_ref()?.targets, pointed.subject);
        (!lines.is_empty()).then(|| Remark {
            lines,
            spot: self.on_stage(pointed.spot),
            is_clickable: pointed.is_clickable,
        })
    }

    /// The figures that the page offers to scripts, by their names in `data-figure`. In Learn the ruler has them.
    pub fn figures(&self) -> Vec<(&'static str, f64)> {
        let context = self.context();
        let Some(solution) = context.solution.filter(|_| self.solving.is_solved()) else { return Vec::new() };
        let opened = context.opened.filter(|_| self.playback.step() == Step::RunResult);
        let (cost, objective) = match opened.map(|algorithm| context.run(algorithm)) {
            None => (context.problem.costs.of_walk(solution.path()), solution.objective(context.problem)),
            Some(Some(run)) => (run.outcome.cost, run.outcome.objective),
            Some(None) => return Vec::new(),
        };
        let mut figures = vec![("lp", solution.lp_bound()), ("cost", cost)];
        if self.editor.problem() == Tab::Prizes {
            figures.push(("objective", objective));
        }
        figures
    }

    pub fn ruler(&self) -> Option<Ruler> {
        let context = self.context();
        let marked = widgets::marked_in(&context, self.playback.step().chapter())?;
        Some(Ruler {
            drawing: widgets::ruler(&context, &marked, self.playback.step())?,
            bound: context.solution?.lp_bound(),
            cost: context.problem.costs.of_walk(marked.path),
            objective: (self.editor.file().settings.problem == Tab::Prizes).then_some(marked.objective),
            is_current: self.solving.is_solved(),
        })
    }

    /// A screen reader hears the step once the hand has let go.
    pub fn spoken(&self) -> Option<String> {
        (!self.hand.is_down() && !self.solving.is_awaited()).then(|| self.viewer.scene().spoken())
    }

    /// For an embedded page, which has it in every frame. Packing a large scene takes too long for the film to wait.
    pub fn link_to_whole_page(&self) -> String {
        if self.is_rolling() { self.address_bar.base().to_string() } else { self.share_link() }
    }

    pub fn share_link(&self) -> String {
        format!("{}{}", self.address_bar.base(), link::write(self.editor.file()))
    }
}
