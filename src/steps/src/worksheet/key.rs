//! The two pages for whoever marks a sheet: one worked answer to each question, then all the other right ones.

use super::exact::{fraction, sum};
use super::exercise::Exercise;
use super::html::{article, fact, figure, group, page, paragraph, section, table};
use super::joins::{Walk, free_detours};
use super::notation::listed;
use super::pictures::Pictures;
use super::repairs::{ALPHA, BETA, Repair};
use super::trees::{self, Decomposition};
use crate::story::words::{ratio, say, to_html};
use solver::graph;

pub fn write(exercise: &Exercise) -> String {
    let pictures = Pictures::new(exercise);
    let title = say!("key-title", seed = exercise.seed.to_string());
    let corner = paragraph(&say!("key-corner"));
    let front = [violated_cut, decomposition, join].map(|answer| answer(exercise, &pictures));
    let back = [path, narrow_cuts, repair].map(|answer| answer(exercise, &pictures));
    article("key", exercise.seed, &[page(&title, &corner, &front), page(&title, &corner, &back)])
}

fn violated_cut(exercise: &Exercise, pictures: &Pictures) -> String {
    let x = &exercise.round.x;
    let cut = &exercise.violated[0];
    let crossing = cut.crossing(x);
    let worked = say!(
        "key-violated",
        set = exercise.set(&cut.inside),
        parts_ends = cut.parts_the_ends(),
        count = crossing.len(),
        edges = exercise.edges(&graph::ends(&crossing).collect::<Vec<_>>()),
        sum = sum(graph::weights(&crossing))
    );
    let mut others = exercise.violated[1..].iter().map(|other| {
        say!(
            "key-violated-other",
            set = exercise.set(&other.inside),
            capacity = fraction(other.capacity),
            demand = fraction(other.demand())
        )
    });
    let others = say!("key-violated-others", count = exercise.violated.len() - 1, cuts = listed(&mut others, "; "));
    let words = [fact("violated", &worked), fact("other-violated", &others), paragraph(&say!("key-violated-sides"))];
    section(&say!("homework-violated"), &words, &pictures.shares(x, Some(&cut.inside)))
}

fn decomposition(exercise: &Exercise, pictures: &Pictures) -> String {
    let allowed = exercise.allowed_decompositions();
    let weights = trees::weights(&exercise.x);
    let split = trees::split_edges(&exercise.x);
    let mut drawn = String::new();
    for (tree, weight) in allowed[0].iter().zip(weights) {
        let chosen: Vec<_> = split.iter().copied().filter(|edge| tree.contains(edge)).collect();
        let cost = exercise.problem.costs.total(tree.iter().copied());
        let caption =
            fact("drawn-weight", &say!("key-trees-caption", weight = fraction(weight), cost = fraction(cost)));
        drawn += &figure(&pictures.small_tree(tree), &(caption + &fact("drawn-edges", &exercise.edges(&chosen))));
    }

    let mut boxes = String::new();
    for ways in trees::deals(exercise.problem.n(), &exercise.x, &exercise.decompositions) {
        let written = |way: &Decomposition| {
            let mut hands = way.iter().map(|hand| exercise.edges(hand).replace(',', ""));
            paragraph(&listed(&mut hands, " | "))
        };
        boxes += &format!("<li data-fact=\"deals\">{}</li>", ways.iter().map(written).collect::<String>());
    }
    let others = say!("key-trees-others", count = allowed.len(), thirds = weights[0] == weights[1]);
    [
        format!("<h2>{}</h2>", to_html(&say!("homework-trees"))),
        paragraph(&say!("key-trees-check", cost = fraction(exercise.lp_bound()))),
        group("trees", &drawn),
        fact("other-decompositions", &others),
        format!("<ul>{boxes}</ul>"),
    ]
    .concat()
}

fn join(exercise: &Exercise, pictures: &Pictures) -> String {
    let problem = &exercise.problem;
    let degrees = graph::degrees(problem.n(), exercise.tree.iter().copied());
    let parity = say!(
        "key-join-parity",
        set = exercise.set(&graph::membership(problem.n(), &exercise.wrong_parity)),
        degrees = listed(&mut exercise.wrong_parity.iter().map(|&v| degrees[v].to_string()), ", ")
    );
    let mut rows = Vec::new();
    for pairing in &exercise.pairings {
        let costs = sum(pairing.edges.iter().map(|&(u, v)| problem.cost(u, v)));
        rows.push(vec![exercise.edges(&pairing.edges), format!("${costs}$")]);
    }
    let cheapest = &exercise.pairings[0];
    let verdict = say!(
        "key-join-cheapest",
        edges = exercise.edges(&cheapest.edges),
        cost = fraction(cheapest.cost),
        ties = exercise.cheapest_pairings().count() - 1
    );
    let mut words =
        vec![fact("wrong-parity", &parity), table("pairings", &say!("key-join-table"), &rows), fact("join", &verdict)];
    for &edge in exercise.cheapest_pairings().flat_map(|pairing| &pairing.edges) {
        for via in free_detours(problem, edge) {
            words.push(fact("detour", &say!("key-join-detour", edge = exercise.edge(edge), via = exercise.name(via))));
        }
    }
    section(&say!("homework-join"), &words, &pictures.tree_and_join(cheapest))
}

