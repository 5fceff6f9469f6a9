//! The Held–Karp LP, from degrees alone through each round of cuts to x*.

use crate::graph::{self, NONE};
use crate::relaxation::{HeldKarp, Round};
use crate::story::drawing::Ink;
use crate::story::exercise::Task;
use crate::story::scene::{Block, Button, Stage};
use crate::story::widgets::Plot;
use crate::story::words::{self, amount, count, fraction};
use crate::story::{Action, Chapter, Context, Scene};
use crate::tolerance;

pub fn chapter(lp: &HeldKarp) -> Chapter<'_> {
    Chapter::new("LP", (2 * lp.rounds.len() + 1).max(2), move |context, step| match (step, lp.rounds.get(step / 2)) {
        (0, _) => degrees_only(context, lp),
        (_, Some(round)) if step % 2 == 1 => violated(context, round, step / 2),
        (_, Some(round)) => repaired(context, lp, round, step / 2),
        (_, None) => optimum(context, lp),
    })
}

fn solution_stage(context: &Context, x: &[graph::WeightedEdge]) -> Stage {
    let mut map = context.map();
    map.shares(x, |_| Ink::Lp);
    map.finish()
}

fn scope(round: &Round) -> &'static str {
    if round.is_priced { "" } else { " among the edges tried so far" }
}

fn degrees_only(context: &Context, lp: &HeldKarp) -> Scene {
    let (x, value, scope) =
        lp.rounds.first().map_or((&lp.x, lp.value, ""), |round| (&round.x, round.value, scope(round)));
    let outcome = match graph::components(context.problem.n(), graph::ends(x)).len() {
        _ if lp.rounds.is_empty() => "Here that is already enough to hold all points together.".to_string(),
        1 => "But some groups of points hang on too loosely for a path.".to_string(),
        pieces => format!("But it falls into {pieces} pieces, which no path does."),
    };
    Scene::new("First, get the degrees right", solution_stage(context, x))
        .text("Make the problem easier: let each edge be used in part, with a [lp|share] [?x|$x$] between 0 and 1. That gives a [?lp|linear program], or LP, which can be solved quickly.")
        .text(format!(
            "In a path, two edges meet at each point, and one at $s$ and $t$. So ask the shares to add up to these [?degree|degrees]. The cheapest way{scope} costs {}. {outcome}",
            amount(value)
        ))
        .buttons(lp.rounds.first().and_then(|_| Task::ViolatedCut(0).offer(context)))
}

fn violated(context: &Context, round: &Round, number: usize) -> Scene {
    let n = context.problem.n();
    // Each point goes to the smallest violated side that holds it.
    let mut smallest_first: Vec<usize> = (0..round.violations.len()).collect();
    graph::sort_by_value(&mut smallest_first, |&index| round.violations[index].side.len() as f64);
    let mut owner = vec![NONE; n];
    smallest_first.iter().rev().for_each(|&index| round.violations[index].side.iter().for_each(|&v| owner[v] = index));
    let mut map = context.map();
    let parts: Vec<usize> = owner.iter().map(|owner| owner.wrapping_add(1)).collect();
    map.partition(&parts, |part| {
        Some((
            [Ink::DeepCutTint, Ink::CutTint][usize::from(part.checked_sub(1)? % 2 == 1 && n > 60)],
            format!("cut{} cut", part - 1),
        ))
    });
    let shown = &smallest_first[..smallest_first.len().min(if n <= 150 { 5 } else { 1 })];
    for &index in shown {
        map.frontier(&graph::membership(n, &round.violations[index].side)).link(format!("cut{index}"));
    }
    map.shares(&round.x, |(u, v)| if owner[u] == owner[v] { Ink::Lp } else { Ink::Cut });

    let first = &round.violations[shown[0]];
    let rule = if number == 0 {
        "A [?cut|cut] splits the points into a set $S$ and the rest; [?delta|$δ(S)$] is the edges between them. A path must enter $S$ and leave it again, so it crosses twice, or at least once if the cut parts $s$ from $t$."
    } else {
        "A search for the weakest cut shows that the new shares still cross some cuts too little."
    };
    let rows = shown
        .iter()
        .map(|&index| (index, &round.violations[index]))
        .map(|(index, own)| [set_name(context, &own.side, index), fraction(own.capacity), fraction(own.demand)]);
    Scene::new(
        format!("Round {}: {} violated", number + 1, count(round.violations.len(), "cut is", "cuts are")),
        map.finish(),
    )
    .text(rule)
    .text(format!(
        "The shares fail on {} [cut|purple region]. Take [cut@cut{}|the set] of {}:",
        if round.violations.len() > 1 { "each" } else { "the" },
        shown[0],
        context.names(&first.side)
    ))
    .with([Block::at_least(
        &format!("#lp{{x}}(δ(#cut{{S}}))≥{}", first.demand),
        first.capacity,
        first.demand,
        fraction,
    )])
    .with((shown.len() > 1).then(|| Block::table(["Set", "Crossed", "Needed"], rows)))
}

