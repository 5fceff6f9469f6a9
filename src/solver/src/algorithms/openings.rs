//! The small changes that would make an integral LP fractional: one more point, or other ends.
//!
//! A coarse survey of the plane finds the regions where a new point does it, and a flood fill
//! traces them on a finer grid. Every place and pair that is returned has been solved.

use crate::error::{Error, Result};
use crate::graph;
use crate::instance::{Instance, Point, Problem, bounding_box, distance, two_digits};
use crate::progress::{Observer, Stage, Unobserved};
use crate::random::Random;
use crate::relaxation;
use crate::tolerance::ZERO;
use serde::{Deserialize, Serialize};
use std::collections::VecDeque;
use std::ops::RangeInclusive;

pub const SIZES: RangeInclusive<usize> = 2..=40;

/// A fractional LP needs two triangles.
const FEWEST_FRACTIONAL: usize = 6;

/// Cells along the longer side of the finest grid.
const CELLS_ACROSS: f64 = 72.0;

/// The sizes of cell to choose from, as multiples of the finest. Large regions get large cells.
const COARSENINGS: [f64; 4] = [1.0, 1.25, 1.5, 2.0];

/// The survey tries every third cell of the finest grid, each way.
const SURVEY_STRIDE: f64 = 3.0;

/// The margin around the points, as a share of the longer side of their box.
const MARGIN: f64 = 0.06;

/// A thin box is widened to this share of its length.
const LEAST_ASPECT: f64 = 0.5;

/// After the survey, this many solves divided by the number of points are left for the regions.
const EFFORT: usize = 24_000;

/// Tracing a region also solves the cells around it: about this many for each one inside.
const SOLVES_PER_CELL: f64 = 1.5;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Openings {
    /// Places, as in `Instance::places`, where one more point makes the LP fractional. Each is the
    /// centre of a square of one grid. Regions much smaller than the survey's cells may be missed.
    pub cells: Vec<Point>,
    /// The side of the squares.
    pub cell_size: f64,
    /// Every other pair of different ends with a fractional LP, one way round. Those that keep a
    /// current end come first, with that end in its role.
    pub ends: Vec<(usize, usize)>,
}

/// The openings of an instance of points whose size is in `SIZES`.
pub fn openings(instance: &Instance, ends: (usize, usize), observer: &mut dyn Observer) -> Result<Openings> {
    let n = instance.len();
    if instance.norm().is_none() {
        return Err(Error::input("only points have openings: a table or a graph has no costs for a new place"));
    }
    if !SIZES.contains(&n) {
        let (least, most) = SIZES.into_inner();
        return Err(Error::input(format!("openings are found for {least} to {most} points, and there are {n}")));
    }
    if ends.0 >= n || ends.1 >= n {
        return Err(Error::input(format!("the ends must be among the {n} points")));
    }

    let places = instance.places();
    let area = area_around(&places);
    let cell_size = two_digits((area[1][0] - area[0][0]).max(area[1][1] - area[0][1]) / CELLS_ACROSS);
    let mut found = Openings { cells: Vec::new(), cell_size, ends: Vec::new() };
    if n + 1 < FEWEST_FRACTIONAL {
        return Ok(found);
    }
    let mut search = Search { instance, ends, places, clearance: 1.5 * cell_size, solves: 0, observer };
    search.find_cells(area, &mut found)?;
    for pair in other_ends(n, ends) {
        if search.is_fractional(instance, pair)? {
            found.ends.push(pair);
        }
    }
    Ok(found)
}

/// The lowest and the highest corner of the part of the plane that is searched.
fn area_around(places: &[Point]) -> [Point; 2] {
    let [mut low, mut high] = bounding_box(places);
    let mut longer = (high[0] - low[0]).max(high[1] - low[1]);
    // Points that all but coincide still need an area in which cells can be told apart.
    let magnitude = low[0].abs().max(low[1].abs());
    if !longer.is_normal() || longer < ZERO * magnitude {
        longer = magnitude.max(1.0);
    }
    for axis in 0..2 {
        let lacking = LEAST_ASPECT * longer - (high[axis] - low[axis]);
        let margin = MARGIN * longer + lacking.max(0.0) / 2.0;
        low[axis] -= margin;
        high[axis] += margin;
    }
    [low, high]
}

fn other_ends(n: usize, (s, t): (usize, usize)) -> Vec<(usize, usize)> {
    let inner: Vec<usize> = (0..n).filter(|&v| v != s && v != t).collect();
    let mut pairs: Vec<_> = inner.iter().map(|&v| (s, v)).collect();
    if s != t {
        pairs.extend(inner.iter().map(|&v| (v, t)));
    }
    pairs.extend(graph::all_pairs(inner.len()).map(|(a, b)| (inner[a], inner[b])));
    pairs
}

struct Search<'a> {
    instance: &'a Instance,
    ends: (usize, usize),
    places: Vec<Point>,
    /// How far a new point must keep from the others.
    clearance: f64,
    solves: usize,
    observer: &'a mut dyn Observer,
}

