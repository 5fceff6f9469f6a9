//! The index has every numbered result of the paper, and each of its links leads to a step with something to show.

use super::telling::{Telling, example};
use steps::story::paper::{self, Link};
use steps::story::words::{say, to_plain};
use steps::story::{self, Timeline};

fn result_links() -> Vec<Link> {
    paper::sections().iter().flat_map(|section| &section.entries).map(|entry| entry.link).collect()
}

#[test]
fn each_of_the_44_results_is_listed_once_and_in_order() {
    let links = result_links();
    assert_eq!(links.len(), 44);
    for (kind, count) in [("Theorem", 10), ("Lemma", 20), ("Corollary", 11), ("Observation", 2), ("Claim", 1)] {
        let listed: Vec<&str> = links.iter().map(|link| link.name).filter(|name| name.starts_with(kind)).collect();
        assert_eq!(listed, (1..=count).map(|number| format!("{kind} {number}")).collect::<Vec<_>>());
    }
}

#[test]
fn each_link_leads_to_a_step_with_something_to_show() {
    let mut links = result_links();
    links.extend(paper::open_questions().iter().map(|question| question.link));
    let mut empty = Vec::new();
    for link in links {
        let mut file = example(link.example);
        file.step = link.step.bookmark();
        let mut telling = Telling::new(file);
        // An aside is on the timeline only while it is open. Any other step has to earn its place.
        let open = if link.step.is_aside() { link.step } else { story::Step::Problem };
        let is_told = Timeline::of(&telling.context(), open).contains(link.step);
        let is_waiting = telling.words(link.step).contains(&to_plain(&say!("waiting-running")));
        let leads_elsewhere = format!("{:?}", telling.scene(link.step).blocks).contains(&say!("see-it-on-an-example"));
        if !is_told || is_waiting || leads_elsewhere {
            empty.push(format!("{} at {}", link.name, link.address()));
        }
    }
    assert!(empty.is_empty(), "{empty:#?}");
}
