//! The browser's two storage areas, which may be blocked or full.

use super::window;
use state::storage::{Area, Entry, Save, Saved, Storage};
use std::cell::RefCell;

thread_local! {
    /// Not in the app, because the panic hook saves too.
    static STORAGE: RefCell<Storage<BrowserArea>> =
        RefCell::new(Storage::new(BrowserArea::Session, BrowserArea::Local));
}

pub enum BrowserArea {
    Session,
    Local,
}

impl BrowserArea {
    fn open(&self) -> Option<web_sys::Storage> {
        match self {
            Self::Session => window().session_storage().ok()?,
            Self::Local => window().local_storage().ok()?,
        }
    }
}

impl Area for BrowserArea {
    fn keys(&self) -> Vec<String> {
        let Some(area) = self.open() else { return Vec::new() };
        (0..area.length().unwrap_or(0)).filter_map(|index| area.key(index).ok()?).collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.open()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, text: &str) -> bool {
        self.open().is_some_and(|area| area.set_item(key, text).is_ok())
    }

    fn remove(&self, key: &str) {
        if let Some(area) = self.open() {
            _ = area.remove_item(key);
        }
    }
}

fn now() -> u64 {
    js_sys::Date::now() as u64
}

fn is_reload() -> bool {
    let Some(performance) = window().performance() else { return false };
    super::text_of(&performance.get_entries_by_type("navigation").get(0), "type") == "reload"
}

pub fn load() -> Saved {
    STORAGE.with_borrow_mut(|storage| storage.load(is_reload(), now()))
}

/// Whether the work is stored. It is not if this is called from a panic in the storage itself.
pub fn save(save: &Save) -> bool {
    STORAGE.with(|storage| storage.try_borrow_mut().is_ok_and(|mut storage| storage.save(save, now())))
}

pub fn recent() -> Vec<Entry> {
    STORAGE.with_borrow_mut(|storage| storage.recent(now()))
}

pub fn lesson() -> Option<String> {
    STORAGE.with_borrow(Storage::lesson)
}

/// Whether it is stored.
pub fn save_lesson(text: &str) -> bool {
    STORAGE.with_borrow(|storage| storage.save_lesson(text))
}

pub fn set_lesson_aside() {
    STORAGE.with_borrow(Storage::set_lesson_aside);
}
