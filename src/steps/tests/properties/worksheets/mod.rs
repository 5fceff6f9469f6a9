//! Worksheets: their printed keys against brute force, their variety, and the instances that their links promise.

mod by_force;
mod marking;
mod paper;
mod search;

use marking::Given;
use paper::Shares;
use solver::graph::WeightedEdge;
use solver::instance::Problem;
use solver::progress::Unobserved;
use solver::relaxation::solve_held_karp;
use std::collections::BTreeSet;
use steps::worksheet::{self, ClassSet, Site, points};

fn set_of(first_seed: u64, count: usize, has_keys: bool) -> ClassSet {
    ClassSet { first_seed, count, has_keys, site: Site::default() }
}

fn printed(seed: u64) -> Given {
    Given::read(set_of(seed, 1, true).write(&mut Unobserved).unwrap())
}

fn weighted(x: &Shares) -> Vec<WeightedEdge> {
    x.iter().map(|(&(u, v), &share)| (u, v, share)).collect()
}

fn mark(seed: u64) -> Given {
    println!("seed {seed}");
    let given = printed(seed);
    given.check_costs();
    given.check_optimum();
    given.check_violated_cuts();
    given.check_decompositions();
    given.check_paths(&given.check_join());
    given.check_repairs(&given.check_narrow_cuts());
    given
}

#[test]
fn fifty_keys_agree_with_brute_force() {
    // Few sheets have two cheapest pairings, as 183 and 204 do.
    let keys: Vec<Given> = (0..46).chain([183, 204, 20_261_221, u64::MAX]).map(mark).collect();
    for rare in ["other-repair", "tie", "detour"] {
        assert!(keys.iter().any(|key| !key.paper.facts(rare).is_empty()), "no key has a {rare}");
    }
    assert!(keys.iter().any(|key| key.paper.facts("walk-count").len() > 1), "no key has tied joins");
    assert!(keys.iter().any(|key| key.paper.fact("other-violated").contains("Also right")));
}

#[test]
#[ignore = "takes minutes; run it after a change to the worksheets"]
fn five_keys_of_every_shape_agree_with_brute_force() {
    for seed in 0..5 * points::shape_count() as u64 {
        mark(seed);
    }
}

#[test]
fn every_shape_gives_a_sheet_of_its_own_with_all_labels_and_a_true_link() {
    let mut shapes = BTreeSet::new();
    for seed in 1000..1000 + points::shape_count() as u64 {
        let Given { paper, round, x, .. } = printed(seed);
        let n = paper.n();
        assert!(shapes.insert(search::fingerprint(n, &weighted(&x))), "seed {seed} repeats an x*");

        let split = |x: &Shares| x.values().filter(|&&share| share < 1.0).count();
        let mut fractions = Vec::new();
        let mut tags = 0;
        for labels in paper.picture_labels() {
            let count = labels.iter().filter(|label| label.contains('/')).count();
            assert_eq!(labels.iter().filter(|label| label.len() == 1).count(), n, "seed {seed}: {labels:?}");
            tags += labels.iter().filter(|label| label.starts_with('U')).count();
            fractions.push(count);
        }
        assert_eq!(tags, paper.table("narrow").len(), "seed {seed}");
        let early = split(&round);
        let last = split(&x);
        let sheet = [early, last, 0, 0, 0, 0, 0, last, last];
        let repaired = paper.set(paper::between(&paper.fact("odd-cut"), "{", "}"));
        let across = x.iter().filter(|&(&edge, &share)| share < 1.0 && by_force::crosses(repaired, edge)).count();
        let key = [early, 0, 0, 0, 0, 0, 0, across];
        assert_eq!(fractions, [sheet.as_slice(), &key].concat(), "seed {seed}");

        let scene = worksheet::scene(&seed.to_string()).unwrap();
        let problem = Problem::new(&scene.instance, scene.s, scene.t).unwrap();
        assert!((0..n).all(|u| (0..n).all(|v| problem.cost(u, v) == paper.costs[u][v])));
        let twelfths =
            |x: &[WeightedEdge]| x.iter().map(|&(u, v, share)| (u, v, (12.0 * share).round())).collect::<Vec<_>>();
        let lp = solve_held_karp(&problem, &mut Unobserved).unwrap();
        assert_eq!(twelfths(&lp.x), twelfths(&weighted(&x)));
        let number: usize = paper::between(&paper.fact("round"), "Round ", " ").parse().unwrap();
        assert_eq!(twelfths(&lp.rounds[number - 1].x), twelfths(&weighted(&round)));
    }
}

#[test]
fn seeds_that_share_a_shape_have_other_costs() {
    let step = points::shape_count() as u64;
    let mut tables = BTreeSet::new();
    for seed in (0..6).map(|turn| 7 + turn * step) {
        let mut costs: Vec<u32> = printed(seed).paper.costs.concat().into_iter().map(|cost| cost as u32).collect();
        costs.sort_unstable();
        assert!(tables.insert(costs));
    }
}

/// The fixture's lines are on paper somewhere. Never change one.
#[test]
fn printed_links_keep_their_instances() {
    for line in testing::fixture!("worksheets.txt").lines() {
        let (seed, pinned) = line.split_once(' ').unwrap();
        let instance = worksheet::scene(seed).unwrap().instance;
        let point = |(label, [x, y]): (&String, [f64; 2])| format!("{label}:{x},{y}");
        assert_eq!(instance.labels.iter().zip(instance.places()).map(point).collect::<Vec<_>>().join(" "), pinned);
    }
}

#[test]
fn a_class_set_has_its_keys_last_and_none_unless_asked() {
    let articles = |set: ClassSet| {
        let html = set.write(&mut Unobserved).unwrap();
        html.split("<article class=").skip(1).map(|rest| paper::before(rest, ">").replace('"', "")).collect::<Vec<_>>()
    };
    let sheets = ["sheet data-seed=8", "sheet data-seed=9"];
    assert_eq!(articles(set_of(8, 2, false)), sheets);
    assert_eq!(articles(set_of(8, 2, true)), [sheets, ["key data-seed=8", "key data-seed=9"]].concat());
}

#[test]
fn a_site_is_a_web_address_and_stays_text() {
    let link = |text: &str| Site::read(text).map(|site| site.link(7)).map_err(|error| error.to_string());
    assert_eq!(link(" https://example.org/tsp/?example=x#y ").unwrap(), "https://example.org/tsp/?worksheet=7");
    for refused in ["example.org", "javascript:alert(1)", "https://", "https://example.org/a b"] {
        assert!(link(refused).unwrap_err().contains("must start with https://"), "{refused}");
    }
    assert!(link(&format!("https://{}", "a".repeat(200))).unwrap_err().contains("longer than the limit of 200"));

    let site = Site::read("https://example.org/\"><b>$[&").unwrap();
    let html = ClassSet { site, ..set_of(7, 1, false) }.write(&mut Unobserved).unwrap();
    assert_eq!(html.matches("https://example.org/&quot;&gt;&lt;b&gt;$[&amp;?worksheet=7").count(), 2);
}
