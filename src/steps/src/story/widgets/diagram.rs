//! A diagram that shares the stage with the map, or moves among the words when the stage is too small for both.

use crate::story::Context;
use crate::story::block::Block;
use crate::story::drawing::{Drawing, Frame, Pen, ink};
use crate::story::map::Map;
use crate::story::scene::{PANEL_WIDTH, Stage};

/// The least stage on which both the map and a diagram can be read.
const SHARED_STAGE: [f64; 2] = [620.0, 440.0];

#[derive(Clone, Copy)]
pub enum Diagram {
    Beside,
    Under { height: f64 },
}

impl Diagram {
    /// The stage, and the diagram as a block if it found no room there.
    pub fn with_map(
        self,
        context: &Context,
        paint: impl FnOnce(&mut Map),
        draw: impl FnOnce(Frame) -> Drawing,
    ) -> (Stage, Option<Block>) {
        let whole = context.frame();
        if whole.width < SHARED_STAGE[0] || whole.height < SHARED_STAGE[1] {
            let mut map = context.map();
            paint(&mut map);
            let size = [PANEL_WIDTH, self.height_in_panel()];
            let drawing = Drawing { size, ..draw(Frame::sized(size)) };
            return (map.finish(), Some(Block::Figure { title: String::new(), drawing }));
        }
        let (map_frame, frame) = self.split(whole);
        let mut map = Map::new(*context, map_frame);
        paint(&mut map);
        let mut stage = map.finish();
        // A zoomed map reaches beyond its frame.
        stage.drawing.rectangle(frame, 0.0, Pen::fill(ink::PAPER));
        stage.drawing.add(draw(self.content_of(frame)));
        (stage, None)
    }

    fn height_in_panel(self) -> f64 {
        match self {
            Self::Beside => 300.0,
            Self::Under { height } => 0.85 * height,
        }
    }

    fn split(self, whole: Frame) -> (Frame, Frame) {
        match self {
            Self::Beside => {
                let width = (0.56 * whole.width).min(whole.width - 310.0);
                (Frame { width, ..whole }, Frame { left: width, width: whole.width - width, ..whole })
            }
            Self::Under { height } => whole.split(whole.height - height.min(0.42 * whole.height)),
        }
    }

    fn content_of(self, frame: Frame) -> Frame {
        match self {
            Self::Beside => {
                Frame::around(frame.at(0.49, 0.5), frame.width - 24.0, (1.12 * frame.width).min(frame.height))
            }
            Self::Under { .. } => frame.inset(24.0, 5.0),
        }
    }
}

/// The size of a diagram's labels.
pub fn type_size(frame: Frame) -> f64 {
    (frame.width / 30.0).clamp(11.0, 14.0)
}
