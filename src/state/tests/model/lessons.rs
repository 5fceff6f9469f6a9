//! Playing a lesson, building one, and the presenter's window.

use super::area::Shelf;
use super::page::{BASE, Launch, Page, offset};
use super::{SQUARE, TRIANGLE};
use formats::dial::Dial;
use formats::scene::Tab;
use state::dialogs::{Dialog, DialogMessage};
use state::editing::Edit;
use state::effects::{Role, Timer};
use state::files::FileMessage;
use state::lessons::{LessonMessage, Origin, Prompt, Revision};
use state::message::Message;
use state::storage::{Area, LESSON};
use std::rc::Rc;
use steps::lesson::{Lesson, MAX_SLIDES, Slide, built_in, file};
use steps::print::Form;
use steps::story::{Action, Step, Timeline};

const SHORT: &str = "?lesson=ten-minutes";

impl Page {
    fn ask(&mut self, message: LessonMessage) {
        self.send(Message::Lesson(message));
        self.solve();
    }

    fn revise(&mut self, revision: Revision) {
        self.ask(LessonMessage::Revise(revision));
    }

    fn turn(&mut self, key: &str) {
        self.press(key);
        self.solve();
    }

    fn slide(&self) -> Option<usize> {
        self.model.lesson_bar().map(|bar| bar.index)
    }

    fn is_altered(&self) -> bool {
        self.model.lesson_bar().unwrap().is_altered
    }

    fn own_lesson(&mut self) -> Rc<Lesson> {
        self.send(Message::Dialog(DialogMessage::Show(Some(Dialog::Lessons))));
        self.ask(LessonMessage::Choose(Origin::Own));
        self.model.shelf().lesson
    }

    fn own_steps(&mut self) -> Vec<Step> {
        self.own_lesson().slides.iter().map(Slide::step).collect()
    }

    fn add_steps(&mut self, steps: &[Step]) {
        for &step in steps {
            self.act(Action::Go(step));
            self.press("m");
        }
    }

    fn drag_a_point(&mut self) {
        let spot = self.spot_of(3);
        self.drag(&[spot, offset(spot, 40.0, 30.0)]);
        self.solve();
    }
}

#[test]
fn every_step_of_a_built_in_lesson_has_a_note_and_something_to_show() {
    for built_in in built_in::ALL {
        let mut page = Page::visit(&format!("?lesson={}", built_in.name));
        for (index, slide) in built_in.lesson().slides.iter().enumerate() {
            let place = format!("step {} of {}", index + 1, built_in.name);
            assert_eq!((page.slide(), page.model.playback.step()), (Some(index), slide.step()), "{place}");
            assert_eq!(page.model.editor.file().instance, slide.scene.instance, "{place}");
            assert!(Timeline::of(&page.model.context(), Step::Problem).contains(slide.step()), "{place}");
            assert!(!slide.note.is_empty() && slide.minutes > 0 && !page.is_altered(), "{place}");
            // A clicker first shows the step's answer and runs its scrubber.
            for _ in 0..8 {
                if page.slide() == Some(index) {
                    page.turn("PageDown");
                }
            }
        }
    }
}

#[test]
fn a_drag_in_class_alters_neither_the_lesson_nor_the_work() {
    let mut page = Page::with(SQUARE);
    page.act(Action::PlayShortLesson);
    page.solve();
    let planned = page.cost();
    page.drag_a_point();
    assert!(page.is_altered() && page.cost() != planned);
    page.turn("r");
    assert!(!page.is_altered());
    assert_eq!(page.cost(), planned);

    page.drag_a_point();
    page.turn("Control+z");
    page.turn("Control+z");
    assert_eq!((page.cost(), page.slide()), (planned, Some(0)));

    page.drag_a_point();
    page.send(Message::Edit(Edit::Random));
    page.turn("ArrowRight");
    page.turn("ArrowLeft");
    assert_eq!(page.cost(), planned);

    page.ask(LessonMessage::Leave);
    assert_eq!((page.cost(), page.address.as_str()), (300.0, BASE));
    assert_eq!(page.recent(), [4]);
    page.turn("Control+z");
    assert_eq!(page.n(), 16, "the history of the user's own work is back");
}

#[test]
fn a_reload_stays_at_the_slide_and_back_returns_to_the_work() {
    let mut page = Page::with(TRIANGLE);
    page.navigate(SHORT);
    page.turn(" ");
    page.turn("PageDown");
    assert_eq!(page.address, format!("{BASE}{SHORT}&slide=3"));
    let mut page = page.reload();
    assert_eq!((page.slide(), page.model.playback.step()), (Some(2), Step::TreeDraw));
    page.navigate("");
    assert_eq!((page.slide(), page.cost()), (None, 70.0));
    page.navigate("?lesson=ten-minutes&slide=999");
    assert_eq!(page.model.playback.step(), Step::ChristofidesPath);
}

