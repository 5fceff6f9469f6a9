//! The pieces that a sheet and a key are both made of. `www/styles/homework.css` lays them out.

use crate::story::markup::table_to_html;
use crate::story::words::to_html;
pub use picture::html::figure;

pub fn paragraph(markup: &str) -> String {
    format!("<p>{}</p>", to_html(markup))
}

/// Something given, or an answer, under a name by which a program can find it.
pub fn fact(name: &str, markup: &str) -> String {
    format!("<p data-fact=\"{name}\">{}</p>", to_html(markup))
}

/// `head` has `&` between its columns.
pub fn table(name: &str, head: &str, rows: &[Vec<String>]) -> String {
    let head: Vec<String> = head.split('&').map(|title| title.trim().to_string()).collect();
    table_to_html(&format!(" data-fact=\"{name}\""), &head, rows)
}

/// Words on the left and a picture on the right.
pub fn section(heading: &str, words: &[String], picture: &str) -> String {
    format!("<section><div><h2>{}</h2>{}</div>{picture}</section>\n", to_html(heading), words.concat())
}

pub fn group(class: &str, content: &str) -> String {
    format!("<div class=\"{class}\">{content}</div>")
}

/// One side of a leaf of paper.
pub fn page(title: &str, corner: &str, sections: &[String]) -> String {
    format!("<div class=\"page\"><header><h1>{}</h1>{corner}</header>\n{}</div>\n", to_html(title), sections.concat())
}

/// `kind` is `sheet` or `key`.
pub fn article(kind: &str, seed: u64, pages: &[String]) -> String {
    format!("<article class=\"{kind}\" data-seed=\"{seed}\">\n{}</article>\n", pages.concat())
}
