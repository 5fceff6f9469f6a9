//! Steps on paper: slides, Beamer files and handouts, from the same scenes as the page.

mod beamer;
mod handout;
mod html;
mod page;
mod slides;
mod teller;

pub use teller::{Teller, View};

use crate::lesson::Lesson;
use crate::story::Step;
use crate::story::atlas::World;
use crate::story::words::{say, to_plain};
use formats::dial::Dial;
use formats::scene::{SceneFile, Tab};
use page::Page;
use serde::{Deserialize, Serialize};
use solver::error::{Error, Result};
use solver::progress::Observer;
use strum::EnumString;

/// Large enough for a diagram to stand beside its map, and small enough for its labels to be read across a room.
const SLIDE_PICTURE: [f64; 2] = [680.0, 530.0];

/// Above this size, a document of all steps does not wait for the algorithms of the Compare chapter.
const COMPARED_UP_TO: usize = 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Form {
    /// An HTML file of 16:9 pages.
    Slides,
    Beamer,
    /// An HTML file of lecture notes.
    Handout,
}

struct Document {
    /// Plain text.
    title: String,
    pages: Vec<Page>,
    /// Whether the pages are all steps in order, and so fall into chapters.
    has_chapters: bool,
}

impl Form {
    /// What a file's name ends with.
    pub fn ending(self) -> &'static str {
        match self {
            Self::Slides => "-slides.html",
            Self::Beamer => "-slides.tex",
            Self::Handout => "-handout.html",
        }
    }

    pub fn media_type(self) -> &'static str {
        match self {
            Self::Slides | Self::Handout => "text/html",
            Self::Beamer => "text/x-tex",
        }
    }

    fn picture_size(self) -> [f64; 2] {
        match self {
            Self::Slides | Self::Beamer => SLIDE_PICTURE,
            Self::Handout => handout::PICTURE,
        }
    }

    fn write(self, mut document: Document) -> String {
        page::name_instances(&mut document.pages);
        match self {
            Self::Slides => slides::write(&document),
            Self::Beamer => beamer::write(&document),
            Self::Handout => handout::write(&document),
        }
    }
}

/// A page for each of the lesson's steps.
pub fn lesson(lesson: &Lesson, form: Form, world: Option<&World>, observer: &mut dyn Observer) -> Result<String> {
    if lesson.slides.is_empty() {
        return Err(Error::input("the lesson has no steps to print"));
    }
    let mut tellers: Vec<Teller> = Vec::new();
    let mut pages = Vec::new();
    for (number, slide) in (1..).zip(&lesson.slides) {
        let known = tellers.iter().position(|teller| teller.has_solved(&slide.scene));
        let index = known.unwrap_or(tellers.len());
        if known.is_none() {
            let in_slide = |error| Error::input(format!("step {number} of the lesson: {error}"));
            let instance = &slide.scene.instance;
            // A blank map to draw on in class is a step like any other.
            tellers.push(if instance.len() < 2 || instance.check_connected().is_err() {
                Teller::unsolved(&slide.scene, world)
            } else {
                Teller::new(&slide.scene, world, observer).map_err(in_slide)?
            });
        }
        let teller = &mut tellers[index];
        let step = teller.bookmarked_step(&slide.scene);
        pages.push(Page { note: slide.note.clone(), ..Page::new(teller, &slide.scene, step, form, observer) });
    }
    let title = if lesson.title.trim().is_empty() { title_of(Tab::Path) } else { lesson.title.clone() };
    Ok(form.write(Document { title, pages, has_chapters: false }))
}

/// A page for each step on the scene's timeline.
pub fn all_steps(scene: &SceneFile, form: Form, world: Option<&World>, observer: &mut dyn Observer) -> Result<String> {
    // Where the film was stopped says nothing about its other steps.
    let mut scene = scene.clone();
    scene.settings.clear_dial(Dial::Moment);
    let scene = &scene;
    let mut teller = Teller::new(scene, world, observer)?;
    let mut pages = Vec::new();
    for step in teller.steps(scene) {
        if step != Step::Compare || scene.instance.len() <= COMPARED_UP_TO {
            pages.push(Page::new(&mut teller, scene, step, form, observer));
        }
    }
    Ok(form.write(Document { title: title_of(scene.settings.problem), pages, has_chapters: true }))
}

fn title_of(tab: Tab) -> String {
    to_plain(&match tab {
        Tab::Path => say!("print-title"),
        Tab::Prizes => say!("print-title-prizes"),
        Tab::Graph => say!("print-title-graph"),
    })
}
