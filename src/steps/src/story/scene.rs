//! What one step shows: a picture, a heading, and blocks of words and controls.

use super::atlas::Transform;
use super::block::{Block, Button};
use super::board::Board;
use super::drawing::Drawing;
use super::{Input, Outline, words};
use crate::jobs::Need;
use picture::motion::Placement;

/// The width of the drawings in the side panel.
pub const PANEL_WIDTH: f64 = 352.0;

#[derive(Clone, Debug, Default)]
pub struct Stage {
    pub drawing: Drawing,
    /// Where the editable map is, if the stage has one.
    pub transform: Option<Transform>,
}

impl Stage {
    pub fn placement(&self) -> Option<Placement> {
        self.transform.map(|transform| Placement { origin: transform.to_screen([0.0; 2]), scale: transform.scale })
    }
}

#[derive(Clone, Debug, Default)]
pub struct Scene {
    /// Above the heading: the chapter, and the result that the step shows. Markup, like the heading.
    pub eyebrow: String,
    pub heading: String,
    pub blocks: Vec<Block>,
    pub stage: Stage,
    pub outline: Option<Outline>,
    /// Set in Run.
    pub board: Option<Board>,
    /// Set while clicks on the points go to the reader's attempt.
    pub input: Option<Input>,
    /// Results that the step would show if it had them.
    pub needs: Vec<Need>,
}

impl Scene {
    /// Under its step's heading.
    pub fn new(stage: Stage) -> Self {
        Self { stage, ..Self::default() }
    }

    /// Under a heading that depends on the instance.
    pub fn titled(heading: impl Into<String>, stage: Stage) -> Self {
        Self { heading: heading.into(), ..Self::new(stage) }
    }

    pub fn with(mut self, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.blocks.extend(blocks);
        self
    }

    pub fn block(self, block: Block) -> Self {
        self.with([block])
    }

    pub fn text(self, markup: impl Into<String>) -> Self {
        self.block(Block::Text(markup.into()))
    }

    pub fn hint(self, markup: impl Into<String>) -> Self {
        self.block(Block::Hint(markup.into()))
    }

    pub fn algebra(self, lines: String) -> Self {
        self.block(Block::algebra(&lines))
    }

    pub fn buttons(self, buttons: impl IntoIterator<Item = Button>) -> Self {
        let buttons: Vec<Button> = buttons.into_iter().collect();
        if buttons.is_empty() { self } else { self.block(Block::Buttons(buttons)) }
    }

    pub fn figure(self, title: impl Into<String>, drawing: Drawing) -> Self {
        self.block(Block::Figure { title: title.into(), drawing })
    }

    pub fn details(self, summary: impl Into<String>, blocks: impl IntoIterator<Item = Block>) -> Self {
        self.block(Block::Details { summary: summary.into(), blocks: blocks.into_iter().collect() })
    }

    pub fn taking(self, input: Option<Input>) -> Self {
        Self { input, ..self }
    }

    pub fn needing(mut self, needs: impl IntoIterator<Item = Need>) -> Self {
        self.needs.extend(needs);
        self
    }

    /// The heading, the sentences and the claims, for screen readers.
    pub fn spoken(&self) -> String {
        let stop = if self.heading.ends_with('?') { "" } else { "." };
        let said: Vec<String> = self.blocks.iter().filter_map(Block::spoken).collect();
        words::to_plain(&format!("{}{stop} {}", self.heading, said.join(" ")))
    }
}
