//! Drawings as SVG: whole as text, or attribute by attribute for the stage, which changes them in place.

use super::{Anchor, Drawing, Face, Mark, Motion, Segment, Shape};
use crate::html::escape;
use std::fmt::Write;

pub const NAMESPACE: &str = "http://www.w3.org/2000/svg";

/// Testing whether the pointer is on a longer path, above all a dashed one, stalls the page.
const MOST_SEGMENTS_POINTED_AT: usize = 300;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Medium {
    /// Colours follow the theme, and marks carry their links and their number for clicks.
    Page,
    /// Self-contained, and on white.
    Print,
}

#[derive(PartialEq)]
pub struct Attribute {
    pub name: &'static str,
    /// Not escaped.
    pub value: String,
}

fn attribute(name: &'static str, value: impl Into<String>) -> Attribute {
    Attribute { name, value: value.into() }
}

fn length(name: &'static str, pixels: f64) -> Attribute {
    let mut value = String::new();
    push_number(&mut value, pixels);
    Attribute { name, value }
}

/// A still: every mark as it is when its motion has ended.
pub fn write(drawing: &Drawing<impl Clone>, medium: Medium, description: &str) -> String {
    let mut out = format!("<svg xmlns=\"{NAMESPACE}\"");
    write_attributes(&mut out, &canvas(drawing, description));
    match medium {
        Medium::Print => {
            let [width, height] = drawing.size.map(f64::round);
            let size = format!("width=\"{width}\" height=\"{height}\"");
            _ = write!(out, " {size} font-family=\"Inter, Helvetica, Arial, sans-serif\">");
            _ = write!(out, "<rect {size} fill=\"#fff\"/>");
        }
        Medium::Page => out.push('>'),
    }
    for (number, mark) in drawing.marks.iter().enumerate() {
        let is_unseen = match medium {
            Medium::Page => mark.is_empty() || mark.motion == Motion::Vanish,
            Medium::Print => !mark.is_printed(),
        };
        if is_unseen {
            continue;
        }
        out.extend(["<", tag(&mark.shape)]);
        write_attributes(&mut out, &geometry(&mark.shape));
        write_attributes(&mut out, &paint(mark, Some(number), medium));
        match mark.shape {
            Shape::Path(_) => out.push_str("/>"),
            Shape::Text { .. } => out.extend([">", &content(&mark.shape), "</text>"]),
        }
    }
    out + "</svg>"
}

fn write_attributes(out: &mut String, attributes: &[Attribute]) {
    for Attribute { name, value } in attributes {
        out.extend([" ", name, "=\"", &escape(value), "\""]);
    }
}

/// The attributes of the `svg` element.
pub fn canvas(drawing: &Drawing<impl Clone>, description: &str) -> Vec<Attribute> {
    let [width, height] = drawing.size.map(f64::round);
    vec![
        attribute("class", "drawing"),
        attribute("viewBox", format!("0 0 {width} {height}")),
        attribute("role", "img"),
        attribute("aria-label", description),
        attribute("fill", "none"),
        attribute("stroke-linejoin", "round"),
        attribute("stroke-linecap", "round"),
        attribute("text-anchor", "middle"),
    ]
}

pub fn tag(shape: &Shape) -> &'static str {
    match shape {
        Shape::Path(_) => "path",
        Shape::Text { .. } => "text",
    }
}

pub fn geometry(shape: &Shape) -> Vec<Attribute> {
    let ([x, y], size, anchor, face) = match shape {
        Shape::Path(segments) => return vec![attribute("d", path_data(segments))],
        Shape::Text { at, size, anchor, face, .. } => (*at, *size, *anchor, *face),
    };
    let baseline = if face == Face::Symbol { 0.27 } else { 0.36 };
    let mut attributes = vec![length("x", x), length("y", y + size * baseline), length("font-size", size)];
    match anchor {
        Anchor::Start => attributes.push(attribute("text-anchor", "start")),
        Anchor::Middle => {}
        Anchor::End => attributes.push(attribute("text-anchor", "end")),
    }
    match face {
        Face::Plain => {}
        Face::Bold => attributes.push(attribute("font-weight", "650")),
        Face::Symbol => {
            attributes.push(attribute("font-style", "italic"));
            attributes.push(attribute("font-family", "Formula, Times New Roman, serif"));
        }
    }
    attributes
}

