//! What each algorithm says about a frame of its film, and how that becomes a scene.

use super::film::{Film, Frame, Shot};
use super::levels::Levels;
use super::screen::{Picture, Screen};
use crate::jobs::Need;
use crate::story::block::{Block, Button};
use crate::story::board::{Board, Line, Part, Switch, Table};
use crate::story::drawing::{Ink, ink};
use crate::story::outline::OutlineLine;
use crate::story::words::say;
use crate::story::{Action, Context, Input, Outline, Scene, Step};
use formats::scene::Tab;

/// A line of the pseudocode.
pub struct Instruction {
    pub ink: Ink,
    pub text: String,
    /// Where Learn gives its reason.
    pub why: Step,
    /// Whether only the proof needs it.
    pub is_analysis: bool,
}

impl Instruction {
    pub fn new(ink: Ink, text: String, why: Step) -> Self {
        Self { ink, text, why, is_analysis: false }
    }
}

pub struct Pseudocode {
    pub title: String,
    /// The lines after the input, which is line 0.
    pub instructions: Vec<Instruction>,
}

/// What differs from frame to frame.
pub struct Take {
    pub picture: Picture,
    /// Plain text: what is happening on this instance.
    pub caption: String,
    /// At most two sentences on the current line, and its own controls.
    pub blocks: Vec<Block>,
    /// The outcome of each instruction, whether or not the film has got there.
    pub figures: Vec<String>,
    pub table: Option<Table>,
    pub sources: Vec<Button>,
    pub controls: Vec<Block>,
    pub input: Option<Input>,
    pub needs: Vec<Need>,
}

impl Take {
    pub fn new(picture: Picture, caption: String, sentences: String) -> Self {
        Self {
            picture,
            caption,
            blocks: vec![Block::Text(sentences)],
            figures: Vec::new(),
            table: None,
            sources: Vec::new(),
            controls: Vec::new(),
            input: None,
            needs: Vec::new(),
        }
    }

    pub fn into_scene(self, context: &Context, pseudocode: Pseudocode, film: &Film, frame: &Frame) -> Scene {
        let Picture { mut stage, targets } = self.picture;
        Screen::new(context).write_caption(context, &mut stage, &self.caption);
        let current = frame.shot.line;
        let board = Board {
            lines: lines(context, &pseudocode, &self.figures, film, frame),
            why: current.checked_sub(1).map_or(Step::Problem, |index| pseudocode.instructions[index].why),
            title: pseudocode.title,
            current,
            switches: switches(context, frame.shot),
            release: release(context),
            sources: self.sources,
            table: self.table,
            controls: self.controls,
            targets,
        };
        let mut scene = Scene::new(stage).with(self.blocks).taking(self.input).needing(self.needs);
        if context.is_printed {
            scene.blocks.extend(board.table.as_ref().map(Table::to_block));
            scene.outline = Some(outline(&board, film));
        }
        Scene { board: Some(board), ..scene }
    }
}

fn lines(context: &Context, pseudocode: &Pseudocode, figures: &[String], film: &Film, frame: &Frame) -> Vec<Line> {
    let input = Line {
        badge: String::new(),
        ink: ink::TEXT,
        text: say!("count-of-points", count = context.instance.len()),
        figure: String::new(),
        action: Action::Go(Step::RunPoints),
    };
    let mut lines = vec![input];
    for (index, instruction) in pseudocode.instructions.iter().enumerate() {
        let number = index + 1;
        let last_shot = film.shots().iter().rfind(|shot| shot.line == number);
        let is_done = frame.has_shown_any(|shot| Some(shot) == last_shot);
        lines.push(Line {
            badge: if instruction.is_analysis { "φ".to_string() } else { number.to_string() },
            ink: instruction.ink,
            text: instruction.text.clone(),
            figure: figures.get(index).filter(|_| is_done).cloned().unwrap_or_default(),
            action: match film.end_of_line(number) {
                Some((step, Some(moment))) => Action::Seek { step, moment },
                Some((step, None)) => Action::Go(step),
                None => Action::Go(Step::RunPoints),
            },
        });
    }
    lines
}

/// The pseudocode as paper has it.
fn outline(board: &Board, film: &Film) -> Outline {
    let mut lines = Vec::new();
    for (number, line) in board.lines.iter().enumerate().skip(1) {
        let step = film.end_of_line(number).map_or(Step::RunPoints, |(step, _)| step);
        lines.push(OutlineLine { text: line.text.clone(), step, is_current: number == board.current });
    }
    Outline { title: board.title.clone(), lines }
}

fn switches(context: &Context, shot: Shot) -> Vec<Switch> {
    let has_prizes = context.settings.problem == Tab::Prizes;
    let levels = Levels::after(context, shot);
    let mut switches = Vec::new();
    for part in Part::ALL {
        let label = match part {
            Part::Join | Part::Optimum if has_prizes => continue,
            Part::Cuts if has_prizes => say!("run-switch-moats"),
            Part::Lp => say!("run-switch-lp"),
            Part::Tree => say!("run-switch-tree"),
            Part::Join => say!("run-switch-join"),
            Part::Path => say!("run-switch-path"),
            Part::Cuts => say!("run-switch-cuts"),
            Part::Optimum => say!("run-switch-optimum"),
        };
        switches.push(Switch { part, label, is_on: levels.shows(part) });
    }
    switches
}

fn release(context: &Context) -> Option<Action> {
    let dials = Part::ALL.map(Part::dial);
    dials.iter().any(|&dial| context.settings.dial(dial).is_some()).then(|| Action::Reset(dials.to_vec()))
}
