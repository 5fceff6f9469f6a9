//! The command line and its JSON, as other programs rely on them.

mod common;

use common::{goldenpath, solve};
use serde_json::{Value, json};

const TRIANGLE: &str = "name,x,y\na,0,0\nb,3,0\nc,3,4\n";
const SIXTHS: &str = www::examples::SIXTHS;
const GRAPH: &str = "from,to\n1,2\n2,3\n3,1\n3,4\n4,5\n5,6\n6,4\n";

fn names(list: &Value) -> Vec<&str> {
    list.as_array().unwrap().iter().map(|item| item["name"].as_str().unwrap()).collect()
}

#[test]
fn the_result_has_the_promised_fields() {
    let result = solve(&["-"], TRIANGLE);
    let promised = json!({
        "format": 1, "algorithm": "best-of-many", "labels": ["a", "b", "c"], "s": 0, "t": 2, "path": [0, 1, 2], "cost": 7.0,
        "trees": [{ "weight": 1.0, "edges": [[0, 1], [1, 2]], "join": [], "path": [0, 1, 2], "cost": 7.0 }], "metric": true,
    });
    promised.as_object().unwrap().iter().for_each(|(field, value)| assert_eq!(&result[field], value, "{field}"));
    assert_eq!((&result["lp"]["value"], &result["lp"]["edges"]), (&json!(7.0), &json!([[0, 1, 1.0], [1, 2, 1.0]])));
    assert_eq!(
        (&result["narrow_cuts"]["tau"], &result["narrow_cuts"]["layers"]),
        (&json!(0.763_932_022_500_210_2), &json!([[0], [1], [2]]))
    );
}

#[test]
fn ends_are_chosen_by_label_and_equal_ends_make_a_round_trip() {
    assert_eq!(solve(&["-", "--from", "b", "--to", "a"], TRIANGLE)["path"], json!([1, 2, 0]));
    let result = solve(&["-", "--from=b", "--to=b"], TRIANGLE);
    assert_eq!((&result["s"], &result["t"], &result["cost"]), (&json!(1), &json!(3), &json!(12.0)));
}

#[test]
fn the_summary_gives_the_bound_and_the_path() {
    let text = goldenpath(&["solve", "-"], TRIANGLE).text;
    assert!(text.contains("LP bound   7\n") && text.contains("a > b > c"), "{text}");
}

#[test]
fn the_same_input_and_seed_give_the_same_bytes() {
    for algorithm in ["best-of-many", "sampling", "exact", "deletion"] {
        let run =
            || goldenpath(&["solve", "-", "--json", "--seed", "4", "--timings", "--algorithm", algorithm], SIXTHS).text;
        assert!(run().len() > 100 && run() == run(), "{algorithm}");
    }
}

#[test]
fn the_proof_has_one_dominator_for_each_tree_in_each_analysis() {
    let result = solve(&["-", "--proof"], SIXTHS);
    let analyses = &result["proof"]["analyses"];
    assert_eq!(names(analyses), ["five-thirds", "first-improvement", "tighter", "golden", "eight-fifths"]);
    assert_eq!(analyses[3]["bound"], 1.618_033_988_749_895);
    assert!(
        analyses
            .as_array()
            .unwrap()
            .iter()
            .all(|own| own["dominators"].as_array().unwrap().len() == result["trees"].as_array().unwrap().len())
    );
}

