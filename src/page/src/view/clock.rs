//! The presenter's clock: the time spent, how that stands to the plan, and the time of day.

use gloo_timers::callback::Interval;
use js_sys::Date;
use yew::prelude::*;

/// In milliseconds. Well under a second, so that no second is skipped.
const TICK: u32 = 250;

#[derive(Properties, PartialEq)]
pub struct Props {
    /// The minutes at which the open slide is planned to begin and end.
    pub plan: Option<[u32; 2]>,
}

/// In milliseconds.
#[derive(Clone, Copy)]
enum Stopwatch {
    Running { since: f64 },
    Paused { at: f64 },
}

#[function_component]
pub fn Clock(Props { plan }: &Props) -> Html {
    let stopwatch = use_state(|| Stopwatch::Running { since: Date::now() });
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let ticks = Interval::new(TICK, move || redraw.force_update());
        move || drop(ticks)
    });
    let set = |change: fn(Stopwatch) -> Stopwatch| {
        let stopwatch = stopwatch.clone();
        move |_| stopwatch.set(change(*stopwatch))
    };
    let seconds = (stopwatch.elapsed() / 1000.0) as u32;
    let is_running = matches!(*stopwatch, Stopwatch::Running { .. });
    let is_late = plan.is_some_and(|[_, end]| seconds >= 60 * end);
    let today = Date::new_0();
    html! {
        <div class="clock">
            <b class={is_late.then_some("late")} role="timer">{ format!("{}:{:02}", seconds / 60, seconds % 60) }</b>
            <button type="button" class="outlined" onclick={set(Stopwatch::toggled)}>
                { if is_running { "Pause" } else { "Go on" } }
            </button>
            <button type="button" class="outlined" onclick={set(Stopwatch::restarted)}>{ "Restart" }</button>
            if let Some([begin, end]) = plan {
                <span class="hint">{ format!("The plan has this step from minute {begin} to {end}") }</span>
            }
            <span class="hint push">{ "Time of day" }</span>
            <span class="time-of-day">{ format!("{:02}:{:02}", today.get_hours(), today.get_minutes()) }</span>
        </div>
    }
}

impl Stopwatch {
    fn elapsed(self) -> f64 {
        match self {
            Self::Running { since } => Date::now() - since,
            Self::Paused { at } => at,
        }
    }

    fn toggled(self) -> Self {
        match self {
            Self::Running { .. } => Self::Paused { at: self.elapsed() },
            Self::Paused { at } => Self::Running { since: Date::now() - at },
        }
    }

    fn restarted(self) -> Self {
        match self {
            Self::Running { .. } => Self::Running { since: Date::now() },
            Self::Paused { .. } => Self::Paused { at: 0.0 },
        }
    }
}
