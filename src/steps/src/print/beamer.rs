//! Slides as a Beamer file. `preamble.tex` defines the commands that start with `\gp`.

use super::Document;
use super::page::Page;
use crate::story::block::{Block, Card, Claim};
use crate::story::drawing::{Drawing, tikz};
use crate::story::words::{latex, say, to_latex};
use std::fmt::Write;

const PREAMBLE: &str = include_str!("preamble.tex");

pub fn write(document: &Document) -> String {
    let mut body = format!(
        "\\title{{{}}}\n\\author{{{}}}\n\\date{{}}\n\n\\begin{{document}}\n\n\
         \\begin{{frame}}[plain,noframenumbering]\n\\titlepage\n\\end{{frame}}\n",
        latex::escape(&document.title),
        to_latex(&say!("print-credit"))
    );
    for page in &document.pages {
        body += &frame(page);
    }
    let body = latex::composed(&body);
    format!(
        "{PREAMBLE}\n{}\n% Letters outside ASCII. LuaLaTeX and XeLaTeX take them from the font that you set.\n\
         \\ifPDFTeX\n{}\\fi\n\n{body}\n\\end{{document}}\n",
        tikz::colours(),
        latex::declarations(&body)
    )
}

fn frame(page: &Page) -> String {
    let mut out = format!("\n\\begin{{frame}}{{{}}}{{{}}}\n", to_latex(&page.heading), to_latex(&page.eyebrow));
    _ = writeln!(out, "\\gppicture{{{}}}{{{}}}", picture(&page.picture), to_latex(&page.caption()));
    _ = writeln!(out, "\\gpwords{{%\n{}}}", blocks(&page.blocks));
    let note: Vec<String> = page.note.lines().filter(|line| !line.trim().is_empty()).map(latex::escape).collect();
    if !note.is_empty() {
        _ = writeln!(out, "\\note{{{}}}", note.join("\\par\n"));
    }
    out + "\\end{frame}\n"
}

fn picture(drawing: &Drawing) -> String {
    format!("%\n{}", tikz::picture(drawing, ""))
}

fn blocks(blocks: &[Block]) -> String {
    blocks.iter().map(|own| block(own) + "\n\n").collect()
}

fn block(block: &Block) -> String {
    match block {
        Block::Text(markup) => to_latex(markup),
        Block::Claim(Claim { formula, numbers, slack, holds }) => format!(
            "\\gpclaim{{{}}}{{{}}}{{{}}}{{{}}}",
            to_latex(formula),
            to_latex(numbers),
            to_latex(slack.as_deref().unwrap_or_default()),
            if *holds { "\\gpholds" } else { "\\gpfails" }
        ),
        Block::Algebra(lines) => {
            let mut out = String::from("\\gpbox{%\n");
            for line in lines {
                _ = writeln!(out, "  \\gpline{{{}}}{{{}}}", to_latex(&line.formula), to_latex(&line.reason));
            }
            out + "}"
        }
        Block::Question(question) => {
            let answer = question.feedback.as_ref().map(|feedback| to_latex(&feedback.text())).unwrap_or_default();
            format!("\\gpquestion{{{}}}{{{answer}}}", to_latex(&question.prompt))
        }
        Block::Figure { title, drawing } => format!("\\gpfigure{{{}}}{{{}}}", to_latex(title), picture(drawing)),
        Block::Table { head, rows } => table(head, rows),
        Block::Cards { title, cards } => {
            format!("\\gpcards{{{}}}{{%\n{}}}", to_latex(title), cards.iter().map(card).collect::<String>())
        }
        // A page for a slide has none of these.
        Block::Hint(_) | Block::Slider(_) | Block::Buttons(_) | Block::Details { .. } => String::new(),
    }
}

fn table(head: &[String], rows: &[Vec<String>]) -> String {
    let row = |cells: &[String]| cells.iter().map(|cell| to_latex(cell)).collect::<Vec<_>>().join(" & ") + " \\\\\n";
    format!(
        "\\gptable{{l{}}}{{{}}}{{%\n{}}}",
        "r".repeat(head.len().saturating_sub(1)),
        row(head),
        rows.iter().map(|cells| row(cells)).collect::<String>()
    )
}

fn card(card: &Card) -> String {
    let [left, right] = card.captions.each_ref().map(|caption| latex::escape(caption));
    format!("\\gpcard{{{}}}{{{left}}}{{{right}}}%\n", picture(&card.drawing))
}
