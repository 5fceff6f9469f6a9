//! The ways to make an instance. Each checks its input, so every instance can be solved.

use super::Error;
use solver::algorithms::surprise;
use solver::graph::{self, WeightedEdge};
use solver::instance::{Geometry, Instance as Inner, Norm, Point, Problem, check_vertex_count, fault_of_amount};
use solver::progress::Unobserved;
use std::io::Read;
use std::path::Path;
use std::rc::Rc;

/// From 2 to 5,000 vertices, numbered from 0, with symmetric costs from 0 to 10¹² and two ends.
///
/// The path leads from the first vertex to the last, unless a file or
/// [`with_ends`](Self::with_ends) says otherwise.
#[derive(Clone, Debug)]
pub struct Instance {
    labels: Vec<String>,
    shape: Shape,
    prizes: Option<Vec<f64>>,
    ends: (usize, usize),
    warnings: Vec<String>,
}

/// The part of `Geometry` that decides the costs, in a form that can move between threads.
#[derive(Clone, Debug)]
enum Shape {
    Points { norm: Norm, coordinates: Vec<Point>, heights: Vec<f64> },
    Matrix { lower: Vec<f64> },
    Graph { edges: Vec<WeightedEdge> },
}

impl Instance {
    /// Points in the plane, with Euclidean distances as costs.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] for too few or too many points, or a coordinate that is not finite or too far out.
    pub fn from_points(points: &[[f64; 2]]) -> Result<Self, Error> {
        Self::checked(Inner::from_points(points.to_vec()))
    }

    /// A full table of costs, row by row. It need not obey the triangle inequality.
    ///
    /// ```
    /// use goldenpath::{Algorithm, Instance};
    ///
    /// let table = Instance::from_matrix(&[[0.0, 1.0, 9.0], [1.0, 0.0, 2.0], [9.0, 2.0, 0.0]])?;
    /// let solution = table.solve(Algorithm::BestOfMany)?;
    /// assert_eq!(solution.cost, 3.0);
    /// assert_eq!(solution.guarantee, None);
    /// # Ok::<(), goldenpath::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Input`] unless the table is square and exactly symmetric, with 0 on its diagonal
    /// and its size and costs within the limits.
    pub fn from_matrix(rows: &[impl AsRef<[f64]>]) -> Result<Self, Error> {
        let n = rows.len();
        check_vertex_count(n).map_err(Error::of)?;
        let rows: Vec<&[f64]> = rows.iter().map(AsRef::as_ref).collect();
        for (u, row) in rows.iter().enumerate() {
            if row.len() != n {
                return Err(Error::Input(format!("row {u} has length {}, in a table of {n} rows", row.len())));
            }
            if row[u] != 0.0 {
                return Err(Error::Input(format!("the cost from {u} to itself is {}, not 0", row[u])));
            }
        }
        let mut lower = Vec::new();
        for (u, v) in graph::all_pairs(n) {
            let (there, back) = (rows[u][v], rows[v][u]);
            if let Some(fault) = fault_of_amount(there) {
                return Err(Error::Input(format!("the cost from {u} to {v} {fault}")));
            }
            if there != back {
                return Err(Error::Input(format!("the cost from {u} to {v} is {there}, but back it is {back}")));
            }
            lower.push(there);
        }
        Self::checked(Inner::numbered(n, Geometry::Matrix { lower: Rc::new(lower), places: Vec::new() }))
    }

    /// A graph on `n` vertices with edges `(u, v, length)`. The costs are its shortest-path distances.
    ///
    /// ```
    /// use goldenpath::{Algorithm, Instance};
    ///
    /// let star = Instance::from_graph(4, &[(0, 1, 1.0), (1, 2, 1.0), (1, 3, 1.0)])?;
    /// assert_eq!(star.solve(Algorithm::Gao)?.cost, 4.0);
    /// # Ok::<(), goldenpath::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Input`] unless each edge joins two different vertices below `n`, the graph is
    /// connected, and its size and lengths are within the limits.
    pub fn from_graph(n: usize, edges: &[(usize, usize, f64)]) -> Result<Self, Error> {
        check_vertex_count(n).map_err(Error::of)?;
        Self::checked(Inner::numbered(n, Geometry::Graph { edges: edges.to_vec(), places: Vec::new() }))
    }

    /// Seeded points whose x* has a narrow cut above 1, as from `goldenpath generate --fractional`.
    /// Uniform points hardly ever have one.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] unless `n` is from 10 to 200, or if the search gives up on this seed.
    /// [`Error::Numerical`] if one of its LP solutions fails its check.
    pub fn fractional(n: usize, seed: u64) -> Result<Self, Error> {
        Self::from_points(&surprise::fractional_points(n, seed, &mut Unobserved).map_err(Error::of)?)
    }

