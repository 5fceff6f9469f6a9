//! Lecture notes: the steps one after another, in two columns, and then the terms that they use.

use super::Document;
use super::html;
use super::page::Page;
use crate::story::words::{escape_html, glossary, say, to_html};
use crate::story::{Chapter, Outline, Step};

/// A column is 88 mm wide, which leaves the smallest labels about 6 pt high.
pub const PICTURE: [f64; 2] = [430.0, 330.0];

pub fn write(document: &Document) -> String {
    let mut notes = String::new();
    let mut outlined = Vec::new();
    for (index, page) in document.pages.iter().enumerate() {
        let chapter = page.step.chapter();
        let mut opening = String::new();
        let starts_chapter = index == 0 || document.pages[index - 1].step.chapter() != chapter;
        if document.has_chapters && starts_chapter {
            opening = format!("<h2>{}</h2>", chapter.name());
            // The first step of Learn comes before any term of its outline.
            let is_ready = page.step != Step::Problem;
            if let Some(outline) =
                page.outline.as_ref().filter(|outline| is_ready && !outlined.contains(&&outline.title))
            {
                outlined.push(&outline.title);
                opening += &outline_to_html(outline, chapter);
            }
        }
        notes += &section(index + 1, page, &opening, document.has_chapters);
    }
    let title = escape_html(&document.title);
    let credit = to_html(&say!("print-credit"));
    let terms = terms_in(&notes);
    let body = format!("<header><h1>{title}</h1><p>{credit}</p></header>\n<main>{notes}{terms}</main>");
    html::file(&document.title, &www::styles::handout(), &body)
}

/// The picture has the step's number, since it floats to the next column when this one is full.
fn section(number: usize, page: &Page, opening: &str, is_in_chapter: bool) -> String {
    let source = if is_in_chapter && !page.step.is_optional() { page.step.source() } else { page.eyebrow.clone() };
    format!(
        "<section><div class=\"headings\">{opening}<h3><span class=\"number\">{number}</span> {}</h3>\
         <p class=\"caption\">{}</p></div>{}{}</section>\n",
        to_html(&page.heading),
        to_html(&source),
        html::figure(page, &say!("print-figure", number = number, caption = page.caption())),
        html::words(&page.blocks)
    )
}

fn outline_to_html(outline: &Outline, chapter: Chapter) -> String {
    let lines: String = outline.lines.iter().map(|line| format!("<li>{}</li>", to_html(&line.text))).collect();
    // The chapter's heading may have said it already.
    let title = if outline.title == chapter.name() { String::new() } else { to_html(&outline.title) };
    format!("<div class=\"outline\"><p class=\"caption\">{title}</p><ol>{lines}</ol></div>")
}

/// On the page these explain themselves when pointed at.
fn terms_in(notes: &str) -> String {
    let mut list = String::new();
    for entry in glossary::entries() {
        if notes.contains(&format!(" data-term=\"{}\"", entry.key)) {
            list +=
                &format!("<p><span class=\"strong\">{}.</span> {}</p>", to_html(&entry.title), to_html(&entry.meaning));
        }
    }
    if list.is_empty() { list } else { format!("<div class=\"terms\"><h2>{}</h2>{list}</div>", say!("print-terms")) }
}
