//! Measures the `goldenpath` command. `cargo bench` runs every section;
//! `cargo bench -- speed growth` runs those named.
//!
//! Sections on TSPLIB files read them from `$TSPLIB` (default `../shared/tsplib`), and `speed`
//! also runs `$BASELINE`, a command that prints the seconds HiGHS needs. `scripts/bench` sets both.

use serde_json::Value;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::time::Instant;
use testing::shapes;

type Record = BTreeMap<String, String>;

const SECTIONS: [(&str, fn()); 9] = [
    ("speed", speed),
    ("growth", growth),
    ("shapes", hard_shapes),
    ("prizes", prizes),
    ("tsplib", every_file),
    ("graphic", graphic),
    ("exact", exact),
    ("quality", quality),
    ("samplers", samplers),
];

fn main() {
    let wanted: Vec<String> = std::env::args().skip(1).filter(|argument| !argument.starts_with('-')).collect();
    for (name, section) in
        SECTIONS.into_iter().filter(|(name, _)| wanted.is_empty() || wanted.iter().any(|own| own == name))
    {
        println!("\n## {name}\n");
        if ["growth", "shapes", "prizes"].contains(&name) || tsplib().is_dir() {
            section()
        } else {
            println!("skipped: it needs the TSPLIB files, and {} is not there", tsplib().display())
        }
    }
}

fn tsplib() -> PathBuf {
    std::env::var_os("TSPLIB")
        .map_or_else(|| Path::new(env!("CARGO_MANIFEST_DIR")).join("../shared/tsplib"), PathBuf::from)
}

fn file(name: &str) -> PathBuf {
    tsplib().join(format!("{name}.tsp"))
}

fn expected() -> Vec<Record> {
    csv::Reader::from_path(tsplib().join("expected.csv")).unwrap().deserialize().map(Result::unwrap).collect()
}

fn number(record: &Record, column: &str) -> f64 {
    record[column].parse().unwrap()
}

struct Run {
    /// The whole process, from start to exit.
    seconds: f64,
    timings: String,
    result: Value,
}

fn solve(file: &Path, flags: &[&str]) -> Run {
    let start = Instant::now();
    let output = Command::new(env!("CARGO_BIN_EXE_goldenpath"))
        .arg("solve")
        .arg(file)
        .args(["--json", "--timings"])
        .args(flags)
        .output()
        .unwrap();
    let (seconds, messages) = (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stderr));
    assert!(output.status.success(), "{}: {messages}", file.display());
    let timings = messages.lines().find_map(|line| line.strip_prefix("timings: ")).unwrap().to_string();
    Run { seconds, timings, result: serde_json::from_slice(&output.stdout).unwrap() }
}

fn median_run(file: &Path, flags: &[&str], repeats: usize) -> Run {
    middle_run((0..repeats).map(|_| solve(file, flags)).collect())
}

fn middle_run(mut runs: Vec<Run>) -> Run {
    runs.sort_by(|a, b| a.seconds.total_cmp(&b.seconds));
    runs.swap_remove(runs.len() / 2)
}

fn median(mut values: Vec<f64>) -> f64 {
    values.sort_by(f64::total_cmp);
    values[values.len() / 2]
}

fn mean(values: impl Iterator<Item = f64> + Clone) -> f64 {
    values.clone().sum::<f64>() / values.count() as f64
}

fn highs_seconds(file: &Path) -> Option<f64> {
    let output =
        Command::new("sh").arg("-c").arg(std::env::var("BASELINE").ok()? + " \"$0\"").arg(file).output().ok()?;
    String::from_utf8_lossy(&output.stdout).split_whitespace().last()?.parse().ok()
}

/// Every file of 200 to 2,400 nodes, but for linhp318, whose fixed edge the baseline does not read.
fn speed() {
    let mut ratios = Vec::new();
    for record in expected().iter().filter(|record| (200.0..=2400.0).contains(&number(record, "n"))) {
        let name = record["name"].as_str();
        if name == "linhp318" {
            continue;
        }
        let run = median_run(&file(name), &[], 3);
        let highs = highs_seconds(&file(name));
        ratios.extend(highs.map(|highs| run.seconds / highs));
        let compared =
            highs.map_or("not run".into(), |highs| format!("{highs:.3} s  ratio {:.2}", run.seconds / highs));
        println!("{name:8} {:.3} s  HiGHS {compared}  {}", run.seconds, run.timings);
    }
    if ratios.is_empty() {
        println!("no comparison with HiGHS: $BASELINE is unset or failed; it needs ../shared/oracle");
    } else {
        let ahead = ratios.iter().filter(|&&ratio| ratio < 1.0).count();
        let overall = mean(ratios.iter().map(|ratio| ratio.ln())).exp();
        println!("geometric mean over HiGHS: {overall:.2}; ahead on {ahead} of {} files", ratios.len());
    }
}

fn scratch_file(text: &str) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("points.csv");
    std::fs::write(&path, text).unwrap();
    path
}

/// The run of median time among three instances.
fn median_instance(text_of_seed: impl Fn(u64) -> String) -> Run {
    middle_run((1..=3).map(|seed| solve(&scratch_file(&text_of_seed(seed)), &[])).collect())
}

fn shape_run(shape: &str, n: usize) -> Run {
    median_instance(|seed| shapes::to_csv(&shapes::points(shape, n, seed)))
}

fn tree_count(run: &Run) -> usize {
    run.result["trees"].as_array().unwrap().len()
}

fn growth() {
    for n in [100, 1000, 5000] {
        let run = shape_run("uniform", n);
        println!("{n:5} points {:.3} s  {} trees  {}", run.seconds, tree_count(&run), run.timings);
    }
}