#[test]
fn each_kind_of_algorithm_adds_its_fields() {
    let prized = solve(&["-"], "x,y,prize\n0,0,0\n2,9,1\n2,0,5\n4,0,0\n");
    assert_eq!(
        (&prized["algorithm"], &prized["path"], &prized["objective"]),
        (&json!("prize-collecting"), &json!([0, 2, 3]), &json!(5.0))
    );
    assert_eq!(names(&solve(&["-", "--algorithm", "graphic"], GRAPH)["candidates"]), ["H_A", "H_B", "H_C"]);
    assert_eq!(solve(&["-", "--algorithm", "graphic-entropy", "--window", "1"], GRAPH)["case"], "A1");
    let (exact, sampled) =
        (solve(&["-", "--algorithm", "exact"], SIXTHS), solve(&["-", "--algorithm", "sampling"], SIXTHS));
    assert!(exact["optimal"] == true && exact["path"] == sampled["polished"]["path"]);
    let stopped = solve(&["-", "--algorithm", "exact", "--time-limit", "0"], SIXTHS);
    assert!(
        stopped["optimal"] == false
            && stopped["guarantee"].is_null()
            && stopped["bound"].as_f64() < stopped["cost"].as_f64()
    );
}

#[test]
fn costs_without_the_triangle_inequality_get_a_warning_and_no_guarantee() {
    let table = "0,1,9,1\n1,0,1,9\n9,1,0,9\n1,9,9,0\n";
    assert!(goldenpath(&["solve", "-"], table).messages.contains("from 1 to 3 costs 7 more than by way of 2"));
    let (plain, closed) = (solve(&["-"], table), solve(&["-", "--metric-closure"], table));
    assert!(plain["metric"] == false && plain["guarantee"].is_null() && plain["cost"] == 11.0);
    assert!(closed["metric"] == true && closed["cost"] == 5.0);
}

#[test]
fn generated_points_are_seeded_and_can_be_fractional() {
    let generate = |seed| goldenpath(&["generate", "--points", "15", "--seed", seed, "--fractional"], "").text;
    let points = generate("3");
    assert!(
        points.starts_with("x,y\n")
            && points.lines().count() == 16
            && points == generate("3")
            && points != generate("4")
    );
    assert!(
        solve(&["-"], &points)["narrow_cuts"]["capacities"]
            .as_array()
            .unwrap()
            .iter()
            .any(|capacity| capacity.as_f64() > Some(1.01))
    );
}

#[test]
fn a_worksheet_is_seeded_and_has_its_key_only_when_asked() {
    let worksheet = |flags: &str| goldenpath(&[&["worksheet"], &flags.split(' ').collect::<Vec<_>>()[..]].concat(), "");
    let sheet = worksheet("--seed 7").text;
    assert!(sheet.starts_with("<!doctype html>") && sheet.contains("?worksheet=7") && !sheet.contains("Key to"));
    assert!(sheet == worksheet("--seed 7").text);
    let set = worksheet("--seed 7 --sheets 2 --answers --site https://example.org/tsp/").text;
    assert!(set.contains("Key to worksheet 8") && set.contains("href=\"https://example.org/tsp/?worksheet=8\""));
    for (flags, cause) in [
        ("--answers", "worksheet needs --seed N"),
        ("--seed 1 --sheets 0", "--sheets takes a whole number from 1 to 300"),
        ("--seed 1 --site example.org", "--site: the site's address must start with https://"),
        ("--seed 18446744073709551615 --sheets 2", "the last seed would be above the limit"),
    ] {
        let output = worksheet(flags);
        assert!(!output.is_success && output.text.is_empty() && output.messages.contains(cause), "{flags}");
    }
}

#[test]
fn bad_input_gets_one_message_and_a_failing_exit() {
    for (arguments, input, cause) in [
        (&["solve", "-"][..], "x,y\n1,2\n3,?\n", "standard input: line 3"),
        (&["solve", "-"], "x,y\n1,2\n", "at least 2 vertices"),
        (&["solve", "-"], "from,to\na,b\nc,d\n", "no route leads from \"a\" to \"c\""),
        (&["solve", "missing.csv"], "", "missing.csv"),
        (&["solve", "-", "--from", "z"], TRIANGLE, "no vertex has the label \"z\""),
        (&["solve", "-", "--algorithm", "magic"], TRIANGLE, "no algorithm \"magic\""),
        (&["solve", "-", "--algorithm", "gao"], TRIANGLE, "gao needs a graph"),
        (&["solve", "-", "--tau", "2"], TRIANGLE, "--tau takes"),
        (&["generate", "--points", "5001"], "", "limit of 5,000"),
        (&["frobnicate"], "", "no command"),
    ] {
        let output = goldenpath(arguments, input);
        assert!(
            !output.is_success
                && output.text.is_empty()
                && output.messages.lines().count() == 1
                && output.messages.contains(cause),
            "{arguments:?}: {}",
            output.messages
        );
    }
}

