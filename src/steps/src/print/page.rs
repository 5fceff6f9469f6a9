//! What paper keeps of a step.

use super::{Form, Teller, View};
use crate::gallery;
use crate::story::block::Block;
use crate::story::drawing::Drawing;
use crate::story::words::{literal, say};
use crate::story::{Outline, Step};
use formats::dial::Dial;
use formats::scene::SceneFile;
use solver::progress::Observer;

/// Nobody can draw trees on paper, so this many are drawn unless the scene says how many.
const DRAWS: f64 = 500.0;

/// Every text in it but the note is markup.
pub struct Page {
    pub step: Step,
    pub eyebrow: String,
    pub heading: String,
    pub picture: Drawing,
    /// Which instance the picture shows, if any.
    pub instance: String,
    /// The values that the picture was drawn for, such as "Cut 4 of 10".
    pub settings: Vec<String>,
    /// Without hints and controls.
    pub blocks: Vec<Block>,
    pub outline: Option<Outline>,
    /// The speaker's own text.
    pub note: String,
}

impl Page {
    pub fn new(teller: &mut Teller, file: &SceneFile, step: Step, form: Form, observer: &mut dyn Observer) -> Self {
        let mut file = file.clone();
        if step == Step::TreeDraw && file.settings.dial(Dial::Draws).is_none() {
            file.settings.set_dial(Dial::Draws, DRAWS);
        }
        let scene = teller.scene(&file, step, &View::sized(form.picture_size()), observer);
        let mut page = Self {
            step,
            eyebrow: scene.eyebrow,
            heading: scene.heading,
            picture: scene.stage.drawing,
            instance: if step == Step::History { String::new() } else { describe_instance(&file) },
            settings: Vec::new(),
            blocks: Vec::new(),
            outline: scene.outline,
            note: String::new(),
        };
        if form == Form::Handout {
            page.picture = page.picture.trimmed();
        }
        page.blocks = page.keep(scene.blocks, form);
        page
    }

    fn keep(&mut self, blocks: Vec<Block>, form: Form) -> Vec<Block> {
        let mut kept = Vec::new();
        for block in blocks {
            match block {
                Block::Hint(_) | Block::Buttons(_) => {}
                Block::Slider(slider) => self.settings.push(slider.label),
                // Elsewhere the cards are only there to be chosen from.
                Block::Cards { .. } if self.step != Step::Trees => {}
                // A slide has no room for what the page folds away, and the table of history repeats its picture.
                Block::Details { .. } if form != Form::Handout || self.step == Step::History => {}
                Block::Details { summary, blocks } => {
                    let blocks = self.keep(blocks, form);
                    if !blocks.is_empty() {
                        kept.push(Block::Details { summary, blocks });
                    }
                }
                Block::Figure { title, drawing } => kept.push(Block::Figure { title, drawing: drawing.trimmed() }),
                Block::Text(_) | Block::Claim(_) | Block::Algebra(_) | Block::Question(_) => kept.push(block),
                Block::Cards { .. } | Block::Table { .. } => kept.push(block),
            }
        }
        kept
    }

    /// What stands under the picture. It may be empty.
    pub fn caption(&self) -> String {
        let parts = [&self.instance].into_iter().chain(&self.settings).filter(|part| !part.is_empty());
        parts.map(String::as_str).collect::<Vec<_>>().join(". ")
    }
}

fn describe_instance(file: &SceneFile) -> String {
    let name = match file.settings.example.as_deref().map(gallery::find) {
        Some(Ok(example)) => example.title(),
        Some(Err(_)) | None => literal(&file.instance.name.chars().take(60).collect::<String>()),
    };
    say!("print-instance", named = !name.is_empty(), name = &name, count = file.instance.len())
}

/// Leaves an instance named only where it differs from the one before.
pub fn name_instances(pages: &mut [Page]) {
    for index in (1..pages.len()).rev() {
        if pages[index].instance == pages[index - 1].instance {
            pages[index].instance.clear();
        }
    }
}
