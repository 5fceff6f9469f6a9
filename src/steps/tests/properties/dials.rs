//! Turning a dial, as the page and the command line both do.

use super::telling::example;
use formats::dial::Dial;
use steps::dials::turn;
use steps::story::atlas::Atlas;

#[test]
fn the_prize_scale_sets_the_mean_prize_in_typical_costs() {
    let mut scene = example("rounding-wins");
    turn(&mut scene, Dial::PrizeScale, 2.0).unwrap();
    let typical_cost = Atlas::new(scene.instance.clone(), scene.s, scene.t).typical_cost();
    assert!((scene.instance.mean_prize().unwrap() / typical_cost - 4.0).abs() < 1e-9);
    assert!(scene.settings.dials.is_empty());
}

#[test]
fn a_family_grows_and_keeps_the_other_dials() {
    let mut scene = example("path-gap");
    let before = scene.instance.len();
    turn(&mut scene, Dial::Tau, 0.5).unwrap();
    turn(&mut scene, Dial::FamilySize, 7.0).unwrap();
    assert!(scene.instance.len() > before);
    assert_eq!(scene.settings.dial(Dial::Tau), Some(0.5));
}

#[test]
fn an_event_clears_the_time() {
    let mut scene = example("rounding-wins");
    turn(&mut scene, Dial::Time, 0.5).unwrap();
    turn(&mut scene, Dial::Event, 2.0).unwrap();
    assert_eq!([Dial::Time, Dial::Event].map(|dial| scene.settings.dial(dial)), [None, Some(2.0)]);
}

#[test]
fn a_refused_turn_changes_nothing() {
    let mut scene = example("thirds");
    for (dial, value) in [(Dial::PrizeScale, 1.0), (Dial::FamilySize, 5.0), (Dial::Tau, f64::NAN)] {
        assert!(turn(&mut scene, dial, value).is_err(), "{dial:?}");
        assert_eq!(scene, example("thirds"));
    }
}
