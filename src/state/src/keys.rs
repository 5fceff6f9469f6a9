//! What keys and the wheel mean.
//!
//! These are questions and not messages, because the page must know at once whether to keep the
//! event from the browser.

use crate::dialogs::{Dialog, DialogMessage};
use crate::editing::Edit;
use crate::go::Go;
use crate::hand::MapKey;
use crate::lessons::{LessonMessage, Revision};
use crate::message::Message;
use crate::playback::PlaybackMessage;
use crate::viewing::Look;
use solver::instance::Point;

// In pixels.
const STRIDE: f64 = 6.0;
const LONG_STRIDE: f64 = 30.0;
const PAN: f64 = 60.0;

const ZOOM: f64 = 1.3;

#[derive(Clone, Debug, Default)]
pub struct Key {
    /// As browsers name it: `a`, `ArrowLeft`, or a space.
    pub name: String,
    pub has_shift: bool,
    pub has_control: bool,
    pub has_alt: bool,
    pub has_meta: bool,
    pub focus: Focus,
}

/// The kind of thing that has the focus, and so the first claim on a key.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Focus {
    #[default]
    Page,
    Button,
    Slider,
    Field,
    Dialog,
}

pub struct Wheel {
    pub pixels: f64,
    /// Also set by a pinch on a touchpad.
    pub has_control: bool,
    pub spot: Point,
}

impl Wheel {
    /// In a course page the plain wheel must go on scrolling that page.
    pub fn meaning(&self, is_embedded: bool) -> Option<Message> {
        if is_embedded && !self.has_control {
            return None;
        }
        let speed = if self.has_control { 0.01 } else { 0.002 };
        let factor = (-self.pixels * speed).clamp(-0.5, 0.5).exp();
        Some(Message::Look(Look::Zoom { factor, about: Some(self.spot) }))
    }
}

/// What the meaning of a key depends on.
pub(crate) struct Mode {
    pub has_selection: bool,
    pub is_selected_by_key: bool,
    /// The step asks the reader to pick points.
    pub is_asking: bool,
    pub is_presenting: bool,
    pub is_in_lesson: bool,
    pub is_presenter: bool,
}

impl Mode {
    /// Nothing, if the key is left to the browser.
    pub fn meaning_of(&self, key: &Key) -> Option<Message> {
        let name = if key.name.len() == 1 { key.name.to_lowercase() } else { key.name.clone() };
        let is_arrow = name.starts_with("Arrow");
        let is_claimed = match key.focus {
            Focus::Page => false,
            Focus::Button => name == " " || (name == "Enter" && !self.is_selected_by_key),
            Focus::Slider => is_arrow || name == "Home" || name == "End",
            Focus::Field | Focus::Dialog => true,
        };
        // Alt with an arrow is Back or Forward.
        if is_claimed || (key.has_alt && is_arrow) {
            return None;
        }
        // Control with Alt is AltGr, with which some keyboards type brackets.
        if key.has_meta || (key.has_control && !key.has_alt) {
            return shortcut(&name, key.has_shift).filter(|_| !self.is_presenter);
        }
        if is_arrow && self.is_selected_by_key && self.edits_selection() {
            return shift(&name, key.has_shift);
        }
        if self.is_presenter {
            return lesson_key(&name, key.has_shift);
        }
        let in_lesson = lesson_key(&name, key.has_shift).filter(|_| self.is_in_lesson);
        in_lesson.or_else(|| self.plain_key(&name, key.has_shift))
    }

    /// In a task a point is selected only to be picked, and an edit would throw the picks away.
    fn edits_selection(&self) -> bool {
        self.has_selection && !self.is_asking
    }

    fn plain_key(&self, name: &str, has_shift: bool) -> Option<Message> {
        let go = |way: isize| Message::from(if has_shift { Go::Chapter(way) } else { Go::Step(way) });
        let zoom = |factor: f64| Message::Look(Look::Zoom { factor, about: None });
        Some(match name {
            "ArrowLeft" | "PageUp" => go(-1),
            "PageDown" if !has_shift => Message::from(Go::Onward),
            "ArrowRight" | "PageDown" => go(1),
            "Home" => Message::from(Go::To(0)),
            "End" => Message::from(Go::To(usize::MAX)),
            " " => Message::Playback(PlaybackMessage::TogglePlay),
            "?" => Message::Dialog(DialogMessage::Show(Some(Dialog::Help))),
            "m" => Message::from(Revision::AddStep),
            "p" => Message::Playback(PlaybackMessage::Present(!self.is_presenting)),
            "Escape" if self.is_presenting && !self.has_selection => Message::Playback(PlaybackMessage::Present(false)),
            "Escape" => Message::from(MapKey::Escape),
            "[" => Message::from(MapKey::Select(-1)),
            "]" => Message::from(MapKey::Select(1)),
            "a" => Message::from(MapKey::Add),
            "e" => Message::from(MapKey::Link),
            "Enter" if self.has_selection => Message::from(MapKey::Pick),
            "s" if self.edits_selection() => Message::Edit(Edit::SetStart),
            "t" if self.edits_selection() => Message::Edit(Edit::SetEnd),
            "Delete" | "Backspace" if self.edits_selection() => Message::Edit(Edit::Delete),
            "+" | "=" => zoom(ZOOM),
            "-" => zoom(1.0 / ZOOM),
            "0" => Message::Look(Look::Fit),
            "j" => Message::Look(Look::Pan([PAN, 0.0])),
            "l" => Message::Look(Look::Pan([-PAN, 0.0])),
            "i" => Message::Look(Look::Pan([0.0, PAN])),
            "k" => Message::Look(Look::Pan([0.0, -PAN])),
            _ => return None,
        })
    }
}

fn lesson_key(name: &str, has_shift: bool) -> Option<Message> {
    let go = |way: isize| Message::from(if has_shift { Go::Aside(way) } else { Go::Step(way) });
    Some(match name {
        "ArrowLeft" | "PageUp" => go(-1),
        // Clickers send Page Down, and some send the other two.
        "PageDown" | "ArrowDown" | " " if !has_shift => Message::from(Go::Onward),
        "ArrowRight" | "PageDown" | "ArrowDown" | " " => go(1),
        "ArrowUp" => go(-1),
        "Home" => Message::from(Go::To(0)),
        "End" => Message::from(Go::To(usize::MAX)),
        "r" => Message::Lesson(LessonMessage::PutBack),
        "n" => Message::Lesson(LessonMessage::ToggleNote),
        "w" => Message::Lesson(LessonMessage::OpenPresenter),
        _ => return None,
    })
}

fn shortcut(name: &str, has_shift: bool) -> Option<Message> {
    match name {
        "z" if !has_shift => Some(Message::Edit(Edit::Undo)),
        "z" | "y" => Some(Message::Edit(Edit::Redo)),
        _ => None,
    }
}

fn shift(arrow: &str, has_shift: bool) -> Option<Message> {
    let stride = if has_shift { LONG_STRIDE } else { STRIDE };
    let by = match arrow {
        "ArrowLeft" => [-stride, 0.0],
        "ArrowRight" => [stride, 0.0],
        "ArrowUp" => [0.0, -stride],
        "ArrowDown" => [0.0, stride],
        _ => return None,
    };
    Some(Message::from(MapKey::Shift(by)))
}
