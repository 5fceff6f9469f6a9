//! Drawings as a LaTeX document that needs only TikZ and pdflatex's own fonts.

use super::{Anchor, Drawing, Face, Frame, Ink, Mark, Motion, Segment, Shape, between};
use crate::instance::Point;
use std::fmt::Write;

/// TeX points to a pixel.
const SCALE: f64 = 0.4;

/// TeX cannot measure more than 16,383 pt, and a zoomed map reaches far past its edge.
const REACH: f64 = 15_000.0;

/// Each accent command, the letters it makes, and the letters it makes them from.
const ACCENTS: [(&str, &str, &str); 12] = [
    ("\"", "ÄËÏÖÜäëïöüÿ", "AEIOUaeiouy"),
    ("'", "ÁÉÍÓÚÝáéíóúýĆćŃńŚśŹź", "AEIOUYaeiouyCcNnSsZz"),
    ("`", "ÀÈÌÒÙàèìòù", "AEIOUaeiou"),
    ("^", "ÂÊÎÔÛâêîôû", "AEIOUaeiou"),
    ("~", "ÃÑÕãñõ", "ANOano"),
    ("c", "ÇçŞşŢţȘșȚț", "CcSsTtSsTt"),
    ("v", "ČčĚěŇňŘřŠšŽž", "CcEeNnRrSsZz"),
    ("r", "ÅåŮů", "AaUu"),
    ("H", "ŐőŰű", "OoUu"),
    ("u", "ĂăĞğ", "AaGg"),
    (".", "ŻżİĖė", "ZzIEe"),
    ("=", "ĀāĒēĪīŌōŪū", "AaEeIiOoUu"),
];

const LETTERS: [(char, &str); 9] =
    [('ß', "ss"), ('Ø', "O"), ('ø', "o"), ('Æ', "AE"), ('æ', "ae"), ('Œ', "OE"), ('œ', "oe"), ('Ł', "L"), ('ł', "l")];

const SYMBOLS: [(char, &str); 25] = [
    ('α', "\\alpha"),
    ('β', "\\beta"),
    ('γ', "\\gamma"),
    ('δ', "\\delta"),
    ('θ', "\\theta"),
    ('λ', "\\lambda"),
    ('π', "\\pi"),
    ('τ', "\\tau"),
    ('φ', "\\varphi"),
    ('×', "\\times"),
    ('·', "\\cdot"),
    ('≤', "\\le"),
    ('≥', "\\ge"),
    ('−', "-"),
    ('→', "\\to"),
    ('…', "\\ldots"),
    ('∞', "\\infty"),
    ('<', "<"),
    ('>', ">"),
    ('|', "|"),
    ('\\', "\\backslash"),
    ('{', "\\{"),
    ('}', "\\}"),
    ('$', "\\$"),
    ('~', "\\sim"),
];

/// Text that pdflatex prints as it is. A character without a glyph shows as its code point.
fn escape(text: &str) -> String {
    let one = |c: char| {
        let accented = ACCENTS.iter().find_map(|(accent, made, from)| {
            Some(format!("\\{accent}{{{}}}", from.chars().nth(made.chars().position(|own| own == c)?)?))
        });
        let letter = || LETTERS.iter().find(|entry| entry.0 == c).map(|entry| format!("\\{}{{}}", entry.1));
        let symbol = || SYMBOLS.iter().find(|entry| entry.0 == c).map(|entry| format!("\\ensuremath{{{}}}", entry.1));
        accented.or_else(letter).or_else(symbol).unwrap_or_else(|| match c {
            '#' | '%' | '&' | '_' => format!("\\{c}"),
            '^' => "\\^{}".to_string(),
            '"' | '“' | '”' => "''".to_string(),
            '’' | '‘' => "'".to_string(),
            '–' | '—' => "--".to_string(),
            // The braces keep these from forming ligatures.
            '-' | '`' | '[' | ']' => format!("{{{c}}}"),
            ' '..='~' => c.to_string(),
            _ => format!("{{\\tiny U+{:04X}}}", u32::from(c)),
        })
    };
    text.chars().map(one).collect()
}

fn point(at: Point) -> String {
    let [x, y] = at.map(|value| value.clamp(-REACH, REACH));
    format!("({x:.1},{y:.1})")
}