#[test]
fn a_look_aside_keeps_the_place_in_the_lesson() {
    let mut page = Page::visit("?lesson=ten-minutes&slide=5");
    page.turn("Shift+ArrowLeft");
    assert_eq!((page.slide(), page.model.playback.step(), page.is_altered()), (Some(4), Step::Parity, true));
    page.turn("ArrowRight");
    assert_eq!(page.model.playback.step(), Step::HalfLp);
}

#[test]
fn the_last_slide_stays_up_until_the_next_is_solved_or_slow() {
    let mut page = Page::visit("?lesson=ten-minutes&slide=8");
    page.press("ArrowRight");
    assert!(page.model.playback.step() == Step::GoldenRatio && !page.jobs.contains_key(&Role::Solver));
    page.press("ArrowRight");
    assert_eq!(page.model.playback.step(), Step::GoldenRatio);
    page.ring(Timer::Overdue);
    assert_eq!(page.model.playback.step(), Step::Problem);
    page.solve();
    assert_eq!(page.model.playback.step(), Step::ChristofidesPath);
}

#[test]
fn a_file_or_another_problem_leaves_the_lesson_and_is_kept() {
    let mut page = Page::visit(SHORT);
    page.open("points.csv", TRIANGLE);
    assert_eq!(page.slide(), None);
    page.navigate(SHORT);
    page.switch_to(Tab::Graph);
    assert_eq!((page.slide(), page.model.editor.problem()), (None, Tab::Graph));
    let mut page = page.reload();
    page.switch_to(Tab::Path);
    assert_eq!(page.cost(), 70.0);
}

#[test]
fn a_lesson_is_built_reordered_annotated_and_kept() {
    let mut page = Page::visit("");
    page.act(Action::set(Dial::Tau, 0.4));
    page.add_steps(&[Step::Layers, Step::Join]);
    page.open("points.csv", SQUARE);
    page.add_steps(&[Step::LpSolution]);
    page.revise(Revision::Move { from: 2, to: 0 });
    page.revise(Revision::Remove(2));
    for typed in ["<", "<b>"] {
        page.revise(Revision::Note(1, typed.to_string()));
    }
    page.send(Message::Edit(Edit::Clear));

    let mut page = page.reload();
    assert_eq!(page.own_steps(), [Step::LpSolution, Step::Layers]);
    page.ask(LessonMessage::Play(0));
    assert_eq!(page.cost(), 300.0);
    page.turn("ArrowRight");
    let mut page = page.reload();
    assert_eq!((page.model.playback.step(), page.model.editor.file().settings.tau()), (Step::Layers, 0.4));
    assert_eq!(page.own_lesson().slides[1].note, "<b>");
}

#[test]
fn each_revision_can_be_undone_and_typing_as_a_whole() {
    let mut page = Page::visit("");
    page.revise(Revision::AddChosen);
    let copy = page.own_lesson();
    assert_eq!(*copy, built_in::SHORT.lesson());
    page.revise(Revision::Title("a".to_string()));
    page.revise(Revision::Title("ab".to_string()));
    page.revise(Revision::Clear);
    page.revise(Revision::Remove(0));
    page.revise(Revision::Undo);
    assert_eq!(page.own_lesson().title, "ab");
    page.revise(Revision::Undo);
    assert_eq!(page.reload().own_lesson(), copy);
}

#[test]
fn the_lesson_that_is_playing_follows_its_revisions() {
    let mut page = Page::visit("");
    page.add_steps(&[Step::Trees, Step::Chain]);
    page.ask(LessonMessage::Play(0));
    page.add_steps(&[Step::Join]);
    assert_eq!((page.slide(), page.is_altered()), (Some(1), false));
    assert_eq!(page.own_steps(), [Step::Trees, Step::Join, Step::Chain]);
    for (from, to, place) in [(1, 0, 0), (2, 0, 1), (0, 2, 0), (1, 0, 1)] {
        page.revise(Revision::Move { from, to });
        assert_eq!((page.slide(), page.model.playback.step()), (Some(place), Step::Join));
    }
    page.revise(Revision::Remove(0));
    assert_eq!((page.slide(), page.model.playback.step()), (Some(0), Step::Join));
    page.revise(Revision::Remove(0));
    assert_eq!(page.model.playback.step(), Step::Chain);
    page.revise(Revision::Remove(0));
    assert_eq!(page.slide(), None);
}

#[test]
fn a_blank_map_is_a_step_that_plays_and_prints() {
    let mut page = Page::visit("");
    page.draw(0);
    page.press("m");
    page.add_point();
    page.press("m");
    page.ask(LessonMessage::Play(0));
    assert_eq!((page.slide(), page.n()), (Some(0), 0));
    for form in [Form::Slides, Form::Beamer, Form::Handout] {
        page.ask(LessonMessage::Print(form));
    }
    assert_eq!((page.downloads.len(), page.alert()), (3, String::new()));
}

