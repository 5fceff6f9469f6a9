//! The scene is made from all the parts, and again whenever something that it shows has changed.

use super::Model;
use crate::files::Source;
use crate::viewing::Showing;
use std::rc::Rc;
use steps::story::{self, Context, Timeline};

impl Model {
    /// What the story sees: the shown solution with its own instance, or else the file's.
    pub fn context(&self) -> Context<'_> {
        let file = self.editor.file();
        let shown = self.solving.shown();
        let current = self.solving.atlas();
        let atlas = shown.map_or(current, |shown| &shown.atlas);
        // A picture that trails a drag has the same vertices; one that trails another edit may not.
        let has_same_vertices =
            Rc::ptr_eq(atlas, current) || (self.hand.is_down() && atlas.places.len() == current.places.len());
        let size = self.viewer.drawing_size(self.playback.is_presenting());
        Context {
            solution: shown.map(|shown| &shown.solution),
            opened: story::opened_in(file),
            attempt: self.task.attempt(),
            world: self.files.world(),
            offers_lesson: !self.lessons.is_playing() && !self.address_bar.is_embedded(),
            selected: self.hand.selected_on_map(current).filter(|_| has_same_vertices),
            held: self.hand.held(),
            prefers_stillness: self.viewer.prefers_stillness(),
            ..Context::new(atlas, &file.settings, self.solving.extras(), size, self.viewer.camera())
        }
    }

    pub(super) fn export_source(&self) -> Source<'_> {
        Source {
            file: self.editor.file(),
            context: Context { is_printed: true, ..self.context() },
            is_solved: self.solving.is_solved(),
            step: self.playback.step(),
            position: self.playback.position(),
            size: self.viewer.scene().stage.drawing.size,
        }
    }

    /// Makes the scene again if it is stale, and says whether it did.
    pub(super) fn refresh_scene(&mut self) -> bool {
        if !self.viewer.is_stale() || self.is_between_slides() {
            return false;
        }
        let wanted = story::place_of(&self.context(), &self.editor.file().step);
        self.editor.resolve_bookmark(&wanted, self.solving.is_solved());
        let context = self.context();
        let timeline = Timeline::of(&context, wanted.step);
        let step = timeline.nearest(wanted.step);
        let showing = Showing {
            scene: story::tell(&context, step),
            places: context.atlas.places.as_slice().into(),
            is_new_step: step != self.playback.step(),
            is_touched: self.hand.is_down(),
        };
        self.viewer.show(showing);
        self.playback.arrive_at(step, timeline);
        true
    }

    /// Until a quick solve is done the last slide stays up, and not the new one's bare points.
    fn is_between_slides(&self) -> bool {
        let has_picture = !self.viewer.scene().heading.is_empty();
        let is_quick_solve = self.solving.shown().is_none() && self.solving.is_awaited() && !self.solving.is_slow();
        self.lessons.is_playing() && has_picture && is_quick_solve
    }
}
