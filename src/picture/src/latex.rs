//! Text for pdflatex, with only the fonts that every TeX installation has.

use std::collections::BTreeSet;
use std::fmt::Write;

/// Each accent command, the letters it makes, and the letters it makes them from.
const ACCENTS: [(&str, &str, &str); 12] = [
    ("\"", "ÄËÏÖÜäëïöüÿЇї", "AEIOUaeiouyIi"),
    ("'", "ÁÉÍÓÚÝáéíóúýĆćŃńŚśŹź", "AEIOUYaeiouyCcNnSsZz"),
    ("`", "ÀÈÌÒÙàèìòù", "AEIOUaeiou"),
    ("^", "ÂÊÎÔÛâêîôû", "AEIOUaeiou"),
    ("~", "ÃÑÕãñõ", "ANOano"),
    // These fonts have no comma below and no ogonek, and the cedilla is nearest to both.
    ("c", "ÇçŞşŢţȘșȚțĄąĘęĶķĻļŅņ", "CcSsTtSsTtAaEeKkLlNn"),
    ("v", "ČčĎďĚěŇňŘřŠšŤťŽž", "CcDdEeNnRrSsTtZz"),
    ("r", "ÅåŮů", "AaUu"),
    ("H", "ŐőŰű", "OoUu"),
    ("u", "ĂăĞğ", "AaGg"),
    (".", "ŻżİĖė", "ZzIEe"),
    ("=", "ĀāĒēĪīŌōŪū", "AaEeIiOoUu"),
];

/// The combining mark of each of those accents.
const MARKS: &str = "\u{308}\u{301}\u{300}\u{302}\u{303}\u{327}\u{30C}\u{30A}\u{30B}\u{306}\u{307}\u{304}";

/// Characters, and for each in turn a word.
struct Table(&'static str, &'static str);

const LETTERS: Table = Table("ßØøÆæŒœŁłı¡¿", r"\ss \O \o \AE \ae \OE \oe \L \l \i !` ?`");

/// As they are written in a formula.
const SYMBOLS: [Table; 4] = [
    Table(
        "αβγδεζηθικλμνξοπρςστυφχψω",
        r"\alpha \beta \gamma \delta \varepsilon \zeta \eta \theta \iota \kappa \lambda \mu \nu \xi o \pi \rho
          \varsigma \sigma \tau \upsilon \varphi \chi \psi \omega",
    ),
    Table("ΓΔΘΛΞΠΣΥΦΨΩ", r"\Gamma \Delta \Theta \Lambda \Xi \Pi \Sigma \Upsilon \Phi \Psi \Omega"),
    Table(
        "√²³≈±⋅×·≤≥≠−→←⇒…∞′∗•°∈⊆∪∩∅∑",
        r"\surd {}^2 {}^3 \approx \pm \cdot \times \cdot \le \ge \ne - \to \gets \Rightarrow \ldots \infty {}' \ast
          \bullet {}^\circ \in \subseteq \cup \cap \emptyset \sum",
    ),
    Table(r"<>|\{}$~", r"< > | \backslash \{ \} \$ \sim"),
];

/// Greek letters that have no command, and those that stand in for them.
const GREEK_STAND_INS: [&str; 2] = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧΆΈΉΊΌΎΏάέήίόύώϊϋ", "ABEZHIKMNOPTXAEHIOΥΩαεηιουωιυ"];

/// The letters of the AMS's Cyrillic font, each at its place there; spaces fill the other places.
const CYRILLIC: &str = "ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁ  ЅЯюжйё  ѕя                                 \
                        АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ абцдефгхијклмнопчрстувщшыз  №ьъ";

impl Table {
    fn word_for(&self, c: char) -> Option<&'static str> {
        self.1.split_whitespace().nth(self.0.chars().position(|own| own == c)?)
    }
}

fn symbol(c: char) -> Option<&'static str> {
    SYMBOLS.iter().find_map(|table| table.word_for(c))
}

fn counterpart(c: char, from: &str, to: &str) -> Option<char> {
    to.chars().nth(from.chars().position(|own| own == c)?)
}

/// Text that means nothing but itself. Letters outside ASCII stay, for `declarations` or `in_ascii`.
pub fn escape(text: &str) -> String {
    let mut out = String::with_capacity(text.len());
    for c in text.chars() {
        match c {
            '#' | '%' | '&' | '_' => out.extend(['\\', c]),
            '^' => out.push_str("\\^{}"),
            '"' | '”' => out.push_str("{''}"),
            '“' | '„' => out.push_str("{``}"),
            '’' => out.push('\''),
            '‘' => out.push_str("{`}"),
            '–' => out.push_str("{--}"),
            '—' => out.push_str("{---}"),
            // The braces keep these from forming ligatures, or an optional argument.
            '-' | '`' | '[' | ']' => out.extend(['{', c, '}']),
            _ if c.is_control() || c.is_whitespace() => out.push(' '),
            _ if c.is_ascii_alphanumeric() => out.push(c),
            _ => match symbol(c) {
                Some(formula) => out.extend(["\\ensuremath{", formula, "}"]),
                None => out.push(c),
            },
        }
    }
    out
}

