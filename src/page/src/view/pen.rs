//! A pen that marks the picture while presenting. Its marks belong to one step, and are stored nowhere.

use super::icons;
use crate::browser::spot_in;
use std::fmt::Write;
use steps::story::Step;
use web_sys::Element;
use yew::prelude::*;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub step: Step,
    /// In a lesson, two slides may show one step.
    pub slide: Option<usize>,
}

#[function_component]
pub fn Pen(props: &Props) -> Html {
    let is_down = use_state(|| false);
    // All strokes, as the data of one SVG path.
    let strokes = use_mut_ref(String::new);
    let redraw = use_force_update();
    let sheet = use_node_ref();
    {
        let (strokes, redraw) = (strokes.clone(), redraw.clone());
        use_effect_with((props.step, props.slide, *is_down), move |_| {
            strokes.borrow_mut().clear();
            redraw.force_update();
        });
    }
    let draw = |starts_stroke: bool| {
        let (strokes, redraw, sheet) = (strokes.clone(), redraw.clone(), sheet.clone());
        move |event: PointerEvent| {
            let Some(sheet) = sheet.cast::<Element>() else { return };
            let [x, y] = spot_in(&sheet, &event);
            if starts_stroke {
                _ = sheet.set_pointer_capture(event.pointer_id());
                _ = write!(strokes.borrow_mut(), "M{x:.0} {y:.0}");
            }
            if sheet.has_pointer_capture(event.pointer_id()) {
                _ = write!(strokes.borrow_mut(), "L{x:.0} {y:.0}");
                redraw.force_update();
            }
        }
    };
    let toggle = {
        let is_down = is_down.clone();
        move |_| is_down.set(!*is_down)
    };
    html! {
        <>
            if *is_down {
                <div class="pen-sheet" ref={sheet.clone()} onpointerdown={draw(true)} onpointermove={draw(false)}>
                    <svg aria-hidden="true"><path d={strokes.borrow().clone()}/></svg>
                </div>
            }
            <button
                type="button"
                class="icon outlined pen"
                aria-label="Pen"
                title="Pen. Putting it away wipes its marks."
                aria-pressed={is_down.to_string()}
                onclick={toggle}
            >
                { icons::draw(icons::PEN) }
            </button>
        </>
    }
}
