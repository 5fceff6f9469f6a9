//! The sentences of a step: their markup, their formulas and their numbers.
//!
//! | Markup | Meaning |
//! |---|---|
//! | `[lp\|words]` | in the colour of an object, and linked to it; `[cut@cut3\|words]` links to one cut |
//! | `[?degree\|words]` | a term of the glossary |
//! | `[b\|words]` | strong |
//! | `$formula$` | see `math.rs` |
//! | `\[` | the character itself; `literal` does this to the user's text |

pub mod glossary;
mod math;
mod numbers;
mod sums;
pub mod texts;

pub use numbers::{amount, decimal, fraction, percent, percent_at_most, promise, ratio};

pub use picture::html::escape as escape_html;
pub use picture::latex;
pub use sums::{amounts_adding_up, rounded_adding_up, sum};
pub use texts::say;

/// The user's text as markup that means nothing but itself.
pub fn literal(text: &str) -> String {
    text.chars().flat_map(|c| matches!(c, '[' | ']' | '$' | '\\').then_some('\\').into_iter().chain([c])).collect()
}

enum Token<'a> {
    Character(char),
    Open(&'a str),
    Close,
    Formula(&'a str),
}

fn tokens(mut markup: &str) -> impl Iterator<Item = Token<'_>> {
    std::iter::from_fn(move || {
        let mut characters = markup.chars();
        let (first, rest) = (characters.next()?, characters.as_str());
        let token;
        (token, markup) = match first {
            '\\' => (Token::Character(characters.next()?), characters.as_str()),
            '[' => rest.split_once('|').map(|(tag, rest)| (Token::Open(tag), rest))?,
            '$' => rest.split_once('$').map(|(formula, rest)| (Token::Formula(formula), rest))?,
            ']' => (Token::Close, rest),
            _ => (Token::Character(first), rest),
        };
        Some(token)
    })
}

pub fn to_html(markup: &str) -> String {
    let tokens: Vec<Token> = tokens(markup).collect();
    let mut rest = tokens.as_slice();
    let mut out = String::new();
    while let Some(first) = rest.first() {
        if let Some(length) = punctuated_formula(rest) {
            out.push_str("<span class=\"whole\">");
            out.extend(rest[..length].iter().map(token_to_html));
            out.push_str("</span>");
            rest = &rest[length..];
        } else {
            out.push_str(&token_to_html(first));
            rest = &rest[1..];
        }
    }
    out
}

/// How many of the first tokens are a formula, bare or in a span, and its full stop: no line may break between them.
fn punctuated_formula(tokens: &[Token]) -> Option<usize> {
    let (length, next) = match tokens {
        [Token::Formula(_), Token::Character(next), ..] => (2, next),
        [Token::Open(_), Token::Formula(_), Token::Close, Token::Character(next), ..] => (4, next),
        _ => return None,
    };
    matches!(next, '.' | '?' | ',' | ':' | ';' | ')' | '-' | '–').then_some(length)
}

fn token_to_html(token: &Token) -> String {
    match *token {
        Token::Character(c) => escape_html(c.encode_utf8(&mut [0; 4])),
        Token::Open("b") => "<span class=\"strong\">".to_string(),
        Token::Open(tag) => match (tag.strip_prefix('?'), tag.split_once('@').unwrap_or((tag, tag))) {
            (Some(term), _) => format!("<span class=\"term\" tabindex=\"0\" data-term=\"{term}\">"),
            (None, (ink, link)) => format!("<span class=\"strong ink-{ink}\" data-link=\"{link}\">"),
        },
        Token::Close => "</span>".to_string(),
        Token::Formula(formula) => math::to_mathml(formula),
    }
}

/// With the colours of `tikz::colours`. Letters outside ASCII are left for `latex::declarations`.
pub fn to_latex(markup: &str) -> String {
    let piece = |token| match token {
        Token::Character(c) => latex::escape(c.encode_utf8(&mut [0; 4])),
        Token::Open("b") => "{\\bfseries\\boldmath{}".to_string(),
        Token::Open(tag) if tag.starts_with('?') => "{".to_string(),
        Token::Open(tag) => {
            let ink = tag.split_once('@').map_or(tag, |(ink, _)| ink);
            format!("\\textcolor{{{}}}{{\\bfseries{{}}", colour_of_words(ink))
        }
        Token::Close => "}".to_string(),
        Token::Formula(formula) => math::to_latex(formula),
    };
    tokens(markup).map(piece).collect()
}

/// The LaTeX colour of words in the ink of this name.
fn colour_of_words(ink: &str) -> String {
    if ink == "path" { "gp-path-text".to_string() } else { format!("gp-{ink}") }
}

/// For screen readers and file names.
pub fn to_plain(markup: &str) -> String {
    let piece = |token| match token {
        Token::Character('\n') => " ".to_string(),
        Token::Character(c) => c.to_string(),
        Token::Formula(formula) => math::to_plain(formula),
        Token::Open(_) | Token::Close => String::new(),
    };
    tokens(markup).map(piece).collect()
}

impl crate::gallery::Example {
    pub fn title(&self) -> String {
        texts::text(&format!("example-{}", self.name), None, &[])
    }

    /// What to notice.
    pub fn note(&self) -> String {
        texts::text(&format!("example-{}", self.name), Some("note"), &[])
    }
}
