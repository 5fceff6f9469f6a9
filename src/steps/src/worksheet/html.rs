//! The pieces that a sheet and a key are both made of. `www/styles/homework.css` lays them out.

use crate::story::words::to_html;

pub fn paragraph(markup: &str) -> String {
    format!("<p>{}</p>", to_html(markup))
}

/// Something given, or an answer, under a name by which a program can find it.
pub fn fact(name: &str, markup: &str) -> String {
    format!("<p data-fact=\"{name}\">{}</p>", to_html(markup))
}

/// `head` has `&` between its columns.
pub fn table(name: &str, head: &str, rows: &[Vec<String>]) -> String {
    let mut html = format!("<table data-fact=\"{name}\"><tr>");
    for title in head.split('&') {
        html.extend(["<th>", &to_html(title.trim()), "</th>"]);
    }
    html += "</tr>";
    for row in rows {
        html += "<tr>";
        for cell in row {
            html.extend(["<td>", &to_html(cell), "</td>"]);
        }
        html += "</tr>";
    }
    html + "</table>"
}

/// Words on the left and a picture on the right.
pub fn section(heading: &str, words: &[String], picture: &str) -> String {
    format!("<section><div><h2>{}</h2>{}</div>{picture}</section>\n", to_html(heading), words.concat())
}

pub fn group(class: &str, content: &str) -> String {
    format!("<div class=\"{class}\">{content}</div>")
}

pub fn figure(picture: &str, caption: &str) -> String {
    format!("<figure>{picture}<figcaption>{caption}</figcaption></figure>")
}

/// One side of a leaf of paper.
pub fn page(title: &str, corner: &str, sections: &[String]) -> String {
    format!("<div class=\"page\"><header><h1>{}</h1>{corner}</header>\n{}</div>\n", to_html(title), sections.concat())
}

/// `kind` is `sheet` or `key`.
pub fn article(kind: &str, seed: u64, pages: &[String]) -> String {
    format!("<article class=\"{kind}\" data-seed=\"{seed}\">\n{}</article>\n", pages.concat())
}
