//! A scene file made ready to be told, as the page would, for the tests of the lesson.

use formats::scene::SceneFile;
use solver::algorithms::Options;
use solver::progress::Unobserved;
use std::rc::Rc;
use steps::gallery;
use steps::jobs::{Question, Solution};
use steps::story::atlas::{Atlas, Camera};
use steps::story::drawing::svg::{self, Medium};
use steps::story::markup::block_to_html;
use steps::story::words::to_html;
use steps::story::{self, Attempt, Context, Extras, Scene, Step, Timeline};

pub const DESK: [f64; 2] = [970.0, 690.0];
pub const PHONE: [f64; 2] = [360.0, 280.0];

pub struct Telling {
    pub file: SceneFile,
    pub attempt: Attempt,
    pub size: [f64; 2],
    atlas: Atlas,
    pub solution: Option<Solution>,
    extras: Extras,
}

pub fn example(name: &str) -> SceneFile {
    story::scene_of_example(gallery::find(name).unwrap(), gallery::FAMILY_SIZE)
}

impl Telling {
    /// Only an instance of fewer than two points may be without a solution.
    pub fn new(file: SceneFile) -> Self {
        let solve = || Question::of(&file).solve(&mut Unobserved).unwrap_or_else(|error| panic!("{error}: {file:?}"));
        Self {
            solution: (file.instance.len() >= 2).then(solve),
            atlas: Atlas::new(file.instance.clone(), file.s, file.t),
            attempt: Attempt::default(),
            extras: Extras::default(),
            size: DESK,
            file,
        }
    }

    pub fn context(&self) -> Context<'_> {
        let camera = Camera::fitting(&self.atlas.places);
        Context {
            solution: self.solution.as_ref(),
            opened: story::opened_in(&self.file),
            attempt: &self.attempt,
            ..Context::new(&self.atlas, &self.file.settings, &self.extras, self.size, camera)
        }
    }

    pub fn timeline(&self) -> Timeline {
        Timeline::of(&self.context(), Step::Problem)
    }

    /// The scene once all that it needs has been worked out. Nothing that applies to the instance may fail.
    pub fn scene(&mut self, step: Step) -> Scene {
        loop {
            let scene = story::tell(&self.context(), step);
            let Some(&need) = scene.needs.iter().find(|need| !self.extras.ready.contains_key(need)) else {
                return scene;
            };
            let mut question = Question::of(&self.file);
            question.options = Options { samples: Some(20), ..question.options };
            let extra = question.extra(need, || 0.0, &mut Unobserved);
            assert!(extra.is_ok(), "{need:?} failed with {:?} on {:?}", extra.err(), self.file);
            self.extras.ready.insert(need, Rc::new(extra));
        }
    }

    pub fn walk(&mut self) -> Vec<(Step, Scene)> {
        self.timeline().steps().iter().map(|&step| (step, self.scene(step))).collect()
    }

    pub fn words(&mut self, step: Step) -> String {
        self.scene(step).spoken()
    }
}

pub fn html(scene: &Scene) -> String {
    let medium = Medium::Page;
    let blocks: String = scene.blocks.iter().map(|block| block_to_html(block, medium)).collect();
    [to_html(&scene.eyebrow), to_html(&scene.heading), blocks, svg::write(&scene.stage.drawing, medium, "")].concat()
}
