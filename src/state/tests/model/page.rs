//! A stand-in for the browser. It carries out the model's effects, and workers and timers act only when told to.

use super::area::Shelf;
use formats::scene::{self, SceneFile, Tab};
use solver::instance::generate::spaced_points;
use solver::instance::{Instance, Point};
use solver::progress::Unobserved;
use solver::random::Random;
use state::dialogs::{Dialog, DialogMessage};
use state::editing::{Edit, Recovery};
use state::effects::{Download, Effect, Role, Signal, Ticket, Timer};
use state::files::FileMessage;
use state::hand::Pointer;
use state::jobs::{Answer, Job, Reply};
use state::keys::{Focus, Key};
use state::lessons::LessonMessage;
use state::message::Message;
use state::model::{Model, Start};
use state::storage::{Area, Saved, Storage};
use state::viewing::Look;
use state::workers::WorkerMessage;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;
use steps::story::map::Map;
use steps::story::{Action, Input};

pub const BASE: &str = "https://example.org/tsp/";

const MOUSE: i32 = 1;

/// The clock stands still, which is the hardest case for the order of Recent.
const NOW: u64 = 1_800_000_000_000;

/// How a browser tab comes to start.
#[derive(Default)]
pub struct Launch {
    pub own: Shelf,
    pub shared: Shelf,
    pub is_reload: bool,
    pub recovery: Option<Recovery>,
}

#[derive(Clone)]
pub struct Posted {
    pub role: Role,
    pub ticket: Ticket,
    pub job: Rc<Job>,
}

impl Posted {
    pub fn reply(&self, reply: Reply) -> Message {
        Message::Worker(WorkerMessage::Replied { role: self.role, ticket: self.ticket, reply })
    }

    /// Does the work. A surprise is any points, since the search for fractional ones is slow and tested elsewhere.
    pub fn answer(&self) -> Message {
        let result = match *self.job {
            Job::Surprise { n, seed, has_prizes: false } => {
                Ok(Answer::Instance(Instance::from_points(spaced_points(n, &mut Random::new(seed)))))
            }
            _ => self.job.run(|| 0.0, &mut Unobserved),
        };
        self.reply(Reply::Done(Box::new(result)))
    }
}

pub struct Page {
    pub model: Model,
    pub address: String,
    pub own: Shelf,
    pub shared: Shelf,
    storage: Storage<Shelf>,
    pub jobs: BTreeMap<Role, Posted>,
    pub timers: BTreeSet<Timer>,
    /// Of `Timer::Play`, in milliseconds.
    pub last_delay: u32,
    /// Of the last file that the model asked for.
    pub file_ticket: Option<Ticket>,
    pub downloads: Vec<Download>,
    /// The addresses of the windows that it has opened.
    pub popups: Vec<String>,
    /// Posted to the other window, and not yet delivered.
    pub signals: Vec<Signal>,
    pub is_full_screen: bool,
    pub is_warming_up: bool,
    pub redraws: usize,
    pub world_fetches: usize,
    pub messages: usize,
    /// Makes every scene ask for points, so that tests of tasks do not depend on the lesson.
    input: Option<Input>,
}

impl Page {
    /// A first visit, solved. `suffix` is the address's query and fragment; without either, the visit is to Learn.
    pub fn visit(suffix: &str) -> Self {
        let mut page = Self::start(if suffix.is_empty() { "?view=learn" } else { suffix }, Launch::default());
        page.solve();
        page
    }

    /// A first visit that opens a file.
    pub fn with(text: &str) -> Self {
        let mut page = Self::visit("");
        page.open("points.csv", text);
        page
    }

    /// Before any worker has answered.
    pub fn start(suffix: &str, launch: Launch) -> Self {
        let Launch { own, shared, is_reload, recovery } = launch;
        let address = format!("{BASE}{suffix}");
        let mut storage = Storage::new(own.clone(), shared.clone());
        let saved = if state::address::is_embedded(&address) { Saved::default() } else { storage.load(is_reload, NOW) };
        let (model, effects) =
            Model::start(Start { address: address.clone(), saved, recovery, seed: 1, prefers_stillness: true });
        let mut page = Self {
            model,
            address,
            own,
            shared,
            storage,
            jobs: BTreeMap::new(),
            timers: BTreeSet::new(),
            last_delay: 0,
            file_ticket: None,
            downloads: Vec::new(),
            popups: Vec::new(),
            signals: Vec::new(),
            is_full_screen: false,
            is_warming_up: false,
            redraws: 0,
            world_fetches: 0,
            messages: 0,
            input: None,
        };
        page.perform(effects);
        page.send(Message::Look(Look::Resize([1000.0, 700.0])));
        page
    }

