//! Slides and handouts: all that a step says is there, and nothing that only the page has.

use super::telling::{Telling, example};
use formats::dial::Dial;
use formats::scene::SceneFile;
use solver::instance::Instance;
use solver::progress::{Observer, Progress, Stage, Unobserved};
use std::rc::Rc;
use steps::lesson::{Lesson, Slide};
use steps::print::{self, Form};
use steps::story::block::Block;
use steps::story::drawing::svg::Medium;
use steps::story::markup::block_to_html;
use steps::story::words::{latex, to_latex};
use steps::story::{self, Attempt, Chapter, Context, Step};

/// Words that make sense only in front of the page.
const SCREEN_WORDS: &str = "click clicking clicks drag dragging slide slider sliders ruler button press select hover \
                            tap keyboard scroll watch tab page gallery loop choose-a-tree your yours predict undo \
                            waiting running";

fn slide(scene: &SceneFile, step: Step, note: &str) -> Slide {
    let mut scene = scene.clone();
    scene.step = step.bookmark();
    Slide { note: note.to_string(), ..Slide::of(scene) }
}

fn lesson_of(title: &str, slides: Vec<Slide>) -> Lesson {
    Lesson { title: title.to_string(), slides }
}

fn printed(lesson: &Lesson, form: Form) -> String {
    print::lesson(lesson, form, None, &mut Unobserved).unwrap()
}

/// Every step of the example's tab, with those of its other algorithms and its side trip.
fn every_step(name: &str) -> Lesson {
    let file = example(name);
    let tab = file.settings.problem;
    let belongs = |step: &&Step| Chapter::on(tab).contains(&step.chapter()) || step.chapter().opened_by(tab).is_some();
    lesson_of("", Step::ALL.iter().filter(belongs).map(|&step| slide(&file, step, "")).collect())
}

/// What a reader sees of an HTML file, the labels in its pictures included.
fn visible_text(html: &str) -> String {
    let (_, body) = html.split_once("<body>").unwrap();
    body.split('<').map(|piece| piece.split_once('>').map_or(piece, |(_, text)| text)).collect::<Vec<_>>().join(" ")
}

#[test]
fn no_printed_step_speaks_of_the_page() {
    let mut found = Vec::new();
    let examples = "thirds integral round-trip-gap rounding-wins moats-win graph-pairs graph-few-layers entropy-a2";
    for name in examples.split(' ') {
        let mut lesson = every_step(name);
        for slide in &mut lesson.slides {
            slide.scene.settings.set_dial(Dial::Window, if name == "graph-few-layers" { 0.7 } else { 0.0 });
        }
        let text =
            visible_text(&printed(&lesson, Form::Handout)).to_lowercase().replace("choose a tree", "choose-a-tree");
        // One Euler walk is explained by its loops, which nobody has to draw.
        let text = text.replace("each loop is spliced", "");
        let words: Vec<&str> =
            text.split(|c: char| !c.is_alphabetic() && c != '-').filter(|word| !word.is_empty()).collect();
        for (index, word) in words.iter().enumerate() {
            if SCREEN_WORDS.split(' ').any(|own| own == *word) {
                found.push(format!("{name}: {}", words[index.saturating_sub(5)..words.len().min(index + 5)].join(" ")));
            }
        }
        assert!(!text.contains(['{', '}']), "{name} has a missing text or value");
    }
    assert!(found.is_empty(), "\n{}", found.join("\n"));
}

#[test]
fn pdflatex_has_every_character_of_every_step() {
    for name in ["thirds", "rounding-wins", "entropy-a2"] {
        let beamer = printed(&every_step(name), Form::Beamer);
        assert_eq!(beamer.lines().find(|line| line.contains("U+")), None, "{name}");
    }
}

#[test]
fn the_page_keeps_its_own_words_after_printing() {
    let file = example("thirds");
    let handout = printed(&lesson_of("", vec![slide(&file, Step::GoldenRatio, "")]), Form::Handout);
    assert!(handout.contains("Question.") && handout.contains("Answer.</span> None. There"));
    assert!(Telling::new(file).words(Step::GoldenRatio).contains("Predict."));
}

fn assert_holds(handout: &str, blocks: &[Block], count: &mut usize) {
    for block in blocks {
        match block {
            Block::Details { blocks, .. } => assert_holds(handout, blocks, count),
            Block::Text(_) | Block::Algebra(_) | Block::Claim(_) | Block::Question(_) => {
                let html = block_to_html(block, Medium::Print);
                assert!(handout.contains(&html), "{html}");
                *count += 1;
            }
            _ => {}
        }
    }
}

