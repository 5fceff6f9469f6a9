//! What is kept between visits, and where.
//!
//! A browser tab has its own area, which a reload reads, and shares another with all tabs, from
//! which a new tab starts. Either may be blocked, full or damaged. No DOM.
//!
//! Later releases must go on reading these keys, in which `2` is the version of the layout. A record is two lines of
//! JSON: a head with `time` in milliseconds since 1970, `fingerprint` and `is_listed`, and then a scene.
//!
//! | Key, after `goldenpath.` | Area | Holds |
//! |---|---|---|
//! | `2.work.path`, `2.work.prizes`, `2.work.graph` | Both | A record: the tab's work, and the latest of any tab |
//! | `2.problem` | Both | The tab's open problem, and the one last edited |
//! | `2.displaced` | Own | A record: the work last replaced, for Undo after a reload |
//! | `2.recent.FINGERPRINT` | Shared | A record: one entry of Recent |
//! | `2.entries` | Own | The fingerprints of the entries that this tab made and may replace, between spaces |
//! | `2.recovery` | Own | `with-work` or `without-scene`, from an internal error to the next start |
//! | `2.lesson` | Shared | The user's own lesson |
//! | `unreadable`, `unreadable-lesson` | Shared | The last work, and the last lesson, that could not be read |
//! | `theme` | Shared | `light` or `dark` |

mod lesson;
mod migration;
mod recent;
mod record;

pub use lesson::LESSON;
pub use recent::Entry;
pub use record::table_entries;

use formats::scene::{SceneFile, Tab};
use record::Record;
use std::collections::BTreeMap;

const PROBLEM: &str = "goldenpath.2.problem";
const DISPLACED: &str = "goldenpath.2.displaced";

/// Work that cannot be read, perhaps from a newer release, is moved here and not lost.
const UNREADABLE: &str = "goldenpath.unreadable";

/// Texts by key. A blocked area is empty and refuses everything.
pub trait Area {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Whether the text is stored. If not, the key keeps its old one.
    fn set(&self, key: &str, text: &str) -> bool;
    fn remove(&self, key: &str);
}

/// Stays the same through the edits of one drawing, so that they share an entry of Recent.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DrawingId {
    /// Numbered by the model.
    New(u32),
    /// Numbered by the storage.
    Stored(u32),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Work {
    pub file: SceneFile,
    /// Examples, links and the empty map have none, and stay out of Recent.
    pub drawing: Option<DrawingId>,
}

impl Work {
    pub fn unlisted(file: SceneFile) -> Self {
        Self { file, drawing: None }
    }

    pub fn problem(&self) -> Tab {
        self.file.settings.problem
    }
}

/// What a browser tab starts with.
#[derive(Default)]
pub struct Saved {
    pub problem: Tab,
    pub works: BTreeMap<Tab, Work>,
    pub displaced: Option<Work>,
    /// The file of the user's own lesson.
    pub lesson: Option<String>,
}

pub struct Save {
    pub work: Work,
    /// The instance was edited or replaced. Otherwise only the step or a dial has changed.
    pub is_new: bool,
    /// The work that this one has replaced, so that undo survives a reload.
    pub displaced: Option<Work>,
}

pub struct Storage<A> {
    own: A,
    shared: A,
    /// The fingerprint of each entry of Recent that this browser tab made, and so may replace.
    entries: BTreeMap<DrawingId, u64>,
    last_drawing: u32,
}

fn work_key(problem: Tab) -> String {
    format!("goldenpath.2.work.{}", problem.name())
}

fn problem_in(area: &impl Area) -> Option<Tab> {
    let name = area.get(PROBLEM)?;
    Tab::ALL.into_iter().find(|problem| problem.name() == name)
}

impl<A: Area> Storage<A> {
    pub fn new(own: A, shared: A) -> Self {
        Self { own, shared, entries: BTreeMap::new(), last_drawing: 0 }
    }

