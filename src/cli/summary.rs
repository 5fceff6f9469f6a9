//! A result in a few lines, for people.

use formats::count;
use formats::report::Report;
use solver::instance::Instance;
use solver::tolerance::ratio;

/// A longer path is shown by its two ends.
const MOST_LABELS: usize = 40;

pub fn amount(value: f64) -> String {
    let decimals = if value > 0.0 { (5 - value.log10().floor() as i32).clamp(4, 20) } else { 4 };
    format!("{value:.0$}", decimals as usize).trim_end_matches('0').trim_end_matches('.').to_string()
}

pub fn write(understood: &str, instance: &Instance, report: &Report) -> String {
    let extras = &report.extras;
    let label =
        |&v: &usize| instance.shown(if v < instance.len() { v } else { report.s }).replace(char::is_control, " ");
    let mut stops: Vec<String> = report.path.iter().map(label).collect();
    if stops.len() > MOST_LABELS {
        stops.splice(MOST_LABELS / 2..stops.len() - MOST_LABELS / 2, ["...".to_string()]);
    }
    let against_lp = |value: f64| format!("{} ({:.4} x LP)", amount(value), ratio(value, report.lp.value));
    let mut lines = vec![
        ("instance", understood.to_string()),
        ("algorithm", report.algorithm.to_string()),
        ("LP bound", amount(report.lp.value)),
    ];
    match extras.objective {
        Some(objective) => lines.extend([("cost", amount(report.cost)), ("objective", against_lp(objective))]),
        None => lines.push(("cost", against_lp(report.cost))),
    }
    if let Some(polished) = &extras.polished {
        lines.push(("polished", against_lp(polished.cost)));
    }
    if let Some(is_optimal) = extras.optimal {
        let verdict = match extras.bound {
            Some(bound) if !is_optimal => format!("not proven; the optimum is at least {}", amount(bound)),
            _ => "proven".to_string(),
        };
        lines.push(("optimal", verdict));
    }
    let guarantee = report.guarantee.map_or("none".to_string(), |ratio| format!("at most {ratio:.4} x the optimum"));
    lines.push(("guarantee", guarantee));
    if let Some(case) = &extras.case {
        lines.push(("case", case.clone()));
    }
    for candidate in &extras.candidates {
        let value = candidate.objective.unwrap_or(candidate.cost);
        lines.push(("candidate", format!("{} {}", candidate.name, amount(value))));
    }
    if let Some(narrow) = &extras.narrow_cuts {
        let trees = count(extras.trees.len(), "tree", "trees");
        let cuts = count(narrow.layers.len() - 1, "narrow cut", "narrow cuts");
        lines.push(("structure", format!("{trees}, {cuts} at tau = {:.3}", narrow.tau)));
    }
    for analysis in extras.proof.iter().flat_map(|proof| &proof.analyses) {
        lines.push(("proof", format!("{}: {}", analysis.name, analysis.chain.map(amount).join(" <= "))));
    }
    lines.push(("path", stops.join(" > ")));
    lines.iter().map(|(name, value)| format!("{name:<11}{value}\n")).collect()
}
