//! What an address asks for.

use formats::link;
use formats::scene::{Bookmark, SceneFile};
use solver::error::{Error, Result};
use steps::gallery::{self, FAMILY_SIZE};
use steps::lesson;
use steps::story::{self, Step, View};

pub struct Address {
    /// Without query or fragment.
    pub base: String,
    query: String,
    /// With its `#`.
    fragment: String,
}

pub struct Linked {
    pub file: SceneFile,
    /// What was wrong with the address, if its scene opens all the same.
    pub fault: Option<Error>,
}

impl Address {
    pub fn parse(address: &str) -> Self {
        let (rest, fragment) = address.split_at(address.find('#').unwrap_or(address.len()));
        let (base, query) = rest.split_once('?').unwrap_or((rest, ""));
        Self { base: base.to_string(), query: query.to_string(), fragment: fragment.to_string() }
    }

    /// The presenter's window counts, since it too must store nothing.
    pub fn is_embedded(&self) -> bool {
        self.parameter("embed").is_some() || self.is_presenter()
    }

    /// Whether it asks for nothing that the page knows. Any other address opens Learn, unless it names Run.
    pub fn is_bare(&self) -> bool {
        let known = ["example", "at", "chapter", "lesson", "worksheet", "paper", "embed", "presenter"];
        known.iter().all(|name| self.parameter(name).is_none()) && self.fragment.len() <= 1
    }

    pub fn is_presenter(&self) -> bool {
        self.parameter("presenter").is_some()
    }

    pub fn lesson_link(&self) -> Option<&str> {
        lesson::file::LINK.fragment_of(&self.fragment)
    }

    pub fn lesson_name(&self) -> Option<String> {
        self.parameter("lesson")
    }

    pub fn names_lesson(&self) -> bool {
        self.lesson_link().is_some() || self.lesson_name().is_some()
    }

    /// The place of the lesson's slide. Addresses count from 1.
    pub fn slide(&self) -> usize {
        self.number("slide").unwrap_or(1).saturating_sub(1)
    }

    pub fn at_slide(&self, index: usize) -> String {
        let slide = format!("slide={}", index + 1);
        let mut pairs: Vec<&str> = self.query.split('&').collect();
        pairs.retain(|pair| !pair.is_empty() && !pair.starts_with("slide="));
        pairs.push(&slide);
        format!("{}?{}{}", self.base, pairs.join("&"), self.fragment)
    }

    pub fn view(&self) -> Result<Option<View>> {
        let Some(name) = self.parameter("view") else { return Ok(None) };
        let unknown = |_| Error::input(format!("there is no view {}; choose from run, learn", formats::quoted(&name)));
        name.parse().map(Some).map_err(unknown)
    }

    /// The same address without its view, if it asks for nothing else.
    pub fn without_lone_view(&self) -> Option<&str> {
        let is_lone = self.query.starts_with("view=") && !self.query.contains('&') && self.fragment.is_empty();
        is_lone.then_some(&self.base)
    }

    pub fn is_paper(&self) -> bool {
        self.parameter("paper").is_some()
    }

    /// The share link in the fragment, or else the worksheet or example in the query.
    pub fn scene(&self) -> Result<Option<Linked>> {
        if let Some(fragment) = link::fragment_of(&self.fragment) {
            return Ok(Some(Linked { file: link::read(fragment)?, fault: None }));
        }
        let mut file = if let Some(seed) = self.parameter("worksheet") {
            steps::worksheet::scene(&seed)?
        } else if let Some(name) = self.parameter("example") {
            story::scene_of_example(gallery::find(&name)?, self.number("size").unwrap_or(FAMILY_SIZE))
        } else {
            return Ok(None);
        };
        if let Some(algorithm) = self.parameter("algorithm") {
            file.algorithm = Some(algorithm);
        }
        let mut fault = None;
        if let Some(id) = self.parameter("at") {
            match Step::with_id(&id) {
                Ok(step) => file.step = step.bookmark(),
                Err(error) => fault = Some(error),
            }
        } else if let Some(chapter) = self.parameter("chapter") {
            let index = self.number("step").unwrap_or(1).saturating_sub(1);
            file.step = Bookmark { id: None, chapter, index };
        }
        Ok(Some(Linked { file, fault }))
    }

    fn parameter(&self, name: &str) -> Option<String> {
        let (_, value) = form_urlencoded::parse(self.query.as_bytes()).find(|(key, _)| key == name)?;
        Some(value.into_owned())
    }

    fn number(&self, name: &str) -> Option<usize> {
        self.parameter(name)?.parse().ok()
    }
}
