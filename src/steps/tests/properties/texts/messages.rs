//! Reads the Fluent files into every way in which each text can come out.

use super::{Faults, Source};
use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey};
use fluent_syntax::parser;
use fluent_syntax::unicode::unescape_unicode_to_string;
use std::collections::{BTreeMap, BTreeSet};

/// Stands for a value in a reading.
pub const VALUE: char = '\u{FFFC}';

#[derive(Default)]
pub struct Message {
    pub file: String,
    /// An attribute is a message of its own, such as `key.source`.
    pub key: String,
    /// One for each choice of variants.
    pub readings: Vec<String>,
    pub values: BTreeSet<String>,
    /// The values that choose a variant.
    pub selectors: BTreeSet<String>,
    /// The keys of the texts that it includes.
    pub quoted: BTreeSet<String>,
}

pub struct Messages(BTreeMap<String, Message>);

struct Definition<'a> {
    file: &'a str,
    pattern: Pattern<&'a str>,
}

type Definitions<'a> = BTreeMap<String, Definition<'a>>;

impl Messages {
    pub fn read(files: &[Source], faults: &mut Faults) -> Self {
        let mut definitions = Definitions::new();
        for file in files {
            define(file, &mut definitions, faults);
        }
        let mut messages = BTreeMap::new();
        for (key, definition) in &definitions {
            let message = Message { file: definition.file.into(), key: key.clone(), ..Message::default() };
            let mut reader = Reader { definitions: &definitions, message, open: vec![key.clone()], faults };
            reader.message.readings = reader.pattern(&definition.pattern);
            messages.insert(key.clone(), reader.message);
        }
        Self(messages)
    }

    pub fn get(&self, key: &str) -> Option<&Message> {
        self.0.get(key)
    }

    pub fn iter(&self) -> impl Iterator<Item = &Message> {
        self.0.values()
    }
}

fn define<'a>(file: &'a Source, definitions: &mut Definitions<'a>, faults: &mut Faults) {
    let resource = parser::parse(file.text.as_str()).unwrap_or_else(|(resource, errors)| {
        for error in errors {
            let before = &file.text[..error.pos.start];
            let line = before.matches('\n').count() + 1;
            faults.add(&file.name, last_key(before), format!("syntax error in line {line}: {error}"));
        }
        resource
    });
    for entry in resource.body {
        let message = match entry {
            Entry::Message(message) => message,
            Entry::Term(term) => {
                faults.add(&file.name, term.id.name, "a key must not start with a hyphen");
                continue;
            }
            _ => continue,
        };
        let name = message.id.name;
        let value = message.value.map(|pattern| (name.to_string(), pattern));
        let attributes = message.attributes.into_iter().map(|own| (format!("{name}.{}", own.id.name), own.value));
        for (key, pattern) in value.into_iter().chain(attributes) {
            if let Some(earlier) = definitions.insert(key.clone(), Definition { file: &file.name, pattern }) {
                faults.add(&file.name, &key, format!("is defined twice, first in {}", earlier.file));
            }
        }
    }
}

/// That of the last message that starts in `text`.
fn last_key(text: &str) -> &str {
    let mut starts = text.lines().filter(|line| line.starts_with(|c: char| c.is_ascii_alphabetic()));
    starts.next_back().and_then(|line| line.split([' ', '=']).next()).unwrap_or("the top")
}

struct Reader<'a> {
    definitions: &'a Definitions<'a>,
    message: Message,
    /// The texts that are being read, one inside the other.
    open: Vec<String>,
    faults: &'a mut Faults,
}

impl Reader<'_> {
    fn fault(&mut self, fault: String) {
        self.faults.add(&self.message.file, &self.message.key, fault);
    }

    fn pattern(&mut self, pattern: &Pattern<&str>) -> Vec<String> {
        let mut readings = vec![String::new()];
        for element in &pattern.elements {
            let endings = match element {
                PatternElement::TextElement { value } => vec![value.to_string()],
                PatternElement::Placeable { expression } => self.expression(expression),
            };
            readings =
                readings.iter().flat_map(|start| endings.iter().map(move |end| format!("{start}{end}"))).collect();
        }
        readings
    }

    fn expression(&mut self, expression: &Expression<&str>) -> Vec<String> {
        let (selector, variants) = match expression {
            Expression::Inline(inline) => return self.inline(inline),
            Expression::Select { selector, variants } => (selector, variants),
        };
        if let InlineExpression::VariableReference { id } = selector {
            self.message.values.insert(id.name.into());
            self.message.selectors.insert(id.name.into());
        } else {
            self.fault("only a value can choose a variant".into());
        }
        for name in never_chosen(variants) {
            self.fault(format!("the variant [{name}] can never be chosen"));
        }
        variants.iter().flat_map(|variant| self.pattern(&variant.value)).collect()
    }

    fn inline(&mut self, inline: &InlineExpression<&str>) -> Vec<String> {
        match inline {
            InlineExpression::StringLiteral { value } => return vec![unescape_unicode_to_string(value).into()],
            InlineExpression::NumberLiteral { value } => return vec![value.to_string()],
            InlineExpression::Placeable { expression } => return self.expression(expression),
            InlineExpression::MessageReference { id, attribute } => {
                let suffix = attribute.as_ref().map(|attribute| format!(".{}", attribute.name)).unwrap_or_default();
                return self.quotation(format!("{}{suffix}", id.name));
            }
            InlineExpression::VariableReference { id } => {
                self.message.values.insert(id.name.into());
            }
            InlineExpression::FunctionReference { id, .. } | InlineExpression::TermReference { id, .. } => {
                self.fault(format!("{} is neither a value nor a text", id.name));
            }
        }
        vec![VALUE.into()]
    }

    /// `{ key }` includes another text. Most often it is a value that has lost its `$`.
    fn quotation(&mut self, key: String) -> Vec<String> {
        let Some(definition) = self.definitions.get(&key).filter(|_| !self.open.contains(&key)) else {
            self.fault(format!("cannot include the text \"{key}\""));
            return vec![VALUE.into()];
        };
        self.message.quoted.insert(key.clone());
        self.open.push(key);
        let readings = self.pattern(&definition.pattern);
        self.open.pop();
        readings
    }
}

/// Fluent takes the first variant that matches, and otherwise the default. A value is a flag or a count, and English
/// counts are `one` or `other`.
fn never_chosen<'a>(variants: &[Variant<&'a str>]) -> Vec<&'a str> {
    let name = |variant: &Variant<&'a str>| match variant.key {
        VariantKey::Identifier { name } => name,
        VariantKey::NumberLiteral { value } => value,
    };
    let names: Vec<&str> = variants.iter().map(name).collect();
    let is_flag = names.iter().any(|name| matches!(*name, "yes" | "no"));
    let mut never = Vec::new();
    for (index, &name) in names.iter().enumerate() {
        let is_earlier = |other: &str| names[..index].contains(&other);
        let can_match = match name {
            "yes" | "no" => true,
            _ if is_flag => false,
            "one" => !is_earlier("1"),
            "other" => true,
            "1" => !is_earlier("one"),
            _ => name.parse::<usize>().is_ok() && !is_earlier("other"),
        };
        if (!can_match || is_earlier(name)) && !variants[index].default {
            never.push(name);
        }
    }
    never
}
