//! From a solution to chapters of steps, and from a step to a scene of marks and words.
//! Nothing here touches the DOM, and a scene is made only when it is seen.

mod chapters;
mod context;
pub mod drawing;
pub mod exercise;
pub mod handout;
pub mod map;
pub mod markup;
pub mod scene;
pub mod tables;
pub mod widgets;
pub mod words;

pub use chapters::{chapter_of, opened_in};
pub use context::{Context, Extras};
pub use scene::{Action, Dial, Scene};

use crate::formats::scene::Bookmark;

/// Makes the scene of a step from its number in the chapter.
type Teller<'a> = Box<dyn Fn(&Context<'a>, usize) -> Scene + 'a>;

type Step<'a, Data> = &'a dyn Fn(&Context, Data) -> Scene;

pub struct Chapter<'a> {
    pub name: &'static str,
    pub steps: usize,
    scene: Teller<'a>,
}

impl<'a> Chapter<'a> {
    fn new(name: &'static str, steps: usize, scene: impl Fn(&Context<'a>, usize) -> Scene + 'a) -> Self {
        Self { name, steps, scene: Box::new(scene) }
    }

    /// A chapter whose steps are the same whatever the instance.
    fn of_steps<Data: Copy + 'a, const N: usize>(name: &'static str, data: Data, steps: [Step<'a, Data>; N]) -> Self {
        Self::new(name, N, move |context, step| steps[step](context, data))
    }
}

/// The names and lengths of the chapters: all that moving about needs.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Timeline(pub Vec<(&'static str, usize)>);

impl Timeline {
    pub fn of(context: &Context) -> Self {
        Self::of_chapters(&chapters::all(context))
    }

    fn of_chapters(chapters: &[Chapter]) -> Self {
        Self(chapters.iter().map(|chapter| (chapter.name, chapter.steps)).collect())
    }

    pub fn len(&self) -> usize {
        self.start_of(self.0.len())
    }

    pub fn start_of(&self, chapter: usize) -> usize {
        self.0[..chapter].iter().map(|chapter| chapter.1).sum()
    }

    /// The chapter's number and the step within it. A chapter that is gone leads to the first,
    /// and a step past the end to the chapter's last.
    pub fn locate(&self, bookmark: &Bookmark) -> (usize, usize) {
        let chapter = self.0.iter().position(|chapter| chapter.0.eq_ignore_ascii_case(&bookmark.chapter));
        chapter.map_or((0, 0), |chapter| (chapter, bookmark.index.min(self.0[chapter].1 - 1)))
    }

    pub fn position(&self, bookmark: &Bookmark) -> usize {
        let (chapter, step) = self.locate(bookmark);
        self.start_of(chapter) + step
    }

    pub fn bookmark(&self, position: usize) -> Bookmark {
        let position = position.min(self.len() - 1);
        let chapter = (0..self.0.len()).rfind(|&chapter| self.start_of(chapter) <= position).unwrap_or(0);
        Bookmark { chapter: self.0[chapter].0.to_string(), index: position - self.start_of(chapter) }
    }
}

/// The scene, with the timeline that was needed to find it.
pub fn scene_at(context: &Context, bookmark: &Bookmark) -> (Timeline, Scene) {
    let chapters = chapters::all(context);
    let timeline = Timeline::of_chapters(&chapters);
    let (chapter, step) = timeline.locate(bookmark);
    let scene = context
        .exercise
        .and_then(|exercise| exercise.scene(context))
        .unwrap_or_else(|| (chapters[chapter].scene)(context, step));
    (timeline, scene.needing(widgets::ruler_needs(context)))
}
