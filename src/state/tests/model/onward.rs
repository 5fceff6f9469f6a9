//! In Learn, Play and a clicker show all that a step has before they move on.

use super::page::Page;
use formats::dial::Dial;
use state::dialogs::{Dialog, DialogMessage};
use state::effects::Timer;
use state::go::Go;
use state::message::Message;
use state::playback::PlaybackMessage;
use steps::story::Step;
use steps::story::block::Block;

fn at(id: &str) -> Page {
    Page::visit(&format!("?example=rich-layers&at={id}"))
}

fn shows(page: &Page, link: &str) -> bool {
    page.model
        .viewer
        .scene()
        .stage
        .drawing
        .marks
        .iter()
        .any(|mark| mark.links.starts_with('e') && mark.links.ends_with(link))
}

#[test]
fn a_clicker_shows_the_answer_first_and_the_arrow_skips_it() {
    let mut page = at("join");
    assert!(!shows(&page, "join"));
    page.press("PageDown");
    assert!(page.model.playback.step() == Step::Join && shows(&page, "join"));
    page.press("PageDown");
    assert_eq!(page.model.playback.step(), Step::EulerWalk);

    let mut page = at("join");
    page.press("ArrowRight");
    assert_eq!(page.model.playback.step(), Step::EulerWalk);
}

#[test]
fn play_leaves_no_question_unanswered_and_no_scrubber_short_of_its_end() {
    let mut page = at("problem");
    let mut scrubbed = Vec::new();
    page.press(" ");
    while page.model.playback.is_playing() {
        let (step, scene) = (page.model.playback.step(), page.model.viewer.scene().clone());
        page.ring(Timer::Play);
        for block in scene.blocks.iter().filter(|_| page.model.playback.step() != step) {
            match block {
                // The answers of these are the steps that follow them.
                Block::Question(_) if [Step::LpDegrees, Step::Slabs].contains(&step) => {}
                Block::Question(question) => assert!(question.feedback.is_some(), "{step:?}"),
                Block::Slider(slider) if slider.value == slider.range.high => scrubbed.push((step, slider.dial)),
                _ => {}
            }
        }
    }
    assert_eq!(page.model.playback.step(), Step::Compare);
    for wanted in [(Step::LpRounds, Dial::Round), (Step::TreeStack, Dial::Stacked), (Step::Layers, Dial::Cut)] {
        assert!(scrubbed.contains(&wanted), "{wanted:?}");
    }
    assert_eq!(page.model.editor.file().settings.dial(Dial::Draws), Some(101.0));
}

#[test]
fn play_waits_for_the_words_to_be_read_and_behind_a_dialog() {
    let mut page = at("problem");
    page.press(" ");
    let words = page.model.viewer.scene().spoken().split_whitespace().count() as u32;
    assert!(words > 50 && page.last_delay.abs_diff(300 * words) <= 1, "{} ms for {words} words", page.last_delay);
    page.send(Message::Playback(PlaybackMessage::SetSpeed(2.0)));
    assert!(page.last_delay.abs_diff(150 * words) <= 1);
    page.send(Message::Dialog(DialogMessage::Show(Some(Dialog::Help))));
    assert!(!page.timers.contains(&Timer::Play));
    page.send(Message::Dialog(DialogMessage::Show(None)));
    assert!(page.timers.contains(&Timer::Play));
}

#[test]
fn a_chapters_button_lands_on_its_main_picture() {
    let mut page = at("problem");
    let mut landed = Vec::new();
    for stretch in page.model.playback.timeline().stretches() {
        page.send(Message::from(Go::Picture(stretch.main)));
        landed.push(page.model.playback.step().id());
        assert!(stretch.name != "T-join" || shows(&page, "join"));
    }
    let pictures = "problem lp-solution trees join best-path layers golden-ratio christofides-path compare";
    assert_eq!(landed.join(" "), pictures);
}
