//! A stand-in for one of the browser's storage areas.

use state::storage::Area;
use std::cell::{Cell, RefCell};
use std::collections::BTreeMap;
use std::rc::Rc;

/// Its clones are the same area.
#[derive(Clone, Default)]
pub struct Shelf {
    texts: Rc<RefCell<BTreeMap<String, String>>>,
    /// In bytes, if it is limited.
    room: Rc<Cell<Option<usize>>>,
}

impl Shelf {
    pub fn holding(texts: &[(&str, &str)]) -> Self {
        let shelf = Self::default();
        for (key, text) in texts {
            shelf.set(key, text);
        }
        shelf
    }

    pub fn with_room(bytes: usize) -> Self {
        let shelf = Self::default();
        shelf.set_room(bytes);
        shelf
    }

    pub fn set_room(&self, bytes: usize) {
        self.room.set(Some(bytes));
    }

    pub fn size(&self) -> usize {
        self.texts.borrow().values().map(String::len).sum()
    }

    pub fn texts(&self) -> BTreeMap<String, String> {
        self.texts.borrow().clone()
    }

    /// Another area with the same content.
    pub fn copy(&self) -> Self {
        Self { texts: Rc::new(RefCell::new(self.texts())), room: Rc::default() }
    }
}

impl Area for Shelf {
    fn keys(&self) -> Vec<String> {
        self.texts.borrow().keys().cloned().collect()
    }

    fn get(&self, key: &str) -> Option<String> {
        self.texts.borrow().get(key).cloned()
    }

    fn set(&self, key: &str, text: &str) -> bool {
        let size = self.size() - self.get(key).map_or(0, |old| old.len()) + text.len();
        let fits = self.room.get().is_none_or(|room| size <= room);
        if fits {
            self.texts.borrow_mut().insert(key.to_string(), text.to_string());
        }
        fits
    }

    fn remove(&self, key: &str) {
        self.texts.borrow_mut().remove(key);
    }
}
