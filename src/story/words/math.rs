//! Formulas as MathML.
//!
//! Letters are variables, `"quoted"` words are upright, `_` and `^` attach the next atom or
//! `{group}`, `√` covers the next one, and `x*` is one symbol. `#lp{…}` colours a group like an
//! object and links it.

use super::{escape_html, glossary};
use std::iter::Peekable;
use std::str::Chars;

type Source<'a> = Peekable<Chars<'a>>;

pub fn to_mathml(formula: &str) -> String {
    format!("<math>{}</math>", row(&mut formula.chars().peekable()))
}

pub fn to_plain(formula: &str) -> String {
    let mut in_colour_name = false;
    let mut is_spoken = |c: char| {
        in_colour_name = c == '#' || (in_colour_name && c != '{');
        !in_colour_name && !matches!(c, '{' | '}' | '"' | '_')
    };
    formula.chars().filter(|&c| is_spoken(c)).collect()
}

fn row(source: &mut Source) -> String {
    let mut out = String::new();
    while let Some(mut element) = atom(source) {
        while let Some(script) = source.next_if(|&c| c == '_' || c == '^') {
            let tag = if script == '_' { "msub" } else { "msup" };
            element = format!("<{tag}>{element}{}</{tag}>", atom(source).unwrap_or_default());
        }
        out += &element;
    }
    out
}

fn run(source: &mut Source, belongs: impl Fn(char) -> bool) -> String {
    std::iter::from_fn(|| source.next_if(|&c| belongs(c))).collect()
}

/// `None` at the end of the formula or of a group.
fn atom(source: &mut Source) -> Option<String> {
    run(source, |c| c == ' ');
    let explained =
        |symbol: &str| glossary::term_of_symbol(symbol).map_or(String::new(), |term| format!(" data-term=\"{term}\""));
    Some(match source.next()? {
        '}' => return None,
        '{' => format!("<mrow>{}</mrow>", row(source)),
        '#' => {
            format!("<mrow class=\"ink-{0}\" data-link=\"{0}\">{1}</mrow>", run(source, |c| c != '{'), atom(source)?)
        }
        '√' => format!("<msqrt>{}</msqrt>", atom(source)?),
        '"' => {
            let words = run(source, |c| c != '"');
            source.next();
            format!("<mtext{}>{}</mtext>", explained(&words), escape_html(&words).replace(' ', "&#160;"))
        }
        first @ '0'..='9' => {
            format!("<mn>{first}{}</mn>", run(source, |c| c.is_ascii_digit() || matches!(c, '.' | '/')))
        }
        'x' if source.next_if_eq(&'*').is_some() => format!("<msup{}><mi>x</mi><mo>∗</mo></msup>", explained("x*")),
        letter if letter.is_alphabetic() => format!("<mi{}>{letter}</mi>", explained(letter.encode_utf8(&mut [0; 4]))),
        tight @ ('(' | ')' | '[' | ']' | '|' | '/' | '–' | '′') => {
            format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{tight}</mo>")
        }
        other => format!("<mo>{}</mo>", escape_html(other.encode_utf8(&mut [0; 4]))),
    })
}
