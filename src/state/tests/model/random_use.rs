//! Seeded sequences of whatever a user and the workers might do, in any order.

use super::page::{Page, Posted, offset};
use super::{GRAPH, PRIZES, SQUARE_WITH_PRIZES, TRIANGLE};
use formats::choices::Kind;
use formats::scene::Tab;
use solver::instance::{Instance, Point};
use solver::random::Random;
use state::dialogs::DialogMessage;
use state::editing::Edit;
use state::effects::{Role, Timer};
use state::files::{FileMessage, Review};
use state::go::Go;
use state::hand::Pointer;
use state::lessons::{LessonMessage, Revision};
use state::message::Message;
use state::notices::NoticeMessage;
use state::playback::PlaybackMessage;
use state::viewing::Look;
use state::workers::WorkerMessage;
use std::rc::Rc;
use steps::gallery::EXAMPLES;
use steps::story::block::Block;
use steps::story::board::Switch;
use steps::story::{Action, Move, View};

const MESSAGES: usize = 100_000;

/// The threads that share the messages. The number is fixed, so that every machine plays the same seeds.
const LANES: usize = 4;

/// Fewer than the history is deep.
const DEEDS_A_VISIT: usize = 180;

const KEYS: &str =
    "Control+z Control+z Control+y Delete a e s t [ ] Enter Escape ArrowLeft ArrowRight ArrowUp Home p 0 m r";

fn one_of<T: Clone>(items: &[T], random: &mut Random) -> Option<T> {
    if items.is_empty() { None } else { Some(items[random.below(items.len())].clone()) }
}

/// What the controls among these blocks can ask for.
fn gather_actions(blocks: &[Block], random: &mut Random, actions: &mut Vec<Action>) {
    for block in blocks {
        match block {
            Block::Slider(slider) => {
                actions.push(Action::set(slider.dial, random.between(slider.range.low, slider.range.high)));
            }
            Block::Buttons(buttons) => actions.extend(buttons.iter().map(|button| button.action.clone())),
            Block::Question(question) => actions.extend(question.buttons.iter().map(|button| button.action.clone())),
            Block::Cards { cards, .. } => actions.extend(cards.iter().map(|card| card.action.clone())),
            Block::Details { blocks, .. } => gather_actions(blocks, random, actions),
            _ => {}
        }
    }
}

fn use_a_control(page: &mut Page, random: &mut Random) {
    let scene = page.model.viewer.scene();
    let mut actions: Vec<Action> = scene.stage.drawing.marks.iter().filter_map(|mark| mark.action.clone()).collect();
    gather_actions(&scene.blocks, random, &mut actions);
    if let Some(board) = &scene.board {
        gather_actions(&board.controls, random, &mut actions);
        actions.extend(board.switches.iter().map(Switch::toggle));
        actions.extend(board.sources.iter().map(|source| source.action.clone()));
        actions.extend(board.table.iter().flat_map(|table| &table.rows).filter_map(|row| row.action.clone()));
        actions.extend(board.targets.lines.iter().filter_map(|line| line.action.clone()));
        actions.extend(one_of(&board.lines, random).map(|line| line.action));
        actions.push(Action::Why(board.why));
    }
    page.act(one_of(&actions, random).unwrap_or(Action::Try(Move::Leave)));
}

fn anywhere(random: &mut Random) -> Point {
    [random.between(0.0, 1000.0), random.between(0.0, 700.0)]
}

/// Mostly on a vertex or its prize's rim, and often on the last, which an undo takes away.
fn press_the_mouse(page: &mut Page, random: &mut Random) {
    let drawn = page.model.context().instance.len();
    match page.model.viewer.scene().stage.transform {
        Some(transform) if drawn > 0 && random.unit() < 0.7 => {
            let v = if random.unit() < 0.4 { drawn - 1 } else { random.below(drawn) };
            let aside = if random.unit() < 0.3 { transform.radius + 6.0 } else { 0.0 };
            page.mouse_down(offset(page.spot_of(v), aside, 0.0));
        }
        Some(_) | None => page.mouse_down(anywhere(random)),
    }
}

fn use_a_second_finger(page: &mut Page, random: &mut Random) {
    let spot = anywhere(random);
    page.send(Message::from(match random.below(3) {
        0 => Pointer::Down { id: 2, spot, is_touch: true, mark: None },
        1 => Pointer::Move { id: 2, spot },
        _ => Pointer::Up { id: 2, is_cancelled: random.unit() < 0.5 },
    }));
}

fn play(page: &mut Page, random: &mut Random) {
    page.send(match random.below(7) {
        0..=1 => Message::Playback(PlaybackMessage::SwitchView([View::Run, View::Run, View::Learn][random.below(3)])),
        2 => Message::Playback(PlaybackMessage::TogglePlay),
        3 => Message::Playback(PlaybackMessage::Tick(random.between(-0.2, 2.0))),
        4 => Message::Timer(Timer::Play),
        5 => Message::from(Go::Onward),
        _ => Message::Look(Look::PointAt(Some(anywhere(random)))),
    });
    assert!(page.model.remark().is_none_or(|remark| !remark.lines.is_empty()));
}

fn use_own_lesson(page: &mut Page, random: &mut Random) {
    page.send(Message::Lesson(match random.below(6) {
        0..=1 => LessonMessage::Play(random.below(3)),
        2 => LessonMessage::Revise(Revision::Remove(random.below(3))),
        3 => LessonMessage::Revise(Revision::Move { from: random.below(3), to: random.below(3) }),
        4 => LessonMessage::Revise(Revision::Undo),
        _ => LessonMessage::Leave,
    }));
}

