//! Blocks without controls as HTML, for the page and the handout alike.

use super::block::{AlgebraLine, Block, Card, Claim, Question};
use super::drawing::svg::{self, Medium};
use super::words::{escape_html, to_html, to_plain};

/// Controls give their label or nothing: the page makes live ones itself.
pub fn block_to_html(block: &Block, medium: Medium) -> String {
    let titled = |title: &str| {
        if title.is_empty() { String::new() } else { format!("<p class=\"caption\">{}</p>", to_html(title)) }
    };
    match block {
        Block::Text(markup) => format!("<p>{}</p>", to_html(markup)),
        Block::Hint(markup) => format!("<p class=\"hint\">{}</p>", to_html(markup)),
        Block::Claim(Claim { formula, numbers, slack, holds }) => format!(
            "<div class=\"claim {0}\"><span class=\"formula\">{1}</span><span class=\"numbers\">{2}<span class=\"slack\">{3}</span>\
             <span class=\"verdict\" role=\"img\" aria-label=\"{0}\">{4}</span></span></div>",
            if *holds { "holds" } else { "fails" },
            to_html(formula),
            to_html(numbers),
            slack.as_deref().unwrap_or_default(),
            if *holds { "✓" } else { "✗" }
        ),
        Block::Algebra(lines) => {
            format!("<div class=\"algebra\">{}</div>", lines.iter().map(algebra_line).collect::<String>())
        }
        Block::Question(question) => question_to_html(question),
        Block::Figure { title, drawing } => {
            format!("<div class=\"figure\">{}{}</div>", titled(title), svg::write(drawing, medium, &to_plain(title)))
        }
        Block::Table { head, rows } => table_to_html("", head, rows),
        Block::Cards { title, cards } => {
            let card = |card: &Card| format!("<div class=\"card\">{}</div>", card_to_html(card, medium));
            format!("{}<div class=\"cards\">{}</div>", titled(title), cards.iter().map(card).collect::<String>())
        }
        Block::Details { summary, blocks } => {
            titled(summary) + &blocks.iter().map(|block| block_to_html(block, medium)).collect::<String>()
        }
        Block::Slider(slider) => titled(&slider.label),
        Block::Buttons(_) => String::new(),
    }
}

/// Each cell is markup.
pub fn table_to_html(attributes: &str, head: &[String], rows: &[Vec<String>]) -> String {
    let row = |cells: &[String]| cells.iter().map(|cell| to_html(cell)).collect::<Vec<_>>();
    picture::html::table(attributes, &row(head), &rows.iter().map(|cells| row(cells)).collect::<Vec<_>>())
}

fn algebra_line(line: &AlgebraLine) -> String {
    let (formula, reason) = (to_html(&line.formula), to_html(&line.reason));
    let class = if line.is_lit { " class=\"lit\"" } else { "" };
    let link = if line.link.is_empty() { String::new() } else { format!(" data-link=\"{}\"", line.link) };
    format!("<div{class}{link}><span class=\"formula\">{formula}</span><span class=\"reason\">{reason}</span></div>")
}

fn question_to_html(question: &Question) -> String {
    let feedback = question
        .feedback
        .as_ref()
        .map(|feedback| format!("<p class=\"feedback {}\">{}</p>", feedback.verdict.name(), to_html(&feedback.text())));
    format!("<div class=\"question\"><p>{}</p>{}</div>", to_html(&question.prompt), feedback.unwrap_or_default())
}

pub fn card_to_html(card: &Card, medium: Medium) -> String {
    let [left, right] = card.captions.each_ref().map(|caption| escape_html(caption));
    format!(
        "{}<span class=\"captions\"><span>{left}</span><span>{right}</span></span>",
        svg::write(&card.drawing, medium, &card.description)
    )
}
