//! The words and controls of a step, and the cost ruler under them.

use super::blocks;
use super::button::Button;
use super::swipe::Swipe;
use super::{Send, trusted, words};
use state::message::Message;
use state::model::Ruler;
use state::playback::PlaybackMessage;
use std::rc::Rc;
use steps::story::block::Block;
use steps::story::drawing::svg::{self, Medium};
use steps::story::words::{amount, ratio};
use steps::story::{Scene, Step, View};
use yew::prelude::*;

#[derive(Properties)]
pub struct Props {
    pub step: Step,
    pub scene: Rc<Scene>,
    pub ruler: Option<Ruler>,
    pub spoken: Option<String>,
    /// Whether Why? has led here from Run.
    pub has_way_back: bool,
    pub send: Send,
}

/// Scenes are large, so they are told apart by identity. A new step or a way back always comes with a new scene.
impl PartialEq for Props {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.scene, &other.scene) && self.ruler == other.ruler && self.spoken == other.spoken
    }
}

#[function_component]
pub fn Panel(Props { step, scene, ruler, spoken, has_way_back, send }: &Props) -> Html {
    let swipe = use_state(Swipe::default);
    let back = || Button::new("← Back to Run", || Message::Playback(PlaybackMessage::SwitchView(View::Run)));
    html! {
        <section class="panel" aria-label="Explanation">
            // The key makes each step start at its top.
            <div key={step.id()} class="sheet" ontouchstart={swipe.on_start()} ontouchend={swipe.on_end(send)}>
                <div class="words" tabindex="0" role="region" aria-label="This step">
                    if *has_way_back {
                        { back().class("outlined way-back").view(send) }
                    }
                    <p class="eyebrow">{ words(&scene.eyebrow) }</p>
                    <h2>{ words(&scene.heading) }</h2>
                    { blocks::view_around(&scene.blocks, main_control(&scene.blocks), send) }
                </div>
                <div class="ruler">{ ruler.as_ref().map(cost_ruler) }</div>
            </div>
            <p key="spoken" class="unseen" aria-live="polite" id="spoken">{ spoken.clone() }</p>
        </section>
    }
}

/// The block that stays in sight on a small screen: the first that the step is about, or else its first choice.
fn main_control(blocks: &[Block]) -> Option<usize> {
    let is_choice = |block: &Block| matches!(block, Block::Buttons(_) | Block::Cards { .. });
    blocks.iter().position(is_leading).or_else(|| blocks.iter().position(is_choice))
}

fn is_leading(block: &Block) -> bool {
    if let Block::Buttons(buttons) = block {
        return buttons.iter().any(|button| button.is_primary);
    }
    matches!(block, Block::Slider(_) | Block::Question(_))
}

fn cost_ruler(ruler: &Ruler) -> Html {
    let figure = |name: &'static str, ink: &'static str, value: f64| {
        html! {
            <b class={ink} data-figure={ruler.is_current.then_some(name)} data-value={value.to_string()}>
                { amount(value) }
            </b>
        }
    };
    let multiple = ratio(ruler.objective.unwrap_or(ruler.cost), ruler.bound);
    let description = format!("Costs as multiples of the LP bound. The path is at {multiple}.");
    html! {
        <>
            <p class="caption">
                <span>{ words("[?lp|LP bound] ") }{ figure("lp", "ink-lp", ruler.bound) }</span>
                <span>{ "Path " }{ figure("cost", "ink-path", ruler.cost) }</span>
                if let Some(objective) = ruler.objective {
                    <span>{ "With missed " }{ figure("objective", "ink-prize", objective) }</span>
                }
            </p>
            { trusted(svg::write(&ruler.drawing, Medium::Page, &description)) }
        </>
    }
}
