//! Feeds the model and carries out its effects, within the event that caused them.
//!
//! Yew's own queue waits for a timer after a long render. A page that is closing never gets that timer, and would
//! lose its last edit. So Yew is only told when to redraw.

use super::crash;
use super::effects::Performer;
use state::effects::Effect;
use state::files::FileMessage;
use state::message::Message;
use state::model::Model;
use std::cell::{Ref, RefCell};
use std::collections::VecDeque;
use std::rc::{Rc, Weak};
use web_sys::File;
use yew::Callback;

struct Input {
    message: Message,
    /// The model cannot hold a browser's file, so it learns only the name and the size.
    file: Option<File>,
}

pub struct Driver {
    model: RefCell<Model>,
    performer: RefCell<Performer>,
    /// What an effect answers at once waits here until the other effects are done.
    inbox: RefCell<VecDeque<Input>>,
    redraw: Callback<()>,
    pub send: Callback<Message>,
    pub open: Callback<File>,
}

impl Driver {
    pub fn start(model: Model, effects: Vec<Effect>, redraw: Callback<()>) -> Rc<Self> {
        crash::hold(&model);
        let driver = Rc::new_cyclic(|this: &Weak<Self>| {
            let this = this.clone();
            let receive = Callback::from(move |input: Input| {
                if let Some(driver) = this.upgrade() {
                    driver.inbox.borrow_mut().push_back(input);
                    driver.work_off();
                }
            });
            let send = receive.reform(|message| Input { message, file: None });
            let open = receive.reform(|file: File| Input {
                message: Message::File(FileMessage::Choose { name: file.name(), size: file.size() as usize }),
                file: Some(file),
            });
            let performer = RefCell::new(Performer::new(send.clone()));
            Self { model: RefCell::new(model), performer, inbox: RefCell::default(), redraw, send, open }
        });
        driver.performer.borrow_mut().perform(effects, None);
        driver.work_off();
        driver
    }

    pub fn model(&self) -> Ref<'_, Model> {
        self.model.borrow()
    }

    fn work_off(&self) {
        // Whoever has the performer is in this loop already.
        let Ok(mut performer) = self.performer.try_borrow_mut() else { return };
        while let Some(Input { message, file }) = self.next_input() {
            let effects = self.model.borrow_mut().update(message);
            crash::hold(&self.model());
            if performer.perform(effects, file) {
                self.redraw.emit(());
            }
        }
    }

    fn next_input(&self) -> Option<Input> {
        self.inbox.borrow_mut().pop_front()
    }
}
