//! On a large instance a step closes in on what it talks about, and the reader has the last word.

use super::page::{Page, offset};
use formats::dial::Dial;
use solver::instance::distance;
use solver::instance::generate::spaced_points;
use solver::random::Random;
use state::message::Message;
use state::viewing::Look;
use steps::story::drawing::Frame;
use steps::story::{Action, Step};

fn at_layers() -> Page {
    let rows: Vec<String> = spaced_points(250, &mut Random::new(1)).iter().map(|[x, y]| format!("{x},{y}\n")).collect();
    let mut page = Page::with(&format!("x,y\n{}", rows.concat()));
    page.act(Action::Go(Step::Layers));
    page.act(Action::choose(Dial::Cut, 0));
    page
}

fn in_view(page: &Page) -> Vec<usize> {
    let frame = page.model.viewer.scene().stage.transform.unwrap().frame;
    (0..page.n()).filter(|&v| frame.holds(Frame::around(page.spot_of(v), 0.0, 0.0))).collect()
}

#[test]
fn the_chosen_cut_is_in_view_and_much_else_is_not() {
    let mut page = at_layers();
    let layers = page.model.context().base().unwrap().narrow_cuts.layers(page.model.editor.file().settings.tau());
    for cut in [0, layers.cut_count() / 2, layers.cut_count() - 1] {
        page.act(Action::choose(Dial::Cut, cut));
        let seen = in_view(&page);
        assert!(page.model.context().ends_across(&layers.side(cut)).iter().all(|v| seen.contains(v)), "cut {cut}");
        assert!(seen.len() < page.n(), "cut {cut}");
    }
}

#[test]
fn fit_shows_everything_until_the_next_step() {
    let mut page = at_layers();
    page.send(Message::Look(Look::Fit));
    page.act(Action::choose(Dial::Cut, 1));
    assert_eq!(in_view(&page).len(), page.n());
    page.act(Action::Go(Step::HalfLp));
    assert!(in_view(&page).len() < page.n());
}

#[test]
fn a_pan_starts_from_the_close_up_and_outlasts_cuts_and_steps() {
    let mut page = at_layers();
    let expected = offset(page.spot_of(0), 30.0, 10.0);
    page.send(Message::Look(Look::Pan([30.0, 10.0])));
    assert!(distance(page.spot_of(0), expected) < 1e-6);
    page.act(Action::choose(Dial::Cut, 5));
    page.act(Action::Go(Step::Repairs));
    assert!(distance(page.spot_of(0), expected) < 1e-6);
}

#[test]
fn the_close_up_holds_still_while_a_point_is_moved() {
    let mut page = at_layers();
    let [s, t] = page.ends();
    let (grip, other) = (page.spot_of(s), page.spot_of(t));
    page.drag(&[grip, offset(grip, 25.0, 25.0)]);
    page.solve();
    assert!(distance(page.spot_of(s), offset(grip, 25.0, 25.0)) < 3.0);
    assert!(distance(page.spot_of(t), other) < 1e-6);
}