fn open_something(page: &mut Page, random: &mut Random) {
    match random.below(15) {
        0..=3 => page.send(Message::Edit(Edit::Switch(Tab::ALL[random.below(3)]))),
        4 => page.send(Message::Edit(Edit::Carry)),
        5 => page.send(Message::Edit(Edit::Random)),
        6 => page.send(Message::Edit(Edit::Clear)),
        7 => page.send(Message::Dialog(DialogMessage::OpenExample(EXAMPLES[random.below(EXAMPLES.len())].name))),
        8 => page.send(Message::File(FileMessage::Paste(
            [TRIANGLE, SQUARE_WITH_PRIZES, "nonsense"][random.below(3)].to_string(),
        ))),
        9 => page.navigate(["", PRIZES, GRAPH][random.below(3)]),
        10 => page.act(Action::PlayShortLesson),
        11 => use_own_lesson(page, random),
        12 => {
            let reviews = [Review::Begin, Review::Kind(Kind::Places), Review::Skip(1), Review::Accept];
            page.send(Message::from(reviews[random.below(reviews.len())].clone()));
        }
        _ => {
            let entries = page.recent().len();
            page.send(Message::Dialog(DialogMessage::OpenRecent(random.below(entries + 1))));
        }
    }
}

/// `seen` holds earlier jobs, whose answers may come late or twice.
fn hear_a_worker(page: &mut Page, seen: &[Posted], random: &mut Random) {
    let role = [Role::Solver, Role::Background, Role::Errands][random.below(3)];
    match (random.below(6), page.jobs.get(&role).cloned()) {
        (0..=1, _) => {
            if let Some(posted) = one_of(seen, random) {
                page.send(posted.answer());
            }
        }
        (2, Some(posted)) => page.send(Message::Worker(WorkerMessage::Lost { role, ticket: posted.ticket })),
        (_, Some(posted)) => page.send(posted.answer()),
        (_, None) => page.send(Message::Notice(NoticeMessage::Retry)),
    }
}

fn do_something(page: &mut Page, seen: &mut Vec<Posted>, random: &mut Random) {
    let keys: Vec<&str> = KEYS.split(' ').collect();
    let timers = [Timer::Overdue, Timer::Save, Timer::Watchdog(Role::Solver)];
    seen.extend(page.jobs.get(&Role::Solver).cloned());
    match random.below(31) {
        0..=5 => page.press(keys[random.below(keys.len())]),
        6..=8 => press_the_mouse(page, random),
        9..=11 => {
            for _ in 0..=random.below(8) {
                page.mouse_move(anywhere(random));
            }
        }
        12..=13 => page.mouse_up(),
        14 => use_a_second_finger(page, random),
        15..=16 => use_a_control(page, random),
        17 => page.send(Message::from(Go::Along(random.unit()))),
        18..=19 => open_something(page, random),
        20 => page.send(Message::Look(Look::Resize([random.between(0.0, 1500.0), random.between(0.0, 900.0)]))),
        21 => page.send(Message::Timer(timers[random.below(timers.len())])),
        22..=23 => hear_a_worker(page, seen, random),
        24..=26 => play(page, random),
        _ => page.drain(Role::Solver),
    }
}

fn instances_of_all_problems(page: &mut Page) -> Vec<Rc<Instance>> {
    let mut instances = Vec::new();
    for problem in Tab::ALL {
        page.send(Message::Edit(Edit::Switch(problem)));
        instances.push(page.model.editor.file().instance.clone());
    }
    instances
}

/// Returns how many messages the random deeds came to.
fn visit_at_random(seed: u64, first: &[Rc<Instance>]) -> usize {
    let mut random = Random::new(seed);
    let mut page = Page::visit("");
    page.send(Message::Edit(Edit::SetCount(8)));
    page.navigate(["", PRIZES, GRAPH][seed as usize % 3]);
    let messages_before = page.messages;
    let mut seen = Vec::new();
    for _ in 0..DEEDS_A_VISIT {
        do_something(&mut page, &mut seen, &mut random);
        if let Some(menu) = page.model.point_menu() {
            assert_eq!(page.model.editor.file().instance.find(&menu.label), page.model.hand.selected(), "seed {seed}");
        }
        assert!(page.model.ruler().is_some() || !page.model.solving.is_solved(), "seed {seed}");
    }
    let messages = page.messages - messages_before;
    page.send(Message::Lesson(LessonMessage::Leave));
    page.solve();
    page.act(Action::Try(Move::Leave));
    while page.model.can_undo() {
        page.press("Control+z");
    }
    assert_eq!(page.model.editor.file().instance, first[0], "seed {seed}");
    assert_eq!(instances_of_all_problems(&mut page), first, "seed {seed}");
    assert_eq!(instances_of_all_problems(&mut page.reload()), first, "seed {seed}, after a reload");
    messages
}

fn run_lane(lane: usize) {
    let first = instances_of_all_problems(&mut Page::visit(""));
    let mut messages = 0;
    let mut seed = lane;
    while messages < MESSAGES / LANES {
        messages += visit_at_random(seed as u64, &first);
        seed += LANES;
    }
}

#[test]
fn whatever_happens_undo_returns_to_the_first_instances() {
    std::thread::scope(|scope| {
        for lane in 0..LANES {
            scope.spawn(move || run_lane(lane));
        }
    });
}