/// The markup inside the element, with the text escaped.
pub fn content(shape: &Shape) -> String {
    let Shape::Text { text, face, .. } = shape else { return String::new() };
    match text.split_once('_') {
        Some((base, index)) if *face == Face::Symbol => format!(
            "{}<tspan dy=\"0.25em\" font-size=\"70%\" font-style=\"normal\">{}</tspan>",
            escape(base),
            escape(index)
        ),
        Some(_) | None => escape(text),
    }
}

/// `number` is the mark's place in its drawing. One without is only fading, and answers no pointer.
pub fn paint(mark: &Mark<impl Clone>, number: Option<usize>, medium: Medium) -> Vec<Attribute> {
    let pen = mark.pen;
    let mut attributes = Vec::new();
    if let Some([dash, gap]) = pen.dash {
        attributes.push(attribute("stroke-dasharray", format!("{dash:.1} {gap:.1}")));
    }
    if !pen.has_round_caps() {
        attributes.push(attribute("stroke-linecap", "butt"));
    }
    if pen.opacity < 1.0 {
        attributes.push(attribute("opacity", format!("{:.2}", pen.opacity)));
    }
    match medium {
        Medium::Page => paint_on_page(&mut attributes, mark, number),
        Medium::Print => {
            if let Some(ink) = pen.fill {
                attributes.push(attribute("fill", format!("#{}", ink.hex())));
            }
            if let Some(ink) = pen.stroke {
                attributes.push(attribute("stroke", format!("#{}", ink.hex())));
                attributes.push(length("stroke-width", pen.width));
            }
        }
    }
    attributes
}

fn paint_on_page(attributes: &mut Vec<Attribute>, mark: &Mark<impl Clone>, number: Option<usize>) {
    let mut style = String::new();
    if let Some(ink) = mark.pen.fill {
        style.extend(["fill:var(--", ink.name(), ");"]);
    }
    if let Some(ink) = mark.pen.stroke {
        style.extend(["stroke:var(--", ink.name(), ");"]);
    }
    let is_long = matches!(&mark.shape, Shape::Path(segments) if segments.len() > MOST_SEGMENTS_POINTED_AT);
    if is_long || number.is_none() {
        style.push_str("pointer-events:none;");
    }
    style.push_str("--width:");
    push_number(&mut style, mark.pen.width);
    attributes.push(attribute("style", style));

    let Some(number) = number else { return };
    if mark.is_handle {
        attributes.push(attribute("class", "slide"));
    } else if mark.is_ghost {
        attributes.push(attribute("class", "ghost"));
    }
    if !mark.links.is_empty() {
        attributes.push(attribute("data-link", mark.links.as_str()));
    }
    if mark.action.is_some() {
        attributes.push(attribute("data-mark", number.to_string()));
    }
}

/// Leaves only the first `share` of a painted line.
pub fn trace(paint: &mut Vec<Attribute>, share: f64) {
    paint.retain(|attribute| attribute.name != "stroke-dasharray");
    paint.push(attribute("pathLength", "1"));
    paint.push(attribute("stroke-dasharray", format!("{share:.4} 2")));
}

fn path_data(segments: &[Segment]) -> String {
    let mut out = String::new();
    let mut command = |letter: char, numbers: &[f64]| {
        out.push(letter);
        for &number in numbers {
            push_number(&mut out, number);
            out.push(' ');
        }
    };
    for &segment in segments {
        match segment {
            Segment::Move(to) => command('M', &to),
            Segment::Line(to) => command('L', &to),
            Segment::Curve(control, to) => command('Q', &[control[0], control[1], to[0], to[1]]),
            Segment::Close => command('Z', &[]),
            Segment::Disc([x, y], radius) => {
                let radius = (radius * 10.0).round() / 10.0;
                command('M', &[x - radius, y]);
                for across in [2.0 * radius, -2.0 * radius] {
                    command('a', &[radius, radius, 0.0, 1.0, 0.0, across, 0.0]);
                }
                command('z', &[]);
            }
        }
    }
    out
}

/// Appends a coordinate to a tenth of a pixel, many times faster than `format!`.
fn push_number(out: &mut String, value: f64) {
    let tenths = (value * 10.0).round().clamp(-1e9, 1e9) as i32;
    let mut digits = [0; 10];
    let mut rest = tenths.unsigned_abs();
    let mut count = 0;
    while rest > 0 || count < 2 {
        digits[count] = b'0' + (rest % 10) as u8;
        rest /= 10;
        count += 1;
    }
    if tenths < 0 {
        out.push('-');
    }
    while count > 1 {
        count -= 1;
        out.push(char::from(digits[count]));
    }
    if digits[0] != b'0' {
        out.push('.');
        out.push(char::from(digits[0]));
    }
}