    /// A new browser tab, solved.
    pub fn sharing(shared: &Shelf) -> Self {
        let mut page = Self::start("", Launch { shared: shared.clone(), ..Launch::default() });
        page.solve();
        page
    }

    pub fn reload(self) -> Self {
        self.restart(None)
    }

    pub fn restart(mut self, recovery: Option<Recovery>) -> Self {
        self.send(Message::Leaving);
        let launch = Launch { own: self.own, shared: self.shared, is_reload: true, recovery };
        let mut page = Self::start(&self.address[BASE.len()..], launch);
        page.solve();
        page
    }

    pub fn new_tab(&mut self) -> Self {
        self.send(Message::Leaving);
        Self::sharing(&self.shared)
    }

    pub fn duplicate(&mut self) -> Self {
        self.send(Message::Leaving);
        let mut page =
            Self::start("", Launch { own: self.own.copy(), shared: self.shared.clone(), ..Launch::default() });
        page.solve();
        page
    }

    pub fn switch_to(&mut self, problem: Tab) {
        self.send(Message::Edit(Edit::Switch(problem)));
        self.solve();
    }

    /// Clears the map and adds `n` points, with time to save after each.
    pub fn draw(&mut self, n: usize) {
        self.send(Message::Edit(Edit::Clear));
        for _ in 0..n {
            self.add_point();
        }
    }

    pub fn add_point(&mut self) {
        self.press("a");
        self.solve();
        self.ring(Timer::Save);
    }

    /// Opens Recent, and gives the number of points of each entry.
    pub fn recent(&mut self) -> Vec<usize> {
        self.send(Message::Dialog(DialogMessage::Show(Some(Dialog::Recent))));
        self.model.dialogs.recent().iter().map(|entry| entry.work.file.instance.len()).collect()
    }

    /// As by Back, Forward or a link within the page.
    pub fn navigate(&mut self, suffix: &str) {
        self.address = format!("{BASE}{suffix}");
        self.send(Message::AddressChanged(self.address.clone()));
        self.solve();
    }

    pub fn send(&mut self, message: Message) {
        if let Message::Worker(WorkerMessage::Replied { role, ticket, reply: Reply::Done(_) }) = &message {
            self.jobs.retain(|_, posted| posted.role != *role || posted.ticket != *ticket);
        }
        self.messages += 1;
        let effects = self.model.update(message);
        if self.input.is_some() {
            self.model.viewer.scene_to_rig().input = self.input;
        }
        self.perform(effects);
    }

    fn perform(&mut self, effects: Vec<Effect>) {
        let mut answers = Vec::new();
        for effect in effects {
            match effect {
                Effect::Redraw => self.redraws += 1,
                Effect::Post { role, ticket, job } => {
                    let unfinished = self.jobs.insert(role, Posted { role, ticket, job });
                    assert!(unfinished.is_none(), "the busy {role:?} worker cannot hear another job");
                }
                Effect::StartWarmUp => assert!(!std::mem::replace(&mut self.is_warming_up, true)),
                Effect::StopWarmUp => assert!(std::mem::take(&mut self.is_warming_up)),
                Effect::Terminate(role) => _ = self.jobs.remove(&role),
                Effect::StartTimer { timer, milliseconds } => {
                    self.timers.insert(timer);
                    if timer == Timer::Play {
                        self.last_delay = milliseconds;
                    }
                }
                Effect::StopTimer(timer) => _ = self.timers.remove(&timer),
                Effect::ReadFile(ticket) => self.file_ticket = Some(ticket),
                Effect::Save(save) => {
                    if !self.storage.save(&save, NOW) {
                        answers.push(Message::Edit(Edit::SaveFailed));
                    }
                }
                Effect::ListRecent => {
                    answers.push(Message::Dialog(DialogMessage::RecentListed(self.storage.recent(NOW))))
                }
                Effect::FetchWorld => self.world_fetches += 1,
                Effect::PushAddress(address) | Effect::ReplaceAddress(address) => self.address = address,
                Effect::SaveLesson(text) => {
                    if !self.storage.save_lesson(&text) {
                        answers.push(Message::Lesson(LessonMessage::NotStored));
                    }
                }
                Effect::SetLessonAside => self.storage.set_lesson_aside(),
                Effect::OpenPresenter(address) => self.popups.push(address),
                Effect::Signal(signal) => self.signals.push(signal),
                Effect::Download(download) => self.downloads.push(download),
                Effect::DownloadPng { name, svg, .. } => {
                    self.downloads.push(Download { name, media_type: "image/png", text: svg });
                }
                Effect::FullScreen(is_on) => self.is_full_screen = is_on,
                Effect::ToggleTheme => {}
            }
        }
        for answer in answers {
            self.send(answer);
        }
    }

