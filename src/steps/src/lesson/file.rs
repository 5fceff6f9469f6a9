//! A lesson as a file, a link or an autosave. `docs/scenes.md` describes the format.
//!
//! Whatever a release has written must stay readable: add fields with defaults, or raise `FORMAT` and migrate in `read`.

use super::{LONGEST_NOTE, LONGEST_TITLE, Lesson, MAX_MINUTES, MAX_SLIDES, Slide};
use crate::gallery::{self, FAMILY_SIZE};
use crate::story::Step;
use formats::dial::Dial;
use formats::link::Packing;
use formats::scene::{self, SceneFile, Tab};
use formats::{self, count};
use serde::de::IgnoredAny;
use serde::{Deserialize, Serialize};
use solver::error::{Error, Result};
use solver::instance::Instance;
use std::collections::BTreeMap;
use std::rc::Rc;

const FORMAT: u64 = 1;

const MAX_MEGABYTES: usize = 16;

pub const ENDING: &str = ".lesson.json";

pub const LINK: Packing = Packing { key: "#lesson=", max_megabytes: MAX_MEGABYTES };

/// Lessons are also written by hand, where a misspelt field must not pass in silence.
#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Stored {
    lesson: u64,
    #[serde(default)]
    title: String,
    steps: Vec<StoredStep>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    instances: Vec<Rc<Instance>>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct StoredStep {
    at: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    example: Option<String>,
    #[serde(skip_serializing)]
    size: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<usize>,
    s: Option<usize>,
    t: Option<usize>,
    problem: Option<Tab>,
    #[serde(skip_serializing_if = "Option::is_none")]
    algorithm: Option<String>,
    seed: u64,
    dials: BTreeMap<String, f64>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    own_path: Vec<usize>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    own_tree: Vec<(usize, usize)>,
    minutes: u32,
    note: String,
}

/// What is read first, because a newer format may differ in everything else.
#[derive(Deserialize)]
struct Head<Format> {
    lesson: Option<Format>,
}

pub fn write(lesson: &Lesson) -> String {
    let mut instances: Vec<Rc<Instance>> = Vec::new();
    let mut steps = Vec::new();
    for slide in &lesson.slides {
        let scene = &slide.scene;
        let instance = (!is_plain_example(scene)).then(|| number_among(&mut instances, &scene.instance));
        steps.push(StoredStep {
            at: slide.step().id().to_string(),
            example: scene.settings.example.clone(),
            size: None,
            instance,
            s: Some(scene.s),
            t: Some(scene.t),
            problem: Some(scene.settings.problem),
            algorithm: scene.algorithm.clone(),
            seed: scene.settings.seed,
            dials: scene.settings.dials.clone(),
            own_path: scene.settings.own_path.clone(),
            own_tree: scene.settings.own_tree.clone(),
            minutes: slide.minutes,
            note: slide.note.clone(),
        });
    }
    let stored = Stored { lesson: FORMAT, title: lesson.title.clone(), steps, instances };
    serde_json::to_string(&stored).expect("a lesson holds only numbers, strings and lists")
}

/// Whether the example's name is enough to bring the instance back.
fn is_plain_example(scene: &SceneFile) -> bool {
    let Some(Ok(example)) = scene.settings.example.as_deref().map(gallery::find) else { return false };
    example.scene(FAMILY_SIZE).instance == scene.instance
}

fn number_among(instances: &mut Vec<Rc<Instance>>, instance: &Rc<Instance>) -> usize {
    if let Some(number) = instances.iter().position(|known| Rc::ptr_eq(known, instance)) {
        return number;
    }
    instances.push(instance.clone());
    instances.len() - 1
}

pub fn check_size(bytes: usize) -> Result<()> {
    if bytes > MAX_MEGABYTES << 20 {
        return Err(Error::input(format!("a lesson can take at most {MAX_MEGABYTES} MB")));
    }
    Ok(())
}

/// Whether a file or pasted text is meant as a lesson or its link, even a damaged one.
pub fn recognises(bytes: &[u8], file_name: &str) -> bool {
    // Keeping only visible ASCII passes over a byte order mark, the zeros of UTF-16 and any indentation.
    let start = &bytes[..bytes.len().min(2000)];
    let visible: String = start.iter().filter(|byte| byte.is_ascii_graphic()).map(|&byte| byte as char).collect();
    if file_name.to_lowercase().ends_with(ENDING) || visible.starts_with("{\"lesson\":") {
        return true;
    }
    if visible.starts_with('{') {
        // An editor may have sorted the fields.
        let json = bytes.strip_prefix("\u{FEFF}".as_bytes()).unwrap_or(bytes);
        let head = || serde_json::from_slice::<Head<IgnoredAny>>(json);
        return check_size(bytes.len()).is_ok() && head().is_ok_and(|head| head.lesson.is_some());
    }
    LINK.fragment_of(String::from_utf8_lossy(start).trim_start()).is_some()
}

