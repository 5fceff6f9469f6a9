//! The root component: starts the model, and renders it whenever the driver asks.

use super::browser::{self, storage};
use super::driver::Driver;
use super::{crash, listeners, view};
use gloo_events::EventListener;
use state::model::{Model, Start};
use state::storage::Saved;
use std::rc::Rc;
use yew::prelude::*;

pub struct App {
    driver: Rc<Driver>,
    _listeners: Vec<EventListener>,
}

impl Component for App {
    type Message = ();
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let address = browser::address();
        let recovery = crash::recovery();
        let saved = if state::address::is_embedded(&address) { Saved::default() } else { storage::load() };
        if let Some(work) = saved.works.get(&saved.problem) {
            crash::hold_stored(&work.file);
        }
        let (model, effects) = Model::start(Start {
            address,
            saved,
            recovery,
            seed: browser::fresh_seed(),
            prefers_stillness: browser::matches_media(browser::STILLNESS),
        });
        let driver = Driver::start(model, effects, context.link().callback(|()| ()));
        Self { _listeners: listeners::attach(&driver), driver }
    }

    fn view(&self, _: &Context<Self>) -> Html {
        view::page(&self.driver.model(), &self.driver.send, &self.driver.open)
    }
}
