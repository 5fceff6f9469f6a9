//! The paths in a Rust file. They are read from its tokens, so that those inside macros count.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

pub type Path = Vec<String>;

pub struct Mention {
    pub path: Path,
    /// The name that a `use` gives it.
    pub imported_as: Option<String>,
}

pub fn mentioned_in(source: &str) -> Vec<Mention> {
    let mut mentions = Vec::new();
    scan(source.parse().unwrap(), &mut mentions);
    mentions
}

fn scan(stream: TokenStream, mentions: &mut Vec<Mention>) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    let mut rest = tokens.as_slice();
    while !rest.is_empty() {
        rest = match rest {
            // A file's own tests see it as `super`.
            [TokenTree::Ident(word), _, TokenTree::Group(_), after @ ..] if word == "mod" => after,
            [TokenTree::Ident(word), after @ ..] if word == "use" => read_path(after, Path::new(), true, mentions),
            [TokenTree::Ident(_), after @ ..] if after_colons(after).is_some() => {
                read_path(rest, Path::new(), false, mentions)
            }
            [TokenTree::Group(group), after @ ..] => {
                scan(group.stream(), mentions);
                after
            }
            _ => &rest[1..],
        };
    }
}

/// Reads the path at the start of `tokens`, with all its branches, and returns what follows it.
fn read_path<'a>(
    tokens: &'a [TokenTree],
    mut path: Path,
    is_use: bool,
    mentions: &mut Vec<Mention>,
) -> &'a [TokenTree] {
    match tokens {
        [TokenTree::Group(branches), after @ ..] if branches.delimiter() == Delimiter::Brace => {
            let inside: Vec<TokenTree> = branches.stream().into_iter().collect();
            for branch in inside.split(|token| is_sign(token, ',')) {
                read_path(branch, path.clone(), is_use, mentions);
            }
            after
        }
        [TokenTree::Ident(name), after @ ..] => {
            if name != "self" || path.is_empty() {
                path.push(name.to_string());
            }
            if let Some(rest) = after_colons(after) {
                return read_path(rest, path, is_use, mentions);
            }
            let imported_as = match after {
                _ if !is_use => None,
                [TokenTree::Ident(word), other_name, ..] if word == "as" => Some(other_name.to_string()),
                _ => path.last().cloned(),
            };
            mentions.push(Mention { path, imported_as });
            after
        }
        _ => {
            mentions.push(Mention { path, imported_as: None });
            tokens
        }
    }
}

fn after_colons(tokens: &[TokenTree]) -> Option<&[TokenTree]> {
    match tokens {
        [first, second, rest @ ..] if is_sign(first, ':') && is_sign(second, ':') => Some(rest),
        _ => None,
    }
}

fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}
