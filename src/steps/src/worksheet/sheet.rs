//! The two pages that a student gets.

use super::exact::fraction;
use super::exercise::Exercise;
use super::html::{article, fact, figure, group, page, paragraph, section, table};
use super::notation::listed;
use super::pictures::Pictures;
use super::repairs::{ALPHA, BETA};
use super::site::{Site, query};
use crate::story::words::{escape_html, say, to_html};

pub fn write(exercise: &Exercise, site: &Site) -> String {
    let pictures = Pictures::new(exercise);
    let title = say!("homework-title", seed = exercise.seed.to_string());
    let name = blanks(&say!("homework-name"));
    let front = [setting(exercise, site), violated_cut(exercise, &pictures), decomposition(exercise, &pictures)];
    let back = [
        join(exercise, &pictures),
        section(
            &say!("homework-path"),
            &[paragraph(&say!("homework-path-task")), blanks(&say!("homework-path-blanks"))],
            &pictures.blank(),
        ),
        narrow_cuts(exercise, &pictures),
        repair(&pictures),
    ];
    article("sheet", exercise.seed, &[page(&title, &name, &front), page(&title, &name, &back)])
}

/// Lines to write on, each after its label. The text has a row to a line, and `&` between its labels.
fn blanks(text: &str) -> String {
    let blank = |label: &str| format!("<span>{}</span><i></i>", to_html(label.trim()));
    text.lines().map(|row| group("blanks", &row.split('&').map(blank).collect::<String>())).collect()
}

fn setting(exercise: &Exercise, site: &Site) -> String {
    let address = site.link(exercise.seed);
    let shown = if site.is_known() { address.clone() } else { query(exercise.seed) };
    let link = format!(
        "<p class=\"link\">{} <a href=\"{}\">{}</a></p>",
        to_html(&say!("homework-link", known = site.is_known())),
        escape_html(&address),
        escape_html(&shown)
    );
    let words = [
        paragraph(&say!("homework-setting-costs")),
        paragraph(&say!("homework-setting-lp")),
        paragraph(&say!("homework-setting-degrees")),
        paragraph(&say!("homework-setting-cuts")),
    ];
    section(&say!("homework-setting", count = exercise.instance.len()), &words, &cost_table(exercise)) + &link
}

fn cost_table(exercise: &Exercise) -> String {
    let vertices = 0..exercise.instance.len();
    let head = listed(&mut vertices.clone().map(|v| exercise.name(v).to_string()), "&");
    let mut rows = Vec::new();
    for u in vertices.clone() {
        let cost = |v: usize| if u == v { "–".to_string() } else { fraction(exercise.problem.cost(u, v)) };
        let mut row = vec![exercise.name(u).to_string()];
        row.extend(vertices.clone().map(cost));
        rows.push(row);
    }
    table("costs", &format!("$c$&{head}"), &rows)
}

fn violated_cut(exercise: &Exercise, pictures: &Pictures) -> String {
    let round = &exercise.round;
    let words = [
        fact(
            "round",
            &say!(
                "homework-violated-given",
                round = exercise.round_number,
                cost = fraction(round.value),
                shares = exercise.shares(&round.x)
            ),
        ),
        paragraph(&say!("homework-violated-task")),
        blanks(&say!("homework-violated-blanks")),
    ];
    section(&say!("homework-violated"), &words, &pictures.shares(&round.x, None))
}

fn decomposition(exercise: &Exercise, pictures: &Pictures) -> String {
    let given =
        say!("homework-trees-given", cost = fraction(exercise.lp_bound()), shares = exercise.shares(&exercise.x));
    let words =
        [fact("optimum", &given), paragraph(&say!("homework-trees-task")), paragraph(&say!("homework-trees-hint"))];
    let blank = figure(&pictures.blank_for_a_tree(), &blanks(&say!("homework-trees-blanks")));
    section(&say!("homework-trees"), &words, &pictures.shares(&exercise.x, None)) + &group("trees", &blank.repeat(3))
}

fn join(exercise: &Exercise, pictures: &Pictures) -> String {
    let words = [
        fact(
            "tree",
            &say!("homework-join-given", cost = fraction(exercise.tree_cost()), edges = exercise.edges(&exercise.tree)),
        ),
        paragraph(&say!("homework-join-task")),
        blanks(&say!("homework-join-blanks")),
    ];
    section(&say!("homework-join"), &words, &pictures.tree())
}

fn narrow_cuts(exercise: &Exercise, pictures: &Pictures) -> String {
    let count = exercise.narrow.len();
    let lines: String = (2..=count).map(|number| blanks(&say!("homework-narrow-blanks", number = number))).collect();
    let words = [fact("narrow-count", &say!("homework-narrow-task", count = count)), group("columns", &lines)];
    section(&say!("homework-narrow"), &words, &pictures.shares(&exercise.x, None))
}

fn repair(pictures: &Pictures) -> String {
    let words = [
        fact("mix", &say!("homework-repair-given", alpha = fraction(ALPHA), beta = fraction(BETA))),
        paragraph(&say!("homework-repair-task")),
        blanks(&say!("homework-repair-blanks")),
    ];
    section(&say!("homework-repair"), &words, &pictures.shares_over_tree())
}
