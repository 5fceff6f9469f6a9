//! The flags that set a scene up as the page's tabs and sliders would.

use super::arguments::{seed, value};
use super::source::Source;
use super::warn;
use formats::dial::Dial;
use formats::scene::{SceneFile, Tab};
use lexopt::{Parser, ValueExt};
use solver::algorithms::Algorithm;
use solver::error::{Error, Result};
use solver::instance::{MAX_COST, Projection};
use std::rc::Rc;
use steps::gallery;
use steps::story::atlas::{Atlas, World};
use steps::story::compared_on;
use strum::VariantArray;

pub const HELP: &str = "
  steps and draw also take the page's settings:
      --problem NAME             path, prizes or graph (default: what the instance suggests)
      --algorithm NAME           add the steps of one more algorithm, as Compare does
      --seed N                   for the trees that are drawn
      --round, --tree, --stacked, --shortcut, --cut, --analysis, --event, --pass N
                                 which one a step shows, counted from 1
      --draws, --tau, --alpha, --beta, --gamma, --time, --lowest-gamma, --moat-chance, --theta,
      --sigma, --kappa, --window, --family-size, --prize-scale X
                                 the other sliders
";

#[derive(Default)]
pub struct Staging {
    pub source: Source,
    problem: Option<Tab>,
    algorithm: Option<String>,
    seed: Option<u64>,
    dials: Vec<(Dial, f64)>,
}

/// Without its dashes.
pub fn flag_of(dial: Dial) -> &'static str {
    match dial {
        Dial::FamilySize => "family-size",
        Dial::PrizeScale => "prize-scale",
        _ => dial.name(),
    }
}

/// The coasts and borders, if one of the scenes has places.
pub fn world_for<'a>(mut scenes: impl Iterator<Item = &'a SceneFile>) -> Option<World> {
    let has_places = scenes.any(|scene| Projection::of(&scene.instance) != Projection::Plane);
    has_places.then(|| World::unpack(www::WORLD)).flatten()
}

impl Staging {
    /// For any long flag that the command itself does not know.
    pub fn take_flag(&mut self, flag: String, parser: &mut Parser) -> std::result::Result<(), lexopt::Error> {
        if let Some(&dial) = Dial::VARIANTS.iter().find(|&&dial| flag_of(dial) == flag) {
            self.dials.push((dial, dial_value(dial, parser)?));
            return Ok(());
        }
        match flag.as_str() {
            "problem" => {
                let name = parser.value()?.string()?;
                let tab = Tab::ALL.into_iter().find(|tab| tab.name() == name);
                self.problem = Some(tab.ok_or(format!("--problem takes path, prizes or graph, not \"{name}\""))?);
            }
            "algorithm" => self.algorithm = Some(parser.value()?.string()?),
            "seed" => self.seed = Some(seed(parser)?),
            _ => self.source.take_flag(flag, parser)?,
        }
        Ok(())
    }

    pub fn sets(&self, dial: Dial) -> bool {
        self.dials.iter().any(|&(own, _)| own == dial)
    }

    /// Flags come before what a scene file has stored.
    pub fn open(&self) -> Result<SceneFile> {
        let opened = self.source.open()?;
        warn(&opened.warnings);
        let mut scene = opened.scene;
        for &(dial, value) in &self.dials {
            match dial {
                Dial::FamilySize => resize_family(&mut scene, value as usize)?,
                Dial::PrizeScale => scale_prizes(&mut scene, value)?,
                _ => scene.settings.set_dial(dial, value),
            }
        }
        if self.sets(Dial::Event) && !self.sets(Dial::Time) {
            scene.settings.clear_dial(Dial::Time);
        }
        scene.settings.seed = self.seed.unwrap_or(scene.settings.seed);
        if let Some(tab) = self.problem {
            tab.algorithm().check_applies_to(&scene.instance)?;
            scene.settings.problem = tab;
        }
        if let Some(name) = &self.algorithm {
            open_algorithm(&mut scene, Algorithm::named(name)?)?;
        }
        Rc::make_mut(&mut scene.instance).settle_places();
        Ok(scene)
    }
}

fn dial_value(dial: Dial, parser: &mut Parser) -> std::result::Result<f64, lexopt::Error> {
    let flag = format!("--{}", flag_of(dial));
    if dial.is_choice() {
        let number: u32 = value(parser, &flag, "a whole number from 1", |&number| number > 0)?;
        return Ok(f64::from(number - 1));
    }
    let range = dial.range();
    let is_whole = range.step == 1.0;
    let wanted = format!("a {}number from {} to {}", if is_whole { "whole " } else { "" }, range.low, range.high);
    value(parser, &flag, &wanted, |number: &f64| {
        (range.low..=range.high).contains(number) && (!is_whole || number.fract() == 0.0)
    })
}

fn resize_family(scene: &mut SceneFile, size: usize) -> Result<()> {
    let example = scene.settings.example.as_deref().and_then(|name| gallery::find(name).ok());
    let Some(example) = example.filter(|example| matches!(example.source, gallery::Source::Family(_))) else {
        return Err(Error::input(
            "--family-size needs an example that is a family, such as path-gap, with its own ends",
        ));
    };
    let settings = std::mem::take(&mut scene.settings);
    *scene = example.scene(size);
    scene.settings.dials = settings.dials;
    scene.settings.seed = settings.seed;
    Ok(())
}

/// `level` is the binary logarithm of the mean prize in typical costs.
fn scale_prizes(scene: &mut SceneFile, level: f64) -> Result<()> {
    let mean = scene.instance.mean_prize().filter(|&mean| mean > 0.0);
    let mean = mean.ok_or_else(|| Error::input("--prize-scale needs an instance with prizes"))?;
    let factor = level.exp2() * Atlas::new(scene.instance.clone(), scene.s, scene.t).typical_cost() / mean;
    for prize in Rc::make_mut(&mut scene.instance).prizes.iter_mut().flatten() {
        *prize = (*prize * factor).min(MAX_COST);
    }
    Ok(())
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
