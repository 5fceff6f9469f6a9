//! Which dialog is open, and the lists that the reader picks from.

use crate::storage::{Entry, Work};
use std::rc::Rc;
use steps::story::paper::Link;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Recent,
    /// The preview of a file.
    Reading,
    Export,
    Homework,
    Share,
    Tables,
    Help,
    Paper,
    Lessons,
}

pub enum DialogMessage {
    Show(Option<Dialog>),
    OpenExample(&'static str),
    RecentListed(Vec<Entry>),
    /// By its place in the list on show.
    OpenRecent(usize),
    FollowPaperLink(Link),
}

pub(crate) enum Request {
    /// The index to the paper has opened or closed, which the address may have to say.
    NotePaper {
        is_open: bool,
    },
    ListRecent,
    OpenExample(&'static str),
    OpenWork(Box<Work>),
    Visit(Link),
}

#[derive(Default)]
pub struct Dialogs {
    open: Option<Dialog>,
    recent: Rc<[Entry]>,
    last_paper_link: Option<Link>,
}

impl Dialogs {
    pub fn open(&self) -> Option<Dialog> {
        self.open
    }

    /// As it was when its dialog opened.
    pub fn recent(&self) -> &Rc<[Entry]> {
        &self.recent
    }

    /// Where the reader left the index to the paper.
    pub fn last_paper_link(&self) -> Option<Link> {
        self.last_paper_link
    }

    pub(crate) fn is_open(&self, dialog: Dialog) -> bool {
        self.open == Some(dialog)
    }

    pub(crate) fn update(&mut self, message: DialogMessage) -> Vec<Request> {
        match message {
            DialogMessage::Show(dialog) => self.show(dialog),
            DialogMessage::OpenExample(name) => {
                self.close();
                vec![Request::OpenExample(name)]
            }
            DialogMessage::RecentListed(entries) => {
                self.recent = entries.into();
                Vec::new()
            }
            DialogMessage::OpenRecent(index) => {
                let Some(entry) = self.recent.get(index).cloned() else { return Vec::new() };
                let mut requests = self.show(None);
                requests.push(Request::OpenWork(Box::new(entry.work)));
                requests
            }
            DialogMessage::FollowPaperLink(link) => {
                self.last_paper_link = Some(link);
                vec![Request::Visit(link)]
            }
        }
    }

    fn show(&mut self, dialog: Option<Dialog>) -> Vec<Request> {
        let mut requests = Vec::new();
        if dialog == Some(Dialog::Paper) || self.is_open(Dialog::Paper) {
            requests.push(Request::NotePaper { is_open: dialog == Some(Dialog::Paper) });
        }
        if dialog == Some(Dialog::Recent) {
            requests.push(Request::ListRecent);
        }
        self.open = dialog;
        self.recent = Rc::default();
        requests
    }

    pub(crate) fn close(&mut self) {
        self.open = None;
    }

    pub(crate) fn close_if_open(&mut self, dialog: Dialog) {
        self.open.take_if(|open| *open == dialog);
    }

    /// The index to the paper is open exactly if the address asks for it.
    pub(crate) fn follow_address(&mut self, asks_for_paper: bool) {
        if asks_for_paper {
            self.open = Some(Dialog::Paper);
        } else {
            self.close_if_open(Dialog::Paper);
        }
    }
}
