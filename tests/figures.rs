//! The commands that write figures and files for other programs.

mod common;

use common::{goldenpath, solve};

const TRIANGLE: &str = "name,x,y\na,0,0\nb,3,0\nc,3,4\n";

fn output(arguments: &str, input: &str) -> String {
    let output = goldenpath(&arguments.split(' ').collect::<Vec<_>>(), input);
    assert!(output.is_success, "{arguments}: {}", output.messages);
    output.text
}

#[test]
fn steps_lists_ids_and_headings_and_each_can_be_drawn() {
    let listed = output("steps -", TRIANGLE);
    assert!(listed.starts_with("problem\tThrough every point, from s to t\nlp-degrees\t"), "{listed}");
    assert!(listed.contains("trees\tHere there is nothing to round\n") && !listed.contains("nesting"), "{listed}");
    for (id, heading) in listed.lines().map(|line| line.split_once('\t').unwrap()) {
        assert!(output(&format!("draw - --at {id}"), TRIANGLE).contains(&format!("aria-label=\"{heading}\"")), "{id}");
    }
    assert!(output("steps --example graph-pairs --algorithm gao", "").contains("\ngao-join\t"));
    assert!(output("steps --example rounding-wins --problem path", "").contains("\nlp-solution\t"));
}

#[test]
fn every_flag_changes_the_picture_and_nothing_else_does() {
    for (example, id, flags) in [
        ("rich-layers", "lp-rounds", "--round 1"),
        ("rich-layers", "trees", "--tree 4,--size 500x400,--zoom 30,--centre 5,--from 2"),
        ("rich-layers", "tree-stack", "--stacked 1"),
        ("rich-layers", "tree-draw", "--draws 9"),
        ("rich-layers", "tree-draw --draws 9", "--seed 1"),
        ("rich-layers", "parity", "--unanswered"),
        ("rich-layers", "shortcuts --tree 4", "--shortcut 2"),
        ("rich-layers", "layers", "--tau 0.4,--cut 1"),
        ("rich-layers", "shortfall", "--alpha 0.2,--beta 0.5"),
        ("rich-layers", "chain", "--analysis 1"),
        ("rich-layers", "zenklusen-rounds", "--pass 2"),
        ("path-gap", "problem", "--family-size 6"),
        ("rounding-wins", "problem", "--prize-scale 3"),
        ("rounding-wins", "threshold", "--gamma 0.1"),
        ("rounding-wins", "moats-grow", "--event 1,--time 0.9"),
        ("rounding-wins", "combination", "--lowest-gamma 0.6,--moat-chance 0.2"),
        ("graph-pairs", "three-cases", "--theta 0.3,--sigma 0.02,--kappa 0.5"),
        ("graph-pairs", "entropy-case", "--window 0.2"),
    ] {
        let command = format!("draw --example {example} --at {id}");
        let plain = output(&command, "");
        assert!(plain.starts_with("<svg") && plain == output(&command, ""), "{command}");
        for flag in flags.split(',') {
            assert!(output(&format!("{command} {flag}"), "") != plain, "{command} {flag}");
        }
    }
}

#[test]
fn places_have_their_coasts_and_a_scene_its_own_step() {
    assert!(output("draw --example cities --at layers --format tikz", "").contains("Natural Earth"));
    let scene = output("convert --example thirds --format scene", "").replace("\"id\":null", "\"id\":\"flow\"");
    assert_eq!(output("draw -", &scene), output("draw --example thirds --at flow", ""));
}

#[test]
fn all_steps_come_as_one_document() {
    let steps = output("steps -", TRIANGLE).lines().count();
    assert_eq!(output("draw - --format handout", TRIANGLE).matches("<section").count(), steps);
    assert_eq!(output("draw - --format slides", TRIANGLE).matches("<section").count(), 1 + steps);
    assert_eq!(output("draw - --format beamer", TRIANGLE).matches("\\begin{frame}").count(), 1 + steps);
}

