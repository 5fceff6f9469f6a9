//! The preview of a file: how it was read, and the user's corrections. The open work stays until one is accepted.

use crate::jobs::Upload;
use formats::Decimal;
use formats::choices::{Choices, Column, ColumnChoice, Kind, Role, Separator, Symmetry};
use formats::reading::Inspection;
use formats::scene::{SceneFile, Tab};
use std::rc::Rc;
use steps::story::atlas::{Atlas, Camera, World};
use steps::story::drawing::Drawing;
use steps::story::{Context, Extras};

const MAP_SIZE: [f64; 2] = [380.0, 280.0];

#[derive(Clone, Debug, PartialEq)]
pub enum Review {
    /// Opens the preview of the file that has just been opened.
    Begin,
    Kind(Kind),
    Role {
        column: usize,
        role: Role,
    },
    Skip(usize),
    Encoding(String),
    Sheet(String),
    Symmetry(Symmetry),
    Separator(Separator),
    Decimal(Option<Decimal>),
    /// Drops every correction.
    Reset,
    Accept,
}

#[derive(Clone)]
pub struct Preview {
    pub upload: Rc<Upload>,
    pub choices: Choices,
    pub inspection: Rc<Inspection>,
    /// The choices have changed since `inspection` was made.
    pub is_pending: bool,
    pub map: Option<Rc<Drawing>>,
}

impl Preview {
    pub(super) fn new(upload: Rc<Upload>, choices: Choices, inspection: Inspection) -> Self {
        Self { upload, choices, inspection: Rc::new(inspection), is_pending: false, map: None }
    }

    pub fn title(&self) -> &str {
        title_of(&self.upload.name)
    }

    pub fn kind(&self) -> Option<Kind> {
        self.choices.kind.or(self.inspection.reading.table.as_ref()?.kind)
    }

    /// With the user's own, which the reading may not have caught up with.
    pub fn roles(&self) -> Vec<Role> {
        let mut roles = self.inspection.reading.table.as_ref().map_or(Vec::new(), |table| table.roles.clone());
        for choice in &self.choices.columns {
            if let Column::At(column) = choice.column
                && let Some(role) = roles.get_mut(column)
            {
                *role = choice.role;
            }
        }
        roles
    }

    /// Why it cannot be opened as it is read now.
    pub fn fault(&self) -> Option<String> {
        self.inspection.result.as_ref().err().map(|refusal| format!("{}: {}", self.title(), refusal.cause))
    }

    pub(super) fn draw(&mut self, world: Option<&World>) {
        self.map = self.scene().map(|scene| Rc::new(draw(scene, world)));
    }

    pub(super) fn scene(&self) -> Option<&SceneFile> {
        self.inspection.result.as_ref().ok().map(|opened| &opened.scene)
    }

    pub(super) fn correct(&mut self, review: Review) {
        let choices = &mut self.choices;
        // The sheet on show stays, even if the correction would suit another one better.
        let reading = &self.inspection.reading;
        choices.sheet = choices.sheet.take().or(reading.sheets.get(reading.sheet).cloned());
        match review {
            Review::Kind(kind) => {
                choices.kind = Some(kind);
                choices.columns.clear();
            }
            Review::Role { column, role } => self.recast(column, role),
            Review::Skip(lines) => choices.skip = Some(lines),
            Review::Encoding(name) => choices.encoding = Some(name),
            Review::Sheet(name) => {
                *choices = Choices { sheet: Some(name), encoding: choices.encoding.take(), ..Choices::default() };
            }
            Review::Symmetry(symmetry) => choices.symmetry = Some(symmetry),
            Review::Separator(separator) => {
                choices.separator = Some(separator);
                choices.columns.clear();
            }
            Review::Decimal(decimal) => choices.decimal = decimal,
            Review::Reset => *choices = Choices::default(),
            Review::Begin | Review::Accept => {}
        }
    }

    /// The column that had the role takes the old role of this one, so that one move swaps x and y.
    fn recast(&mut self, column: usize, role: Role) {
        let roles = self.roles();
        let Some(&old_role) = roles.get(column) else { return };
        self.choices.kind = self.kind().or(role.kind());
        let rival = roles.iter().position(|&own| own == role && !role.is_shared());
        let is_paired = |role| matches!(role, Role::Xy | Role::LatLon | Role::LonLat);
        let is_place = |role: Role| matches!(role.kind(), Some(Kind::Points | Kind::Places));
        let columns = &mut self.choices.columns;
        // The coordinates are in one column or in two.
        columns
            .retain(|choice| !(is_place(role) && is_place(choice.role) && (is_paired(role) || is_paired(choice.role))));
        for (column, role) in rival.map(|rival| (rival, old_role)).into_iter().chain([(column, role)]) {
            columns.retain(|choice| choice.column != Column::At(column));
            columns.push(ColumnChoice { role, column: Column::At(column) });
        }
    }
}

pub fn title_of(name: &str) -> &str {
    if name.is_empty() { "The pasted text" } else { name }
}

/// With coasts, on which a latitude and a longitude in the wrong order show at once.
fn draw(scene: &SceneFile, world: Option<&World>) -> Drawing {
    let atlas = Atlas::new(scene.instance.clone(), scene.s, scene.t);
    let extras = Extras::default();
    let context =
        Context { world, ..Context::new(&atlas, &scene.settings, &extras, MAP_SIZE, Camera::fitting(&atlas.places)) };
    let mut map = context.map();
    if scene.settings.problem == Tab::Prizes {
        map.prizes();
    }
    map.finish().drawing
}
