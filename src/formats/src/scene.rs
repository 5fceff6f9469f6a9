//! The project's own file: an instance with everything needed to show the same picture again.
//!
//! Files, share links and autosaves all hold this. Whatever a release has written must stay
//! readable: add fields with defaults, or raise `FORMAT` and migrate in `read`.

use super::{Opened, count};
use serde::ser::SerializeStruct;
use serde::{Deserialize, Serialize, Serializer};
use solver::algorithms::Algorithm;
use solver::error::{Error, Result};
use solver::instance::{Instance, MAX_VERTICES};
use std::collections::BTreeMap;
use std::rc::Rc;

const FORMAT: u64 = 1;

/// A scene is five levels deep.
const MAX_DEPTH: usize = 16;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct SceneFile {
    format: u64,
    pub instance: Rc<Instance>,
    pub s: usize,
    pub t: usize,
    /// The algorithm whose steps are open, when it is not the problem's main one.
    #[serde(default)]
    pub algorithm: Option<String>,
    #[serde(default)]
    pub settings: Settings,
    #[serde(default)]
    pub step: Bookmark,
}

/// The three tabs of the page.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Tab {
    #[default]
    Path,
    Prizes,
    Graph,
}

impl Tab {
    /// The algorithm whose steps the tab walks through.
    pub fn algorithm(self) -> Algorithm {
        match self {
            Self::Path => Algorithm::BestOfMany,
            Self::Prizes => Algorithm::PrizeCollecting,
            Self::Graph => Algorithm::Graphic,
        }
    }
}

impl Tab {
    pub const ALL: [Self; 3] = [Self::Path, Self::Prizes, Self::Graph];

    /// As in a scene's `settings.problem`.
    pub fn name(self) -> &'static str {
        match self {
            Self::Path => "path",
            Self::Prizes => "prizes",
            Self::Graph => "graph",
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Path => "Path",
            Self::Prizes => "Prizes",
            Self::Graph => "Graph",
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Deserialize)]
#[serde(default)]
pub struct Settings {
    pub problem: Tab,
    pub seed: u64,
    /// Numbers by name, kept as they are; `dial.rs` knows what they mean.
    pub dials: BTreeMap<String, f64>,
    /// The gallery entry that the instance still is.
    pub example: Option<String>,
    /// The path that the user has drawn.
    pub own_path: Vec<usize>,
    /// The edges of the tree that the user has made in Run. Whatever is no spanning tree is completed to one.
    pub own_tree: Vec<(usize, usize)>,
}

/// JSON leaves an empty `own_tree` out, so that other scenes are written as they always were. A worker's messages need
/// every field.
impl Serialize for Settings {
    fn serialize<S: Serializer>(&self, serializer: S) -> std::result::Result<S::Ok, S::Error> {
        let has_tree = !self.own_tree.is_empty() || !serializer.is_human_readable();
        let mut fields = serializer.serialize_struct("Settings", 5 + usize::from(has_tree))?;
        fields.serialize_field("problem", &self.problem)?;
        fields.serialize_field("seed", &self.seed)?;
        fields.serialize_field("dials", &self.dials)?;
        fields.serialize_field("example", &self.example)?;
        fields.serialize_field("own_path", &self.own_path)?;
        if has_tree {
            fields.serialize_field("own_tree", &self.own_tree)?;
        }
        fields.end()
    }
}

/// The step that is open.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Bookmark {
    /// The step's lasting id. It decides whenever it is there.
    pub id: Option<String>,
    /// With `index`, where the step stood when the scene was written. The first release wrote nothing else.
    pub chapter: String,
    pub index: usize,
}

impl SceneFile {
    /// From the first vertex to the last, on the tab that suits the instance.
    pub fn new(instance: Instance) -> Self {
        Self::sharing(Rc::new(instance))
    }

    /// The same, for an instance that other scenes have too.
    pub fn sharing(instance: Rc<Instance>) -> Self {
        let problem = if instance.prizes.is_some() {
            Tab::Prizes
        } else if instance.is_unit_graph() {
            Tab::Graph
        } else {
            Tab::Path
        };
        let settings = Settings { problem, ..Settings::default() };
        Self {
            format: FORMAT,
            s: 0,
            t: instance.len().saturating_sub(1),
            instance,
            algorithm: None,
            settings,
            step: Bookmark::default(),
        }
    }
}

