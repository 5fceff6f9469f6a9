//! The pieces of HTML that every document shares. Apart from `escape`, each takes HTML.

pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '&' => out.push_str("&amp;"),
            '<' => out.push_str("&lt;"),
            '>' => out.push_str("&gt;"),
            '"' => out.push_str("&quot;"),
            // XML has no way to write these.
            '\0'..='\u{1F}' | '\u{FFFE}' | '\u{FFFF}' => out.push(' '),
            _ => out.push(c),
        }
    }
    out
}

/// `attributes` is empty or starts with a space.
pub fn table(attributes: &str, head: &[String], rows: &[Vec<String>]) -> String {
    let body: String = rows.iter().map(|cells| row("td", cells)).collect();
    format!("<table{attributes}><thead>{}</thead><tbody>{body}</tbody></table>", row("th", head))
}

fn row(tag: &str, cells: &[String]) -> String {
    let cells: String = cells.iter().map(|cell| format!("<{tag}>{cell}</{tag}>")).collect();
    format!("<tr>{cells}</tr>")
}

pub fn figure(picture: &str, caption: &str) -> String {
    format!("<figure>{picture}<figcaption>{caption}</figcaption></figure>")
}
