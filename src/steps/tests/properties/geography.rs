//! Real places stand on the right ground in every projection, and their names stay readable.

use super::telling::{DESK, PHONE, Telling, example};
use solver::instance::{Point, Projection, distance};
use steps::story::atlas::{Atlas, Camera, World};
use steps::story::drawing::{Drawing, Frame, Segment, Shape, between, ink, text_width};
use steps::story::{Context, Extras, Step};

/// Each set of places lies on land exactly where its name starts with "land".
const DATE_LINE: &str = "land Chukotka,67.5,176\nland beyond the line,67,-178\nsea Bering,58,-178\nland Alaska,65,-155\nsea Chukchi,70,-170";
const PACIFIC_RIM: &str =
    "land Laos,19,103\nsea Pacific,10,-170\nland Australia,-25,135\nland Brazil,-10,-55\nsea Caribbean,15,-75";
const ARCTIC: &str =
    "sea North Pole,90,0\nland Greenland,75,-40\nland Siberia,68,110\nland Alaska,67,-155\nsea Barents,74,40";
const ANTARCTIC: &str =
    "land South Pole,-90,0\nland Vostok,-78.5,106.8\nsea Ross,-72,-179\nsea Weddell,-68,-40\nland Byrd,-80,-120";
const WHOLE_WORLD: &str = "land Vostok,-78.5,106.8\nland Kansas,38,-98\nsea Caspian,42,50.5\nland Chad,15,19\n\
                           land Byrd,-80,-120\nsea Atlantic,0,-25\nland Yakutia,65,130";

const ALL: [&str; 5] = [DATE_LINE, PACIFIC_RIM, ARCTIC, ANTARCTIC, WHOLE_WORLD];

fn atlas(rows: &str) -> Atlas {
    let scene = formats::read(format!("name,lat,lon\n{rows}").as_bytes(), "").unwrap().scene;
    Atlas::new(scene.instance, scene.s, scene.t)
}

/// The bare map, and where it has the vertices.
fn draw(atlas: &Atlas, camera: Camera) -> (Drawing, Vec<Point>) {
    let world = World::unpack(www::WORLD).unwrap();
    let settings = example("cities").settings;
    let extras = Extras::default();
    let map = Context { world: Some(&world), ..Context::new(atlas, &settings, &extras, DESK, camera) }.map();
    let spots = map.spots.clone();
    (map.finish().drawing, spots)
}

/// The straight legs of a path, with each curve as its chord.
fn legs(shape: &Shape) -> Vec<[Point; 2]> {
    let Shape::Path(segments) = shape else { return Vec::new() };
    let mut legs = Vec::new();
    let mut start = [0.0; 2];
    let mut here = start;
    for &segment in segments {
        let next = match segment {
            Segment::Move(to) => {
                start = to;
                here = to;
                continue;
            }
            Segment::Line(to) | Segment::Curve(_, to) => to,
            Segment::Close => start,
            Segment::Disc(..) => continue,
        };
        legs.push([here, next]);
        here = next;
    }
    legs
}

/// By the winding number, as SVG and TikZ fill it. The land is the mark that lies on the sea.
fn is_on_land(drawing: &Drawing, [x, y]: Point) -> bool {
    let sea = drawing.marks.iter().position(|mark| mark.pen.fill == Some(ink::SEA)).unwrap();
    let mut winding = 0;
    for [from, to] in legs(&drawing.marks[sea + 1].shape) {
        if (from[1] <= y) != (to[1] <= y) && between(from, to, (y - from[1]) / (to[1] - from[1]))[0] > x {
            winding += if from[1] < to[1] { 1 } else { -1 };
        }
    }
    winding != 0
}

#[test]
fn places_stand_on_their_own_ground_at_any_zoom() {
    for rows in ALL {
        let atlas = atlas(rows);
        let home = Camera::fitting(&atlas.places);
        for (v, name) in atlas.instance.labels.iter().enumerate() {
            for zoom in [0.25, 1.0, 6.0] {
                let (drawing, spots) = draw(&atlas, home.zoomed(zoom, Some(atlas.places[v])));
                assert_eq!(is_on_land(&drawing, spots[v]), name.starts_with("land"), "{name} at zoom {zoom}");
            }
        }
    }
}

#[test]
fn coasts_keep_to_the_frame_and_never_jump_across_it() {
    for rows in ALL {
        let atlas = atlas(rows);
        let (drawing, _) = draw(&atlas, Camera::fitting(&atlas.places));
        let outlines = drawing.marks.iter().filter(|mark| mark.pen.stroke == Some(ink::COAST));
        let legs: Vec<[Point; 2]> = outlines.flat_map(|mark| legs(&mark.shape)).collect();
        assert!((200..15_000).contains(&legs.len()), "{} legs for {rows}", legs.len());
        let frame = Frame::sized(DESK).inset(-0.01, -0.01);
        for [from, to] in legs {
            assert!(frame.holds(Frame::around(to, 0.0, 0.0)) && distance(from, to) < 250.0, "{from:?} {to:?} {rows}");
        }
    }
}

