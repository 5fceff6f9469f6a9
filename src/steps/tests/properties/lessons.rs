//! Lesson files and links, and the lessons that are built in.

use formats::scene::Tab;
use solver::instance::Instance;
use solver::instance::generate::spaced_points;
use solver::random::Random;
use std::rc::Rc;
use steps::gallery::{EXAMPLES, FAMILY_SIZE};
use steps::lesson::{LONGEST_NOTE, Lesson, MAX_SLIDES, Slide, built_in, file};
use steps::story::{Chapter, Step};

const FIXTURE: &str = testing::fixture!("lesson-1.lesson.json");
const FIXTURE_LINK: &str = testing::fixture!("lesson-1.link");

fn refusal(text: &str) -> String {
    assert!(file::recognises(text.as_bytes(), "plan.lesson.json"));
    file::open(text.as_bytes()).unwrap_err().to_string()
}

fn with_step(step: &str) -> String {
    format!(r#"{{"lesson":1,"steps":[{{"at":"join","example":"thirds"}},{step}]}}"#)
}

#[test]
fn format_1_opens_whole_as_a_file_and_as_a_link() {
    let lesson = file::read(FIXTURE).unwrap();
    assert_eq!(lesson.title, "Week 7: <paths> & \"prizes\"");
    let steps: Vec<Step> = lesson.slides.iter().map(Slide::step).collect();
    assert_eq!(steps, [Step::LpSolution, Step::Layers, Step::Threshold, Step::Problem, Step::ZenklusenCuts]);
    let [square, layers, prizes, family, later] = &lesson.slides[..] else { panic!("five slides") };
    assert_eq!(square.note, "Zwei Zeilen,\nund $x^*$ bleibt Text.");
    assert_eq!(square.scene.instance.labels, ["Ås", "b", "c", "d"]);
    assert_eq!([square.scene.s, square.scene.t], [1, 2]);
    assert_eq!(square.scene.settings.own_path, [1, 0, 3, 2]);
    assert_eq!(layers.scene.settings.tau(), 0.4);
    assert_eq!(layers.scene.instance.len(), 16);
    assert_eq!(prizes.scene.settings.problem, Tab::Prizes);
    assert_eq!(prizes.scene.settings.seed, 7);
    assert!(Rc::ptr_eq(&square.scene.instance, &prizes.scene.instance));
    assert_eq!(family.scene.instance, steps::gallery::find("path-gap").unwrap().scene(6).instance);
    assert_eq!(later.scene.algorithm.as_deref(), Some("zenklusen"));
    assert_eq!(lesson.minutes(), 7);
    assert_eq!(file::open(FIXTURE_LINK.as_bytes()).unwrap(), lesson);
}

fn random_lesson(random: &mut Random) -> Lesson {
    let mut lesson = Lesson { title: "\"\\\u{0}</script>φ".to_string(), slides: Vec::new() };
    for index in 0..random.below(8) {
        let mut scene = EXAMPLES[random.below(EXAMPLES.len())].scene(FAMILY_SIZE + random.below(2));
        if random.unit() < 0.4 {
            scene = formats::scene::SceneFile::new(Instance::from_points(spaced_points(6, random)));
            scene.t = random.below(6);
        }
        let chapters = Chapter::on(scene.settings.problem);
        scene.step = chapters[random.below(chapters.len())].first_step().bookmark();
        scene.settings.seed = random.below(1000) as u64;
        scene.settings.dials.insert("tau".to_string(), random.unit());
        lesson.insert(index, Slide { scene, note: format!("#lesson=\n{index}"), minutes: index as u32 }).unwrap();
    }
    lesson
}

#[test]
fn a_lesson_comes_back_from_its_file_and_its_link() {
    for seed in 0..40 {
        let lesson = random_lesson(&mut Random::new(seed));
        let link = format!("https://example.org/tsp/?slide=2{}\n", file::write_link(&lesson));
        for text in [file::write(&lesson), link] {
            assert!(file::recognises(text.as_bytes(), ""));
            assert_eq!(file::open(text.as_bytes()).unwrap(), lesson, "seed {seed}");
        }
    }
}

#[test]
fn a_lesson_is_known_however_an_editor_has_saved_it() {
    let lesson = file::read(FIXTURE).unwrap();
    let sorted = serde_json::to_string_pretty(&serde_json::from_str::<serde_json::Value>(FIXTURE).unwrap()).unwrap();
    let utf16: Vec<u8> = format!("\u{FEFF}{FIXTURE}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let windows = format!("\u{FEFF}{}", FIXTURE.replace('\n', "\r\n"));
    let sorted_with_mark = format!("\u{FEFF}{sorted}");
    for bytes in [sorted.as_bytes(), sorted_with_mark.as_bytes(), &utf16, windows.as_bytes()] {
        assert!(file::recognises(bytes, "plan.txt"));
        assert_eq!(file::open(bytes).unwrap(), lesson);
    }
    for other in ["x,y\n0,0\n#lesson=1\n", r#"{"features":[{"lesson":1}]}"#, r#"{"format":1}"#] {
        assert!(!file::recognises(other.as_bytes(), "points.json"), "{other}");
    }
}

#[test]
fn a_faulty_lesson_is_refused_with_its_cause() {
    let many = vec![r#"{"at":"join","example":"thirds"}"#; MAX_SLIDES].join(",");
    let long_note = format!(r#"{{"at":"join","example":"thirds","note":"{}"}}"#, "é".repeat(LONGEST_NOTE + 1));
    let cases = [
        (String::new(), "not a goldenpath lesson"),
        (FIXTURE[..FIXTURE.find("\"layers\"").unwrap()].to_string(), "cut short"),
        (r#"{"lesson":2,"steps":7}"#.to_string(), "format 2, from a newer goldenpath"),
        (with_step(r#"{"at":"join","example":"thirds","notes":""}"#), "unknown field `notes`"),
        (with_step(r#"{"at":"joint","example":"thirds"}"#), "step 2 of the lesson: there is no step \"joint\""),
        (with_step(r#"{"example":"thirds"}"#), "needs the id of a step"),
        (with_step(r#"{"at":"join"}"#), "needs an \"example\" or an \"instance\""),
        (with_step(r#"{"at":"join","example":"none"}"#), "there is no example"),
        (with_step(r#"{"at":"join","instance":0}"#), "the file has 0 instances"),
        (with_step(r#"{"at":"join","example":"thirds","t":12}"#), "names vertex 12"),
        (with_step(r#"{"at":"threshold","example":"thirds"}"#), "the Path problem has no step \"threshold\""),
        (with_step(r#"{"at":"threshold","example":"thirds","problem":"prizes"}"#), "needs prizes"),
        (with_step(r#"{"at":"join","example":"thirds","minutes":999}"#), "limit of 240 minutes"),
        (with_step(r#"{"at":"join","example":"thirds","dials":{"tua":0.4}}"#), "there is no dial \"tua\""),
        (with_step(&long_note), "its note is longer than the limit of 5000 characters"),
        (with_step(&many), "has 201 steps, and the limit is 200"),
        (with_step(&" ".repeat(17 << 20)), "at most 16 MB"),
        (file::LINK.pack(&" ".repeat(17 << 20)), "more than the limit of 16 MB"),
        (with_step(&"[".repeat(100_000)), "this lesson is"),
        (FIXTURE_LINK[..200].to_string(), "damaged or cut short"),
    ];
    for (text, cause) in cases {
        let message = refusal(&text);
        assert!(message.contains(cause), "{message:?} should say {cause:?}");
    }
}

#[test]
fn a_mutated_lesson_is_refused_or_can_be_written_again() {
    let mut random = Random::new(3);
    let mut opened = 0;
    for _ in 0..1500 {
        let mut bytes = FIXTURE.as_bytes().to_vec();
        let at = random.below(bytes.len());
        bytes[at] = b"0123456789-e\",[]{} "[random.below(19)];
        if let Ok(lesson) = file::open(&bytes) {
            assert_eq!(file::read(&file::write(&lesson)).unwrap(), lesson);
            opened += 1;
        }
    }
    assert!(opened > 50, "only {opened} mutants were lessons");
}

#[test]
fn the_timed_lessons_take_as_long_as_their_names_say() {
    assert_eq!(built_in::find("ten-minutes").unwrap().lesson().minutes(), 10);
    assert_eq!(built_in::find("fifty-minutes").unwrap().lesson().minutes(), 50);
    assert!(built_in::find("five").unwrap_err().to_string().contains("choose from ten-minutes, fifty-minutes"));
}
