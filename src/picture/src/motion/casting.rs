//! Which mark of the next picture is the same thing as a mark of this one.
//!
//! A mark's first link names what it stands for, so the steps need not say more.

use super::Pace;
use super::actor::Actor;
use super::blend::ends;
use super::placement::Shift;
use crate::point::{Point, distance};
use crate::{Ink, Mark, Segment, Shape};
use std::collections::BTreeMap;

/// In pixels. Vertices change their size with the map, and what is drawn around them shifts by that much.
const NEARBY: f64 = 10.0;

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Form {
    Text,
    Discs,
    Area,
    Line,
}

/// Only marks of one role can be the same thing.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Role<'a> {
    subject: &'a str,
    form: Form,
    is_on_map: bool,
    is_ghost: bool,
}

impl<'a> Role<'a> {
    fn of<A>(mark: &'a Mark<A>) -> Self {
        let form = match &mark.shape {
            Shape::Text { .. } => Form::Text,
            Shape::Path(segments) => match (segments.first(), segments.last()) {
                (Some(Segment::Disc(..)), _) => Form::Discs,
                (_, Some(Segment::Close)) => Form::Area,
                _ => Form::Line,
            },
        };
        let subject = mark.links.split(' ').next().unwrap_or_default();
        Self { subject, form, is_on_map: mark.is_on_map, is_ghost: mark.is_ghost }
    }

    /// Such as `v3`, `e1-2` or `layer4`, unlike `tree`.
    fn names_one_thing(self) -> bool {
        self.subject.ends_with(|last: char| last.is_ascii_digit())
    }

    fn is_vertex_or_edge(self) -> bool {
        self.subject.strip_prefix(['v', 'e']).is_some_and(|rest| rest.starts_with(|first: char| first.is_ascii_digit()))
    }
}

/// Reasons to take two marks of one role for the same thing, the strongest first.
#[derive(Clone, Copy)]
enum Likeness {
    Unchanged,
    SameLookNearby,
    SameLook,
    Nearby,
    SameSubject,
}

const LIKENESSES: [Likeness; 5] =
    [Likeness::Unchanged, Likeness::SameLookNearby, Likeness::SameLook, Likeness::Nearby, Likeness::SameSubject];

struct Audition<'a> {
    role: Role<'a>,
    /// Where the new picture has what has stayed in its place.
    shift: Shift,
    pace: Pace,
}

impl Audition<'_> {
    fn accepts<A: Clone>(&self, likeness: Likeness, before: &Mark<A>, after: &Mark<A>) -> bool {
        if !correspond(&before.shape, &after.shape) {
            return false;
        }
        let has_same_words = words(before) == words(after);
        let has_same_look =
            has_same_words && before.pen.stroke == after.pen.stroke && before.pen.fill == after.pen.fill;
        match likeness {
            Likeness::Unchanged => has_same_look && self.is_within(0.5, before, after),
            Likeness::SameLookNearby => has_same_look && self.is_within(NEARBY, before, after),
            Likeness::SameLook => has_same_look && self.may_travel(after),
            // Within a step a figure changes in place; between steps other words are another thing.
            Likeness::Nearby => (has_same_words || self.pace != Pace::Step) && self.is_within(NEARBY, before, after),
            Likeness::SameSubject => (has_same_words || self.pace != Pace::Step) && self.may_travel(after),
        }
    }

    /// A bundle of edges or a region must not: its pieces would fly to places that mean nothing.
    fn may_travel<A>(&self, mark: &Mark<A>) -> bool {
        if !self.role.is_on_map {
            return self.role.names_one_thing() || self.pace != Pace::Step;
        }
        let is_route = self.role.form == Form::Line && matches!(&mark.shape, Shape::Path(path) if ends(path).is_none());
        self.role.is_vertex_or_edge() && !is_route
    }

    fn is_within<A>(&self, reach: f64, before: &Mark<A>, after: &Mark<A>) -> bool {
        let is_near = |old: Point, new: Point| distance(self.shift.of_point(old), new) <= reach;
        match (&before.shape, &after.shape) {
            (Shape::Text { at: old, .. }, Shape::Text { at: new, .. }) => is_near(*old, *new),
            (Shape::Path(old), Shape::Path(new)) => old
                .iter()
                .zip(new)
                .filter_map(|(old, new)| old.spot().zip(new.spot()))
                .all(|(old, new)| is_near(old, new)),
            _ => false,
        }
    }
}

