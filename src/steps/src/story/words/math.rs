//! Formulas as MathML and as LaTeX.
//!
//! Letters are variables, `"quoted"` words are upright, and `x*` is one symbol. `_`, `^` and `√` take the next atom,
//! or what stands in round brackets after them.
//! `[lp|…]` colours a part like an object and links it, as in a sentence.

use super::{colour_of_words, escape_html, glossary, latex};

pub fn to_mathml(formula: &str) -> String {
    format!("<math>{}</math>", mathml_row(&Reader { rest: formula }.row(None)))
}

pub fn to_latex(formula: &str) -> String {
    format!("${}$", latex_row(&Reader { rest: formula }.row(None)).trim_end())
}

/// The formula without its colours and quotes.
pub fn to_plain(formula: &str) -> String {
    let mut reader = Reader { rest: formula };
    let mut plain = String::new();
    // For each open square bracket, whether it is part of the formula.
    let mut is_written = Vec::new();
    while let Some(c) = reader.next() {
        let is_kept = match c {
            '[' => {
                let is_bracket = reader.colour().is_none();
                is_written.push(is_bracket);
                is_bracket
            }
            ']' => is_written.pop().unwrap_or(true),
            '"' | '_' => false,
            _ => true,
        };
        if is_kept {
            plain.push(c);
        }
    }
    plain
}

enum Part<'a> {
    Letter(char),
    Number(&'a str),
    Words(&'a str),
    Sign(char),
    XStar,
    Sum,
    /// What stands in the round brackets after `_`, `^` or `√`.
    Group(Vec<Self>),
    Round(Vec<Self>),
    Square(Vec<Self>),
    Inked(&'a str, Vec<Self>),
    Root(Box<Self>),
    Script {
        base: Box<Self>,
        is_raised: bool,
        script: Box<Self>,
    },
}

struct Reader<'a> {
    rest: &'a str,
}

impl<'a> Reader<'a> {
    fn next(&mut self) -> Option<char> {
        let first = self.rest.chars().next()?;
        self.rest = &self.rest[first.len_utf8()..];
        Some(first)
    }

    fn skip(&mut self, wanted: char) -> bool {
        let is_there = self.rest.starts_with(wanted);
        if is_there {
            self.next();
        }
        is_there
    }

    fn run(&mut self, belongs: impl Fn(char) -> bool) -> &'a str {
        let (run, rest) = self.rest.split_at(self.rest.find(|c| !belongs(c)).unwrap_or(self.rest.len()));
        self.rest = rest;
        run
    }

    /// After `[`: the name of an ink, if one follows.
    fn colour(&mut self) -> Option<&'a str> {
        let (name, rest) = self.rest.split_once('|')?;
        if name.is_empty() || !name.bytes().all(|byte| byte.is_ascii_lowercase()) {
            return None;
        }
        self.rest = rest;
        Some(name)
    }

    /// Everything up to `closing`, which is skipped, or else to the end.
    fn row(&mut self, closing: Option<char>) -> Vec<Part<'a>> {
        let mut parts = Vec::new();
        loop {
            self.run(char::is_whitespace);
            if closing.is_some_and(|closing| self.skip(closing)) {
                return parts;
            }
            let Some(mut part) = self.atom() else { return parts };
            for sign in ['_', '^'] {
                if self.skip(sign) {
                    part = Part::Script { base: part.into(), is_raised: sign == '^', script: self.operand().into() };
                }
            }
            parts.push(part);
        }
    }

    fn operand(&mut self) -> Part<'a> {
        if self.skip('(') { Part::Group(self.row(Some(')'))) } else { self.atom().unwrap_or(Part::Group(Vec::new())) }
    }

    fn atom(&mut self) -> Option<Part<'a>> {
        if self.rest.starts_with(|c: char| c.is_ascii_digit()) {
            return Some(Part::Number(self.run(|c| c.is_ascii_digit() || c == '.')));
        }
        Some(match self.next()? {
            '[' => match self.colour() {
                Some(ink) => Part::Inked(ink, self.row(Some(']'))),
                None => Part::Square(self.row(Some(']'))),
            },
            '(' => Part::Round(self.row(Some(')'))),
            '√' => Part::Root(self.operand().into()),
            '"' => {
                let words = self.run(|c| c != '"');
                self.next();
                Part::Words(words)
            }
            'x' if self.skip('*') => Part::XStar,
            'Σ' => Part::Sum,
            letter if letter.is_alphabetic() => Part::Letter(letter),
            sign => Part::Sign(sign),
        })
    }
}

