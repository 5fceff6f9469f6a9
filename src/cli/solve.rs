//! `goldenpath solve`.

use super::arguments::{Command, seed, value};
use super::interrupt::Interrupt;
use super::meter::Meter;
use super::source::Source;
use super::stopwatch::Stopwatch;
use super::summary;
use formats::Opened;
use formats::report::Report;
use formats::scene::{SceneFile, Tab};
use lexopt::Parser;
use lexopt::prelude::*;
use solver::algorithms::{Algorithm, Options, Sampler, Solver};
use solver::error::Result;
use solver::instance::Triangles;

pub const HELP: &str = "
  goldenpath solve FILE [options]
      --algorithm NAME           best-of-many (default), christofides, exact, sampling, polished,
                                 deletion, zenklusen; with prizes: prize-collecting (default),
                                 prize-primal-dual, prize-archer; on unit-weight graphs: graphic,
                                 graphic-entropy, gao
      --json                     the full result instead of a summary
      --proof                    add the dominators of every analysis, each checked
      --metric-closure           replace each cost by that of the cheapest route
      --seed N                   for the algorithms that draw trees (default 0)
      --tau T                    list the cuts below 1 + T, for 0 < T <= 1 (default 3 - sqrt 5)
      --time-limit SECONDS       stop the exact search and report its best path and bound, as Ctrl+C does
      --samples N                sampling: how many trees to draw
      --sampler entropy|swap     sampling: how to draw them
      --theta T                  graphic: use the cuts below 2 - T, for 0 < T < 1
      --window W                 graphic-entropy: take case A when c(s,t)/LP is within W of 1/3
      --timings                  seconds by stage and peak memory, on standard error
";

#[derive(Default)]
pub struct Solve {
    source: Source,
    algorithm: Option<String>,
    metric_closure: bool,
    proof: bool,
    json: bool,
    timings: bool,
    tau: Option<f64>,
    time_limit: Option<f64>,
    seed: Option<u64>,
    theta: Option<f64>,
    window: Option<f64>,
    samples: Option<usize>,
    sampler: Option<Sampler>,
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

pub fn parse(parser: &mut Parser) -> std::result::Result<Command, lexopt::Error> {
    let mut solve = Solve::default();
    while let Some(argument) = parser.next()? {
        match argument {
            Short('h') | Long("help") => return Ok(Command::Help),
            Long("algorithm") => solve.algorithm = Some(parser.value()?.string()?),
            Long("metric-closure") => solve.metric_closure = true,
            Long("proof") => solve.proof = true,
            Long("json") => solve.json = true,
            Long("timings") => solve.timings = true,
            Long("seed") => solve.seed = Some(seed(parser)?),
            Long("tau") => {
                solve.tau =
                    Some(value(parser, "--tau", "a number above 0 and up to 1", |&tau| tau > 0.0 && tau <= 1.0)?)
            }
            Long("theta") => {
                solve.theta =
                    Some(value(parser, "--theta", "a number between 0 and 1", |&theta| theta > 0.0 && theta < 1.0)?)
            }
            Long("window") => {
                solve.window = Some(value(parser, "--window", "a number from 0", |&window| window >= 0.0)?)
            }
            Long("time-limit") => {
                solve.time_limit = Some(value(parser, "--time-limit", "seconds", |&limit| limit >= 0.0)?)
            }
            Long("samples") => {
                solve.samples = Some(value(parser, "--samples", "a whole number from 1", |&count| count > 0)?)
            }
            Long("sampler") => {
                let name: String =
                    value(parser, "--sampler", "entropy or swap", |name| name == "entropy" || name == "swap")?;
                solve.sampler = Some(if name == "swap" { Sampler::Swap } else { Sampler::Entropy });
            }
            Long(flag) => solve.source.take_flag(flag.into(), parser)?,
            Value(file) => solve.source.take_file(file)?,
            other => return Err(other.unexpected()),
        }
    }
    solve.source.check("solve")?;
    Ok(Command::Solve(Box::new(solve)))
}

fn choose_algorithm(request: &Solve, scene: &SceneFile) -> Result<Algorithm> {
    if let Some(name) = request.algorithm.as_ref().or(scene.algorithm.as_ref()) {
        Algorithm::named(name)
    } else if scene.settings.problem == Tab::Prizes {
        Ok(Algorithm::PrizeCollecting)
    } else {
        Ok(Algorithm::BestOfMany)
    }
}

pub fn run(request: &Solve) -> Result<String> {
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
    for warning in &warnings {
        eprintln!("goldenpath: warning: {warning}");
    }
    if request.timings {
        eprintln!("{}", stopwatch.finish());
    }
    Ok(output)
}
