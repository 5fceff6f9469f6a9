//! The places and the ends that make an integral LP fractional.

use solver::algorithms::openings::{Openings, SIZES, openings};
use solver::graph;
use solver::instance::generate::spaced_points;
use solver::instance::{Geometry, Instance, Point, distance};
use solver::progress::{Observer, Progress, Unobserved};
use solver::random::Random;
use solver::tolerance;
use testing::brute_force::{full_lp, optimum};
use testing::instances::{Case, NORMS, points, sparse_graph};

/// Sets of points as a reader might click them, with an integral LP.
fn integral(n: usize) -> impl Iterator<Item = Case> {
    let clicked = move |seed| Case::of_points(format!("{n} points, {seed}"), spaced_points(n, &mut Random::new(seed)));
    (0..).map(clicked).filter(|case| case.solved().lp.is_integral())
}

fn found_in(case: &Case) -> Openings {
    openings(&case.instance, case.ends, &mut Unobserved).unwrap_or_else(|error| panic!("{}: {error}", case.name))
}

fn with_point(case: &Case, place: Point) -> Case {
    let mut instance = case.instance.clone();
    instance.add_vertex(place).unwrap();
    Case::new(format!("{} and {place:?}", case.name), instance, case.ends)
}

fn with_ends(case: &Case, ends: (usize, usize)) -> Case {
    Case::new(format!("{} between {ends:?}", case.name), case.instance.clone(), ends)
}

/// An LP that is cheaper than every path has no integral optimum.
fn has_gap(case: &Case) -> bool {
    full_lp(&case.problem, None) < optimum(&case.problem) - tolerance::CUT
}

#[test]
fn brute_force_finds_a_gap_at_every_opening_and_at_no_other_ends() {
    let mut cells = 0;
    let mut pairs = 0;
    for case in integral(8).take(5) {
        let found = found_in(&case);
        for &cell in &found.cells {
            assert!(has_gap(&with_point(&case, cell)), "{}: {cell:?}", case.name);
        }
        for (u, v) in graph::all_pairs(8) {
            let listed = found.ends.iter().filter(|&&(s, t)| graph::edge(s, t) == (u, v)).count();
            assert_eq!(listed, usize::from(has_gap(&with_ends(&case, (u, v)))), "{}: {u}, {v}", case.name);
        }
        cells += found.cells.len();
        pairs += found.ends.len();
    }
    assert!(cells > 20 && pairs > 0, "only {cells} cells and {pairs} pairs were tested");
}

#[test]
fn nearly_all_clicked_points_have_an_opening_on_a_legible_grid() {
    let mut without = Vec::new();
    for case in (8..=12).flat_map(|n| integral(n).take(4)) {
        let found = found_in(&case);
        for cell in &found.cells {
            assert!(
                cell.iter().all(|value| (value / found.cell_size - (value / found.cell_size).round()).abs() < 1e-9)
            );
            assert!(cell.iter().all(|value| value.to_string().len() <= 6), "{}: {cell:?}", case.name);
            assert!(case.instance.places().iter().all(|&place| distance(place, *cell) > 10.0), "{}", case.name);
        }
        let (s, t) = case.ends;
        assert!(found.ends.is_sorted_by_key(|pair| pair.0 != s && pair.1 != t), "{}", case.name);
        if found.cells.is_empty() && found.ends.is_empty() {
            without.push(case.name);
        }
    }
    assert!(without.len() <= 2, "{without:?}");
}

#[test]
fn openings_hold_under_every_norm_with_ties_and_on_round_trips() {
    for (index, norm) in NORMS.into_iter().enumerate() {
        let coordinates = points(9, 40, &mut Random::new(index as u64));
        let instance = Instance::numbered(9, Geometry::Points { norm, coordinates, heights: Vec::new() });
        let case = Case::new(format!("{norm:?}"), instance, (2, if index % 3 == 0 { 2 } else { 5 }));
        let found = found_in(&case);
        let by_place = found.cells.iter().map(|&cell| with_point(&case, cell));
        for changed in by_place.chain(found.ends.iter().map(|&ends| with_ends(&case, ends))) {
            assert!(changed.solved().weights.len() > 1, "{}", changed.name);
        }
        assert!(found.ends.iter().all(|&(s, t)| s != t && (s, t) != case.ends), "{}", case.name);
    }
}

#[test]
fn the_search_is_bounded_and_repeats_itself() {
    struct Solves(usize);
    impl Observer for Solves {
        fn progress(&mut self, progress: Progress) {
            self.0 = progress.done;
        }
    }
    let case = integral(16).next().unwrap();
    let mut solves = Solves(0);
    let found = openings(&case.instance, case.ends, &mut solves).unwrap();
    assert!((1..2500).contains(&solves.0), "{} solves", solves.0);
    assert_eq!(format!("{found:?}"), format!("{:?}", found_in(&case)));
}

#[test]
fn degenerate_points_are_searched_and_other_input_is_refused() {
    let on_a_line = |start: f64, step: f64| (0..5).map(|v| [start + step * v as f64, 0.0]).collect::<Vec<_>>();
    for places in [vec![[0.0, 0.0], [1.0, 1.0]], on_a_line(3.0, 0.0), on_a_line(1e25, 0.0), on_a_line(0.0, 2.4e11)] {
        let found = found_in(&Case::of_points(format!("{places:?}"), places));
        assert!(found.cell_size > 0.0 && found.ends.is_empty());
    }
    let random = &mut Random::new(0);
    let is_refused = |instance: Instance, ends| openings(&instance, ends, &mut Unobserved).is_err();
    assert!(is_refused(sparse_graph(8, 2, random), (0, 1)));
    assert!(is_refused(Instance::from_points(points(1, 100, random)), (0, 0)));
    assert!(is_refused(Instance::from_points(points(SIZES.end() + 1, 100, random)), (0, 1)));
    assert!(is_refused(Instance::from_points(points(8, 100, random)), (0, 8)));
}