/// Every release must open these two.
#[test]
fn a_scene_and_a_link_of_format_1_still_open() {
    for saved in [include_str!("fixtures/format-1.scene.json"), include_str!("fixtures/format-1.link.txt")] {
        let result = solve(&["-"], saved);
        assert_eq!(
            (&result["s"], &result["t"], &result["labels"][1], &result["algorithm"]),
            (&json!(1), &json!(3), &json!("Köln"), &json!("deletion"))
        );
        assert!(result["path"] == json!([1, 0, 4, 2, 3]) && result["cost"] == 16.0);
        assert_eq!(solve(&["-", "--algorithm", "best-of-many"], saved)["narrow_cuts"]["tau"], 0.5);
    }
}

#[test]
fn one_fixed_edge_names_the_ends_and_several_get_a_warning() {
    let ring = |fixed: &str| {
        format!("TYPE: HCP\nDIMENSION: 4\nEDGE_DATA_SECTION\n1 2\n2 3\n3 4\n4 1\n-1\nFIXED_EDGES_SECTION\n{fixed}-1\n")
    };
    assert!(goldenpath(&["solve", "-"], &ring("2 3\n")).text.contains("2 > 1 > 4 > 3"));
    let several = goldenpath(&["solve", "-"], &ring("2 3\n3 4\n"));
    assert!(several.text.contains("1 > 2 > 3 > 4") && several.messages.contains("2 fixed edges are ignored"));
}

/// Linux lists the signals that a process catches, so the test need not guess when to send one.
#[cfg(target_os = "linux")]
#[test]
fn ctrl_c_ends_the_exact_search_with_its_best_path_and_bound() {
    use std::io::Write;
    use std::process::{Command, Stdio};

    let points = goldenpath(&["generate", "--points", "600"], "").text;
    let mut command = Command::new(env!("CARGO_BIN_EXE_goldenpath"));
    command.args(["solve", "-", "--algorithm", "exact", "--json"]);
    let mut child = command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    child.stdin.take().unwrap().write_all(points.as_bytes()).unwrap();
    let id = child.id();
    // The handler is whole once the solver has run for a tick of the clock with it in place.
    let ticks_with_handler = || {
        let stat = std::fs::read_to_string(format!("/proc/{id}/stat")).unwrap();
        let field = |number: usize| stat.split(' ').nth(number - 1).unwrap().parse::<u64>().unwrap();
        let (user_ticks, caught_signals) = (field(14), field(34));
        (caught_signals & 0b10 != 0).then_some(user_ticks)
    };
    let mut first = None;
    while first.is_none_or(|first| ticks_with_handler() < Some(first + 2)) {
        assert!(child.try_wait().unwrap().is_none(), "the command ended by itself");
        first = first.or_else(ticks_with_handler);
        std::thread::sleep(std::time::Duration::from_millis(5));
    }
    assert!(Command::new("sh").args(["-c", &format!("kill -INT {id}")]).status().unwrap().success());

    let output = child.wait_with_output().unwrap();
    assert!(output.status.success());
    let messages = String::from_utf8(output.stderr).unwrap();
    assert_eq!(messages, "goldenpath: warning: interrupted; the path and the bound are the best so far.\n");
    let result: Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!((&result["optimal"], result["path"].as_array().unwrap().len()), (&json!(false), 600));
    let [lp, bound, cost] = [&result["lp"]["value"], &result["bound"], &result["cost"]].map(|n| n.as_f64().unwrap());
    assert!(lp <= bound && bound < cost);
}
