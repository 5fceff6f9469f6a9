//! DIMACS graphs: a line `p edge VERTICES EDGES`, and then `e U V` or `a U V LENGTH` for each edge.

use super::choices::Choices;
use super::numbers::whole;
use super::reading::Reading;
use super::remarks::Result;
use super::{Opened, count, quoted, table};
use solver::error::Error;
use solver::instance::check_vertex_count;

/// What the `p` line promises.
struct Size {
    vertices: usize,
    edges: usize,
}

fn size(line: &str) -> Option<Size> {
    let words: Vec<String> = line.split_whitespace().take(5).map(str::to_lowercase).collect();
    match words.as_slice() {
        [p, problem, vertices, edges] if p == "p" && ["edge", "edges", "col", "sp"].contains(&problem.as_str()) => {
            Some(Size { vertices: whole(vertices)?, edges: whole(edges)? })
        }
        _ => None,
    }
}

fn is_comment(line: &str) -> bool {
    line.trim().is_empty() || line.trim_start().starts_with(['c', 'C'])
}

pub fn recognises(text: &str) -> bool {
    text.lines().find(|line| !is_comment(line)).and_then(size).is_some()
}

pub fn read(text: &str, choices: &Choices, reading: &mut Reading) -> Result<Opened> {
    let mut promised: Option<Size> = None;
    let mut grid = String::new();
    let mut edges = 0;
    let mut vertex_lines = 0;
    for (number, line) in (1..).zip(text.lines()) {
        let (mark, rest) = line.trim().split_once(char::is_whitespace).unwrap_or((line, ""));
        match (&promised, mark) {
            _ if is_comment(line) => {}
            (None, _) => {
                promised = size(line);
                check_vertex_count(promised.as_ref().map_or(0, |size| size.vertices))?;
            }
            (Some(size), "e" | "E" | "a" | "A") => {
                let is_vertex = |word: &&str| whole(word).is_some_and(|v| v <= size.vertices);
                if rest.split_whitespace().take(2).filter(is_vertex).count() < 2 {
                    let cause = format!("{} does not join two of the {} vertices", quoted(line), size.vertices);
                    return Err(Error::at_line(number, cause).into());
                }
                grid += rest;
                edges += 1;
            }
            (Some(_), "n" | "N" | "v" | "V") => vertex_lines += 1,
            (Some(_), _) => return Err(Error::at_line(number, format!("{} is no DIMACS edge", quoted(line))).into()),
        }
        grid.push('\n');
    }
    let Some(promised) = promised.filter(|_| edges > 0) else {
        return Err(Error::input("this DIMACS graph has no edges").into());
    };
    if vertex_lines > 0 {
        reading.notes.tell(format!("{} about vertices ignored.", count(vertex_lines, "line was", "lines were")), None);
    }
    // Some files list each edge in both directions, and count it once or twice.
    if ![edges, 2 * edges].contains(&promised.edges) && promised.edges.saturating_mul(2) != edges {
        reading.notes.doubt(format!("The file promises {} edges, but lists {edges}.", promised.edges), None);
    }
    let mut opened = table::read_edges(&grid, choices, reading)?;
    let instance = &opened.scene.instance;
    if instance.graph_edges().is_some() && instance.len() < promised.vertices {
        let cause = format!("only {} of the {} vertices are on an edge", instance.len(), promised.vertices);
        return Err(Error::input(format!("{cause}, so no route leads to the others")).into());
    }
    opened.summary += "; DIMACS";
    Ok(opened)
}
