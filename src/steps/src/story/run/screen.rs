//! The stage in Run: the map, and under it a caption that says what is happening.

use super::composition::Composition;
use crate::story::Context;
use crate::story::drawing::{Frame, Pen, ink, text_width};
use crate::story::map::Map;
use crate::story::scene::Stage;
use crate::story::targets::Targets;

/// A picture, and what can be asked about in it.
pub struct Picture {
    pub stage: Stage,
    pub targets: Targets,
}

#[derive(Clone, Copy)]
pub struct Screen {
    pub map: Frame,
    /// Between the map and the caption. It has no height unless the layers stand in it.
    pub strip: Frame,
    caption: Frame,
}

impl Screen {
    pub fn new(context: &Context) -> Self {
        Self::with_strip(context, 0.0)
    }

    pub fn with_strip(context: &Context, height: f64) -> Self {
        let whole = context.frame();
        let (rest, caption) = whole.split(whole.height - if context.is_narrow() { 24.0 } else { 36.0 });
        let (map, strip) = rest.split(rest.height - height);
        Self { map, strip, caption }
    }

    pub fn bare_map(self, context: &Context) -> Stage {
        Map::new(*context, self.map).finish()
    }

    /// The composition, after whatever `underlay` paints on the same map.
    pub fn show(self, context: &Context, composition: &Composition, underlay: impl FnOnce(&mut Map)) -> Picture {
        self.show_between(context, composition, underlay, |_| {})
    }

    pub fn show_between(
        self,
        context: &Context,
        composition: &Composition,
        underlay: impl FnOnce(&mut Map),
        overlay: impl FnOnce(&mut Map),
    ) -> Picture {
        let mut map = Map::new(*context, self.map);
        underlay(&mut map);
        composition.paint(&mut map);
        overlay(&mut map);
        Picture { targets: composition.targets(&map), stage: map.finish() }
    }

    /// `text` is plain.
    pub fn write_caption(self, context: &Context, stage: &mut Stage, text: &str) {
        if text.is_empty() {
            return;
        }
        let full_size: f64 = if context.is_narrow() { 13.0 } else { 17.0 };
        let size = full_size.min((self.caption.width - 8.0) / text_width(text, 0.92));
        let middle = self.caption.at(0.5, 0.4);
        // A zoomed map reaches under the caption.
        let backing = Frame::around(middle, text_width(text, size) + size, 1.6 * size);
        stage.drawing.rectangle(backing, size, Pen::fill(ink::PAPER).faded(0.85));
        stage.drawing.text(middle, text, size, ink::TEXT).link("caption");
    }
}