#[test]
fn a_lesson_is_printed_from_its_file_or_by_its_name() {
    let file = include_str!("../www/data/lessons/ten-minutes.lesson.json");
    for (format, opening) in [("slides", "<section><header>"), ("beamer", "\\gppicture{%"), ("handout", "<section>")] {
        let printed = output(&format!("print - --format {format}"), file);
        assert_eq!(printed.matches(opening).count(), file.matches("\"at\"").count(), "{format}");
        assert!(printed == output(&format!("print --lesson ten-minutes --format {format}"), ""), "{format}");
    }
}

#[test]
fn what_cannot_be_drawn_or_converted_gets_its_reason() {
    for (arguments, reason) in [
        ("draw -", "needs --at ID"),
        ("draw - --at golden", "there is no step \"golden\" (perhaps golden-ratio); goldenpath steps lists"),
        ("draw - --at nesting", "nothing to show on this instance: the LP's solution is a path already"),
        ("draw - --at threshold", "prize"),
        ("draw - --at gao-tree", "graph"),
        ("draw --example rounding-wins --at nesting", "add --problem path"),
        ("draw --example rich-layers --at layers --cut 11", "--cut goes up to 10"),
        ("draw - --at problem --tree 0", "--tree takes a whole number from 1"),
        ("draw - --at problem --tau 2", "--tau takes a number from 0.001 to 1"),
        ("draw - --at problem --size 10x10", "--size takes WIDTHxHEIGHT"),
        ("draw - --at problem --centre z", "no vertex has the label \"z\""),
        ("draw - --at problem --family-size 3", "needs an example that is a family"),
        ("draw - --at problem --format png", "--format takes svg, tikz"),
        ("draw - --at problem --format handout", "holds all steps"),
        ("steps - --problem prizes", "prize"),
        ("steps --example rounding-wins --algorithm exact", "add --problem path"),
        ("print", "print needs one lesson"),
        ("print -", "standard input: "),
        ("print --lesson short", "choose from ten-minutes"),
        ("convert -", "needs --format, with one of tsplib, concorde"),
        ("convert - --format geojson", "latitude"),
    ] {
        let output = goldenpath(&arguments.split(' ').collect::<Vec<_>>(), TRIANGLE);
        assert!(!output.is_success && output.text.is_empty(), "{arguments}");
        assert!(output.messages.contains(reason), "{arguments}: {}", output.messages);
    }
}

#[test]
fn converted_files_are_solved_alike() {
    for format in ["tsplib", "csv", "distances", "scene"] {
        assert_eq!(solve(&["-"], &output(&format!("convert - --format {format}"), TRIANGLE))["cost"], 7.0, "{format}");
    }
    let concorde = output("convert - --format concorde --from b --to c", TRIANGLE);
    assert_eq!(solve(&["-", "--algorithm", "exact", "--from", "1", "--to", "1"], &concorde)["cost"], 8.0);
}

#[test]
fn measure_takes_a_bare_tour_and_says_how_it_was_read() {
    let instance = format!("{}/triangle.csv", env!("CARGO_TARGET_TMPDIR"));
    std::fs::write(&instance, TRIANGLE).unwrap();
    let output = goldenpath(&["measure", &instance, "-"], "3\n0 1 2\n");
    assert_eq!(output.text, "path 7\nround trip 12\n");
    assert!(output.messages.contains("counted from 0"), "{}", output.messages);
}

#[test]
fn run_is_listed_and_drawn_at_any_moment_with_any_switches() {
    let run = |arguments: &str| goldenpath(&arguments.split(' ').collect::<Vec<_>>(), "");
    let listed = run("steps --example thirds --view run").text;
    let ids: Vec<&str> = listed.lines().filter_map(|line| line.split('\t').next()).collect();
    assert_eq!(ids.join(" "), "run-points run-lp run-trees run-join run-path run-best run-layers");

    let draws = |flags: &str, text: &str| run(&format!("draw --example rich-layers --at {flags}")).text.contains(text);
    assert!(draws("run-trees --moment 0.4", "Tree 4 · weight 1/6") && !draws("run-trees", "Tree 4 · weight 1/6"));
    assert!(draws("run-trees --source 2", "The minimum spanning tree costs"));
    assert!(draws("run-join --show-cuts on", "T-odd") && !draws("run-join", "T-odd"));
    let refusal = run("draw --example rich-layers --at run-moats");
    assert!(!refusal.is_success && refusal.messages.contains("needs prizes"), "{}", refusal.messages);
}