impl Search<'_> {
    fn is_fractional(&mut self, instance: &Instance, (s, t): (usize, usize)) -> Result<bool> {
        if self.solves.is_multiple_of(64) {
            self.observer.report(Stage::Search, self.solves, 0);
        }
        self.solves += 1;
        Ok(!relaxation::solve_held_karp(&Problem::new(instance, s, t)?, &mut Unobserved)?.is_integral())
    }

    fn is_opening(&mut self, place: Point) -> Result<bool> {
        if self.places.iter().any(|&other| distance(place, other) < self.clearance) {
            return Ok(false);
        }
        let mut larger = self.instance.clone();
        larger.add_vertex(place)?;
        // Beyond the edge of a map of the Earth, a point would land somewhere else.
        let lands_there = distance(larger.places()[self.places.len()], place) < self.clearance;
        if !lands_there || larger.check_costs_of_points().is_err() {
            return Ok(false);
        }
        self.is_fractional(&larger, self.ends)
    }

    /// Fills in `found.cells`, and enlarges `found.cell_size` if the regions are too large for it.
    fn find_cells(&mut self, area: [Point; 2], found: &mut Openings) -> Result<()> {
        let survey = Grid::new(area, SURVEY_STRIDE * found.cell_size);
        let mut hits = Vec::new();
        for cell in 0..survey.len() {
            if self.is_opening(survey.centre(cell))? {
                hits.push(survey.centre(cell));
            }
        }
        let budget = EFFORT / self.places.len();
        let share = hits.len() as f64 / survey.len() as f64;
        let mut grids = COARSENINGS.iter().map(|factor| Grid::new(area, two_digits(factor * found.cell_size)));
        match grids.find(|grid| SOLVES_PER_CELL * share * grid.len() as f64 <= budget as f64) {
            Some(grid) => {
                found.cells = self.trace(&grid, &hits, budget)?;
                found.cell_size = grid.size;
            }
            None => {
                found.cells = hits;
                found.cell_size = survey.size;
            }
        }
        Ok(())
    }

    /// The cells of the regions around `hits`. If there are none, it looks between the survey's
    /// cells for one region.
    fn trace(&mut self, grid: &Grid, hits: &[Point], budget: usize) -> Result<Vec<Point>> {
        let last_solve = self.solves + budget;
        let mut waiting: VecDeque<usize> = hits.iter().flat_map(|&hit| grid.block_around(grid.cell_at(hit))).collect();
        let mut guesses: Vec<usize> = (0..grid.len()).collect();
        Random::new(0).shuffle(&mut guesses);
        let mut is_tried = vec![false; grid.len()];
        let mut inside = Vec::new();
        while self.solves < last_solve {
            if waiting.is_empty() && inside.is_empty() {
                waiting.extend(guesses.pop());
            }
            let Some(cell) = waiting.pop_front() else { break };
            if !is_tried[cell] && self.is_opening(grid.centre(cell))? {
                inside.push(cell);
                waiting.extend(grid.block_around(cell));
            }
            is_tried[cell] = true;
        }
        inside.sort_unstable();
        Ok(inside.into_iter().map(|cell| grid.centre(cell)).collect())
    }
}

/// Square cells, numbered row by row, whose centres are the multiples of their size.
struct Grid {
    size: f64,
    /// The centre of cell 0, divided by the size.
    first: Point,
    columns: usize,
    rows: usize,
}

impl Grid {
    fn new([low, high]: [Point; 2], size: f64) -> Self {
        let first = low.map(|value| (value / size).round());
        let count = |axis: usize| ((high[axis] / size).round() - first[axis]) as usize + 1;
        Self { size, first, columns: count(0), rows: count(1) }
    }

    fn len(&self) -> usize {
        self.columns * self.rows
    }

    fn centre(&self, cell: usize) -> Point {
        let steps = [cell % self.columns, cell / self.columns];
        [0, 1].map(|axis| {
            let value = (self.first[axis] + steps[axis] as f64) * self.size;
            // The reader may keep this coordinate: 0.3 must not be 0.30000000000000004.
            format!("{value:.12e}").parse().unwrap_or(value)
        })
    }

    /// The cell nearest to `place`.
    fn cell_at(&self, place: Point) -> usize {
        let [column, row] = [0, 1].map(|axis| ((place[axis] / self.size).round() - self.first[axis]) as usize);
        row.min(self.rows - 1) * self.columns + column.min(self.columns - 1)
    }

    /// The cell and its up to eight neighbours.
    fn block_around(&self, cell: usize) -> Vec<usize> {
        let around = |index: usize, count: usize| index.saturating_sub(1)..count.min(index + 2);
        let mut block = Vec::new();
        for row in around(cell / self.columns, self.rows) {
            for column in around(cell % self.columns, self.columns) {
                block.push(row * self.columns + column);
            }
        }
        block
    }
}