#[test]
fn a_handout_has_every_reason_and_answer_and_what_the_page_folds_away() {
    for (name, folded) in
        [("rich-layers", "Checked on this instance"), ("rounding-wins", "three new points"), ("graph-pairs", "Up to 6")]
    {
        let handout = print::all_steps(&example(name), Form::Handout, None, &mut Unobserved).unwrap();
        let mut telling = Telling::new(example(name));
        telling.attempt = Attempt::revealed();
        let steps = telling.walk();
        let mut count = 0;
        for (step, _) in &steps {
            let scene = story::tell(&Context { is_printed: true, ..telling.context() }, *step);
            assert_holds(&handout, &scene.blocks, &mut count);
        }
        assert_eq!(handout.matches("<section>").count(), steps.len());
        assert!(count > 3 * steps.len() && handout.contains(folded) && handout.contains("Terms and symbols"), "{name}");
    }
}

#[derive(Default)]
struct LpCounter {
    solved: usize,
    last_stage: Option<Stage>,
}

impl Observer for LpCounter {
    fn progress(&mut self, progress: Progress) {
        if progress.stage == Stage::Lp && self.last_stage != Some(Stage::Lp) {
            self.solved += 1;
        }
        self.last_stage = Some(progress.stage);
    }
}

#[test]
fn an_instance_is_solved_once_however_many_steps_show_it() {
    let solved_for = |names: &[&str]| {
        let slides = names.iter().map(|name| slide(&example(name), Step::Join, "")).collect();
        let mut counter = LpCounter::default();
        print::lesson(&lesson_of("", slides), Form::Slides, None, &mut counter).unwrap();
        counter.solved
    };
    let once = solved_for(&["thirds", "sevenths"]);
    assert!(once > solved_for(&["thirds"]));
    assert_eq!(solved_for(&["thirds", "sevenths", "thirds", "thirds", "sevenths"]), once);
}

#[test]
fn each_step_of_a_lesson_has_its_own_settings_and_instance() {
    let mut slides = vec![slide(&example("rich-layers"), Step::Layers, ""); 2];
    slides[1].scene.settings.set_dial(Dial::Tau, 0.4);
    slides.push(slide(&example("thirds"), Step::Layers, ""));
    let html = printed(&lesson_of("", slides), Form::Slides);
    let captions: Vec<&str> =
        html.split("<figcaption>").skip(1).map(|rest| rest.split_once("</figc").unwrap().0).collect();
    assert!(captions[0].contains("Rich layers") && captions[0].contains("0.764"));
    assert!(!captions[1].contains("Rich layers") && captions[1].contains("0.4<"));
    assert!(captions[2].contains("Thirds") && captions[2].contains("0.764"));
}

#[test]
fn titles_notes_and_names_stay_text() {
    let awkward = "</title><script>\\input{x} $[b|50%] Ж東";
    let mut file = example("thirds");
    file.settings.example = None;
    Rc::make_mut(&mut file.instance).name = awkward.to_string();
    let lesson = lesson_of(awkward, vec![slide(&file, Step::Parity, &format!("Secret\n\n{awkward}"))]);
    let as_html = "&lt;/title&gt;&lt;script&gt;\\input{x} $[b|50%] Ж東";

    let handout = printed(&lesson, Form::Handout);
    assert_eq!(handout.matches(as_html).count(), 3);
    assert!(!handout.contains("<script") && !handout.contains("Secret"));

    let slides = printed(&lesson, Form::Slides);
    assert_eq!((slides.matches(as_html).count(), slides.matches("<script").count()), (5, 1));

    let beamer = printed(&lesson, Form::Beamer);
    assert_eq!(beamer.matches(&latex::escape(awkward)).count(), 3);
    assert!(!beamer.contains("\\input") && beamer.contains("\\note{Secret\\par"));
    assert!(beamer.contains("\\DeclareUnicodeCharacter{0416}") && beamer.contains("\\DeclareUnicodeCharacter{6771}"));
}

#[test]
fn a_lesson_needs_steps_to_be_printed_but_no_path_in_each() {
    let printed = |slides| print::lesson(&lesson_of("", slides), Form::Beamer, None, &mut Unobserved);
    assert_eq!(printed(Vec::new()).unwrap_err().to_string(), "the lesson has no steps to print");
    let lonely = SceneFile::new(Instance::from_points(vec![[0.0, 0.0]]));
    let slides = vec![slide(&example("thirds"), Step::Join, ""), slide(&lonely, Step::Problem, "Draw here")];
    assert!(printed(slides).unwrap().contains("Draw here"));
}

#[test]
fn formulas_become_latex_mathematics() {
    for (markup, expected) in [
        ("$c([lp|x*])≤βτ^2/4$", r"$c(\textcolor{gp-lp}{{x^*}})\le \beta \tau ^{2}/4$"),
        ("$(1+√5)/2$ and $√(2−τ)$", r"$(1+\sqrt{5})/2$ and $\sqrt{2-\tau }$"),
        ("$\"Pr\"[\"two or more\"]⋅10^(−52)$", r"$\text{Pr}[\text{two or more}]\cdot 10^{-52}$"),
        ("[path@x|50% of] $Σf_i$", r"\textcolor{gp-path-text}{\bfseries{}50\% of} $\sum f_{i}$"),
    ] {
        assert_eq!(to_latex(markup), expected);
    }
}