fn path(exercise: &Exercise, pictures: &Pictures) -> String {
    let join = &exercise.pairings[0];
    let best = &exercise.walks_with(join)[0];
    let worked = say!(
        "key-path",
        path = listed(&mut best.path.iter().map(|&v| exercise.name(v).to_string()), " "),
        cost = fraction(best.cost),
        bound = fraction(exercise.lp_bound()),
        ratio = ratio(best.cost, exercise.lp_bound()),
        sum = sum([exercise.tree_cost(), join.cost].into_iter())
    );
    let mut words = vec![fact("path", &worked)];
    for pairing in exercise.cheapest_pairings() {
        let walks = exercise.walks_with(pairing);
        words.push(fact(
            "walk-count",
            &say!("key-path-walks", edges = exercise.edges(&pairing.edges), count = walks.len()),
        ));
        let line = |walk: &Walk| {
            fact("walk", &say!("key-path-walk", stops = stops_of(exercise, walk), cost = fraction(walk.cost)))
        };
        words.push(group("list", &walks.iter().map(line).collect::<String>()));
    }
    section(&say!("homework-path"), &words, &pictures.path(join, best))
}

/// Those that the path skips are in brackets.
fn stops_of(exercise: &Exercise, walk: &Walk) -> String {
    let stop = |(position, &v): (usize, &usize)| {
        let name = exercise.name(v);
        if walk.kept.contains(&position) { name.to_string() } else { format!("({name})") }
    };
    listed(&mut walk.stops.iter().enumerate().map(stop), " ")
}

fn narrow_cuts(exercise: &Exercise, pictures: &Pictures) -> String {
    let mut rows = Vec::new();
    for (index, cut) in exercise.narrow.iter().enumerate() {
        rows.push(vec![
            format!("$U_{}$", index + 1),
            exercise.names(&exercise.added_by(index)),
            exercise.shares(&cut.crossing(&exercise.x)),
            fraction(cut.capacity),
        ]);
    }
    let words = [table("narrow", &say!("key-narrow-table"), &rows), paragraph(&say!("key-narrow-only"))];
    section(&say!("homework-narrow"), &words, &pictures.layers())
}

fn repair(exercise: &Exercise, pictures: &Pictures) -> String {
    let first = &exercise.repairs[0];
    let cut = &exercise.narrow[first.cut];
    let mut wrong_inside = exercise.wrong_parity.clone();
    wrong_inside.retain(|&v| cut.inside[v]);
    let odd = say!(
        "key-repair-odd",
        cut = first.cut + 1,
        set = exercise.set(&cut.inside),
        edges = exercise.edges(&first.tree_edges),
        wrong = exercise.names(&wrong_inside)
    );
    let short = say!(
        "key-repair-short",
        alpha = fraction(ALPHA),
        crossings = first.tree_edges.len(),
        beta = fraction(BETA),
        capacity = fraction(cut.capacity),
        gets = fraction(first.gets),
        shortfall = fraction(first.shortfall)
    );
    let product = |&(u, v, share): &_| format!("{}⋅{}", fraction(share), fraction(exercise.problem.cost(u, v)));
    let unit = say!(
        "key-repair-unit",
        shares = exercise.shares(&first.unit),
        products = listed(&mut first.unit.iter().map(product), "+"),
        unit_cost = fraction(first.unit_cost),
        shortfall = fraction(first.shortfall),
        cost = fraction(first.shortfall * first.unit_cost)
    );
    let mut words = vec![fact("odd-cut", &odd), fact("shortfall", &short), fact("unit", &unit)];
    words.push(fact("other-repair-count", &say!("key-repair-others", count = exercise.repairs.len() - 1)));
    words.extend(exercise.repairs[1..].iter().map(|other| other_repair(exercise, other)));
    for repair in exercise.repairs.iter().filter(|repair| !repair.tied.is_empty()) {
        words.push(fact("tie", &say!("key-repair-tie", cut = repair.cut + 1, edges = exercise.edges(&repair.tied))));
    }
    words.push(paragraph(&say!("key-repair-remark")));
    section(&say!("homework-repair"), &words, &pictures.repair(first))
}

fn other_repair(exercise: &Exercise, repair: &Repair) -> String {
    let text = say!(
        "key-repair-other",
        cut = repair.cut + 1,
        shortfall = fraction(repair.shortfall),
        shares = exercise.shares(&repair.unit),
        cost = fraction(repair.shortfall * repair.unit_cost)
    );
    fact("other-repair", &text)
}
