//! Which jobs run, and answers that come late, twice or never.

use super::page::{Launch, Page, offset};
use super::{GRAPH, SQUARE, TRIANGLE};
use formats::MAX_BYTES;
use solver::algorithms::Algorithm;
use solver::instance::distance;
use state::dialogs::DialogMessage;
use state::editing::Edit;
use state::effects::{Role, Timer};
use state::files::FileMessage;
use state::jobs::{Job, Reply};
use state::message::Message;
use state::model::Status;
use state::notices::NoticeMessage;
use state::workers::WorkerMessage;
use steps::jobs::Need;
use steps::story::Action;

#[test]
fn a_quick_solve_finishes_before_the_next_begins() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    let first = page.jobs[&Role::Solver].ticket;
    page.press("a");
    assert_eq!(page.jobs[&Role::Solver].ticket, first);
    page.finish(Role::Solver);
    assert_eq!(page.model.context().instance.len(), 5);
    assert_eq!(page.model.status(), Status::Solving);
    page.finish(Role::Solver);
    assert_eq!(page.model.status(), Status::Solved);
}

#[test]
fn an_overdue_solve_gives_way_to_a_newer_edit_and_its_answer_is_ignored() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    page.ring(Timer::Overdue);
    assert!(page.model.banners().wait.is_some());
    let overtaken = page.jobs[&Role::Solver].clone();
    page.press("a");
    page.finish(Role::Solver);
    page.send(overtaken.answer());
    assert_eq!(page.model.status(), Status::Solved);
    assert_eq!(page.model.context().instance.len(), 6);
    assert_eq!(page.model.banners().wait, None);
}

#[test]
fn the_solution_of_a_replaced_scene_is_never_shown() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    page.send(Message::Dialog(DialogMessage::OpenExample("sevenths")));
    page.finish(Role::Solver);
    assert!(page.model.context().solution.is_none());
}

#[test]
fn a_quick_drag_is_redrawn_only_for_its_answers() {
    let mut page = Page::with(SQUARE);
    let start = page.spot_of(1);
    page.mouse_down(start);
    page.mouse_move(offset(start, -10.0, -10.0));
    let redraws = page.redraws;
    page.send(page.jobs[&Role::Solver].reply(Reply::Started));
    page.mouse_move(offset(start, -20.0, -20.0));
    assert_eq!(page.redraws, redraws);
    page.finish(Role::Solver);
    assert_eq!(page.redraws, redraws + 1);
    page.ring(Timer::Overdue);
    page.mouse_move(offset(start, -30.0, -30.0));
    assert_eq!(page.redraws, redraws + 3);
    assert_eq!(page.model.spot_in_hand(), Some(offset(start, -30.0, -30.0)));
}

#[test]
fn a_cancelled_solve_stays_cancelled_until_it_is_retried() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    let cancelled = page.jobs[&Role::Solver].clone();
    page.send(Message::Notice(NoticeMessage::Cancel));
    assert!(page.jobs.is_empty());
    page.send(cancelled.answer());
    assert_eq!(page.model.status(), Status::Empty);
    assert!(page.model.banners().offers_retry);
    page.send(Message::Notice(NoticeMessage::Retry));
    page.solve();
    assert_eq!(page.model.status(), Status::Solved);
}

#[test]
fn a_silent_worker_is_replaced_twice_and_then_reported() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    for _ in 0..2 {
        let silent = page.jobs[&Role::Solver].ticket;
        page.ring(Timer::Watchdog(Role::Solver));
        page.send(Message::Worker(WorkerMessage::Lost { role: Role::Solver, ticket: silent }));
        assert_ne!(page.jobs[&Role::Solver].ticket, silent);
    }
    page.ring(Timer::Watchdog(Role::Solver));
    assert!(page.alert().contains("stopped unexpectedly"));
    assert_eq!(page.n(), 5);
}

#[test]
fn a_policy_that_blocks_workers_is_named_whichever_report_comes_first() {
    for is_lost_first in [false, true] {
        let mut page = Page::with(SQUARE);
        page.press("a");
        if is_lost_first {
            page.send(Message::Worker(WorkerMessage::Lost {
                role: Role::Solver,
                ticket: page.jobs[&Role::Solver].ticket,
            }));
        }
        page.send(Message::Worker(WorkerMessage::Blocked));
        assert!(page.alert().contains("worker-src blob:"));
        assert!(page.jobs.is_empty());
    }
}

#[test]
fn a_worker_that_has_begun_may_take_as_long_as_it_needs() {
    let mut page = Page::with(SQUARE);
    page.press("a");
    page.send(page.jobs[&Role::Solver].reply(Reply::Started));
    assert!(!page.timers.contains(&Timer::Watchdog(Role::Solver)));
}

