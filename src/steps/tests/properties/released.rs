//! What earlier releases gave out still leads to the same idea.

use super::telling::{Telling, example};
use formats::dial::Dial;
use formats::link;
use formats::scene::{self, Bookmark, SceneFile};
use steps::story::{self, Chapter, Step};

#[test]
fn every_id_that_was_given_out_is_still_a_step_and_every_step_is_recorded() {
    let ids: Vec<&str> = testing::fixture!("step-ids.txt").lines().collect();
    for id in &ids {
        assert_eq!(Step::with_id(id).unwrap().id(), *id);
    }
    assert_eq!(Step::ALL.iter().find(|step| !ids.contains(&step.id())), None, "add it to step-ids.txt");
}

/// The step that a position leads to, once what its chapter needs has arrived.
fn locate(telling: &mut Telling, bookmark: &Bookmark) -> (Step, Option<(Dial, usize)>) {
    let first = story::place_of(&telling.context(), bookmark);
    if first.is_provisional {
        telling.scene(first.step);
    }
    let place = story::place_of(&telling.context(), bookmark);
    assert!(!place.is_provisional);
    (place.step, place.scrubber)
}

/// The table's first five columns were written by the first release itself.
#[test]
fn every_position_of_the_first_release_opens_the_same_idea() {
    let table = testing::fixture!("format-1.steps.tsv");
    let rows: Vec<Vec<&str>> = table.lines().skip(1).map(|line| line.split('\t').collect()).collect();
    for rows in rows.chunk_by(|a, b| a[..2] == b[..2]) {
        let mut file = example(rows[0][0]);
        file.algorithm = Some(rows[0][1].to_string()).filter(|name| name != "-");
        let mut telling = Telling::new(file);
        for chapter in rows.chunk_by(|a, b| a[2] == b[2]) {
            let at = |index| Bookmark { id: None, chapter: chapter[0][2].to_lowercase(), index };
            for row in chapter {
                let (step, scrubber) = locate(&mut telling, &at(row[3].parse::<usize>().unwrap() - 1));
                let scrubber = scrubber.map_or("-".to_string(), |(dial, index)| format!("{}={index}", dial.name()));
                assert_eq!([step.id(), &scrubber], row[5..], "{row:?}");
                assert_eq!(step.chapter().name() == row[2], step != Step::HalfLp, "{row:?}");
            }
            assert_eq!(locate(&mut telling, &at(usize::MAX)).0.id(), chapter[chapter.len() - 1][5]);
        }
    }
}

macro_rules! stored {
    ($name:literal) => {
        [
            scene::read(testing::fixture!($name, ".scene.json")).unwrap(),
            link::read(link::fragment_of(testing::fixture!($name, ".link.txt").trim()).unwrap()).unwrap(),
        ]
    };
}

#[test]
fn scenes_and_links_of_format_1_open_at_their_steps_with_their_dials() {
    let cases: [([SceneFile; 2], Step, &str); 4] = [
        (stored!("format-1"), Step::RepairChance, "nothing to show"),
        (stored!("format-1-path"), Step::Shortfall, "τ=(1−2α)/β−1=0.333"),
        (stored!("format-1-prizes"), Step::RoundingBound, "γ"),
        (stored!("format-1-graph"), Step::Fetch, "spine"),
    ];
    for ([file, linked], step, words) in cases {
        assert_eq!(file, linked);
        let bookmark = file.step.clone();
        let mut telling = Telling::new(file);
        assert_eq!(locate(&mut telling, &bookmark), (step, None));
        assert!(telling.words(step).contains(words), "{}", telling.words(step));
    }
}

#[test]
fn an_id_decides_over_a_position_and_a_lost_chapter_leads_to_the_start() {
    let mut telling = Telling::new(example("thirds"));
    let moved = Bookmark { chapter: Chapter::Trees.name().into(), index: 1, ..Step::Slabs.bookmark() };
    assert_eq!(locate(&mut telling, &moved).0, Step::Slabs);
    assert_eq!(locate(&mut telling, &Bookmark { id: None, chapter: "Moats".into(), index: 1 }).0, Step::Problem);
}