#[test]
fn the_projection_suits_the_places() {
    let mercator = |west| Projection::Mercator { west, in_minutes: false };
    let polar = |is_north, meridian| Projection::Polar { is_north, meridian, in_minutes: false };
    for (rows, wanted) in [
        (DATE_LINE, mercator(0.0)),
        (PACIFIC_RIM, mercator(0.0)),
        (WHOLE_WORLD, mercator(-180.0)),
        ("Alert,82.5,-62.3\nIqaluit,63.7,-68.5\nResolute,74.7,-94.8", polar(true, -90.0)),
        ("Tromsø,69.6,19\nTiksi,71.6,128.9\nBarrow,71.3,-156.8\nNuuk,64.2,-51.7", polar(true, 0.0)),
        (ANTARCTIC, polar(false, 0.0)),
    ] {
        assert_eq!(atlas(rows).projection, wanted, "{rows}");
    }
}

#[test]
fn projections_can_be_undone_and_neither_mirror_nor_squeeze() {
    for rows in ALL {
        let projection = atlas(rows).projection;
        for [lat, lon] in [[70.0, 179.5], [-70.0, -179.5], [12.0, 34.0], [-48.0, -101.0]] {
            let place = projection.place([lat, lon]);
            assert!(distance(projection.coordinates(place), [lat, lon]) < 1e-9, "{projection:?}");
            let step = 1e-5;
            let north = projection.place([lat + step, lon]);
            let east = projection.place([lat, lon + step / libm::cos(lat.to_radians())]);
            let east_turned_left = [place[0] - (east[1] - place[1]), place[1] + (east[0] - place[0])];
            let length = step * projection.stretch_at(place);
            assert!(distance(east_turned_left, north) < 1e-3 * length, "{projection:?}");
            assert!((distance(place, north) - length).abs() < 1e-3 * length, "{projection:?}");
        }
    }
}

#[test]
fn a_town_is_too_small_for_the_coasts() {
    let atlas = atlas("Battery,40.703,-74.017\nHarlem,40.812,-73.946");
    let (drawing, _) = draw(&atlas, Camera::fitting(&atlas.places));
    assert!(drawing.marks.iter().all(|mark| mark.pen.fill != Some(ink::SEA)));
}

#[test]
fn a_damaged_world_is_refused() {
    let cut_short = miniz_oxide::deflate::compress_to_vec_zlib(&[0, 0, 9, 0, 1, 0], 1);
    for bytes in [&[], b"<!doctype html>".as_slice(), &www::WORLD[..www::WORLD.len() / 2], &cut_short] {
        assert!(World::unpack(bytes).is_none());
    }
}

#[test]
fn names_avoid_each_other_and_the_edges() {
    for (size, fewest) in [(DESK, 21), (PHONE, 6)] {
        let mut telling = Telling::new(example("cities"));
        telling.size = size;
        let labels = telling.file.instance.labels.clone();
        let drawing = telling.scene(Step::LpSolution).stage.drawing;
        let edges = drawing.marks.iter().filter(|mark| mark.links.starts_with('e') && mark.pen.fill.is_none());
        let is_straight =
            |shape: &&Shape| matches!(shape, Shape::Path(path) if matches!(path[..], [_, Segment::Line(_)]));
        let edges: Vec<[Point; 2]> = edges.map(|mark| &mark.shape).filter(is_straight).flat_map(legs).collect();
        assert!(edges.len() > 15);
        let mut rooms: Vec<Frame> = Vec::new();
        for mark in &drawing.marks {
            let Shape::Text { at, text, size, .. } = &mark.shape else { continue };
            // The names of s and t may cover an edge.
            if !labels[1..labels.len() - 1].contains(text) {
                continue;
            }
            let room = Frame::around(*at, text_width(text, *size), *size);
            assert!(rooms.iter().all(|other| !other.overlaps(room)), "{text} covers a name");
            for &[from, to] in &edges {
                let mut dots =
                    (0..=200).map(|step| Frame::around(between(from, to, f64::from(step) / 200.0), 2.0, 2.0));
                assert!(!dots.any(|dot| dot.overlaps(room)), "{text} covers an edge");
            }
            rooms.push(room);
        }
        assert!(rooms.len() + 2 >= fewest, "{} names at {size:?}", rooms.len());
    }
}