pub(super) fn is_json(start: &str) -> bool {
    start.starts_with('{') || start.starts_with('[')
}

pub fn write(scene: &SceneFile) -> String {
    serde_json::to_string(scene).expect("a scene holds only numbers, strings and lists")
}

pub fn read(text: &str) -> Result<SceneFile> {
    check_outline(text)?;
    check_format(text)?;
    let scene: SceneFile = serde_json::from_str(text).map_err(invalid)?;
    scene.instance.validate()?;
    check(&scene)?;
    Ok(scene)
}

/// Whether the ends and the settings fit the instance.
pub fn check(scene: &SceneFile) -> Result<()> {
    check_vertices(scene)?;
    check_problem(scene)
}

fn invalid(error: serde_json::Error) -> Error {
    Error::input(format!("this JSON is not a valid scene: {error}"))
}

/// Comes before the scene is read, because a newer format may differ in everything else.
fn check_format(text: &str) -> Result<()> {
    #[derive(Default, Deserialize)]
    struct Head {
        format: Option<u64>,
        instance: Option<serde::de::IgnoredAny>,
    }
    let is_object = text.trim_start().starts_with('{');
    let head = if is_object { serde_json::from_str(text).map_err(invalid)? } else { Head::default() };
    if let Some(format) = head.format
        && format > FORMAT
    {
        return Err(Error::input(format!(
            "this scene has format {format}, from a newer goldenpath; this one reads format {FORMAT}"
        )));
    }
    if head.format != Some(FORMAT) || head.instance.is_none() {
        return Err(Error::input("this JSON is not a goldenpath scene, which has \"format\": 1 and an \"instance\""));
    }
    Ok(())
}

fn check_vertices(scene: &SceneFile) -> Result<()> {
    let n = scene.instance.len();
    let mut named = vec![scene.s, scene.t];
    for &v in &scene.settings.own_path {
        // In a round trip, the user's path ends at the copy of s.
        let is_copy = v == n && scene.s == scene.t;
        if !is_copy {
            named.push(v);
        }
    }
    for v in named {
        // An empty instance has 0 for both its ends.
        if v >= n.max(1) {
            let vertices = count(n, "vertex", "vertices");
            return Err(Error::input(format!("the scene names vertex {v}, but has only {vertices}")));
        }
    }
    Ok(())
}

fn check_problem(scene: &SceneFile) -> Result<()> {
    let is_suited = match scene.settings.problem {
        Tab::Path => true,
        Tab::Prizes => scene.instance.prizes.is_some(),
        Tab::Graph => scene.instance.is_unit_graph(),
    };
    if !is_suited {
        return Err(Error::input(
            "the scene's problem needs prizes or a unit-weight graph that its instance does not have",
        ));
    }
    Ok(())
}

pub fn opened(scene: SceneFile) -> Opened {
    Opened {
        summary: format!("{}; a saved scene", count(scene.instance.len(), "point", "points")),
        scene,
        warnings: Vec::new(),
    }
}

/// Refuses deep nesting and too many labels in one pass that allocates nothing.
fn check_outline(text: &str) -> Result<()> {
    let mut depth: usize = 0;
    let mut strings = 0;
    let mut line = 1;
    let mut in_string = false;
    let mut is_escaped = false;
    for byte in text.bytes() {
        match byte {
            b'\n' => line += 1,
            _ if is_escaped => is_escaped = false,
            b'\\' => is_escaped = true,
            b'"' => {
                in_string = !in_string;
                if in_string {
                    strings += 1;
                }
            }
            b'[' | b'{' if !in_string => depth += 1,
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
        if depth > MAX_DEPTH {
            return Err(Error::at_line(
                line,
                format!("this JSON is nested deeper than the limit of {MAX_DEPTH} levels"),
            ));
        }
        if strings > 2 * MAX_VERTICES {
            return Err(Error::at_line(
                line,
                "this JSON holds more names than a scene within the limit of 5,000 vertices",
            ));
        }
    }
    Ok(())
}
