//! Which keys the page takes, and which it leaves to the browser.

use super::page::{Page, key};
use state::keys::{Focus, Wheel};
use state::message::Message;
use state::playback::PlaybackMessage;

#[test]
fn what_has_the_focus_has_the_first_claim_on_a_key() {
    let page = Page::visit("");
    for (keys, focus, is_taken) in [
        ("ArrowRight", Focus::Page, true),
        ("ArrowRight", Focus::Button, true),
        ("ArrowRight", Focus::Slider, false),
        ("PageDown", Focus::Slider, true),
        (" ", Focus::Button, false),
        ("Control+z", Focus::Field, false),
        ("Escape", Focus::Dialog, false),
        ("Meta+Shift+Z", Focus::Page, true),
        ("Control+p", Focus::Page, false),
        ("Alt+ArrowLeft", Focus::Page, false),
        ("Control+Alt+[", Focus::Page, true),
        ("Backspace", Focus::Page, false),
        ("ArrowDown", Focus::Page, false),
    ] {
        assert_eq!(page.model.meaning_of(&key(keys, focus)).is_some(), is_taken, "{keys} on {focus:?}");
    }
}

#[test]
fn the_arrows_move_a_point_only_if_a_key_selected_it() {
    let mut page = Page::visit("");
    let instance = page.model.editor.file().instance.clone();
    page.click_vertex(3);
    page.press("ArrowRight");
    assert_eq!(page.model.playback.position(), 1);
    assert_eq!(page.model.editor.file().instance, instance);
    for key in ["Home", "]", "ArrowRight"] {
        page.press(key);
    }
    assert_eq!(page.model.playback.position(), 0);
    assert_ne!(page.model.editor.file().instance, instance);
}

#[test]
fn an_embedded_page_zooms_only_with_control() {
    let wheel = |has_control| Wheel { pixels: 100.0, has_control, spot: [0.0, 0.0] };
    assert!(wheel(false).meaning(false).is_some());
    assert!(wheel(false).meaning(true).is_none());
    assert!(wheel(true).meaning(true).is_some());
}

#[test]
fn full_screen_that_comes_too_late_is_left_again() {
    let mut page = Page::visit("");
    page.press("p");
    page.press("p");
    page.is_full_screen = true;
    page.send(Message::Playback(PlaybackMessage::FullScreenChanged(true)));
    assert!(!page.is_full_screen && !page.model.playback.is_presenting());
}
