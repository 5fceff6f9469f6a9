//! The check passes a small sound lesson, and names each fault that is put into it.

use super::{Lesson, Source, faults};

const CHAPTER: &str = "\
start = Where it starts
    .source = Lemma 1
start-edges =
    { $count ->
        [0] No [?cut|cut] has an edge.
        [one] One [tree@e1|edge] costs $c([lp|x*])={ $cost }$.
       *[other] There are [b|{ $count } edges]. { start-aside }
    }
start-aside = It costs \\$1.
example-small = Small
    .note = Three points.
";

const GLOSSARY: &str = "\
term-cut = Cut
    .meaning = A split.
term-cost = $c$
    .symbol = c
    .meaning = A length.
";

const CODE: &str = r#"
// say!("in-a-comment")
fn start() -> Vec<String> {
    vec![say!("start-edges", count = edges.len(), cost = amount(total(a, b)))]
}
"#;

/// With `sound` replaced by `faulty` wherever it stands.
fn lesson(sound: &str, faulty: &str) -> Lesson {
    let source = |name: &str, text: &str| Source { name: name.into(), text: text.replace(sound, faulty) };
    Lesson {
        files: vec![source("a.ftl", CHAPTER), source("glossary.ftl", GLOSSARY)],
        registered: vec!["a.ftl".into(), "glossary.ftl".into()],
        code: vec![source("a.rs", CODE)],
        steps: vec!["start".into()],
        examples: vec!["small".into()],
        algorithms: Vec::new(),
    }
}

#[track_caller]
fn assert_caught(sound: &str, faulty: &str, expected: &str) {
    let faults = faults(&lesson(sound, faulty));
    assert!(faults.iter().any(|fault| fault.starts_with(expected)), "{faults:#?}");
}

#[test]
fn a_sound_lesson_passes() {
    assert_eq!(faults(&lesson("", "")), [""; 0]);
    assert_eq!(faults(&lesson("\n", "\r\n")), [""; 0]);
}

#[test]
fn faults_of_a_file_are_caught() {
    assert_caught("*[other]", "[other]", "a.ftl: start-edges: syntax error in line");
    assert_caught("term-cut =", "start = Again\nterm-cut =", "glossary.ftl: start: is defined twice, first in a.ftl");
    let mut unlisted = lesson("", "");
    unlisted.registered.remove(0);
    assert_eq!(faults(&unlisted), ["a.ftl: the whole file: is not compiled in by www/words.rs"]);
}

#[test]
fn missing_and_unused_texts_are_caught() {
    assert_caught("\"start-edges\"", "\"start-edge\"", "a.rs: start-edge: there is no such text");
    assert_caught("\"start-edges\"", "\"start-edge\"", "a.ftl: start-edges: nothing uses");
    assert_caught("Where it starts", "", "src/story/step.rs: start: there is no such text");
    assert_caught(".source", ".sauce", "src/story/step.rs: start.source: there is no such text");
    assert_caught(".source", ".sauce", "a.ftl: start.sauce: nothing uses");
    assert_caught(".note", ".notes", "src/gallery.rs: example-small.note: there is no such text");
    assert_caught(".meaning = A split", ".means = A split", "glossary.ftl: term-cut.meaning: there is no such text");
}

#[test]
fn missing_and_unused_values_are_caught() {
    assert_caught("count = edges.len(),", "", "a.ftl: start-edges: needs $count");
    assert_caught("It costs", "{ $who } costs", "a.ftl: start-edges: needs $who");
    assert_caught("{ $cost }", "1", "a.ftl: start-edges: does not use $cost");
    assert_caught("{ $cost }", "{ cost }", "a.ftl: start-edges: cannot include the text \"cost\"");
    assert_caught("It costs", "{ start-edges }", "a.ftl: start-edges: cannot include the text \"start-edges\"");
}

#[test]
fn variants_that_are_never_chosen_are_caught() {
    assert_caught("[0]", "[zero]", "a.ftl: start-edges: the variant [zero] can never");
    assert_caught("[0]", "[1]", "a.ftl: start-edges: the variant [one] can never");
    assert_caught("[one]", "[0]", "a.ftl: start-edges: the variant [0] can never");
    assert_caught("[0]", "[yes]", "a.ftl: start-edges: the variant [one] can never");
    assert_caught("edges.len()", "amount(size)", "a.ftl: start-edges: can never choose by $count");
}

#[test]
fn faulty_markup_is_caught_in_any_variant() {
    let unbalanced =
        [("|edge]", "|edge"), ("[b|", ""), ("}$", "}"), ("x*])", "x*]"), ("x*])", "x*)]"), ("$c(", "$\"c(")];
    for (sound, faulty) in unbalanced {
        assert_caught(sound, faulty, "a.ftl: start-edges: unbalanced markup");
    }
    assert_caught("[tree@", "[green@", "a.ftl: start-edges: there is no colour \"green\"");
    assert_caught("[lp|", "[blue|", "a.ftl: start-edges: there is no colour \"blue\"");
}

#[test]
fn unknown_and_unreached_terms_are_caught() {
    assert_caught("[?cut|", "[?cat|", "a.ftl: start-edges: the glossary has no term \"cat\"");
    assert_caught("[?cut|cut]", "cut", "glossary.ftl: term-cut: no text or symbol leads");
    assert_caught("$c(", "$d(", "glossary.ftl: term-cost: no text or symbol leads");
}
