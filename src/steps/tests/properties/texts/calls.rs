//! Finds each `say!` in the code. It reads tokens, so that comments, strings and line breaks do not mislead it.

use super::Source;
use proc_macro2::{Spacing, TokenStream, TokenTree};

/// The functions and the macro that turn a number into a string.
const WRITERS: [&str; 7] = ["amount", "decimal", "format", "fraction", "percent", "promise", "ratio"];

pub struct Call {
    pub file: String,
    pub key: String,
    pub values: Vec<Given>,
}

pub struct Given {
    pub name: String,
    /// It is plainly a string, which has no plural and is neither yes nor no.
    pub is_written_out: bool,
}

pub fn in_code(source: &Source) -> Vec<Call> {
    let tokens = source.text.parse().unwrap_or_else(|error| panic!("{}: {error}", source.name));
    let mut calls = Vec::new();
    collect(&source.name, tokens, &mut calls);
    calls
}

fn collect(file: &str, stream: TokenStream, calls: &mut Vec<Call>) {
    let tokens: Vec<TokenTree> = stream.into_iter().collect();
    for (index, token) in tokens.iter().enumerate() {
        let TokenTree::Group(group) = token else { continue };
        if matches!(&tokens[..index], [.., TokenTree::Ident(name), bang] if name == "say" && is_sign(bang, '!')) {
            calls.push(call(file, group.stream()));
        }
        collect(file, group.stream(), calls);
    }
}

fn call(file: &str, arguments: TokenStream) -> Call {
    let tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let mut values = Vec::new();
    for argument in tokens.split(|token| is_sign(token, ',')) {
        if let [TokenTree::Ident(name), TokenTree::Punct(sign), value @ ..] = argument
            && sign.as_char() == '='
            && sign.spacing() == Spacing::Alone
        {
            values.push(Given { name: name.to_string(), is_written_out: is_string(value) });
        }
    }
    Call { file: file.into(), key: tokens[0].to_string().trim_matches('"').into(), values }
}

fn is_string(expression: &[TokenTree]) -> bool {
    match expression {
        [TokenTree::Ident(name), TokenTree::Group(_)] | [TokenTree::Ident(name), _, TokenTree::Group(_)] => {
            WRITERS.iter().any(|writer| name == writer)
        }
        [.., TokenTree::Ident(method), TokenTree::Group(_)] => method == "to_string",
        _ => false,
    }
}

fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}
