//! `goldenpath solve`.

use super::algorithms::{self, help_for};
use super::failure::Result;
use super::interrupt::Interrupt;
use super::meter::Meter;
use super::source::Source;
use super::stopwatch::Stopwatch;
use super::values::{checked, one_of, seed};
use super::{summary, warn};
use clap::Args;
use formats::Opened;
use formats::report::Report;
use formats::scene::{SceneFile, Tab};
use solver::algorithms::{Algorithm, Options, Sampler, Setting, Solver};
use solver::instance::Triangles;
use strum::VariantNames;

#[derive(Args)]
pub struct Solve {
    /// One of those below [default: best-of-many; with prizes, prize-collecting]
    #[arg(long, value_name = "NAME", value_parser = algorithms::name(), hide_possible_values = true)]
    algorithm: Option<String>,
    /// The full result instead of a summary
    #[arg(long)]
    json: bool,
    /// Add the dominators of every analysis, each checked
    #[arg(long)]
    proof: bool,
    /// Replace each cost by that of the cheapest route
    #[arg(long)]
    metric_closure: bool,
    /// List the cuts below 1 + T, for 0 < T <= 1 [default: 3 - sqrt 5]
    #[arg(long, value_name = "T")]
    #[arg(value_parser = checked::<f64>("a number above 0 and up to 1", |&tau| tau > 0.0 && tau <= 1.0))]
    tau: Option<f64>,
    /// Stop the exact search and report its best path and bound, as Ctrl+C does
    #[arg(long, value_name = "SECONDS", value_parser = checked::<f64>("seconds", |&limit| limit >= 0.0))]
    time_limit: Option<f64>,
    #[arg(long, value_name = "N", value_parser = seed())]
    #[arg(help = help_for(Setting::Seed, "the seed of what is drawn at random [default: 0]"))]
    seed: Option<u64>,
    #[arg(long, value_name = "N", value_parser = checked::<usize>("a whole number from 1", |&count| count > 0))]
    #[arg(help = help_for(Setting::Samples, "how many trees to draw"))]
    samples: Option<usize>,
    #[arg(long, value_name = "NAME", value_parser = one_of::<Sampler>(Sampler::VARIANTS))]
    #[arg(help = help_for(Setting::Sampler, "how to draw them"))]
    sampler: Option<Sampler>,
    #[arg(long, value_name = "T", help = help_for(Setting::Theta, "use the cuts below 2 - T, for 0 < T < 1"))]
    #[arg(value_parser = checked::<f64>("a number between 0 and 1", |&theta| theta > 0.0 && theta < 1.0))]
    theta: Option<f64>,
    #[arg(long, value_name = "W", value_parser = checked::<f64>("a number from 0", |&window| window >= 0.0))]
    #[arg(help = help_for(Setting::Window, "take case A when c(s,t)/LP is within W of 1/3"))]
    window: Option<f64>,
    /// Seconds by stage and peak memory, on standard error
    #[arg(long)]
    timings: bool,
    #[command(flatten)]
    source: Source,
}

impl Solve {
    /// Flags come before what a scene file has stored.
    fn options(&self, stored: Options) -> Options {
        Options {
            seed: self.seed.unwrap_or(stored.seed),
            theta: self.theta.unwrap_or(stored.theta),
            window: self.window.unwrap_or(stored.window),
            sampler: self.sampler.unwrap_or(stored.sampler),
            samples: self.samples.or(stored.samples),
        }
    }
}

fn choose_algorithm(request: &Solve, scene: &SceneFile) -> Result<Algorithm> {
    if let Some(name) = request.algorithm.as_ref().or(scene.algorithm.as_ref()) {
        Ok(Algorithm::named(name)?)
    } else if scene.settings.problem == Tab::Prizes {
        Ok(Algorithm::PrizeCollecting)
    } else {
        Ok(Algorithm::BestOfMany)
    }
}

pub fn run(request: &Solve) -> Result<String> {
    request.source.check("solve")?;
    let mut stopwatch = Stopwatch::new(request.time_limit);
    let Opened { scene, summary, mut warnings } = request.source.open()?;
    let algorithm = choose_algorithm(request, &scene)?;
    algorithm.check_applies_to(&scene.instance)?;
    stopwatch.meter = Some(Meter::start());
    let instance = if request.metric_closure { scene.instance.metric_closure()?.into() } else { scene.instance };
    let triangles = if request.metric_closure { Triangles::Hold } else { instance.triangles() };
    if let Some(warning) = triangles.warning(&instance) {
        warnings.push(format!("{warning} --metric-closure repairs the costs."));
    }

    if algorithm == Algorithm::Exact {
        stopwatch.interrupt = Interrupt::catch();
    }
    let options = request.options(scene.settings.options());
    let tau = request.tau.unwrap_or_else(|| scene.settings.tau());
    let mut solver = Solver::new(&instance, (scene.s, scene.t), options, &mut stopwatch)?;
    let report = Report::new(&mut solver, algorithm, triangles, tau, request.proof)?;
    stopwatch.meter = None;
    stopwatch.lap("output");
    if stopwatch.interrupt.is_raised() && report.extras.optimal == Some(false) {
        warnings.push("interrupted; the path and the bound are the best so far.".into());
    }
    let output = if request.json { report.to_json() } else { summary::write(&summary, &instance, &report) };
    warn(&warnings);
    if request.timings {
        eprintln!("{}", stopwatch.finish());
    }
    Ok(output)
}
