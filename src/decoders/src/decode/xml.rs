//! XML as a stream of steps. No tree is built, no entity is expanded, and nothing is fetched.

use crate::Result;
use quick_xml::escape::resolve_xml_entity;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

/// Real files stay below 20.
const MAX_DEPTH: usize = 64;

pub enum Step<'a> {
    Open(Element<'a>),
    /// An element's text may come in several pieces.
    Text(&'a str),
    Close(&'a str),
}

pub struct Element<'a> {
    /// Without its prefix, like all names here.
    pub name: &'a str,
    start: &'a BytesStart<'a>,
}

impl Element<'_> {
    pub fn attribute(&self, name: &str) -> Option<String> {
        let mut attributes = self.start.attributes();
        // The search for repeated names takes quadratic time.
        attributes.with_checks(false);
        let found = attributes.map_while(|item| item.ok()).find(|item| item.key.local_name().as_ref() == name)?;
        let value = found.normalized_value(XmlVersion::Implicit1_0).unwrap_or_else(|_| found.value.clone());
        Some(value.into_owned())
    }

    /// In bytes, with the attributes.
    pub fn size(&self) -> usize {
        self.start.len()
    }
}

/// The name of the outermost element.
pub fn root(text: &str) -> Result<String> {
    let mut reader = Reader::from_str(text);
    loop {
        match reader.read_event() {
            Ok(Event::Start(start) | Event::Empty(start)) => return Ok(start.local_name().as_ref().to_string()),
            Ok(Event::Eof) | Err(_) => return Err(fault(text, &reader, "this XML is damaged")),
            Ok(_) => {}
        }
    }
}

/// `visit` also gets the names of the elements around each step, from the outermost.
pub fn walk(text: &str, visit: &mut dyn FnMut(&[String], Step) -> Result<()>) -> Result<()> {
    let mut reader = Reader::from_str(text);
    reader.config_mut().expand_empty_elements = true;
    reader.config_mut().allow_dangling_amp = true;
    let mut around: Vec<String> = Vec::new();
    loop {
        let event = reader.read_event().map_err(|_| fault(text, &reader, "this XML is damaged or cut short"))?;
        match event {
            Event::Start(_) if around.len() == MAX_DEPTH => {
                return Err(fault(text, &reader, "this XML is nested deeper than the limit of 64 levels"));
            }
            Event::Start(start) => {
                let name = start.local_name().as_ref().to_string();
                visit(&around, Step::Open(Element { name: &name, start: &start }))?;
                around.push(name);
            }
            Event::End(_) => {
                let name = around.pop().unwrap_or_default();
                visit(&around, Step::Close(&name))?;
            }
            Event::Text(piece) => visit(&around, Step::Text(&piece))?,
            Event::CData(piece) => visit(&around, Step::Text(&piece))?,
            Event::GeneralRef(reference) => {
                let piece = match reference.resolve_char_ref() {
                    Ok(Some(character)) => character.to_string(),
                    _ => resolve_xml_entity(&reference).map_or_else(|| format!("&{};", &*reference), String::from),
                };
                visit(&around, Step::Text(&piece))?;
            }
            Event::DocType(declaration) if declaration.contains("<!ENTITY") => {
                return Err(fault(text, &reader, "this XML declares entities, which are never expanded or fetched"));
            }
            Event::Eof if around.is_empty() => return Ok(()),
            Event::Eof => return Err(fault(text, &reader, "this XML is cut short")),
            Event::Empty(_) | Event::Comment(_) | Event::Decl(_) | Event::PI(_) | Event::DocType(_) => {}
        }
    }
}

/// Whether the innermost elements have these names.
pub fn is_in(around: &[String], names: &[&str]) -> bool {
    around.len() >= names.len() && around[around.len() - names.len()..] == *names
}

fn fault(text: &str, reader: &Reader<&[u8]>, cause: &str) -> String {
    let line = text.bytes().take(reader.buffer_position() as usize).filter(|&byte| byte == b'\n').count() + 1;
    format!("line {line}: {cause}")
}