#[test]
fn two_tabs_build_one_lesson() {
    let mut first = Page::visit("");
    let mut second = first.new_tab();
    first.add_steps(&[Step::Trees]);
    second.ask(LessonMessage::Stored(first.shared.get(LESSON)));
    second.add_steps(&[Step::Join]);
    assert_eq!(first.reload().own_steps(), [Step::Trees, Step::Join]);
}

#[test]
fn a_damaged_lesson_changes_nothing() {
    let mut page = Page::with(SQUARE);
    page.add_steps(&[Step::LpSolution]);
    page.open("week.lesson.json", "{\"lesson\":1,\"steps\":[");
    assert!(page.alert().starts_with("week.lesson.json: this lesson is cut short"));
    page.send(Message::File(FileMessage::Paste("{\"lesson\":1,\"steps\":[]}".to_string())));
    assert!(page.alert().contains("has no steps"));
    page.navigate("#lesson=1.AAAA");
    assert!(page.alert().contains("damaged"));
    assert_eq!((page.cost(), page.own_steps()), (300.0, vec![Step::LpSolution]));
}

#[test]
fn a_lesson_file_plays_without_touching_the_own_one() {
    let mut page = Page::visit("");
    page.add_steps(&[Step::Trees]);
    page.open("week.json", &file::write(&built_in::find("graphs").unwrap().lesson()));
    page.turn("ArrowRight");
    let mut page = page.reload();
    assert_eq!(page.model.playback.step(), Step::UnitCosts);
    assert_eq!(page.own_steps(), [Step::Trees]);
}

#[test]
fn a_stored_lesson_from_a_newer_release_is_set_aside() {
    let shared = Shelf::default();
    shared.set(LESSON, "{\"lesson\":9}");
    let mut page = Page::sharing(&shared);
    assert!(page.notices().contains("from a newer goldenpath"));
    page.add_steps(&[Step::Trees]);
    assert_eq!(shared.get("goldenpath.unreadable-lesson").unwrap(), "{\"lesson\":9}");
}

#[test]
fn a_lesson_never_grows_past_what_can_be_read() {
    let mut page = Page::with(TRIANGLE);
    for _ in 0..=MAX_SLIDES {
        page.press("m");
    }
    assert!(page.alert().contains("at most 200 steps"));
    page.revise(Revision::Note(0, "é".repeat(9000)));
    assert_eq!(page.reload().own_steps().len(), MAX_SLIDES);
}

/// Delivers what the two windows have posted, until both are silent.
fn talk(projector: &mut Page, presenter: &mut Page) {
    while !projector.signals.is_empty() || !presenter.signals.is_empty() {
        for signal in std::mem::take(&mut presenter.signals) {
            projector.ask(LessonMessage::Heard(signal));
        }
        for signal in std::mem::take(&mut projector.signals) {
            presenter.ask(LessonMessage::Heard(signal));
        }
    }
}

fn note_in(presenter: &Page) -> Option<String> {
    let Prompt::Slide { lesson, index, .. } = presenter.model.lessons.prompt()? else { return None };
    Some(lesson.slides[index].note.clone())
}

#[test]
fn the_presenter_follows_and_steers_the_projector() {
    let slides = built_in::SHORT.lesson().slides;
    let mut projector = Page::visit(SHORT);
    projector.press("w");
    let mut presenter = Page::start(&projector.popups[0][BASE.len()..], Launch::default());
    talk(&mut projector, &mut presenter);
    assert_eq!(
        (note_in(&presenter), presenter.model.playback.step()),
        (Some(slides[0].note.clone()), slides[1].step())
    );

    projector.turn("PageDown");
    presenter.press("PageDown");
    talk(&mut projector, &mut presenter);
    assert_eq!(projector.slide(), Some(2));
    assert_eq!(
        (note_in(&presenter), presenter.model.playback.step()),
        (Some(slides[2].note.clone()), slides[3].step())
    );

    projector.drag_a_point();
    presenter.press("r");
    talk(&mut projector, &mut presenter);
    assert!(!projector.is_altered());

    let mut projector = projector.reload();
    projector.turn("End");
    presenter.ring(Timer::Call);
    talk(&mut projector, &mut presenter);
    assert_eq!(note_in(&presenter), slides.last().map(|slide| slide.note.clone()));

    projector.ask(LessonMessage::Leave);
    talk(&mut projector, &mut presenter);
    assert!(matches!(presenter.model.lessons.prompt(), Some(Prompt::NoLesson)));
    for _ in 0..5 {
        presenter.ring(Timer::Call);
    }
    assert!(matches!(presenter.model.lessons.prompt(), Some(Prompt::Unanswered)));
    assert!(presenter.shared.keys().is_empty() && presenter.own.keys().is_empty());
}
