//! The list of what was last drawn or opened, which all browser tabs share.
//!
//! Each entry has a key of its own, named after its content, so two tabs never write different
//! drawings to one key. An edit adds the new version and removes the old, if this tab made that.

use super::record::{self, Record};
use super::{Area, DrawingId, Storage, Work, set_in_place_of};

const PREFIX: &str = "goldenpath.2.recent.";

/// In the tab's own area: the fingerprints of the entries that it made.
const OWN_ENTRIES: &str = "goldenpath.2.entries";

const MAX_ENTRIES: usize = 20;

/// In bytes. A larger scene would push too many others out.
const MAX_SCENE: usize = 1_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub work: Work,
    pub minutes_old: u64,
}

/// An entry before its scene is read.
struct Listed {
    /// 0 if the entry is damaged, so that it is the first to go.
    time: u64,
    key: String,
}

fn key_of(fingerprint: u64) -> String {
    format!("{PREFIX}{fingerprint}")
}

impl<A: Area> Storage<A> {
    /// The newest first, without those that are damaged.
    pub fn recent(&mut self, now: u64) -> Vec<Entry> {
        let mut entries = Vec::new();
        for listed in self.oldest_first().iter().rev() {
            let Some((head, file)) = self.shared.get(&listed.key).as_deref().and_then(record::read) else { continue };
            let work = Work { file, drawing: Some(self.drawing_of(head.fingerprint)) };
            entries.push(Entry { work, minutes_old: now.saturating_sub(head.time) / 60_000 });
        }
        entries
    }

    fn oldest_first(&self) -> Vec<Listed> {
        let mut all = Vec::new();
        for key in self.shared.keys() {
            if key.starts_with(PREFIX) {
                let head = self.shared.get(&key).as_deref().and_then(record::read_head);
                all.push(Listed { time: head.map_or(0, |head| head.time), key });
            }
        }
        all.sort_unstable_by_key(|listed| listed.time);
        all
    }

    pub(super) fn is_listed(&self, record: &Record) -> bool {
        self.shared.get(&key_of(record.head.fingerprint)).is_some()
    }

    /// Puts the record at the top, in place of the drawing's last version. Returns whether it is stored.
    pub(super) fn list(&mut self, drawing: DrawingId, mut record: Record) -> bool {
        if record.scene.len() > MAX_SCENE {
            return false;
        }
        // The order must hold within one millisecond, and when the clock is put back.
        if let Some(newest) = self.oldest_first().last() {
            record.head.time = record.head.time.max(newest.time.saturating_add(1));
        }
        let fingerprint = record.head.fingerprint;
        let was_listed = self.is_listed(&record);
        if !self.set_shared(&key_of(fingerprint), &record.text()) {
            return false;
        }
        if let Some(&earlier) = self.entries.get(&drawing)
            && earlier != fingerprint
        {
            self.shared.remove(&key_of(earlier));
            self.entries.remove(&drawing);
        }
        if !was_listed {
            self.entries.insert(drawing, fingerprint);
        }
        self.trim();
        true
    }

    fn trim(&mut self) {
        let all = self.oldest_first();
        let (dropped, kept) = all.split_at(all.len().saturating_sub(MAX_ENTRIES));
        for listed in dropped {
            self.shared.remove(&listed.key);
        }
        self.entries.retain(|_, fingerprint| kept.iter().any(|listed| listed.key == key_of(*fingerprint)));
        let fingerprints: Vec<String> = self.entries.values().map(u64::to_string).collect();
        self.own.set(OWN_ENTRIES, &fingerprints.join(" "));
    }

    /// In a full area, the oldest entries make room.
    pub(super) fn set_shared(&self, key: &str, text: &str) -> bool {
        if self.shared.set(key, text) {
            return true;
        }
        let spare: Vec<String> = self.oldest_first().into_iter().map(|listed| listed.key).collect();
        set_in_place_of(&self.shared, key, text, &spare)
    }

    /// After a reload the tab goes on with its entries. Any other start leaves them to their maker.
    pub(super) fn recall_entries(&mut self, is_reload: bool) {
        if !is_reload {
            self.own.remove(OWN_ENTRIES);
        }
        for word in self.own.get(OWN_ENTRIES).unwrap_or_default().split(' ') {
            if let Ok(fingerprint) = word.parse() {
                let drawing = self.new_drawing();
                self.entries.insert(drawing, fingerprint);
            }
        }
    }

    pub(super) fn drawing_of(&mut self, fingerprint: u64) -> DrawingId {
        match self.entries.iter().find(|&(_, &own)| own == fingerprint) {
            Some((&drawing, _)) => drawing,
            None => self.new_drawing(),
        }
    }

    pub(super) fn new_drawing(&mut self) -> DrawingId {
        self.last_drawing += 1;
        DrawingId::Stored(self.last_drawing)
    }
}
