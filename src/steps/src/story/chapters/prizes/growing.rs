//! The moats growing, merging and dying, on a scrubber.

use super::EXAMPLE;
use super::growth::{can_draw_moats, end_time, paint_growth, time_after};
use crate::story::block::{Block, Button};
use crate::story::chapters::skipped::see_it_on;
use crate::story::drawing::{Pen, ink};
use crate::story::map::Map;
use crate::story::widgets::{EventRow, scrubber};
use crate::story::words::{amount, say};
use crate::story::{Action, Context, Scene, Step};
use formats::dial::Dial;
use solver::algorithms::moat_growing::{Event, Growth};
use solver::proof::moats_across;

struct Clock {
    /// How many events are over.
    happened: usize,
    /// Where the motion starts when the step is entered.
    since: f64,
    now: f64,
}

impl Clock {
    /// The time decides if it is set, and otherwise the chosen event.
    fn of(context: &Context, growth: &Growth) -> Self {
        if let Some(share) = context.settings.dial(Dial::Time) {
            let now = share * end_time(growth);
            return Self { happened: growth.events.partition_point(|&(time, _)| time <= now), since: 0.0, now };
        }
        let count = growth.events.len();
        let chosen = context.choice(Dial::Event, count, || count / 2);
        let since = if context.settings.dial(Dial::Event).is_some() { time_after(growth, chosen) } else { 0.0 };
        Self { happened: chosen + 1, since, now: time_after(growth, chosen + 1) }
    }
}

pub fn scene(context: &Context, growth: &Growth) -> Scene {
    let end = end_time(growth);
    if end == 0.0 {
        let scene = Scene::new(context.map().finish()).text(say!("moats-grow-nothing"));
        return scene.buttons([see_it_on(EXAMPLE, Step::MoatsGrow)]);
    }
    let Clock { happened, since, now } = Clock::of(context, growth);
    let whole = context.frame();
    let (map_frame, foot) = whole.split(whole.height - (0.2 * whole.height).min(84.0));
    let mut map = Map::new(*context, map_frame);
    paint_growth(context, &mut map, growth, happened, [since, now]);
    let told = match growth.events[..happened].last() {
        Some(&(_, event)) => show_event(context, &mut map, growth, event, happened),
        None => vec![Block::Text(say!("moats-grow-no-event"))],
    };
    let mut stage = map.finish();
    // Moats reach beyond the map's frame.
    stage.drawing.rectangle(foot, 0.0, Pen::fill(ink::PAPER));
    stage.drawing.add(scrubber(foot, Dial::Time, now / end, &event_rows(growth)));

    let mut buttons = Vec::new();
    if happened > 1 {
        buttons.push(Button::new(say!("moats-grow-previous"), Action::choose(Dial::Event, happened - 2)));
    }
    if happened < growth.events.len() {
        buttons.push(Button::new(say!("moats-grow-next"), Action::choose(Dial::Event, happened)));
    }
    Scene::new(stage)
        .text(say!("moats-grow-rule", drawn = can_draw_moats(context)))
        .block(Block::slider(Dial::Time, say!("moats-grow-slider", time = amount(now)), now / end))
        .buttons(buttons)
        .with(told)
}

/// Marks the event on the map, and returns what is said about it.
fn show_event(context: &Context, map: &mut Map, growth: &Growth, event: Event, number: usize) -> Vec<Block> {
    let tell = |told| Block::Text(say!("moats-grow-event", event = number, count = growth.events.len(), told = told));
    match event {
        Event::Merge { edge: (u, v), group } => {
            map.bundle([(u, v)], map.pen(ink::TREE, 18.0).faded(0.3));
            let reaches_s = growth.members(group).contains(&context.problem.s);
            let told =
                say!("moats-grow-merge", first = context.name(u), second = context.name(v), reaches_s = reaches_s);
            let cost = context.problem.cost(u, v);
            vec![tell(told), Block::equal(say!("moats-grow-claim"), cost, moats_across(growth, (u, v)), amount)]
        }
        Event::Death { group } => {
            let members = growth.members(group);
            for &v in &members {
                map.labels.disc(map.spots[v], map.transform.radius + 14.0, Pen::line(ink::TEXT, 2.0).dotted());
            }
            vec![tell(say!("moats-grow-death", count = members.len(), names = context.names(&members)))]
        }
    }
}

fn event_rows(growth: &Growth) -> [EventRow; 2] {
    let mut merges = EventRow { name: say!("moats-grow-merges"), ink: ink::TREE, shares: Vec::new() };
    let mut deaths = EventRow { name: say!("moats-grow-deaths"), ink: ink::MUTED, shares: Vec::new() };
    for &(time, event) in &growth.events {
        let row = if matches!(event, Event::Merge { .. }) { &mut merges } else { &mut deaths };
        row.shares.push(time / end_time(growth));
    }
    [merges, deaths]
}