fn hard_shapes() {
    for n in [2000, 5000] {
        let runs = shapes::SHAPES.map(|shape| (shape, shape_run(shape, n)));
        let (_, uniform) = &runs[0];
        for (shape, run) in &runs {
            let ratio = run.seconds / uniform.seconds;
            println!(
                "{n} {shape:9} {:.2} s  {ratio:.2} x uniform  {} trees  {}",
                run.seconds,
                tree_count(run),
                run.timings
            );
        }
    }
}

fn prizes() {
    let uniform = shape_run("uniform", 2000).seconds;
    println!("2000 uniform points without prizes {uniform:.2} s");
    let on_uniform = [0.5, 0.75, 0.9, 1.0, 1.1, 1.25, 1.5, 2.0, 4.0].map(|most| ("uniform", most));
    // For each other shape: about where a long path starts to pay, and where nearly every point is visited.
    let on_others = [
        ("road", 0.1),
        ("road", 1.0),
        ("addresses", 0.4),
        ("addresses", 1.0),
        ("line", 0.15),
        ("line", 1.0),
        ("grid", 1.5),
        ("grid", 8.0),
        ("clusters", 0.3),
        ("clusters", 1.0),
    ];
    for (shape, most) in on_uniform.into_iter().chain(on_others) {
        let run = median_instance(|seed| {
            let rows = shapes::points(shape, 1000, seed).into_iter().zip(shapes::prizes(1000, most, seed));
            rows.fold("x,y,prize\n".to_string(), |text, ([x, y], prize)| text + &format!("{x},{y},{prize}\n"))
        });
        let visited = run.result["path"].as_array().unwrap().len();
        let ratio = run.seconds / uniform;
        println!(
            "1000 {shape:9} prizes to {most:4} {:.2} s  {ratio:.2} x uniform  {visited} visited  {}",
            run.seconds, run.timings
        );
    }
}

fn every_file() {
    let mut times = Vec::new();
    for record in expected() {
        let ends = [(&record["to"], "path_lp"), (&record["from"], "round_trip_lp")];
        for (to, column) in ends.into_iter().filter(|(_, column)| !record[*column].is_empty()) {
            let run = solve(&file(&record["name"]), &["--from", &record["from"], "--to", to]);
            assert_eq!(
                format!("{:.4}", run.result["lp"]["value"].as_f64().unwrap()),
                record[column],
                "{}",
                record["name"]
            );
            times.push((run.seconds, format!("{} {column}", record["name"])));
        }
    }
    times.sort_by(|(a, _), (b, _)| b.total_cmp(a));
    println!(
        "{} solves with the expected LP value in {:.1} s; the slowest:",
        times.len(),
        times.iter().map(|(seconds, _)| seconds).sum::<f64>()
    );
    for (seconds, name) in &times[..5] {
        println!("{name} {seconds:.2} s");
    }
}

fn graphic() {
    let run = median_run(&tsplib().join("alb1000.hcp"), &["--algorithm", "graphic"], 3);
    println!("alb1000 {:.2} s  cost {}  {}", run.seconds, run.result["cost"], run.result["candidates"]);
}

fn round_trip(record: &Record, flags: &[&str]) -> Run {
    solve(&file(&record["name"]), &[&["--to", "1"], flags].concat())
}

fn exact() {
    let mut times = Vec::new();
    for record in expected().iter().filter(|record| number(record, "n") <= 130.0) {
        let run = round_trip(record, &["--algorithm", "exact"]);
        assert!(
            run.result["optimal"] == true && run.result["cost"] == number(record, "optimal_tour"),
            "{}",
            record["name"]
        );
        times.push(run.seconds);
    }
    println!(
        "{} optima proven; median {:.2} s, slowest {:.2} s",
        times.len(),
        median(times.clone()),
        times.iter().copied().fold(0.0, f64::max)
    );
}

fn published() -> Vec<Record> {
    expected().into_iter().filter(|record| !record["gw_christofides_pct"].is_empty()).collect()
}

fn excess(record: &Record, result: &Value) -> f64 {
    100.0 * (result["cost"].as_f64().unwrap() / number(record, "optimal_tour") - 1.0)
}

/// A `sampling` run also polishes its best path, so its time covers both.
fn print_quality(records: &[Record], flags: &[&str]) {
    let runs: Vec<Run> = records.iter().map(|record| round_trip(record, flags)).collect();
    let both = || records.iter().zip(&runs);
    print!(
        "{:50} {:.2}% above optimal",
        flags.join(" "),
        mean(both().map(|(record, run)| excess(record, &run.result)))
    );
    if runs[0].result["polished"].is_object() {
        print!(", polished {:.2}%", mean(both().map(|(record, run)| excess(record, &run.result["polished"]))));
    }
    let small = mean(both().filter(|(record, _)| number(record, "n") <= 200.0).map(|(_, run)| run.seconds));
    println!(
        "; mean {small:.2} s up to 200 nodes, slowest {:.1} s",
        runs.iter().map(|run| run.seconds).fold(0.0, f64::max)
    );
}

fn quality() {
    let records = published();
    for algorithm in ["christofides", "best-of-many", "sampling"] {
        print_quality(&records, &["--algorithm", algorithm]);
    }
    for column in ["gw_christofides_pct", "gw_column_generation_pct", "gw_max_entropy_pct"] {
        println!(
            "published {column}: {:.2}% over {} files",
            mean(records.iter().map(|record| number(record, column))),
            records.len()
        );
    }
}

fn samplers() {
    let records: Vec<Record> = published().into_iter().filter(|record| number(record, "n") <= 800.0).collect();
    println!("{} files of up to 800 nodes", records.len());
    for sampler in ["entropy", "swap"] {
        print_quality(&records, &["--algorithm", "sampling", "--samples", "1000", "--sampler", sampler]);
    }
}