/// Reads what `recognises` accepts.
pub fn open(bytes: &[u8]) -> Result<Lesson> {
    check_size(bytes.len())?;
    let (text, _) = formats::decode(bytes)?;
    let text = text.trim();
    match LINK.fragment_of(text).filter(|_| !text.starts_with('{')) {
        Some(fragment) => read_link(fragment),
        None => read(text),
    }
}

/// The fragment, with its `#`.
pub fn write_link(lesson: &Lesson) -> String {
    LINK.pack(&write(lesson))
}

pub fn read_link(fragment: &str) -> Result<Lesson> {
    read(&LINK.unpack(fragment)?)
}

pub fn read(text: &str) -> Result<Lesson> {
    check_format(text)?;
    let stored: Stored = serde_json::from_str(text).map_err(damaged)?;
    check_length("the title", &stored.title, LONGEST_TITLE)?;
    if stored.steps.len() > MAX_SLIDES {
        let steps = stored.steps.len();
        return Err(Error::input(format!("this lesson has {steps} steps, and the limit is {MAX_SLIDES}")));
    }
    for (number, instance) in stored.instances.iter().enumerate() {
        instance.validate().map_err(|error| Error::input(format!("instance {number} of the lesson: {error}")))?;
    }
    let mut lesson = Lesson { title: stored.title, slides: Vec::new() };
    for (index, step) in stored.steps.into_iter().enumerate() {
        let slide = read_step(step, &stored.instances)
            .map_err(|error| Error::input(format!("step {} of the lesson: {error}", index + 1)))?;
        lesson.insert(index, slide)?;
    }
    Ok(lesson)
}

fn damaged(error: serde_json::Error) -> Error {
    if error.is_eof() {
        return Error::input(format!("this lesson is cut short, at line {}", error.line()));
    }
    // The cause may quote a text of any length from the file.
    let cause = error.to_string();
    if cause.len() > 300 {
        return Error::input(format!("this lesson is damaged at line {} column {}", error.line(), error.column()));
    }
    Error::input(format!("this lesson is damaged: {cause}"))
}

fn check_format(text: &str) -> Result<()> {
    let not_a_lesson = || Error::input("this is not a goldenpath lesson, which is JSON with \"lesson\": 1");
    if !text.trim_start().starts_with('{') {
        return Err(not_a_lesson());
    }
    let head: Head<u64> = serde_json::from_str(text).map_err(damaged)?;
    match head.lesson {
        Some(FORMAT) => Ok(()),
        Some(format) if format > FORMAT => Err(Error::input(format!(
            "this lesson has format {format}, from a newer goldenpath; this one reads format {FORMAT}"
        ))),
        Some(_) | None => Err(not_a_lesson()),
    }
}

fn check_length(what: &str, text: &str, limit: usize) -> Result<()> {
    if text.chars().count() > limit {
        return Err(Error::input(format!("{what} is longer than the limit of {limit} characters")));
    }
    Ok(())
}

fn read_step(stored: StoredStep, instances: &[Rc<Instance>]) -> Result<Slide> {
    if stored.at.is_empty() {
        return Err(Error::input("it needs the id of a step in \"at\""));
    }
    let step = Step::with_id(&stored.at)?;
    check_length("its note", &stored.note, LONGEST_NOTE)?;
    if stored.minutes > MAX_MINUTES {
        return Err(Error::input(format!("it is planned to take more than the limit of {MAX_MINUTES} minutes")));
    }
    if let Some(name) = stored.dials.keys().find(|name| !Dial::is_name(name)) {
        return Err(Error::input(format!("there is no dial {}", formats::quoted(name))));
    }
    let mut scene = scene_of(&stored, instances)?;
    scene.s = stored.s.unwrap_or(scene.s);
    scene.t = stored.t.unwrap_or(scene.t);
    scene.algorithm = stored.algorithm;
    scene.step = step.bookmark();
    scene.settings.problem = stored.problem.unwrap_or(scene.settings.problem);
    scene.settings.example = stored.example;
    scene.settings.seed = stored.seed;
    scene.settings.dials = stored.dials;
    scene.settings.own_path = stored.own_path;
    scene.settings.own_tree = stored.own_tree;
    scene::check(&scene)?;
    let problem = scene.settings.problem;
    if !step.is_on(problem) {
        return Err(Error::input(format!("the {} problem has no step \"{}\"", problem.title(), step.id())));
    }
    Ok(Slide { scene, note: stored.note, minutes: stored.minutes })
}

fn scene_of(stored: &StoredStep, instances: &[Rc<Instance>]) -> Result<SceneFile> {
    if let Some(number) = stored.instance {
        let Some(instance) = instances.get(number) else {
            let there = count(instances.len(), "instance", "instances");
            return Err(Error::input(format!("it names instance {number}, counted from 0, but the file has {there}")));
        };
        return Ok(SceneFile::sharing(instance.clone()));
    }
    match &stored.example {
        Some(name) => Ok(gallery::find(name)?.scene(stored.size.unwrap_or(FAMILY_SIZE))),
        None => Err(Error::input("it needs an \"example\" or an \"instance\"")),
    }
}