fn words<A: Clone>(mark: &Mark<A>) -> &str {
    match &mark.shape {
        Shape::Text { text, .. } => text,
        Shape::Path(_) => "",
    }
}

fn correspond(before: &Shape, after: &Shape) -> bool {
    match (before, after) {
        (Shape::Path(old), Shape::Path(new)) => old.len() == new.len(),
        (Shape::Text { anchor: old, .. }, Shape::Text { anchor: new, .. }) => old == new,
        _ => false,
    }
}

/// For each actor, the number of the mark that it goes on to play. `shift` is from the last picture to this.
pub fn recast<A: Clone>(
    actors: &[Actor<A>],
    marks: &[Mark<A>],
    shift: Shift,
    pace: Pace,
    is_instant: bool,
) -> Vec<Option<usize>> {
    #[derive(Default)]
    struct Group {
        actors: Vec<usize>,
        marks: Vec<usize>,
    }
    let mut groups: BTreeMap<Role, Group> = BTreeMap::new();
    for (index, actor) in actors.iter().enumerate() {
        groups.entry(Role::of(actor.goal())).or_default().actors.push(index);
    }
    for (number, mark) in marks.iter().enumerate() {
        groups.entry(Role::of(mark)).or_default().marks.push(number);
    }
    let mut parts = vec![None; actors.len()];
    for (role, mut group) in groups {
        group.actors.sort_by_key(|&index| actors[index].is_leaving());
        // With no way to be seen, any order will do, and this one moves the fewest elements.
        if is_instant {
            for (index, number) in group.actors.into_iter().zip(group.marks) {
                parts[index] = Some(number);
            }
            continue;
        }
        let audition = Audition { role, shift: if role.is_on_map { shift } else { Shift::NONE }, pace };
        for likeness in LIKENESSES {
            group.marks.retain(|&number| {
                let fits = |&index: &usize| audition.accepts(likeness, actors[index].goal(), &marks[number]);
                let Some(position) = group.actors.iter().position(fits) else { return true };
                parts[group.actors.remove(position)] = Some(number);
                false
            });
        }
    }
    parts
}

/// The map's vertices and edges, from which their copies in a strip or in small maps set out, and
/// to which they return.
#[derive(Default)]
pub struct Twins {
    shapes: BTreeMap<(String, Form), Shape>,
}

impl Twins {
    /// Where copies come from if they are the first, and where they go if they are the last.
    pub fn across<A: Clone>(actors: &[Actor<A>], marks: &[Mark<A>]) -> (Self, Self) {
        let had_copies = actors.iter().any(|actor| is_copied_vertex(actor.start()));
        let has_copies = marks.iter().any(is_copied_vertex);
        match (had_copies, has_copies) {
            (false, true) => (Self::among(actors.iter().map(Actor::start)), Self::default()),
            (true, false) => (Self::default(), Self::among(marks.iter())),
            (true, true) | (false, false) => (Self::default(), Self::default()),
        }
    }

    fn among<'a, A: 'a>(marks: impl Iterator<Item = &'a Mark<A>>) -> Self {
        let mut twins = Self::default();
        for mark in marks {
            let role = Role::of(mark);
            if role.is_on_map && role.is_vertex_or_edge() {
                twins.shapes.entry((role.subject.to_string(), role.form)).or_insert_with(|| mark.shape.clone());
            }
        }
        twins
    }

    /// A copy, moved onto its twin.
    pub fn of<A: Clone>(&self, copy: &Mark<A>) -> Option<Mark<A>> {
        if copy.is_on_map {
            return None;
        }
        let role = Role::of(copy);
        let twin = self.shapes.get(&(role.subject.to_string(), role.form))?;
        if !correspond(twin, &copy.shape) {
            return None;
        }
        let mut moved = copy.clone();
        match (&mut moved.shape, twin) {
            (Shape::Text { at, .. }, Shape::Text { at: twin_at, .. }) => *at = *twin_at,
            (shape, _) => *shape = twin.clone(),
        }
        Some(moved)
    }
}

/// The dark s and t do not count: a map of dots has discs only for them, and they would fly off alone.
fn is_copied_vertex<A: Clone>(mark: &Mark<A>) -> bool {
    let role = Role::of(mark);
    !role.is_on_map && role.form == Form::Discs && role.is_vertex_or_edge() && mark.pen.fill == Some(Ink::CARD)
}
