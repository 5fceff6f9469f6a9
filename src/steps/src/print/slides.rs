//! Slides as an HTML file, which a browser prints as one 16:9 page each.

use super::Document;
use super::html;
use super::page::Page;
use crate::story::words::{escape_html, say, to_html};

/// The file brings no fonts, so only the browser knows how large the words can be.
const FITTING: &str = www::scripts::FIT_SLIDES;

pub fn write(document: &Document) -> String {
    let title = escape_html(&document.title);
    let credit = to_html(&say!("print-credit"));
    let mut body =
        format!("<section class=\"title\"><div class=\"words\"><h1>{title}</h1><p>{credit}</p></div></section>\n");
    for (number, page) in (1..).zip(&document.pages) {
        body += &slide(page, &format!("<span>{title}</span><span>{number} / {}</span>", document.pages.len()));
    }
    body.extend(["<script>", FITTING, "</script>"]);
    html::file(&document.title, &www::styles::slides(), &body)
}

fn slide(page: &Page, foot: &str) -> String {
    let mut out = format!(
        "<section><header><h2>{}</h2><p class=\"caption\">{}</p></header>{}<div class=\"words\">{}</div>\
         <footer>{foot}</footer></section>\n",
        to_html(&page.heading),
        to_html(&page.eyebrow),
        html::figure(page, &page.caption()),
        html::words(&page.blocks)
    );
    if !page.note.trim().is_empty() {
        let lines: String = page.note.lines().map(|line| format!("<p>{}</p>", escape_html(line))).collect();
        out += &format!("<aside>{lines}</aside>\n");
    }
    out
}