#[test]
fn an_extra_of_an_earlier_instance_is_dropped() {
    let mut page = Page::with(SQUARE);
    let overtaken = page.jobs[&Role::Background].clone();
    page.press("a");
    assert!(!page.jobs.contains_key(&Role::Background));
    page.solve();
    page.send(overtaken.answer());
    assert_eq!(page.model.context().optimum(), None);
    page.drain(Role::Background);
    assert!(page.model.context().optimum().unwrap() > 300.0);
}

#[test]
fn the_exact_search_goes_last_and_can_be_stopped() {
    let mut page = Page::with(SQUARE);
    page.press("End");
    let is_searching =
        |page: &Page| matches!(*page.jobs[&Role::Background].job, Job::Extra { need: Need::Run(Algorithm::Exact), .. });
    while !is_searching(&page) {
        page.finish(Role::Background);
    }
    assert!(page.model.context().run(Algorithm::Polished).is_some());
    page.act(Action::StopSearch);
    assert!(page.jobs.is_empty());
    page.act(Action::ResumeSearch);
    assert!(is_searching(&page));
}

#[test]
fn a_closure_is_applied_unless_the_instance_was_edited_meanwhile() {
    let table = "0,1,9,1\n1,0,1,9\n9,1,0,9\n1,9,9,0\n";
    for is_edited in [false, true] {
        let mut page = Page::with(table);
        assert!(page.model.banners().offers_closure);
        page.send(Message::Edit(Edit::MetricClosure));
        if is_edited {
            page.press("]");
            page.press("ArrowUp");
        }
        page.solve();
        assert_eq!(page.model.banners().offers_closure, is_edited);
    }
}

#[test]
fn only_the_file_chosen_last_opens_and_not_after_cancel() {
    let mut page = Page::with(SQUARE);
    let first = page.choose_file("first.csv", TRIANGLE.len());
    let second = page.choose_file("second.csv", TRIANGLE.len());
    assert_eq!(page.model.status(), Status::Solving);
    page.send(Message::File(FileMessage::Read { ticket: first, bytes: Some(TRIANGLE.into()) }));
    assert!(!page.jobs.contains_key(&Role::Errands));
    page.send(Message::Notice(NoticeMessage::Cancel));
    page.send(Message::File(FileMessage::Read { ticket: second, bytes: Some(TRIANGLE.into()) }));
    assert_eq!(page.cost(), 300.0);
}

#[test]
fn bad_input_is_named_and_keeps_the_work() {
    let mut page = Page::with(SQUARE);
    page.open("bad.csv", "x,y\n1,2\n3,oops\n");
    assert!(page.model.files.preview().unwrap().fault().unwrap().starts_with("bad.csv: line 3"));
    page.send(Message::File(FileMessage::Paste("{".to_string())));
    page.solve();
    assert!(page.alert().starts_with("The pasted text: "));
    page.send(Message::File(FileMessage::Choose { name: "huge.csv".to_string(), size: MAX_BYTES + 1 }));
    assert!(page.alert().starts_with("huge.csv: the input is larger"));
    assert_eq!(page.file_ticket, None);
    page.send(Message::Notice(NoticeMessage::Dismiss));
    assert_eq!(page.model.status(), Status::Solved);
    assert_eq!(page.cost(), 300.0);
}

#[test]
fn the_warm_up_solves_all_its_instances() {
    assert!(Job::WarmUp.run(|| 0.0, &mut solver::progress::Unobserved).is_ok());
}

#[test]
fn the_warm_up_follows_the_first_answer_and_gives_way_to_a_large_solve() {
    let mut page = Page::start("", Launch::default());
    assert!(!page.is_warming_up);
    page.solve();
    assert!(page.is_warming_up);
    assert_eq!(page.model.status(), Status::Solved);
    page.send(Message::File(FileMessage::Paste(TRIANGLE.to_string())));
    assert_eq!(page.cost(), 70.0);
    assert!(page.is_warming_up);
    let rows: Vec<String> = (0..200).map(|v| format!("{},{}", v % 20, v / 20)).collect();
    page.open("grid.csv", &format!("x,y\n{}", rows.join("\n")));
    assert!(!page.is_warming_up);
    page.send(Message::File(FileMessage::Paste(TRIANGLE.to_string())));
    assert_eq!(page.cost(), 70.0);
    assert!(!page.is_warming_up);
    assert!(!Page::visit("?embed").is_warming_up);
}

#[test]
fn dragging_in_a_graph_or_a_table_needs_no_solve() {
    let table = "from,a,b,c\na,0,3,5\nb,3,0,4\nc,5,4,0\n";
    for mut page in [Page::visit(GRAPH), Page::with(table)] {
        let (cost, grip) = (page.cost(), page.spot_of(1));
        let goal = offset(grip, 25.0, 15.0);
        page.mouse_down(grip);
        page.mouse_move(goal);
        assert!(page.model.solving.is_solved() && !page.jobs.contains_key(&Role::Solver));
        assert!(distance(page.spot_of(1), goal) < 1.0);
        page.mouse_up();
        assert_eq!(page.cost(), cost);
    }
}
