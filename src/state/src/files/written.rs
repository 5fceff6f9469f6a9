//! The names of the files that a worker writes, and what is said about them.

use crate::effects::Download;
use crate::jobs::{Answer, Job, Matter};
use solver::error::{Error, Result};

pub struct Written {
    pub download: Download,
    pub notices: Option<Vec<String>>,
}

pub fn written(job: &Job, answer: Answer) -> Result<Written> {
    let mut notices = None;
    let download = match job {
        Job::Homework(set) => {
            let name = set.file_name();
            notices = Some(vec![format!("Saved {name}. Open it in a browser to print it.")]);
            Download { name, media_type: "text/html", text: answer.into_text()? }
        }
        Job::Report { question, .. } => {
            Download::new(&question.instance.name, ".result.json", "application/json", answer.into_text()?)
        }
        Job::Print { matter, form, .. } => {
            let name = match matter {
                Matter::AllSteps(file) => &file.instance.name,
                Matter::Lesson(lesson) => &lesson.title,
            };
            Download::new(name, form.ending(), form.media_type(), answer.into_text()?)
        }
        Job::Concorde(file) => {
            let converted = answer.into_converted()?;
            notices = Some(converted.warnings);
            Download::new(&file.instance.name, "-concorde.tsp", "text/plain", converted.text)
        }
        _ => return Err(Error::input("this job writes no file")),
    };
    Ok(Written { download, notices })
}