pub fn write(drawing: &Drawing) -> String {
    let [width, height] = drawing.size.map(|side| side * SCALE);
    let mut out = format!(
        "% Made with goldenpath. To use the picture elsewhere, copy the tikzpicture.\n\\documentclass{{article}}\n\
         \\usepackage[papersize={{{:.0}pt,{:.0}pt}},margin=2pt]{{geometry}}\n\\usepackage{{tikz}}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent\n\
         \\begin{{tikzpicture}}[x={SCALE}pt,y=-{SCALE}pt,line join=round,line cap=round,inner sep=0pt]\n",
        width + 8.0,
        height + 8.0
    );
    Ink::all().for_each(|ink| {
        _ = writeln!(out, "\\definecolor{{gp-{}}}{{HTML}}{{{}}}", ink.name(), ink.hex().to_uppercase())
    });
    _ = writeln!(out, "\\clip (0,0) rectangle {};", point(drawing.size));
    for mark in drawing.marks.iter().filter(|mark| !mark.is_ghost && mark.motion != Motion::Vanish) {
        write_mark(&mut out, mark, Frame::sized(drawing.size).inset(-100.0, -100.0));
    }
    out + "\\end{tikzpicture}\n\\end{document}\n"
}

fn write_mark(out: &mut String, Mark { shape, pen, .. }: &Mark, near_view: Frame) {
    let mut options: Vec<String> =
        (pen.opacity < 1.0).then(|| format!("opacity={:.2}", pen.opacity)).into_iter().collect();
    match shape {
        Shape::Text { at, .. } if !near_view.holds(Frame::around(*at, 0.0, 0.0)) => {}
        Shape::Text { at, text, size, anchor, face } => {
            let side = match anchor {
                Anchor::Start => "west",
                Anchor::Middle => "center",
                Anchor::End => "east",
            };
            let text = match (face, text.split_once('_')) {
                (Face::Symbol, Some((base, index))) => {
                    format!("${}_{{\\mbox{{\\scriptsize {}}}}}$", escape(base), escape(index))
                }
                (Face::Symbol, None) => format!("${}$", escape(text)),
                (Face::Bold, _) => format!("\\sffamily\\bfseries {}", escape(text)),
                (Face::Plain, _) => format!("\\sffamily {}", escape(text)),
            };
            options.push(format!(
                "anchor={side},scale={:.2},text=gp-{}",
                size * SCALE / 9.5,
                pen.fill.unwrap_or(Ink::Text).name()
            ));
            _ = writeln!(out, "\\node[{}] at {} {{{text}}};", options.join(","), point(*at));
        }
        Shape::Path(segments) => {
            options.extend(pen.fill.map(|ink| format!("fill=gp-{}", ink.name())));
            options
                .extend(pen.stroke.map(|ink| format!("draw=gp-{},line width={:.2}pt", ink.name(), pen.width * SCALE)));
            options.extend(
                pen.dash.map(|[dash, gap]| format!("dash pattern=on {:.2}pt off {:.2}pt", dash * SCALE, gap * SCALE)),
            );
            options.extend((!pen.has_round_caps()).then(|| "line cap=butt".to_string()));
            write_paths(out, &options.join(","), segments, pen.fill.is_some());
        }
    }
}

/// TikZ takes quadratic time in a path's length, so long ones are written in pieces. A filled
/// outline stays whole, or its holes would be lost.
fn write_paths(out: &mut String, options: &str, segments: &[Segment], is_filled: bool) {
    let mut here = [0.0; 2];
    let mut piece: Vec<String> = Vec::new();
    let mut flush = |piece: &mut Vec<String>| {
        if !piece.is_empty() {
            _ = writeln!(out, "\\path[{options}] {};", std::mem::take(piece).join("\n  "));
        }
    };
    for &segment in segments {
        if piece.len() > 40
            && (matches!(segment, Segment::Disc(..)) || (matches!(segment, Segment::Move(_)) && !is_filled))
        {
            flush(&mut piece);
        }
        piece.push(match segment {
            Segment::Move(to) => point(to),
            Segment::Line(to) => format!("-- {}", point(to)),
            Segment::Curve(control, to) => format!(
                ".. controls {} and {} .. {}",
                point(between(here, control, 2.0 / 3.0)),
                point(between(to, control, 2.0 / 3.0)),
                point(to)
            ),
            Segment::Close => "-- cycle".to_string(),
            Segment::Disc(centre, radius) => {
                format!("{} circle[radius={:.2}pt]", point(centre), radius.min(REACH) * SCALE)
            }
        });
        if let Segment::Move(to) | Segment::Line(to) | Segment::Curve(_, to) = segment {
            here = to;
        }
    }
    flush(&mut piece);
}
