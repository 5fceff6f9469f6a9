//! The points of a map file, gathered by kind and written as grids with the columns `name`, `lat` and `lon`.

use super::grid::Grids;
use crate::{Decoded, Result};

/// One more than an instance may have, which is enough for it to be refused.
const MOST_PLACES: usize = 5001;

/// Further properties are not offered as columns.
pub const MOST_PROPERTIES: usize = 30;

/// In characters. A feature's name and properties are copied to each of its points.
const LONGEST_TEXT: usize = 200;

#[derive(Clone, Default)]
pub struct Place {
    pub name: String,
    pub lat: String,
    pub lon: String,
    pub properties: Vec<Property>,
}

#[derive(Clone)]
pub struct Property {
    pub key: String,
    pub value: String,
}

pub struct Layer {
    name: &'static str,
    places: Vec<Place>,
}

impl Layer {
    pub fn new(name: &'static str) -> Self {
        Self { name, places: Vec::new() }
    }

    pub fn is_full(&self) -> bool {
        self.places.len() == MOST_PLACES
    }

    pub fn add(&mut self, place: Place) {
        if !self.is_full() {
            self.places.push(place);
        }
    }

    fn property_keys(&self) -> Vec<&str> {
        let mut keys = vec!["name", "lat", "lon"];
        let own = keys.len();
        for property in self.places.iter().flat_map(|place| &place.properties) {
            let is_new = !keys.iter().any(|key| key.eq_ignore_ascii_case(&property.key));
            if is_new && keys.len() <= own + MOST_PROPERTIES {
                keys.push(&property.key);
            }
        }
        keys.split_off(own)
    }

    fn write(&self, grids: &mut Grids) -> Result<()> {
        let keys = self.property_keys();
        let first = usize::from(self.places.iter().all(|place| place.name.trim().is_empty()));
        for (column, heading) in ["name", "lat", "lon"][first..].iter().chain(&keys).enumerate() {
            grids.put(0, column, heading)?;
        }
        for (row, place) in (1..).zip(&self.places) {
            let mut cells = vec![place.name.as_str(), &place.lat, &place.lon];
            for key in &keys {
                let property = place.properties.iter().find(|property| property.key.eq_ignore_ascii_case(key));
                cells.push(property.map_or("", |property| &property.value));
            }
            for (column, cell) in cells[first..].iter().enumerate() {
                grids.put(row, column, cell.trim())?;
            }
        }
        Ok(())
    }
}

pub fn shortened(text: &str) -> String {
    let ellipsis = text.chars().nth(LONGEST_TEXT).map(|_| '…');
    text.chars().take(LONGEST_TEXT).chain(ellipsis).collect()
}

/// The first layer that has points is the one to read. `others` counts the features that gave no point.
pub fn finish(format: &str, layers: &[Layer], others: usize) -> Result<Decoded> {
    let mut grids = Grids::default();
    for (index, layer) in layers.iter().filter(|layer| !layer.places.is_empty()).enumerate() {
        grids.start_sheet(layer.name, index > 0)?;
        layer.write(&mut grids)?;
    }
    let parts = grids.finish();
    if parts.is_empty() {
        return Err(format!("this {format} file holds no points"));
    }
    let notes = match others {
        0 => Vec::new(),
        1 => vec!["One feature is no point or line, and was left out.".to_string()],
        _ => vec![format!("{others} features are no points or lines, and were left out.")],
    };
    Ok(Decoded { format: format.to_string(), is_map: true, parts, notes })
}