fn mathml_row(parts: &[Part]) -> String {
    parts.iter().map(mathml).collect()
}

fn mathml(part: &Part) -> String {
    match part {
        Part::Letter(letter) => format!("<mi{}>{letter}</mi>", explained(&letter.to_string())),
        Part::Number(digits) => format!("<mn>{digits}</mn>"),
        Part::Words(words) => {
            format!("<mtext{}>{}</mtext>", explained(words), escape_html(words).replace(' ', "&#160;"))
        }
        Part::Sign(sign @ ('|' | '/' | '–' | '′')) => tight(*sign),
        Part::Sign(sign) => format!("<mo>{}</mo>", escape_html(&sign.to_string())),
        Part::XStar => format!("<msup{}><mi>x</mi>{}</msup>", explained("x*"), tight('∗')),
        Part::Sum => format!("<mo{} lspace=\"0.05em\" rspace=\"0.18em\">Σ</mo>", explained("Σ")),
        Part::Group(parts) => format!("<mrow>{}</mrow>", mathml_row(parts)),
        Part::Round(parts) => format!("<mrow>{}{}{}</mrow>", tight('('), mathml_row(parts), tight(')')),
        Part::Square(parts) => [tight('['), mathml_row(parts), tight(']')].concat(),
        Part::Inked(ink, parts) => {
            format!("<mrow class=\"ink-{ink}\" data-link=\"{ink}\">{}</mrow>", mathml_row(parts))
        }
        Part::Root(part) => format!("<msqrt>{}</msqrt>", mathml(part)),
        Part::Script { base, is_raised, script } => {
            let tag = if *is_raised { "msup" } else { "msub" };
            format!("<{tag}>{}{}</{tag}>", mathml(base), mathml(script))
        }
    }
}

fn latex_row(parts: &[Part]) -> String {
    parts.iter().map(latex_of).collect()
}

fn latex_of(part: &Part) -> String {
    match part {
        Part::Letter(c) | Part::Sign(c) => latex::in_formula(*c),
        Part::Number(digits) => digits.to_string(),
        Part::Words(words) => format!("\\text{{{}}}", latex::escape(words).replace("  ", "\\quad ")),
        Part::XStar => "{x^*}".to_string(),
        Part::Sum => "\\sum ".to_string(),
        Part::Group(parts) => latex_row(parts),
        Part::Round(parts) => format!("({})", latex_row(parts)),
        Part::Square(parts) => format!("[{}]", latex_row(parts)),
        Part::Inked(ink, parts) => format!("\\textcolor{{{}}}{{{}}}", colour_of_words(ink), latex_row(parts)),
        Part::Root(part) => format!("\\sqrt{{{}}}", latex_of(part)),
        Part::Script { base, is_raised, script } => {
            format!("{}{}{{{}}}", latex_of(base), if *is_raised { '^' } else { '_' }, latex_of(script))
        }
    }
}

/// A sign without the space that an operator gets, which WebKit adds even in a superscript.
fn tight(sign: char) -> String {
    format!("<mo stretchy=\"false\" lspace=\"0\" rspace=\"0\">{sign}</mo>")
}

/// The attribute that lets a symbol explain itself, if the glossary has it.
fn explained(symbol: &str) -> String {
    glossary::term_of_symbol(symbol).map_or(String::new(), |term| format!(" data-term=\"{term}\""))
}
