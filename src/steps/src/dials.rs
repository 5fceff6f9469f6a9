//! What turning a dial does to a scene, in the page and on the command line.
//!
//! Most dials are only stored. Two change the instance; the page, which has to record that for Undo, can ask for the
//! changed part by itself.

use crate::gallery::{self, Source};
use crate::story::atlas::Atlas;
use formats::dial::Dial;
use formats::scene::SceneFile;
use solver::instance::{Instance, MAX_COST};
use std::rc::Rc;

/// An error says what the dial needs and the scene lacks; the scene is then unchanged.
pub fn turn(scene: &mut SceneFile, dial: Dial, value: f64) -> Result<(), &'static str> {
    if !value.is_finite() {
        return Err("a finite number");
    }
    match dial {
        Dial::FamilySize => {
            let mut member = family_member(scene, value as usize)
                .ok_or("an example that is a family, such as path-gap, with its own ends")?;
            member.settings.dials = std::mem::take(&mut scene.settings.dials);
            member.settings.seed = scene.settings.seed;
            *scene = member;
        }
        Dial::PrizeScale => {
            let atlas = Atlas::new(scene.instance.clone(), scene.s, scene.t);
            let prizes = scaled_prizes(&scene.instance, &atlas, value).ok_or("an instance with prizes")?;
            Rc::make_mut(&mut scene.instance).prizes = Some(prizes);
        }
        _ => {
            reset(scene, dial);
            scene.settings.set_dial(dial, value);
        }
    }
    Ok(())
}

/// Leaves a stored dial to each step's default again.
pub fn reset(scene: &mut SceneFile, dial: Dial) {
    scene.settings.clear_dial(dial);
    // A stored time would overrule the event.
    if dial == Dial::Event {
        scene.settings.clear_dial(Dial::Time);
    }
}

/// A fresh scene of the same family in another size, if the scene shows a family.
pub fn family_member(scene: &SceneFile, size: usize) -> Option<SceneFile> {
    let example = gallery::find(scene.settings.example.as_deref()?).ok()?;
    matches!(example.source, Source::Family(_)).then(|| example.scene(size))
}

/// The prizes in their old proportions, if there are any. `level` is the binary logarithm of their new mean, in
/// typical costs.
pub fn scaled_prizes(instance: &Instance, atlas: &Atlas, level: f64) -> Option<Vec<f64>> {
    let mean = instance.mean_prize().filter(|&mean| mean > 0.0)?;
    let factor = level.exp2() * atlas.typical_cost() / mean;
    Some(instance.prizes.iter().flatten().map(|prize| (prize * factor).min(MAX_COST)).collect())
}
