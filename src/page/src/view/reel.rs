//! Tells the model how much time has passed, once in each of the browser's frames, for as long as it is in the page.

use super::Send;
use gloo_render::{AnimationFrame, request_animation_frame};
use state::message::Message;
use state::playback::PlaybackMessage;
use std::cell::RefCell;
use std::rc::{Rc, Weak};
use yew::prelude::*;

/// Dropping it cancels the request.
type Pending = RefCell<Option<AnimationFrame>>;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub send: Send,
}

#[function_component]
pub fn Reel(Props { send }: &Props) -> Html {
    use_effect_with(send.clone(), |send| {
        let pending = Rc::new(Pending::default());
        ask_for_frame(&Rc::downgrade(&pending), send.clone(), None);
        move || drop(pending)
    });
    Html::default()
}

/// `last` is the time of the frame before, in milliseconds.
fn ask_for_frame(pending: &Weak<Pending>, send: Send, last: Option<f64>) {
    let Some(slot) = pending.upgrade() else { return };
    let pending = pending.clone();
    let frame = request_animation_frame(move |now| {
        if let Some(last) = last {
            send.emit(Message::Playback(PlaybackMessage::Tick((now - last) / 1000.0)));
        }
        ask_for_frame(&pending, send, Some(now));
    });
    slot.replace(Some(frame));
}