    /// `now` is in milliseconds since 1970. A duplicated tab has its original's area, but is no reload.
    pub fn load(&mut self, is_reload: bool, now: u64) -> Saved {
        self.recall_entries(is_reload);
        let released = self.migrate(now);
        // Where its own area takes nothing, a tab is new at every start.
        let is_new_tab = self.own.get(PROBLEM).is_none();
        if is_new_tab {
            self.copy_latest();
        }
        let mut saved = Saved {
            problem: problem_in(&self.own).or_else(|| problem_in(&self.shared)).unwrap_or_default(),
            works: BTreeMap::new(),
            displaced: self.read_work(DISPLACED, false),
            lesson: self.lesson(),
        };
        for problem in Tab::ALL {
            if let Some(work) = self.read_work(&work_key(problem), is_new_tab)
                && work.problem() == problem
            {
                saved.works.insert(problem, work);
            }
        }
        if is_new_tab {
            self.take_over(released, &mut saved);
        }
        saved
    }

    /// From here on, what other tabs do no longer changes what a reload shows.
    fn copy_latest(&self) {
        for problem in Tab::ALL {
            let key = work_key(problem);
            if let Some(text) = self.shared.get(&key)
                && !self.own.set(&key, &text)
            {
                return;
            }
        }
        self.own.set(PROBLEM, problem_in(&self.shared).unwrap_or_default().name());
    }

    fn read_work(&mut self, key: &str, is_shared: bool) -> Option<Work> {
        let text = if is_shared { self.shared.get(key) } else { self.own.get(key) }?;
        let Some((head, file)) = record::read(&text) else {
            self.shared.set(UNREADABLE, &text);
            return None;
        };
        let drawing = head.is_listed.then(|| self.drawing_of(head.fingerprint));
        Some(Work { file, drawing })
    }

    /// Whether the work would outlast both a reload and the closing of the tab.
    pub fn save(&mut self, save: &Save, now: u64) -> bool {
        let Save { work, is_new, displaced } = save;
        let mut is_kept = false;
        let record = Record::of(work, now);
        if let Some(record) = &record {
            let is_own_kept = self.keep_own(work.problem(), &record.text());
            let is_shared_kept = self.keep_shared(work.problem(), record, *is_new);
            is_kept = is_own_kept && is_shared_kept;
        }
        if let Some(displaced) = displaced {
            self.keep_displaced(displaced, work, now);
        }
        if *is_new && let (Some(drawing), Some(record)) = (work.drawing, record) {
            self.list(drawing, record);
        }
        is_kept
    }

    fn keep_own(&self, problem: Tab, text: &str) -> bool {
        let key = work_key(problem);
        let is_kept = self.own.set(&key, text) || set_in_place_of(&self.own, &key, text, &[DISPLACED.to_string()]);
        is_kept && self.own.set(PROBLEM, problem.name())
    }

    /// Turning a step in an old tab must not push aside what was drawn since in another.
    fn keep_shared(&self, problem: Tab, record: &Record, is_new: bool) -> bool {
        let key = work_key(problem);
        if !is_new
            && let Some(latest) = self.shared.get(&key).as_deref().and_then(record::read_head)
            && latest.fingerprint != record.head.fingerprint
        {
            return true;
        }
        let is_kept = self.set_shared(&key, &record.text());
        if is_kept && (is_new || problem_in(&self.shared).is_none()) {
            self.shared.set(PROBLEM, problem.name());
        }
        is_kept
    }

    fn keep_displaced(&mut self, displaced: &Work, successor: &Work, now: u64) {
        let Some(record) = Record::of(displaced, now) else { return };
        self.own.set(DISPLACED, &record.text());
        // Newer entries may have pushed it off the list while it was safe in its problem.
        if let Some(drawing) = displaced.drawing
            && displaced.drawing != successor.drawing
            && !self.is_listed(&record)
        {
            self.list(drawing, record);
        }
    }
}

/// Gives up the `spare` keys in turn until the text fits. If it never does, they all stay.
fn set_in_place_of(area: &impl Area, key: &str, text: &str, spare: &[String]) -> bool {
    let mut removed = Vec::new();
    for other in spare {
        let Some(other_text) = area.get(other) else { continue };
        // An area that refuses even what it holds would not take it back.
        if !area.set(other, &other_text) {
            break;
        }
        area.remove(other);
        if area.set(key, text) {
            return true;
        }
        removed.push((other, other_text));
    }
    for (other, other_text) in removed {
        area.set(other, &other_text);
    }
    false
}