/// A letter or a sign of a formula.
pub fn in_formula(c: char) -> String {
    match symbol(c) {
        Some(formula) if formula.ends_with(|last: char| last.is_ascii_alphabetic()) => format!("{formula} "),
        Some(formula) => formula.to_string(),
        None if c.is_ascii_alphanumeric() || "+=/,.:;!()[]*".contains(c) => c.to_string(),
        None => format!("\\text{{{}}}", escape(&c.to_string())),
    }
}

/// What prints a character that `escape` has left. One without a glyph shows as its code point.
fn spell(c: char) -> String {
    for (accent, accented, plain) in ACCENTS {
        if let Some(letter) = counterpart(c, accented, plain) {
            return format!("\\{accent}{{{letter}}}");
        }
    }
    if let Some(command) = LETTERS.word_for(c) {
        format!("{{{command}}}")
    } else if let Some(letter) = counterpart(c, GREEK_STAND_INS[0], GREEK_STAND_INS[1]) {
        escape(&letter.to_string())
    } else if let Some(place) = CYRILLIC.chars().position(|own| own == c) {
        format!("\\mbox{{\\font\\gpcyrillic=wncyss10 at 1em\\gpcyrillic\\char{place}}}")
    } else {
        // Scripts without spaces must be able to break somewhere.
        format!("\\mbox{{\\tiny U+{:04X}}}\\allowbreak{{}}", u32::from(c))
    }
}

/// The same source with a letter and its combining accent, as macOS writes them, made one letter where that prints.
pub fn composed(source: &str) -> String {
    let mut out = String::with_capacity(source.len());
    for c in source.chars() {
        match out.chars().next_back().filter(|_| !c.is_ascii()).and_then(|letter| with_mark(letter, c)) {
            Some(letter) => {
                out.pop();
                out.push(letter);
            }
            None => out.push(c),
        }
    }
    out
}

fn with_mark(letter: char, mark: char) -> Option<char> {
    let (accent, accented, plain) = ACCENTS[MARKS.chars().position(|own| own == mark)?];
    match accent {
        "u" => counterpart(letter, "Ии", "Йй"),
        "\"" => counterpart(letter, "ЕеІі", "ЁёЇї"),
        _ => None,
    }
    .or_else(|| counterpart(letter, plain, accented))
}

/// The same source with every letter outside ASCII spelled out.
pub fn in_ascii(source: &str) -> String {
    let mut out = String::with_capacity(source.len());
    for c in composed(source).chars() {
        if c.is_ascii() {
            out.push(c);
        } else {
            out += &spell(c);
        }
    }
    out
}

/// Lines for a preamble that teach pdflatex the letters of `source`, which so stays readable.
pub fn declarations(source: &str) -> String {
    let mut letters = BTreeSet::new();
    let mut out = String::new();
    for c in source.chars().filter(|c| !c.is_ascii()) {
        if letters.insert(c as usize) {
            _ = writeln!(out, "\\DeclareUnicodeCharacter{{{:04X}}}{{{}}}", u32::from(c), spell(c));
        }
    }
    out
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_combining_accent_joins_its_letter() {
        assert_eq!(composed("A\u{30A}re Ko\u{308}ln и\u{306} q\u{301}"), "Åre Köln й q\u{301}");
        assert_eq!(MARKS.chars().count(), ACCENTS.len());
    }

    #[test]
    fn the_tables_line_up() {
        for table in SYMBOLS.iter().chain([&LETTERS]) {
            assert_eq!(table.0.chars().count(), table.1.split_whitespace().count(), "{}", table.0);
        }
        for (_, from, to) in ACCENTS.into_iter().chain([("", GREEK_STAND_INS[0], GREEK_STAND_INS[1])]) {
            assert_eq!(from.chars().count(), to.chars().count(), "{from}");
        }
        // The font puts each letter where ASCII has its transliteration.
        for (letter, latin) in [('А', 'A'), ('З', 'Z'), ('а', 'a'), ('з', 'z')] {
            assert_eq!(CYRILLIC.chars().nth(latin as usize), Some(letter));
        }
    }
}
