//! The slabs between some narrow cuts as a row of boxes, with the shares that run between them.

use super::diagram::type_size;
use crate::story::drawing::{Drawing, Face, Frame, Ink, Pen, Segment, ink, text_width};
use crate::story::words::{fraction, say};
use solver::graph;
use solver::proof::Slabs;

pub fn slab_tint(slab: usize) -> Ink {
    if slab.is_multiple_of(2) { ink::DEEP_SAND } else { ink::DEEP_CUT_TINT }
}

pub fn slab_diagram(frame: Frame, slabs: &Slabs) -> Drawing {
    let width = frame.width / slabs.count() as f64;
    let size = type_size(frame).min(width / 3.4);
    let body = Frame { top: frame.top + 1.6 * size, height: frame.height - 4.6 * size, ..frame };
    let column = |slab: usize| Frame { left: body.left + slab as f64 * width, width, ..body };
    let node = |slab: usize| column(slab).at(0.5, 0.78);
    // Narrow columns get bare numbers.
    let is_roomy = text_width(&say!("slab-crossed", total = "00/0"), size) < width;

    let mut drawing = Drawing::default();
    for slab in 0..slabs.count() {
        drawing.rectangle(column(slab).inset(5.0, 0.0), 9.0, Pen::fill(slab_tint(slab))).link(format!("slab{slab}"));
        let [x, y] = column(slab).at(0.5, 1.0);
        let (total, demand) = (fraction(slabs.crossed(slab)), slabs.demand(slab));
        let crossed = if is_roomy { say!("slab-crossed", total = total) } else { total };
        let needed = if is_roomy { say!("slab-demand", demand = demand) } else { format!("≥ {demand}") };
        drawing.text([x, y + size], crossed, size, ink::LP).set_in(Face::Bold);
        drawing.text([x, y + 2.3 * size], needed, size - 1.0, ink::MUTED);
    }
    for (slab, &cut) in slabs.cuts.iter().enumerate() {
        let x = column(slab).right();
        drawing.line([x, body.top - 2.0], [x, body.bottom() + 2.0], Pen::line(ink::CUT, 2.6)).link(format!("cut{cut}"));
        drawing.text([x, body.top - size], say!("cut-name", cut = cut + 1), size, ink::CUT).set_in(Face::Bold);
    }

    let mut labels = Drawing::default();
    let longest = slabs.links.iter().map(|&(from, to, _)| to - from).fold(2, usize::max);
    for &(from, to, share) in &slabs.links {
        // Longer links arch higher, so that they pass over the slabs between.
        let rise = if to - from == 1 {
            0.0
        } else {
            body.height * (0.24 + 0.4 * (to - from - 1) as f64 / (longest - 1) as f64)
        };
        let ([left, y], [right, _]) = (node(from), node(to));
        let middle = (left + right) / 2.0;
        let arch = vec![Segment::Move([left, y]), Segment::Curve([middle, y - 2.0 * rise], [right, y])];
        drawing.path(arch, Pen::line(ink::LP, 1.2 + 2.0 * share.min(2.0)));
        labels.pill([middle, y - rise], &fraction(share), size - 1.0, ink::LP, "");
    }
    drawing.add(labels);
    let has_names = width > 9.0 * size;
    for (slab, members) in graph::groups(&slabs.slab_of, slabs.count()).iter().enumerate() {
        let others = members.len() - 1;
        let name = match slab {
            0 if has_names && others > 0 => say!("slab-with-end", end = "s", others = others),
            0 => "s".to_string(),
            _ if slab < slabs.cuts.len() && has_names => say!("count-of-points", count = members.len()),
            _ if slab < slabs.cuts.len() => "•".to_string(),
            _ if has_names && others > 0 => say!("slab-with-end", end = "t", others = others),
            _ => "t".to_string(),
        };
        drawing.pill(node(slab), &name, size - 1.0, ink::TEXT, &format!("slab{slab}"));
    }
    drawing
}
