//! Against the real TSPLIB files in `../shared/tsplib`. `.ci/run` includes these when it is there.

mod common;

use common::{goldenpath, solve};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

fn folder() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/tsplib")
}

fn file(name: &str) -> String {
    folder().join(name).display().to_string()
}

fn expected() -> Vec<BTreeMap<String, String>> {
    csv::Reader::from_path(file("expected.csv")).unwrap().deserialize().map(Result::unwrap).collect()
}

#[test]
#[ignore = "needs ../shared"]
fn every_file_has_the_expected_lp_values() {
    for record in expected() {
        for (to, column) in
            [("to", "path_lp"), ("from", "round_trip_lp")].into_iter().filter(|(_, column)| !record[*column].is_empty())
        {
            let result =
                solve(&[&file(&format!("{}.tsp", record["name"])), "--from", &record["from"], "--to", &record[to]], "");
            assert_eq!(format!("{:.4}", result["lp"]["value"].as_f64().unwrap()), record[column], "{}", record["name"]);
        }
    }
}

#[test]
#[ignore = "needs ../shared"]
fn every_optimal_tour_measures_its_published_length() {
    let toured: Vec<_> = expected()
        .into_iter()
        .filter(|record| Path::new(&file(&format!("{}.opt.tour", record["name"]))).exists())
        .collect();
    assert!(toured.len() > 25);
    for record in toured {
        let [instance, tour] = ["tsp", "opt.tour"].map(|ending| file(&format!("{}.{ending}", record["name"])));
        let output = goldenpath(&["measure", &instance, &tour], "");
        assert!(
            output.text.ends_with(&format!("round trip {}\n", record["optimal_tour"])),
            "{}: {}{}",
            record["name"],
            output.text,
            output.messages
        );
    }
}

#[test]
#[ignore = "needs ../shared"]
fn a_fixed_edge_names_the_ends() {
    let result = solve(&[&file("linhp318.tsp")], "");
    assert_eq!((&result["s"], &result["t"]), (&0.into(), &213.into()));
    assert!((result["lp"]["value"].as_f64().unwrap() - 41227.25).abs() < 1e-6);
}

#[test]
#[ignore = "needs ../shared"]
fn hamiltonian_cycle_files_open_as_graphs() {
    assert_eq!(solve(&[&file("alb1000.hcp"), "--algorithm", "graphic"], "")["candidates"].as_array().unwrap().len(), 3);
    assert_eq!(
        solve(&[&file("alb4000.hcp"), "--algorithm", "christofides"], "")["path"].as_array().unwrap().len(),
        4000
    );
}

#[test]
#[ignore = "needs ../shared"]
fn the_exact_search_proves_the_published_optima() {
    for record in expected().iter().filter(|record| record["n"].parse::<usize>().unwrap() <= 130) {
        let result = solve(&[&file(&format!("{}.tsp", record["name"])), "--to", "1", "--algorithm", "exact"], "");
        assert!(
            result["optimal"] == true && result["cost"] == record["optimal_tour"].parse::<f64>().unwrap(),
            "{}",
            record["name"]
        );
    }
}
