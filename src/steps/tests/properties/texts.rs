//! The text files and the code agree, and every text is sound markup. `docs/writing.md` explains the markup.

mod calls;
mod markup;
mod messages;
mod samples;

use calls::Call;
use messages::{Message, Messages};
use solver::algorithms::Algorithm;
use std::collections::BTreeSet;
use std::path::Path;
use steps::gallery::EXAMPLES;
use steps::story::Step;
use steps::story::words::{glossary, texts};

struct Source {
    name: String,
    text: String,
}

/// All that the check looks at.
struct Lesson {
    files: Vec<Source>,
    registered: Vec<String>,
    code: Vec<Source>,
    steps: Vec<String>,
    examples: Vec<String>,
    algorithms: Vec<String>,
}

#[derive(Default)]
struct Faults(BTreeSet<String>);

impl Faults {
    fn add(&mut self, file: &str, key: &str, fault: impl AsRef<str>) {
        self.0.insert(format!("{file}: {key}: {}", fault.as_ref()));
    }
}

#[test]
fn the_texts_and_the_code_agree() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("../..");
    let lesson = Lesson {
        files: read_all(&root.join("www/words"), "", ".ftl"),
        registered: texts::files().iter().map(|file| file.name.to_string()).collect(),
        code: read_all(&root.join("src"), "src/", ".rs"),
        steps: Step::ALL.iter().map(|step| step.id().to_string()).collect(),
        examples: EXAMPLES.iter().map(|example| example.name.to_string()).collect(),
        algorithms: Algorithm::ALL.iter().map(|algorithm| algorithm.name().to_string()).collect(),
    };
    let faults = faults(&lesson);
    assert!(faults.is_empty(), "\n{}\n", faults.join("\n"));
}

#[test]
fn the_glossary_lists_every_entry_of_its_file() {
    let file = texts::files().iter().find(|file| file.name == glossary::FILE).unwrap();
    let messages =
        Messages::read(&[Source { name: file.name.clone(), text: file.source.into() }], &mut Faults::default());
    let listed: BTreeSet<&str> = glossary::entries().iter().map(|entry| entry.key).collect();
    assert_eq!(listed, messages.iter().filter_map(term_of).collect());
}

/// The files under `folder`, each named by `prefix` and its path from there.
fn read_all(folder: &Path, prefix: &str, ending: &str) -> Vec<Source> {
    let mut sources = Vec::new();
    for entry in folder.read_dir().unwrap() {
        let path = entry.unwrap().path();
        let name = format!("{prefix}{}", path.file_name().unwrap().to_string_lossy());
        if path.is_dir() {
            sources.extend(read_all(&path, &format!("{name}/"), ending));
        } else if name.ends_with(ending) {
            sources.push(Source { name, text: std::fs::read_to_string(&path).unwrap() });
        }
    }
    sources.sort_by(|a, b| a.name.cmp(&b.name));
    sources
}

fn faults(lesson: &Lesson) -> Vec<String> {
    let mut faults = Faults::default();
    for file in &lesson.files {
        if !lesson.registered.contains(&file.name) {
            faults.add(&file.name, "the whole file", "is not compiled in by www/words.rs");
        }
    }
    let messages = Messages::read(&lesson.files, &mut faults);
    let mut calls = catalogue_calls(lesson, &messages);
    for source in &lesson.code {
        calls.extend(calls::in_code(source));
    }
    for call in &calls {
        check_call(call, &messages, &mut faults);
    }
    check_all_are_used(&calls, &messages, &mut faults);
    check_markup(&messages, &mut faults);
    faults.0.into_iter().collect()
}

/// The key of the glossary entry whose title this is.
fn term_of(message: &Message) -> Option<&str> {
    let is_title = message.file == glossary::FILE && !message.key.contains('.');
    message.key.strip_prefix(glossary::PREFIX).filter(|_| is_title)
}

/// The texts that are looked up by a computed key.
fn catalogue_calls(lesson: &Lesson, messages: &Messages) -> Vec<Call> {
    let mut calls = Vec::new();
    let mut expect = |file: &str, key: String| calls.push(Call { file: file.into(), key, values: Vec::new() });
    for step in &lesson.steps {
        expect("src/story/step.rs", step.clone());
        expect("src/story/step.rs", format!("{step}.source"));
    }
    for example in &lesson.examples {
        expect("src/gallery.rs", format!("example-{example}"));
        expect("src/gallery.rs", format!("example-{example}.note"));
    }
    for algorithm in &lesson.algorithms {
        expect("compare.ftl", format!("algorithm-{algorithm}"));
        expect("compare.ftl", format!("algorithm-{algorithm}.idea"));
    }
    for title in messages.iter().filter(|message| term_of(message).is_some()) {
        expect(glossary::FILE, title.key.clone());
        expect(glossary::FILE, format!("{}.meaning", title.key));
        if let Some(symbol) = messages.get(&format!("{}.symbol", title.key)) {
            expect(glossary::FILE, symbol.key.clone());
        }
    }
    calls
}

fn check_call(call: &Call, messages: &Messages, faults: &mut Faults) {
    let Some(message) = messages.get(&call.key) else {
        faults.add(&call.file, &call.key, "there is no such text");
        return;
    };
    let mut fault = |fault: String| faults.add(&message.file, &message.key, fault);
    for needed in message.values.iter().filter(|name| *name != texts::PRINT) {
        if !call.values.iter().any(|given| given.name == *needed) {
            fault(format!("needs ${needed}, which {} does not give", call.file));
        }
    }
    for given in &call.values {
        if !message.values.contains(&given.name) {
            fault(format!("does not use ${}, which {} gives", given.name, call.file));
        } else if given.is_written_out && message.selectors.contains(&given.name) {
            fault(format!("can never choose by ${}, which {} gives as a string", given.name, call.file));
        }
    }
}

fn check_all_are_used(calls: &[Call], messages: &Messages, faults: &mut Faults) {
    let mut used: BTreeSet<&String> = calls.iter().map(|call| &call.key).collect();
    for message in calls.iter().filter_map(|call| messages.get(&call.key)) {
        used.extend(&message.quoted);
    }
    for message in messages.iter().filter(|message| !used.contains(&message.key)) {
        faults.add(&message.file, &message.key, "nothing uses this text");
    }
}

fn check_markup(messages: &Messages, faults: &mut Faults) {
    let terms: BTreeSet<&str> = messages.iter().filter_map(term_of).collect();
    let mut reached = markup::Pointers::default();
    for message in messages.iter() {
        for reading in &message.readings {
            let pointers = match markup::read(reading) {
                Ok(pointers) => pointers,
                Err(fault) => {
                    faults.add(&message.file, &message.key, fault);
                    continue;
                }
            };
            for term in pointers.terms.iter().filter(|term| !terms.contains(term.as_str())) {
                faults.add(&message.file, &message.key, format!("the glossary has no term \"{term}\""));
            }
            // Nothing inside an explanation can be pointed at.
            if message.file != glossary::FILE {
                reached.terms.extend(pointers.terms);
                reached.symbols.extend(pointers.symbols);
            }
        }
    }
    for term in terms {
        let key = format!("{}{term}", glossary::PREFIX);
        let symbol = messages.get(&format!("{key}.symbol")).map(|symbol| &symbol.readings[0]);
        if !reached.terms.contains(term) && !symbol.is_some_and(|symbol| reached.symbols.contains(symbol)) {
            faults.add(glossary::FILE, &key, "no text or symbol leads to this term");
        }
    }
}
