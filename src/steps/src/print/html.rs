//! What the slides and the handout share: the file around them, and a step's picture and words.

use super::page::Page;
use crate::story::block::Block;
use crate::story::drawing::svg::{self, Medium};
use crate::story::markup::block_to_html;
use crate::story::words::{escape_html, to_html, to_plain};

/// `title` is plain text.
pub fn file(title: &str, style: &str, body: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\" data-theme=\"light\"><meta charset=\"utf-8\"><title>{}</title>\
         <style>{style}</style>\n<body>{body}</body></html>\n",
        escape_html(title)
    )
}

/// `caption` is markup, and may be empty.
pub fn figure(page: &Page, caption: &str) -> String {
    let picture = svg::write(&page.picture, Medium::Print, &to_plain(&page.heading));
    picture::html::figure(&picture, &to_html(caption))
}

pub fn words(blocks: &[Block]) -> String {
    blocks.iter().map(|block| block_to_html(block, Medium::Print)).collect()
}
