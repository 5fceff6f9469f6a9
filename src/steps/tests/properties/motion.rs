//! The way between the pictures of the lesson: nothing jumps, and it ends at the picture.

use super::telling::{Telling, example};
use solver::instance::{Point, distance};
use std::collections::BTreeMap;
use steps::story::Step;
use steps::story::drawing::{Mark, Motion, Segment, Shape};
use steps::story::motion::{Animation, Cue, Pace, Pose};
use steps::story::scene::Stage;

const TURN: Cue = Cue { pace: Pace::Step, plays_entrances: false };
const MIDWAY: f64 = 0.25;
const LONG_AFTER: f64 = 100.0;

/// Each step after the one before, and then all the way back, in each tab.
fn turns() -> Vec<[(Step, Stage); 2]> {
    let mut turns = Vec::new();
    for name in ["rich-layers", "rounding-wins", "graph-many-layers"] {
        let stages: Vec<(Step, Stage)> =
            Telling::new(example(name)).walk().into_iter().map(|(step, scene)| (step, scene.stage)).collect();
        for pair in stages.windows(2) {
            turns.push([pair[0].clone(), pair[1].clone()]);
            turns.push([pair[1].clone(), pair[0].clone()]);
        }
    }
    turns
}

fn show(animation: &mut Animation, stage: &Stage, cue: Cue, now: f64) {
    animation.show(&stage.drawing, stage.placement(), cue, now);
}

fn resting_at(stage: &Stage) -> Animation {
    let mut animation = Animation::default();
    show(&mut animation, stage, Cue::default(), -LONG_AFTER);
    animation
}

fn spots(mark: &Mark) -> Vec<Point> {
    match &mark.shape {
        Shape::Text { at, .. } => vec![*at],
        Shape::Path(segments) => segments.iter().filter_map(|segment| segment.spot()).collect(),
    }
}

struct Sight {
    spots: Vec<Point>,
    opacity: f64,
}

fn sights(frame: &[Pose]) -> BTreeMap<u64, Sight> {
    let mut sights = BTreeMap::new();
    for pose in frame.iter().filter(|pose| !pose.mark.is_ghost && pose.mark.pen.opacity > 0.01) {
        sights.insert(pose.id, Sight { spots: spots(&pose.mark), opacity: pose.mark.pen.opacity });
    }
    sights
}

#[track_caller]
fn assert_same_sights(before: &BTreeMap<u64, Sight>, after: &BTreeMap<u64, Sight>, what: &str) {
    assert_eq!(before.keys().collect::<Vec<_>>(), after.keys().collect::<Vec<_>>(), "{what}");
    for (old, new) in before.values().zip(after.values()) {
        assert!((old.opacity - new.opacity).abs() < 1e-9, "{what}: an opacity jumps");
        // An edge may have been turned round.
        let is_kept = |spot: &Point| new.spots.iter().any(|&other| distance(*spot, other) < 1e-6);
        assert!(old.spots.iter().all(is_kept), "{what}: {:?} jumps to {:?}", old.spots, new.spots);
    }
}

/// The actor and the centre of each vertex's disc, by its link.
fn discs(frame: &[Pose], is_on_map: bool) -> BTreeMap<String, (u64, Point)> {
    let mut discs = BTreeMap::new();
    for pose in frame.iter().filter(|pose| pose.mark.is_on_map == is_on_map && pose.mark.links.starts_with('v')) {
        if let Shape::Path(segments) = &pose.mark.shape
            && let [Segment::Disc(centre, _)] = segments[..]
        {
            discs.insert(pose.mark.links.clone(), (pose.id, centre));
        }
    }
    discs
}

#[test]
fn a_turn_starts_from_what_is_seen_even_in_mid_motion() {
    for [(from, old), (to, new)] in turns() {
        let mut animation = resting_at(&old);
        for (stage, now) in [(&new, 0.0), (&old, MIDWAY), (&new, 2.0 * MIDWAY)] {
            let before = sights(&animation.frame(now));
            show(&mut animation, stage, TURN, now);
            assert_same_sights(&before, &sights(&animation.frame(now)), &format!("{from:?} to {to:?} at {now}"));
        }
    }
}

