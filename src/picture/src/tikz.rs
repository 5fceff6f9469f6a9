//! Drawings as a LaTeX document that needs only TikZ and pdflatex's own fonts.

use super::cropping::crop;
use super::{Anchor, Drawing, Face, Frame, Ink, Mark, Pen, Segment, Shape, between};
use crate::latex::{self, escape};
use crate::point::Point;
use std::fmt::Write;

/// TeX points to a pixel.
const SCALE: f64 = 0.4;

/// In pixels around the picture. What is cropped away beyond this cannot show, nor can the seam.
const MARGIN: f64 = 100.0;

/// In pixels. Only the rings of a moat come near it, at the deepest zoom.
const WIDEST_LINE: f64 = 30_000.0;

fn point([x, y]: Point) -> String {
    format!("({x:.1},{y:.1})")
}

/// A whole document, in ASCII, so that its picture can be copied into any other. `inks` are all that it uses.
pub fn write(drawing: &Drawing<impl Clone>, inks: &[Ink]) -> String {
    let [width, height] = drawing.size.map(|side| side * SCALE + 8.0);
    let picture = latex::in_ascii(&picture(drawing, &colours(inks)));
    format!(
        "% Made with goldenpath. To use the picture elsewhere, copy the tikzpicture.\n\
         \\documentclass{{article}}\n\
         \\usepackage[papersize={{{width:.0}pt,{height:.0}pt}},margin=2pt]{{geometry}}\n\
         \\usepackage{{tikz}}\n\
         \\pagestyle{{empty}}\n\
         \\begin{{document}}\n\
         \\noindent\n\
         {picture}\n\
         \\end{{document}}\n"
    )
}

/// Defines each ink as `gp-` and its name.
pub fn colours(inks: &[Ink]) -> String {
    let mut out = String::new();
    for ink in inks {
        _ = writeln!(out, "\\definecolor{{gp-{}}}{{HTML}}{{{}}}", ink.name(), ink.hex().to_uppercase());
    }
    out
}

/// The `tikzpicture`, which starts with `definitions`. The `colours` must be among them or in the preamble.
pub fn picture(drawing: &Drawing<impl Clone>, definitions: &str) -> String {
    let mut out = format!(
        "\\begin{{tikzpicture}}[x={SCALE}pt,y=-{SCALE}pt,line join=round,line cap=round,inner sep=0pt]\n{definitions}"
    );
    _ = writeln!(out, "\\clip (0,0) rectangle {};", point(drawing.size));
    let near_view = Frame::sized(drawing.size).inset(-MARGIN, -MARGIN);
    for mark in drawing.marks.iter().filter(|mark| mark.is_printed()) {
        write_mark(&mut out, mark, near_view);
    }
    out + "\\end{tikzpicture}"
}

fn write_mark(out: &mut String, Mark { shape, pen, .. }: &Mark<impl Clone>, near_view: Frame) {
    let mut options = Vec::new();
    if pen.opacity < 1.0 {
        options.push(format!("opacity={:.2}", pen.opacity));
    }
    match shape {
        Shape::Text { at, .. } if !near_view.holds(Frame::around(*at, 0.0, 0.0)) => {}
        Shape::Text { at, text, size, anchor, face } => {
            let side = match anchor {
                Anchor::Start => "west",
                Anchor::Middle => "center",
                Anchor::End => "east",
            };
            let ink = pen.fill.unwrap_or(Ink::TEXT);
            options.push(format!("anchor={side},scale={:.2},text=gp-{}", size * SCALE / 9.5, ink.name()));
            _ = writeln!(out, "\\node[{}] at {} {{{}}};", options.join(","), point(*at), typeset(text, *face));
        }
        Shape::Path(segments) => {
            options.extend(path_options(*pen));
            // TeX cannot measure more than 16,383 pt, and a zoomed map reaches far past its edge.
            let reach = pen.width.min(WIDEST_LINE) / 2.0;
            let segments = crop(segments, near_view.inset(-reach, -reach), pen.fill.is_some());
            write_paths(out, &options.join(","), &segments, pen.fill.is_some());
        }
    }
}

fn typeset(text: &str, face: Face) -> String {
    match face {
        Face::Plain => format!("\\sffamily {}", escape(text)),
        Face::Bold => format!("\\sffamily\\bfseries {}", escape(text)),
        Face::Symbol => match text.split_once('_') {
            Some((base, index)) => format!("${}_{{\\mbox{{\\scriptsize {}}}}}$", escape(base), escape(index)),
            None => format!("${}$", escape(text)),
        },
    }
}

fn path_options(pen: Pen) -> Vec<String> {
    let mut options = Vec::new();
    if let Some(ink) = pen.fill {
        options.push(format!("fill=gp-{}", ink.name()));
    }
    if let Some(ink) = pen.stroke {
        options.push(format!("draw=gp-{},line width={:.2}pt", ink.name(), pen.width.min(WIDEST_LINE) * SCALE));
    }
    if let Some([dash, gap]) = pen.dash {
        options.push(format!("dash pattern=on {:.2}pt off {:.2}pt", dash * SCALE, gap * SCALE));
    }
    if !pen.has_round_caps() {
        options.push("line cap=butt".to_string());
    }
    options
}

/// TikZ takes quadratic time in a path's length, so long ones are written in pieces. A filled
/// outline stays whole, or its holes would be lost.
fn write_paths(out: &mut String, options: &str, segments: &[Segment], is_filled: bool) {
    let mut here = [0.0; 2];
    let mut piece: Vec<String> = Vec::new();
    let mut flush = |piece: &mut Vec<String>| {
        if !piece.is_empty() {
            _ = writeln!(out, "\\path[{options}] {};", piece.join("\n  "));
            piece.clear();
        }
    };
    for &segment in segments {
        let can_start_piece = match segment {
            Segment::Disc(..) => true,
            Segment::Move(_) => !is_filled,
            Segment::Line(_) | Segment::Curve(..) | Segment::Close => false,
        };
        if can_start_piece && piece.len() > 40 {
            flush(&mut piece);
        }
        piece.push(operation(here, segment));
        if let Segment::Move(to) | Segment::Line(to) | Segment::Curve(_, to) = segment {
            here = to;
        }
    }
    flush(&mut piece);
}

fn operation(here: Point, segment: Segment) -> String {
    match segment {
        Segment::Move(to) => point(to),
        Segment::Line(to) => format!("-- {}", point(to)),
        Segment::Curve(control, to) => {
            // TikZ has only cubic curves.
            let [first, second] = [here, to].map(|end| point(between(end, control, 2.0 / 3.0)));
            format!(".. controls {first} and {second} .. {}", point(to))
        }
        Segment::Close => "-- cycle".to_string(),
        Segment::Disc(centre, radius) => format!("{} circle[radius={:.2}pt]", point(centre), radius * SCALE),
    }
}
