//! What keys and the wheel mean.
//!
//! These are questions and not messages, because the page must know at once whether to keep the
//! event from the browser.

use super::lessons::Revision;
use super::{Dialog, Edit, Go, LessonMessage, Look, MapKey, Message, Model};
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

impl Model {
    /// Nothing, if the key is left to the browser.
    pub fn meaning_of(&self, key: &Key) -> Option<Message> {
        let name = if key.name.len() == 1 { key.name.to_lowercase() } else { key.name.clone() };
        let is_arrow = name.starts_with("Arrow");
        let is_selected_by_key = self.selection.is_some_and(|selection| selection.is_by_key);
        let is_claimed = match key.focus {
            Focus::Page => false,
            Focus::Button => name == " " || (name == "Enter" && !is_selected_by_key),
            Focus::Slider => is_arrow || name == "Home" || name == "End",
            Focus::Field | Focus::Dialog => true,
        };
        // Alt with an arrow is Back or Forward.
        if is_claimed || (key.has_alt && is_arrow) {
            return None;
        }
        // Control with Alt is AltGr, with which some keyboards type brackets.
        if key.has_meta || (key.has_control && !key.has_alt) {
            return shortcut(&name, key.has_shift).filter(|_| !self.is_presenter());
        }
        if is_arrow && is_selected_by_key && self.edits_selection() {
            return shift(&name, key.has_shift);
        }
        if self.is_presenter() {
            return lesson_key(&name, key.has_shift);
        }
        let in_lesson = lesson_key(&name, key.has_shift).filter(|_| self.is_in_lesson());
        in_lesson.or_else(|| self.plain_key(&name, key.has_shift))
    }

    /// In a task a point is selected only to be picked, and an edit would throw the picks away.
    fn edits_selection(&self) -> bool {
        self.selection.is_some() && self.scene.input.is_none()
    }

    fn plain_key(&self, name: &str, has_shift: bool) -> Option<Message> {
        let has_selection = self.selection.is_some();
        let go = |way: isize| Message::Go(if has_shift { Go::Chapter(way) } else { Go::Step(way) });
        let zoom = |factor: f64| Message::Look(Look::Zoom { factor, about: None });
        Some(match name {
            "ArrowLeft" | "PageUp" => go(-1),
            "ArrowRight" | "PageDown" => go(1),
            "Home" => Message::Go(Go::To(0)),
            "End" => Message::Go(Go::To(usize::MAX)),
            " " => Message::TogglePlay,
            "?" => Message::Show(Some(Dialog::Help)),
            "m" => Message::Lesson(LessonMessage::Revise(Revision::AddStep)),
            "p" => Message::Present(!self.is_presenting),
            "Escape" if self.is_presenting && !has_selection => Message::Present(false),
            "Escape" => Message::MapKey(MapKey::Escape),
            "[" => Message::MapKey(MapKey::Select(-1)),
            "]" => Message::MapKey(MapKey::Select(1)),
            "a" => Message::MapKey(MapKey::Add),
            "e" => Message::MapKey(MapKey::Link),
            "Enter" if has_selection => Message::MapKey(MapKey::Pick),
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
    let go = |way: isize| Message::Go(if has_shift { Go::Aside(way) } else { Go::Step(way) });
    Some(match name {
        "ArrowLeft" | "PageUp" => go(-1),
        "ArrowRight" | "PageDown" => go(1),
        // Some clickers send these.
        "ArrowUp" => go(-1),
        "ArrowDown" | " " => go(1),
        "Home" => Message::Go(Go::To(0)),
        "End" => Message::Go(Go::To(usize::MAX)),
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
    Some(Message::MapKey(MapKey::Shift(by)))
}
