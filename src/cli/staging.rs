//! The flags that set a scene up as the page's tabs and sliders would.

use super::dials::{Dials, flag_of};
use super::source::Source;
use super::values::{self, Takes, seed};
use super::{algorithms, warn};
use clap::Args;
use formats::dial::Dial;
use formats::scene::{SceneFile, Tab};
use solver::algorithms::Algorithm;
use solver::error::{Error, Result};
use solver::instance::Projection;
use std::rc::Rc;
use steps::story::atlas::World;
use steps::story::compared_on;
use steps::story::{self, View};

#[derive(Args)]
pub struct Staging {
    /// The page's tab [default: what the instance suggests]
    #[arg(long, value_name = "NAME", value_parser = tab())]
    problem: Option<Tab>,
    /// The page's view [default: learn, or the one that a scene file has open]
    #[arg(long, value_name = "NAME", value_parser = view())]
    view: Option<View>,
    /// Add the steps of one of the algorithms below, as Compare does
    #[arg(long, value_name = "NAME", value_parser = algorithms::name(), hide_possible_values = true)]
    algorithm: Option<String>,
    /// For the trees that are drawn at random
    #[arg(long, value_name = "N", value_parser = seed())]
    seed: Option<u64>,
    #[command(flatten)]
    pub source: Source,
    #[command(flatten)]
    dials: Dials,
}

fn tab() -> Takes<Tab> {
    let names = Tab::ALL.map(Tab::name);
    values::read_by(&values::in_words(&names), |name| Tab::ALL.into_iter().find(|tab| tab.name() == name))
        .offering(&names)
}

fn view() -> Takes<View> {
    let names = [View::Run, View::Learn].map(View::name);
    values::read_by(&values::in_words(&names), |name| name.parse().ok()).offering(&names)
}

/// The coasts and borders, if one of the scenes has places.
pub fn world_for<'a>(mut scenes: impl Iterator<Item = &'a SceneFile>) -> Option<World> {
    let has_places = scenes.any(|scene| Projection::of(&scene.instance) != Projection::Plane);
    has_places.then(|| World::unpack(www::WORLD)).flatten()
}

impl Staging {
    pub fn sets(&self, dial: Dial) -> bool {
        self.dials.0.iter().any(|&(own, _)| own == dial)
    }

    /// Flags come before what a scene file has stored.
    pub fn open(&self) -> Result<SceneFile> {
        let opened = self.source.open()?;
        warn(&opened.warnings);
        let mut scene = opened.scene;
        for &(dial, value) in &self.dials.0 {
            steps::dials::turn(&mut scene, dial, value)
                .map_err(|lack| Error::input(format!("--{} needs {lack}", flag_of(dial))))?;
        }
        scene.settings.seed = self.seed.unwrap_or(scene.settings.seed);
        if let Some(tab) = self.problem {
            tab.algorithm().check_applies_to(&scene.instance)?;
            scene.settings.problem = tab;
        }
        if let Some(name) = &self.algorithm {
            open_algorithm(&mut scene, Algorithm::named(name)?)?;
        }
        if let Some(view) = self.view {
            story::put_in_view(&mut scene, view);
        }
        Rc::make_mut(&mut scene.instance).settle_places();
        Ok(scene)
    }
}

fn open_algorithm(scene: &mut SceneFile, algorithm: Algorithm) -> Result<()> {
    algorithm.check_applies_to(&scene.instance)?;
    if !compared_on(scene.settings.problem).contains(&algorithm) {
        let home = Tab::ALL.into_iter().find(|&tab| compared_on(tab).contains(&algorithm)).unwrap_or_default();
        return Err(Error::input(format!(
            "{} belongs to another problem; add --problem {}",
            algorithm.name(),
            home.name()
        )));
    }
    scene.algorithm = Some(algorithm.name().to_string());
    // A stored step of another algorithm would open that one instead.
    scene.step = Default::default();
    Ok(())
}