    /// Reads a file in any format of the command line, with its labels, ends and prizes. The
    /// algorithm and settings that a scene file holds are not used.
    ///
    /// # Errors
    ///
    /// [`Error::Input`], with the file's name, if it cannot be read or holds no solvable instance.
    pub fn read(path: impl AsRef<Path>) -> Result<Self, Error> {
        let name = path.as_ref().to_string_lossy();
        let in_file = |cause: &dyn std::error::Error| Error::Input(format!("{name}: {cause}"));
        let file = std::fs::File::open(&path).map_err(|error| in_file(&error))?;
        let mut bytes = Vec::new();
        // One byte over the limit is enough for the reader to refuse the file.
        file.take(formats::MAX_BYTES as u64 + 1).read_to_end(&mut bytes).map_err(|error| in_file(&error))?;
        Self::from_bytes(&bytes, &name).map_err(|error| in_file(&error))
    }

    /// Like [`read`](Self::read), for text that is already in memory.
    ///
    /// ```
    /// let towns = goldenpath::Instance::parse("name,x,y\nAsh,0,0\nElm,3,4\n")?;
    /// assert_eq!(towns.labels(), ["Ash", "Elm"]);
    /// assert_eq!(towns.costs()[0][1], 5.0);
    /// # Ok::<(), goldenpath::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if the text holds no solvable instance.
    pub fn parse(text: &str) -> Result<Self, Error> {
        Self::from_bytes(text.as_bytes(), "")
    }

    /// The same instance between other ends. Equal ends ask for a round trip.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if an end is not a vertex.
    pub fn with_ends(self, s: usize, t: usize) -> Result<Self, Error> {
        let n = self.labels.len();
        if s.max(t) >= n {
            return Err(Error::Input(format!("there is no vertex {}: they are numbered 0 to {}", s.max(t), n - 1)));
        }
        Ok(Self { ends: (s, t), ..self })
    }

    /// The same instance with a prize at each vertex, which only the prize algorithms read. The
    /// ends are always visited, so theirs do not matter.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] unless there is one prize for each vertex, from 0 to 10¹².
    pub fn with_prizes(mut self, prizes: &[f64]) -> Result<Self, Error> {
        self.prizes = Some(prizes.to_vec());
        self.to_inner().validate().map_err(Error::of)?;
        Ok(self)
    }

    /// The name of each vertex: the one in its file, or else "1", "2" and so on.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// s and t, which are equal for a round trip.
    pub fn ends(&self) -> (usize, usize) {
        self.ends
    }

    /// What the reader of the file had to guess or ignore, as sentences for people.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The full table of costs, worked out on each call. For a round trip it has one more row and
    /// column, for the copy of s, so every vertex of a [`Solution`](super::Solution) is an index.
    pub fn costs(&self) -> Vec<Vec<f64>> {
        let problem = Problem::unchecked(&self.to_inner(), self.ends.0, self.ends.1);
        let row = |u| (0..problem.n()).map(|v| problem.cost(u, v)).collect();
        (0..problem.n()).map(row).collect()
    }

    fn from_bytes(bytes: &[u8], file_name: &str) -> Result<Self, Error> {
        let opened = formats::read(bytes, file_name).map_err(Error::of)?;
        let scene = opened.scene;
        let mut instance = Self::checked(Rc::unwrap_or_clone(scene.instance))?;
        instance.warnings = opened.warnings;
        instance.with_ends(scene.s, scene.t)
    }

    fn checked(inner: Inner) -> Result<Self, Error> {
        let ends = (0, inner.len().saturating_sub(1));
        inner.validate().map_err(Error::of)?;
        // This refuses fewer than two vertices, and a graph in pieces.
        Problem::new(&inner, ends.0, ends.1).map_err(Error::of)?;
        let shape = match inner.geometry {
            Geometry::Points { norm, coordinates, heights } => Shape::Points { norm, coordinates, heights },
            Geometry::Matrix { lower, .. } => Shape::Matrix { lower: Rc::unwrap_or_clone(lower) },
            Geometry::Graph { edges, .. } => Shape::Graph { edges },
        };
        Ok(Self { labels: inner.labels, shape, prizes: inner.prizes, ends, warnings: Vec::new() })
    }

    pub(super) fn to_inner(&self) -> Inner {
        let geometry = match self.shape.clone() {
            Shape::Points { norm, coordinates, heights } => Geometry::Points { norm, coordinates, heights },
            Shape::Matrix { lower } => Geometry::Matrix { lower: Rc::new(lower), places: Vec::new() },
            Shape::Graph { edges } => Geometry::Graph { edges, places: Vec::new() },
        };
        Inner { labels: self.labels.clone(), prizes: self.prizes.clone(), ..Inner::numbered(0, geometry) }
    }
}