    /// Lets a worker finish the job in its hand.
    #[track_caller]
    pub fn finish(&mut self, role: Role) {
        self.send(self.jobs[&role].answer());
    }

    /// Lets a worker go on until it has nothing to do.
    pub fn drain(&mut self, role: Role) {
        while self.jobs.contains_key(&role) {
            self.finish(role);
        }
    }

    /// Finishes what the user waits for, which leaves out the background.
    pub fn solve(&mut self) {
        self.drain(Role::Errands);
        self.drain(Role::Solver);
    }

    #[track_caller]
    pub fn ring(&mut self, timer: Timer) {
        assert!(self.timers.remove(&timer), "{timer:?} is not running");
        self.send(Message::Timer(timer));
    }

    pub fn act(&mut self, action: Action) {
        self.send(Message::Act(action));
    }

    pub fn ask_for(&mut self, input: Input) {
        self.input = Some(input);
        self.model.viewer.scene_to_rig().input = self.input;
    }

    pub fn choose_file(&mut self, name: &str, size: usize) -> Ticket {
        self.send(Message::File(FileMessage::Choose { name: name.to_string(), size }));
        self.file_ticket.take().expect("the model asks for the file")
    }

    pub fn open(&mut self, name: &str, text: &str) {
        let ticket = self.choose_file(name, text.len());
        self.send(Message::File(FileMessage::Read { ticket, bytes: Some(text.into()) }));
        self.solve();
    }

    pub fn press(&mut self, keys: &str) {
        if let Some(message) = self.model.meaning_of(&key(keys, Focus::Page)) {
            self.send(message);
        }
    }

    /// Where a vertex is on the stage.
    pub fn spot_of(&self, v: usize) -> Point {
        let transform = self.model.viewer.scene().stage.transform.expect("the step has a map");
        Map::spots(self.model.context().atlas, transform)[v]
    }

    pub fn mouse_down(&mut self, spot: Point) {
        self.send(Message::from(Pointer::Down { id: MOUSE, spot, is_touch: false, mark: None }));
    }

    /// Presses on a mark, added to the stage for the purpose, that has this action.
    pub fn mouse_down_on(&mut self, action: Action, spot: Point) {
        let marks = &mut self.model.viewer.scene_to_rig().stage.drawing.marks;
        marks[0].action = Some(action);
        self.send(Message::from(Pointer::Down { id: MOUSE, spot, is_touch: false, mark: Some(0) }));
    }

    pub fn mouse_move(&mut self, spot: Point) {
        self.send(Message::from(Pointer::Move { id: MOUSE, spot }));
    }

    pub fn mouse_up(&mut self) {
        self.send(Message::from(Pointer::Up { id: MOUSE, is_cancelled: false }));
    }

    pub fn click(&mut self, spot: Point) {
        self.drag(&[spot]);
    }

    pub fn click_vertex(&mut self, v: usize) {
        self.click(self.spot_of(v));
    }

    pub fn drag(&mut self, spots: &[Point]) {
        self.mouse_down(spots[0]);
        for &spot in &spots[1..] {
            self.mouse_move(spot);
        }
        self.mouse_up();
    }

    pub fn n(&self) -> usize {
        self.model.editor.file().instance.len()
    }

    pub fn ends(&self) -> [usize; 2] {
        [self.model.editor.file().s, self.model.editor.file().t]
    }

    /// Of the path on the ruler, once that is up to date.
    pub fn cost(&mut self) -> f64 {
        self.solve();
        let ruler = self.model.ruler().expect("there is a solution");
        assert!(ruler.is_current);
        ruler.cost
    }

    pub fn alert(&self) -> String {
        self.model.banners().alert.unwrap_or_default()
    }

    pub fn notices(&self) -> String {
        self.model.banners().notices.concat()
    }

    /// The work of the Path tab, as a reload would find it.
    pub fn stored(&self) -> SceneFile {
        let text = self.own.get("goldenpath.2.work.path").unwrap();
        scene::read(text.split_once('\n').unwrap().1).unwrap()
    }
}

/// From a name such as `a` or `Control+Shift+z`.
pub fn key(keys: &str, focus: Focus) -> Key {
    let (held, name) = keys.rsplit_once('+').unwrap_or(("", keys));
    Key {
        name: name.to_string(),
        has_shift: held.contains("Shift"),
        has_control: held.contains("Control"),
        has_alt: held.contains("Alt"),
        has_meta: held.contains("Meta"),
        focus,
    }
}

pub fn offset([x, y]: Point, across: f64, down: f64) -> Point {
    [x + across, y + down]
}
