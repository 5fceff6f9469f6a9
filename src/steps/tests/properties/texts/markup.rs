//! A strict reader of the markup. The page's own is lenient: it shows what it can of a faulty text.

use super::messages::VALUE;
use std::collections::BTreeSet;
use steps::story::drawing::ink;

/// What may lead from a text to the glossary.
#[derive(Default)]
pub struct Pointers {
    pub terms: BTreeSet<String>,
    pub symbols: BTreeSet<String>,
}

pub fn read(markup: &str) -> Result<Pointers, String> {
    let mut pointers = Pointers::default();
    let mut depth = 0_usize;
    let mut rest = markup;
    while let Some(sign) = take_first(&mut rest) {
        match sign {
            '\\' => {
                take_first(&mut rest).ok_or("unbalanced markup: nothing follows \\")?;
            }
            '[' => {
                let tag = take_until(&mut rest, '|').ok_or("unbalanced markup: [ without |")?;
                read_tag(tag, &mut pointers)?;
                depth += 1;
            }
            ']' => depth = depth.checked_sub(1).ok_or("unbalanced markup: ] without [")?,
            '$' => {
                let formula = take_until(&mut rest, '$').ok_or("unbalanced markup: $ is not closed")?;
                read_formula(formula, &mut pointers)?;
            }
            _ => {}
        }
    }
    if depth > 0 { Err("unbalanced markup: [ is not closed".into()) } else { Ok(pointers) }
}

fn read_tag(tag: &str, pointers: &mut Pointers) -> Result<(), String> {
    if let Some(term) = tag.strip_prefix('?') {
        pointers.terms.insert(term.into());
    } else if tag != "b" {
        check_colour(tag.split_once('@').map_or(tag, |(colour, _)| colour))?;
    }
    Ok(())
}

fn check_colour(name: &str) -> Result<(), String> {
    if name.contains(VALUE) || ink::ALL.iter().any(|ink| ink.name() == name) {
        Ok(())
    } else {
        Err(format!("there is no colour \"{name}\""))
    }
}

fn read_formula(mut rest: &str, pointers: &mut Pointers) -> Result<(), String> {
    let mut awaited = Vec::new();
    while let Some(sign) = take_first(&mut rest) {
        match sign {
            '(' => awaited.push(')'),
            '[' => {
                awaited.push(']');
                if let Some((name, coloured)) = rest.split_once('|')
                    && !name.is_empty()
                    && name.bytes().all(|byte| byte.is_ascii_lowercase())
                {
                    check_colour(name)?;
                    rest = coloured;
                }
            }
            ')' | ']' if awaited.pop() != Some(sign) => {
                return Err(format!("unbalanced markup: a stray {sign} in a formula"));
            }
            '"' => {
                let words = take_until(&mut rest, '"').ok_or("unbalanced markup: \" is not closed in a formula")?;
                pointers.symbols.extend(words.split_whitespace().next_back().map(String::from));
            }
            'x' if rest.starts_with('*') => {
                pointers.symbols.insert("x*".into());
            }
            _ if sign.is_alphabetic() => {
                pointers.symbols.insert(sign.into());
            }
            _ => {}
        }
    }
    match awaited.pop() {
        Some(sign) => Err(format!("unbalanced markup: a formula lacks {sign}")),
        None => Ok(()),
    }
}

fn take_first(rest: &mut &str) -> Option<char> {
    let first = rest.chars().next()?;
    *rest = &rest[first.len_utf8()..];
    Some(first)
}

/// What comes before `end`, which is skipped.
fn take_until<'a>(rest: &mut &'a str, end: char) -> Option<&'a str> {
    let (taken, after) = rest.split_once(end)?;
    *rest = after;
    Some(taken)
}
