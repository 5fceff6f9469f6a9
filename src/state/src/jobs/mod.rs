//! What a worker can be asked, what it replies, and the work in between.

mod spare;

use formats::convert::{Converted, Format, convert};
use formats::report::Report;
use formats::scene::SceneFile;
use formats::{self, choices::Choices, reading::Inspection};
use serde::{Deserialize, Serialize};
use solver::algorithms::{Algorithm, prize_surprise, surprise};
use solver::error::{Error, Result};
use solver::instance::Instance;
use solver::progress::{Observer, Progress, Standing, Unobserved};
use spare::spare_instances;
use std::rc::Rc;
use steps::jobs::{Extra, Need, Question, Solution};
use steps::lesson::Lesson;
use steps::print::{self, Form};
use steps::story::atlas::World;

#[derive(Serialize, Deserialize)]
pub enum Job {
    Solve(Question),
    Extra {
        question: Question,
        need: Need,
    },
    Read {
        upload: Rc<Upload>,
        choices: Choices,
    },
    Surprise {
        n: usize,
        seed: u64,
        has_prizes: bool,
    },
    Nudge {
        question: Question,
        seed: u64,
        /// Whether it changes the prizes instead of the places.
        has_prizes: bool,
    },
    Closure(Question),
    Homework(steps::worksheet::ClassSet),
    Report {
        question: Question,
        algorithm: Algorithm,
        tau: f64,
    },
    Print {
        matter: Matter,
        form: Form,
        world: Option<Rc<World>>,
    },
    /// Its matrix can be large.
    Concorde(SceneFile),
    /// Solves the spare instances.
    WarmUp,
}

/// What a part wants of the worker that serves it.
pub(crate) enum Order {
    CarryOn,
    Stop,
    Start(Rc<Job>),
}

impl Order {
    pub fn start(job: Job) -> Self {
        Self::Start(Rc::new(job))
    }
}

/// What is to be printed.
#[derive(Serialize, Deserialize)]
pub enum Matter {
    AllSteps(SceneFile),
    Lesson(Lesson),
}

#[derive(Serialize, Deserialize)]
pub struct Upload {
    pub bytes: Vec<u8>,
    /// Empty for pasted text.
    pub name: String,
}

#[derive(Serialize, Deserialize)]
pub enum Answer {
    Converted(Converted),
    Solution(Solution),
    Extra(Extra),
    Inspection(Box<Inspection>),
    Instance(Instance),
    Text(String),
    Nothing,
}

#[derive(Serialize, Deserialize)]
pub enum Reply {
    Started,
    Progress(Progress),
    Standing(Standing),
    Done(Box<Result<Answer>>),
}

impl Job {
    /// `clock` gives seconds from any fixed moment.
    pub fn run(&self, clock: fn() -> f64, observer: &mut dyn Observer) -> Result<Answer> {
        match self {
            Self::Solve(question) => question.solve(observer).map(Answer::Solution),
            Self::Extra { question, need } => question.extra(*need, clock, observer).map(Answer::Extra),
            Self::Read { upload, choices } => {
                let mut inspection = formats::inspect(&upload.bytes, &upload.name, choices);
                if let Ok(opened) = &mut inspection.result {
                    Rc::make_mut(&mut opened.scene.instance).settle_places();
                }
                Ok(Answer::Inspection(Box::new(inspection)))
            }
            Self::Surprise { n, seed, has_prizes: true } => {
                prize_surprise::partly_visited(*n, *seed, observer).map(Answer::Instance)
            }
            Self::Surprise { n, seed, has_prizes: false } => {
                let points = surprise::fractional_points(*n, *seed, observer)?;
                Ok(Answer::Instance(Instance::from_points(points)))
            }
            Self::Nudge { question, seed, has_prizes } => {
                let nudge = if *has_prizes { prize_surprise::nudge } else { surprise::nudge };
                nudge(&question.instance, question.ends, *seed, observer).map(Answer::Instance)
            }
            Self::Closure(question) => question.instance.metric_closure().map(Answer::Instance),
            Self::Homework(set) => set.write(observer).map(Answer::Text),
            Self::Report { question, algorithm, tau } => {
                let mut solver = question.solver(observer)?;
                let report = Report::new(&mut solver, *algorithm, question.instance.triangles(), *tau, false)?;
                Ok(Answer::Text(report.to_json()))
            }
            Self::Print { matter: Matter::AllSteps(file), form, world } => {
                print::all_steps(file, *form, world.as_deref(), observer).map(Answer::Text)
            }
            Self::Print { matter: Matter::Lesson(lesson), form, world } => {
                print::lesson(lesson, *form, world.as_deref(), observer).map(Answer::Text)
            }
            Self::Concorde(file) => convert(file, Format::Concorde).map(Answer::Converted),
            Self::WarmUp => {
                for instance in spare_instances() {
                    Question::of(&SceneFile::new(instance)).solve(&mut Unobserved)?;
                }
                Ok(Answer::Nothing)
            }
        }
    }
}

impl Answer {
    pub fn into_solution(self) -> Result<Solution> {
        if let Self::Solution(solution) = self { Ok(solution) } else { Err(mismatch()) }
    }

    pub fn into_extra(self) -> Result<Extra> {
        if let Self::Extra(extra) = self { Ok(extra) } else { Err(mismatch()) }
    }

    pub fn into_inspection(self) -> Result<Inspection> {
        if let Self::Inspection(inspection) = self { Ok(*inspection) } else { Err(mismatch()) }
    }

    pub fn into_instance(self) -> Result<Instance> {
        if let Self::Instance(instance) = self { Ok(instance) } else { Err(mismatch()) }
    }

    pub fn into_converted(self) -> Result<Converted> {
        if let Self::Converted(converted) = self { Ok(converted) } else { Err(mismatch()) }
    }

    pub fn into_text(self) -> Result<String> {
        if let Self::Text(text) = self { Ok(text) } else { Err(mismatch()) }
    }
}

fn mismatch() -> Error {
    Error::input("the worker answered another question")
}