/// A set in a table: its few members, or else how many, linked to its cut on the map.
pub fn set_name(context: &Context, side: &[usize], cut: usize) -> String {
    let listed = words::to_plain(&context.names(side));
    let name = if side.len() <= 5 && listed.len() <= 28 {
        words::literal(&listed)
    } else {
        count(side.len(), "point", "points")
    };
    format!("[cut@cut{cut}|{name}]")
}

fn with_progress(scene: Scene, lp: &HeldKarp, reached: usize) -> Scene {
    if lp.rounds.len() < 2 {
        return scene;
    }
    let values: Vec<_> = lp
        .rounds
        .iter()
        .map(|round| round.value)
        .chain([lp.value])
        .enumerate()
        .map(|(round, value)| [round as f64, value])
        .collect();
    let (low, high) =
        values.iter().fold((lp.value, lp.value), |(low, high), point| (low.min(point[1]), high.max(point[1])));
    let pad = 0.08 * (high - low).max(0.01 * high);
    let mut plot =
        Plot::new(135.0, [0.0, (lp.rounds.len() as f64).max(5.0)], [low - pad, high + pad], "rounds of cuts");
    plot.curve(&values[..=reached], crate::story::drawing::Pen::line(Ink::Lp, 2.0));
    values[..=reached].iter().for_each(|&point| plot.dot(point, 3.5, Ink::Lp));
    scene.figure("The LP's cost", plot.drawing)
}

fn repaired(context: &Context, lp: &HeldKarp, round: &Round, number: usize) -> Scene {
    let before = &lp.rounds[number - 1];
    let change = if tolerance::equal(before.value, round.value) {
        format!("Its cost stays at {}", amount(round.value))
    } else {
        format!("Its cost goes from {} to {}", amount(before.value), amount(round.value))
    };
    let scene = Scene::new("Add those cuts and solve again", solution_stage(context, &round.x))
        .text(format!(
            "With {} as well, the LP finds new [lp|shares]. {change}{}.",
            count(before.violations.len(), "more rule", "more rules"),
            scope(round)
        ))
        .text("There are far too many cuts to write them all down, so they are added only when they are violated.");
    with_progress(scene, lp, number).buttons(Task::ViolatedCut(number).offer(context))
}

fn optimum(context: &Context, lp: &HeldKarp) -> Scene {
    let split = lp.x.iter().filter(|e| !tolerance::is_whole(e.2)).count();
    let cuts = if lp.rounds.is_empty() {
        "A path crosses every [?cut|cut], that is, every split of the points in two, twice, or once if it parts $s$ from $t$. These shares do too."
    } else {
        "Now every cut is crossed often enough."
    };
    let scene = Scene::new("The LP solution $x*$", solution_stage(context, &lp.x))
        .text(format!("{cuts} They are the optimum [lp|$x*$] of the Held–Karp LP."))
        .text(format!(
            "Every path obeys the same rules, so none costs less than [lp|$c(x*)={}$]. This is the [?lp|LP bound].",
            amount(lp.value)
        ));
    if split == 0 {
        return integral(context, scene);
    }
    with_progress(
        scene.text(format!(
            "But {split} of its {} edges, the dashed ones, are used only in part. The task is to round them to a path.",
            lp.x.len()
        )),
        lp,
        lp.rounds.len(),
    )
}

/// Says what an integral x* means, and offers a fractional one.
pub fn integral(context: &Context, scene: Scene) -> Scene {
    let offers = [
        Button::new("Nudge my points until it is fractional", Action::Nudge),
        Button::new("Surprise me", Action::Surprise),
    ];
    scene
        .text("[b|Here $x*$ is integral]: every share is 0 or 1, so it is a path itself. It costs exactly the LP bound, so it is optimal and there is nothing to round.")
        .buttons(offers.into_iter().filter(|_| context.instance.norm().is_some()))
}
