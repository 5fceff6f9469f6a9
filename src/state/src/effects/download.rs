//! A file for the browser to save.

const LONGEST_NAME: usize = 60;

pub struct Download {
    pub name: String,
    pub media_type: &'static str,
    pub text: String,
}

impl Download {
    pub(crate) fn new(stem: &str, ending: &str, media_type: &'static str, text: String) -> Self {
        Self { name: name_with(stem, ending), media_type, text }
    }
}

/// A file's name from any text.
pub fn name_with(name: &str, ending: &str) -> String {
    let name: String = name.chars().take(LONGEST_NAME).collect();
    let words: Vec<&str> =
        name.split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty()).collect();
    if words.is_empty() { format!("goldenpath{ending}") } else { words.join("-") + ending }
}
