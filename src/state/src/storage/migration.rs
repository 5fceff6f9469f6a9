//! Version 1 of the storage: two bare scenes in the shared area, for all tabs and problems.
//!
//! At the start, `goldenpath.scene` becomes the latest work of its problem. `goldenpath.displaced` is one Undo away, and
//! becomes the work of its own problem if that is another. Both enter Recent unless they are examples, and an old key is
//! removed only once its scene is stored anew. `tests/fixtures/storage-1.*` holds such a pair.

use super::record::Record;
use super::{Area, DISPLACED, PROBLEM, Saved, Storage, UNREADABLE, Work, set_in_place_of, work_key};
use formats::scene;

const OLD_WORK: &str = "goldenpath.scene";
const OLD_DISPLACED: &str = "goldenpath.displaced";

pub struct Released {
    work: Option<Work>,
    displaced: Option<Work>,
}

impl<A: Area> Storage<A> {
    /// Moves both scenes to today's keys. An old key is removed only once its scene is stored anew.
    pub(super) fn migrate(&mut self, now: u64) -> Released {
        let work = self.read_old(OLD_WORK);
        let displaced = self.read_old(OLD_DISPLACED);
        if let Some(displaced) = &displaced {
            // A change of problem displaced the work too, and it now has a place of its own.
            let is_latest = work.as_ref().is_none_or(|work| work.problem() != displaced.problem());
            self.move_old(OLD_DISPLACED, displaced, is_latest, now);
        }
        if let Some(work) = &work {
            self.move_old(OLD_WORK, work, true, now);
        }
        Released { work, displaced }
    }

    fn read_old(&mut self, key: &str) -> Option<Work> {
        let text = self.shared.get(key)?;
        let Ok(file) = scene::read(&text) else {
            if self.shared.set(UNREADABLE, &text) {
                self.shared.remove(key);
            }
            return None;
        };
        let is_drawing = file.settings.example.is_none() && file.instance.len() > 0;
        Some(Work { file, drawing: is_drawing.then(|| self.new_drawing()) })
    }

    fn move_old(&mut self, old_key: &str, work: &Work, is_latest: bool, now: u64) {
        let Some(record) = Record::of(work, now) else { return };
        let mut is_moved = false;
        if is_latest {
            let key = work_key(work.problem());
            let text = record.text();
            // A large scene does not fit twice.
            is_moved = self.shared.set(&key, &text) || set_in_place_of(&self.shared, &key, &text, &[old_key.into()]);
            self.shared.set(PROBLEM, work.problem().name());
        }
        if let Some(drawing) = work.drawing {
            is_moved |= self.list(drawing, record);
        }
        if is_moved {
            self.shared.remove(old_key);
        }
    }

    /// A new tab opens the old scenes even where the storage had no room to move them.
    pub(super) fn take_over(&self, released: Released, saved: &mut Saved) {
        if let Some(work) = released.work
            && !saved.works.contains_key(&work.problem())
        {
            if let Some(record) = Record::of(&work, 0) {
                self.keep_own(work.problem(), &record.text());
            }
            saved.problem = work.problem();
            saved.works.insert(work.problem(), work);
        }
        if let Some(displaced) = released.displaced {
            if let Some(record) = Record::of(&displaced, 0) {
                self.own.set(DISPLACED, &record.text());
            }
            saved.displaced = Some(displaced);
        }
    }
}
