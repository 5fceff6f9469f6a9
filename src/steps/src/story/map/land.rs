//! The sea, the coasts and the borders under points that have a latitude and a longitude.

use super::Map;
use crate::story::atlas::world::Line;
use crate::story::drawing::clipping::{clip_area, clip_line};
use crate::story::drawing::{Drawing, Frame, Pen, Segment, ink, polyline, text_width};
use crate::story::words::say;
use solver::instance::{Point, Projection, distance};

/// In pixels. Smaller details and islands are left out, which keeps a frame cheap at any zoom.
const FINEST_DETAIL: f64 = 1.4;
const SMALLEST_ISLAND: f64 = 4.0;

/// In pixels to a degree on the ground. The data is good to a few kilometres, so on a closer view it
/// would put a town in the sea. It fades out between these two.
const FADES_FROM: f64 = 400.0;
const GONE_AT: f64 = 800.0;

const CREDIT_SIZE: f64 = 10.0;

/// The two layers of the world on a map.
#[derive(Default)]
pub struct Land {
    /// The sea and the land, under everything.
    pub areas: Drawing,
    /// Coasts and borders go over the regions, which would otherwise hide where they are.
    pub outlines: Drawing,
}

#[derive(Default)]
struct Paths {
    land: Vec<Segment>,
    coasts: Vec<Segment>,
    borders: Vec<Segment>,
}

impl Map<'_> {
    pub(super) fn underlay_land(&mut self) {
        let projection = self.context.atlas.projection;
        let Some(world) = self.context.world.filter(|_| self.is_main && projection != Projection::Plane) else {
            return;
        };
        let frame = self.transform.frame;
        let ground_scale = self.transform.scale * projection.stretch_at(self.transform.to_place(frame.at(0.5, 0.5)));
        let opacity = ((GONE_AT - ground_scale) / (GONE_AT - FADES_FROM)).min(1.0);
        if opacity <= 0.0 {
            return;
        }
        let mut paths = Paths::default();
        for line in &world.chart(projection).lines {
            for shift in self.copies_in_view(line) {
                self.trace(line, shift, &mut paths);
            }
        }
        self.land.areas.rectangle(frame, 0.0, Pen::fill(ink::SEA).faded(opacity));
        self.land.areas.path(paths.land, Pen::fill(ink::PAPER));
        self.land.outlines.path(paths.borders, Pen::line(ink::COAST, 0.6).faded(0.6 * opacity));
        self.land.outlines.path(paths.coasts, Pen::line(ink::COAST, 0.7).faded(opacity));
        self.credit_land();
    }

    /// How far east each visible copy of a line lies, since Mercator's map repeats.
    fn copies_in_view(&self, line: &Line) -> Vec<f64> {
        let [low, high] = line.bounds;
        let [west, south] = self.transform.to_place(self.transform.frame.at(0.0, 1.0));
        let [east, north] = self.transform.to_place(self.transform.frame.at(1.0, 0.0));
        let is_speck = line.is_coast && distance(low, high) * self.transform.scale < SMALLEST_ISLAND;
        if is_speck || high[1] < south || low[1] > north {
            return Vec::new();
        }
        if let Projection::Mercator { .. } = self.context.atlas.projection {
            let first_turn = ((west - high[0]) / 360.0).ceil() as i32;
            let last_turn = ((east - low[0]) / 360.0).floor() as i32;
            // A frame of a few pixels sees the world countless times.
            return (first_turn..=last_turn).take(16).map(|turn| 360.0 * f64::from(turn)).collect();
        }
        if high[0] < west || low[0] > east { Vec::new() } else { vec![0.0] }
    }

    fn trace(&self, line: &Line, shift: f64, paths: &mut Paths) {
        let frame = self.transform.frame;
        let spot_of = |[x, y]: Point| self.transform.to_screen([x + shift, y]);
        let finest = FINEST_DETAIL / self.transform.scale;
        let mut spots: Vec<Point> =
            line.corners.iter().filter(|corner| corner.size >= finest).map(|corner| spot_of(corner.place)).collect();
        if !line.is_coast {
            paths.borders.extend(clip_line(&spots, frame));
        } else if spots.len() > 3 {
            paths.coasts.extend(clip_line(&spots, frame));
            spots.extend(line.closure.iter().copied().map(spot_of));
            let area = clip_area(spots, frame);
            if !area.is_empty() {
                paths.land.extend(polyline(&area));
                paths.land.push(Segment::Close);
            }
        }
    }

    /// The credit is part of the picture, so that every export carries it.
    fn credit_land(&mut self) {
        let credit = say!("map-credit");
        let frame = self.transform.frame;
        let width = text_width(&credit, CREDIT_SIZE) + 6.0;
        let height = 1.5 * CREDIT_SIZE;
        let room = Frame { left: frame.left, top: frame.bottom() - height, width, height };
        self.land.outlines.rectangle(room, 0.0, Pen::fill(ink::PAPER).faded(0.8));
        self.land.outlines.text(room.at(0.5, 0.5), credit, CREDIT_SIZE, ink::MUTED);
        self.taken.push(room);
    }
}
