//! What the page shows around the scene, as plain data for the views.

use super::{Model, Role};
use formats::link;
use formats::scene::Tab;
use solver::instance::{CLOSURE_LIMIT, Point};
use solver::progress::Progress;
use steps::story::drawing::Drawing;
use steps::story::widgets;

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

impl Model {
    pub fn banners(&self) -> Banners {
        let warning = self.triangle_warning();
        let offers_closure = warning.is_some() && self.file.instance.len() <= CLOSURE_LIMIT;
        let mut notices = self.notices.clone();
        notices.extend(warning);
        Banners {
            alert: self.alert.clone(),
            offers_retry: self.solving.is_halted && self.file.instance.check_connected().is_ok(),
            wait: self.wait(),
            notices,
            offers_review: self.uploads.last_opened.is_some(),
            offers_closure,
            carry: self.carry_on_offer(),
        }
    }

    fn carry_on_offer(&self) -> Option<Carry> {
        let source = self.offer.as_ref().filter(|_| !self.is_presenting)?;
        Some(Carry { from: source.settings.problem, is_graph: source.instance.graph_edges().is_some() })
    }

    fn triangle_warning(&self) -> Option<String> {
        if self.is_warning_dismissed || self.is_presenting || self.position() > 0 {
            return None;
        }
        let shown = self.shown.as_ref()?;
        shown.solution.triangles.warning(&shown.question.instance)
    }

    fn wait(&self) -> Option<Wait> {
        if self.preview().is_some() {
            None
        } else if self.is_on_errand() {
            Some(Wait { progress: self.workers.progress(Role::Errands) })
        } else if self.solving.is_slow {
            Some(Wait { progress: self.workers.progress(Role::Solver) })
        } else {
            None
        }
    }

    pub fn point_menu(&self) -> Option<PointMenu> {
        if self.scene.input.is_some() || self.gesture.is_some() || self.is_presenting {
            return None;
        }
        let selection = self.selection?;
        let instance = &self.file.instance;
        let spot = self.scene.stage.transform?.to_screen(self.atlas.places[selection.vertex]);
        let prizes = instance.prizes.as_ref().filter(|_| self.file.settings.problem == Tab::Prizes);
        Some(PointMenu {
            label: instance.shown(selection.vertex).to_string(),
            spot: self.on_stage(spot),
            prize: prizes.map(|prizes| prizes[selection.vertex]),
            is_graph: self.is_graph(),
            linking_from: selection.linking_from.map(|u| instance.labels[u].clone()),
        })
    }

    pub fn ruler(&self) -> Option<Ruler> {
        let context = self.context();
        let marked = widgets::marked_in(&context, self.step.chapter())?;
        Some(Ruler {
            drawing: widgets::ruler(&context, &marked, self.step)?,
            bound: context.solution?.lp_bound(),
            cost: context.problem.costs.of_walk(marked.path),
            objective: (self.file.settings.problem == Tab::Prizes).then_some(marked.objective),
            is_current: self.is_solved(),
        })
    }

    /// A screen reader hears the step once the hand has let go.
    pub fn spoken(&self) -> Option<String> {
        (self.gesture.is_none() && !self.awaits_solution()).then(|| self.scene.spoken())
    }

    /// The page's address without query or fragment.
    pub fn base_address(&self) -> &str {
        &self.address.base
    }

    pub fn share_link(&self) -> String {
        format!("{}{}", self.address.base, link::write(&self.file))
    }
}