#[test]
fn a_turn_ends_at_the_picture_and_nothing_else() {
    for [(from, old), (to, new)] in turns() {
        let mut animation = resting_at(&old);
        show(&mut animation, &new, Cue { plays_entrances: true, ..TURN }, 0.0);
        assert!(animation.is_moving(MIDWAY) && !animation.is_moving(LONG_AFTER));
        let frame = animation.frame(LONG_AFTER);
        let seen: Vec<&Mark> = frame.iter().map(|pose| pose.mark.as_ref()).collect();
        let meant: Vec<&Mark> =
            new.drawing.marks.iter().filter(|mark| !mark.is_empty() && mark.motion != Motion::Vanish).collect();
        assert!(seen == meant, "{from:?} to {to:?}");
        for pose in &frame {
            assert_eq!(&new.drawing.marks[pose.number.unwrap()], pose.mark.as_ref());
        }
    }
}

#[test]
fn vertices_keep_their_actors_and_edges_hold_on_to_them() {
    let mut edges_checked = 0;
    for [(from, old), (to, new)] in turns() {
        if old.transform.is_none() || new.transform.is_none() {
            continue;
        }
        let mut animation = resting_at(&old);
        let before = discs(&animation.frame(0.0), true);
        show(&mut animation, &new, TURN, 0.0);
        let frame = animation.frame(MIDWAY);
        let midway = discs(&frame, true);
        for (link, (id, _)) in &before {
            assert_eq!(midway[link].0, *id, "{link} from {from:?} to {to:?}");
        }
        for pose in frame.iter().filter(|pose| pose.mark.is_on_map && pose.mark.pen.fill.is_none()) {
            let subject = pose.mark.links.split(' ').next().unwrap();
            let Some((u, v)) = subject.strip_prefix('e').and_then(|ends| ends.split_once('-')) else { continue };
            let course = spots(&pose.mark);
            for end in [u, v] {
                let Some(&(_, centre)) = midway.get(&format!("v{end}")) else { continue };
                let gap = distance(course[0], centre).min(distance(course[course.len() - 1], centre));
                assert!(gap < 0.5, "{subject} is {gap} pixels off v{end} from {from:?} to {to:?}");
                edges_checked += 1;
            }
        }
    }
    assert!(edges_checked > 1000, "{edges_checked}");
}

#[test]
fn the_points_travel_from_the_map_into_the_strip_and_back() {
    let mut telling = Telling::new(example("rich-layers"));
    let plain = telling.scene(Step::Problem).stage;
    let layered = telling.scene(Step::with_id("layers").unwrap()).stage;
    let mut animation = resting_at(&plain);
    let assert_on_their_twins = |frame: &[Pose]| {
        let on_map = discs(frame, true);
        let in_strip = discs(frame, false);
        assert!(in_strip.len() > 5);
        for (link, (_, centre)) in in_strip {
            assert!(distance(centre, on_map[&link].1) < 0.5, "{link}");
        }
    };
    show(&mut animation, &layered, TURN, 0.0);
    assert_on_their_twins(&animation.frame(0.0));
    show(&mut animation, &plain, TURN, LONG_AFTER);
    assert_on_their_twins(&animation.frame(LONG_AFTER + 0.599));
}

#[test]
fn the_ends_of_small_maps_stay_with_their_dots() {
    let mut telling = Telling::new(example("rich-layers"));
    let mut animation = resting_at(&telling.scene(Step::Shortcuts).stage);
    show(&mut animation, &telling.scene(Step::BestPath).stage, TURN, 0.0);
    let at_first = discs(&animation.frame(0.0), false);
    assert_eq!(at_first.len(), 2);
    assert_eq!(at_first, discs(&animation.frame(LONG_AFTER), false));
}
