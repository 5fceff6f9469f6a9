//! What may stand above, beside and below a table, and what is said about it.

use super::workbooks::{xlsx_around, zipped};
use super::{assert_refused, costs, instance, open};
use formats::choices::{Choices, Column, ColumnChoice, Kind, Role, Symmetry};
use formats::reading::{Inspection, Usage};
use formats::{self, scene};
use solver::instance::{Geometry, Norm};

fn inspect(text: &str) -> Inspection {
    formats::inspect(text.as_bytes(), "", &Choices::default())
}

/// The right triangle with sides 3, 5 and 4. `labels` are between spaces, and `said` is part of a note.
#[track_caller]
fn assert_triangle(text: &str, labels: &str, said: &str) {
    let opened = open(text);
    let instance = &opened.scene.instance;
    assert_eq!((instance.labels.join(" "), costs(instance)), (labels.to_string(), vec![3.0, 5.0, 4.0]), "{text:?}");
    let notes = opened.warnings.concat();
    assert!(notes.contains(said) && notes.is_empty() == said.is_empty(), "{text:?} said {notes:?}");
}

#[test]
fn points_are_found_among_other_columns_and_lines() {
    assert_triangle("x,y,demand\n0,0,7\n3,0,8\n3,4,9", "1 2 3", "Column 3 (\"demand\") was ignored");
    assert_triangle("x,y,kind\n0,0,stop\n3,0,stop\n3,4,stop", "1 2 3", "Column 3 (\"kind\") was ignored");
    assert_triangle(",x,y\n0,0,0\n1,3,0\n2,3,4", "1 2 3", "Column 1 was ignored");
    assert_triangle(",0,1\n0,0,0\n1,3,0\n2,3,4", "1 2 3", "Line 1 was taken for a header");
    assert_triangle("\"x\" \"y\"\n\"1\" 0 0\n\"2\" 3 0\n\"3\" 3 4", "1 2 3", "Column 1 was ignored");
    assert_triangle("Stop ID,x_km,y_km\n7,0,0\n9,3,0\n8,3,4", "7 9 8", "");
    assert_triangle("# id x y\n7 0 0\n9 3 0\n8 3 4", "7 9 8", "");
    assert_triangle("# x y\n1 0 0\n2 3 0\n3 3 4", "1 2 3", "");
    assert_triangle("Ort,Ost,Nord\na,0,0\nb,3,0\nc,3,4", "a b c", "column 2 (\"Ost\") for \"x\"");
    assert_triangle("name,x,y\n,-,-\na,0,0\nb,3,0\nc,3,4", "a b c", "taken for units");
    assert_refused("name,x,y\na,-,-\nb,3,0\nc,3,4", "line 2: x \"-\" is not a number");
    assert_eq!(instance("Stop 1,100,200\nStop 2,300,400").labels, ["Stop 1", "Stop 2"]);
    assert_triangle("a,0,0\nb,3,0\nc,3,4", "a b c", "");
    assert_triangle("0 0 a\n3 0 b\n3 4 c\nEOF", "a b c", "Line 4 (\"EOF\") was taken for a remark");
    assert_triangle("FR,a,0,0\nFR,b,3,0\nDE,c,3,4", "a b c", "Column 2 gives the names");
    assert_triangle("3\n2\n0 0\n3 0\n3 4", "1 2 3", "Line 2 (\"2\") was taken for a count");
    assert_triangle("5\n0 0\n3 0\n3 4", "1 2 3", "does not count the 3 rows below it");
    assert_triangle("name,xy\na,\"(0, 0)\"\nb,\"(3, 0)\"\nc,\"(3, 4)\"", "a b c", "");
    assert_triangle(
        "name,x,y\na,0,0\nb,3,0\nc,3,4\nTotal,6,4\nSource: an atlas",
        "a b c",
        "Line 5 was taken for a total",
    );
    assert_triangle("ｘ，ｙ\n０，０\n３．０，０\n３，４", "1 2 3", "");
    assert_triangle(
        "第１\u{3000}０\u{3000}０\n第２\u{3000}３\u{3000}０\n第３\u{3000}３\u{3000}４",
        "第１ 第２ 第３",
        "",
    );
}

#[test]
fn places_may_have_two_names_and_angles_in_any_notation() {
    let clean = instance("name,lat,lon\nLima,-12.5,-77.25\nPerth,-31.75,115.5");
    for text in [
        "Country,Capital,lat,lon\nSouth,Lima,-12.5,-77.25\nSouth,Perth,-31.75,115.5",
        "Город;Широта;Долгота\nLima;-12,5;-77,25\nPerth;-31,75;115,5",
        "Lima\t12°30′S\t77°15′0″W\nPerth\t31°45'S\t115°30'E",
        "Lima,77.25 W,12.5 S\nPerth,115.5 E,31.75 S",
        "WKT,name\nPOINT (-77.25 -12.5),Lima\nPOINT (115.5 -31.75),Perth",
        "name;lat, lon\nLima;-12.5, -77.25\nPerth;-31.75, 115.5",
    ] {
        assert_eq!(instance(text), clean, "{text:?}");
    }
    let as_places = Choices { kind: Some(Kind::Places), ..Choices::default() };
    for text in ["name,x,y\nLima,-77.25,-12.5\nPerth,115.5,-31.75", "Lima,-77.25,-12.5\nPerth,115.5,-31.75"] {
        assert_eq!(*formats::inspect(text.as_bytes(), "", &as_places).result.unwrap().scene.instance, clean);
    }
}

#[test]
fn squares_are_found_among_names_and_totals() {
    assert_triangle("FR,a,0\nFR,b,3,0\nDE,c,5,4,0", "a b c", "Column 1 was ignored");
    assert_triangle("a FR\nb FR 3\nc DE 5 4", "a b c", "Column 2 was ignored");
    assert_triangle("0 3 5\n0 4\n0", "1 2 3", "");
    assert_triangle(",a,b,c\na,0,3,5\nb,-,0,4\nc,-,-,0", "a b c", "");
    assert_triangle("3\n0 3 5\n3 0 4\n5 4 0\nNew York\nb\nc", "New York b c", "listed from line 5");
    assert_triangle("0,3,5\n3,0,4\n5,4,0\n\nNames:\n1,a\n2,b\n3,c", "a b c", "listed from line 5");
    assert_triangle("0,3,5\n3,0,4\n5,4,0\na,b,c", "a b c", "listed from line 4");
    assert_triangle(",a,b,c\na,0,3,5\nb,3,0,4\nc,5,4,0\nTotal,8,7,9", "a b c", "Line 5 was taken for a total");
    assert_triangle(
        ",1,2,3,Sum\n1,0,3,5,8\n2,3,0,4,7\n3,5,4,0,9\nSum,8,7,9,24",
        "1 2 3",
        "Column 5 (\"Sum\") was ignored",
    );
    assert_triangle(",a,b,Sum\na,0,3,5\nb,3,0,4\nSum,5,4,0", "a b Sum", "");
    assert_triangle(",a,b,c\n0,0,3,5\n1,3,0,4\n2,5,4,0", "a b c", "");
    assert_triangle(",A.b,B,C\nA b,0,3,5\nB,3,0,4\nC,5,4,0", "A b B C", "");
    assert_triangle(",A,B,C\nAsh,0,3,5\nBay,3,0,4\nCox,5,4,0", "Ash Bay Cox", "the rows' names count");
    assert_triangle(",9,7,8\n7,5,0,3\n8,4,3,0\n9,0,5,4", "7 8 9", "");
    assert_triangle("a,0,,\nb,3,0,\nc,5,4,0", "a b c", "");
    assert_triangle(",a,b,c\na,,3,5\nb,,,4\nc,,,", "a b c", "");
    assert_triangle(",3,5\n3,,4\n5,4,", "1 2 3", "");
    assert_triangle("c,b,a,\n5,3,0,a\n4,0,3,b\n0,4,5,c", "a b c", "");
    assert_triangle("0,3,5\n3,0,4\n5,4,0\nTotal,8,7,9", "1 2 3", "Line 4");
    assert_refused(",a,b,c,d\na,n/a,3,5,6\nb,3,0,4,7\nc,5,4,0,8\nd,6,7,8,0", "line 2: a table of distances needs 0");
    assert_triangle("0\n3 0\n5 4 0", "1 2 3", "");
    assert_triangle("1\n2 3\n3 5 4", "1 2 3", "");
    for text in ["4\n3\n5 4\n6 7 8", "a b c d\n3 5 6\n4 7\n8"] {
        assert_eq!(costs(&instance(text)), [3.0, 5.0, 4.0, 6.0, 7.0, 8.0], "{text:?}");
    }
    assert_triangle("inf 3 5\n3 inf 4\n5 4 inf", "1 2 3", "\"inf\"");
    assert_triangle("0,3,5\n3,0.0001,4\n5,4,0", "1 2 3", "line 2 has \"0.0001\"");
    assert_refused(
        "7,3,5,6\n3,0,4,7\n5,4,0,8\n6,7,8,0",
        "line 1: a table of distances needs 0 on its diagonal, not \"7\"",
    );
    assert!(open("0,3.0000001,5\n3,0,4\n5,4,0").warnings[0].contains("last digits"));
}

#[test]
fn edge_lists_say_what_they_drop() {
    assert_triangle("from,to,km\na,b,3\nb,c,4\na,c,5\nTotal,,12", "a b c", "Line 5 was taken for a total");
    assert_triangle("a b 3\nb c 4\na c 5\nTotal 12", "a b c", "Line 4 was taken for a total");
    assert_triangle("a,b,3\na,Sum,5\nSum,b,4", "a b Sum", "");
    assert_triangle("a,b,3\nb,c,4\na,c,5\nc,c,1\na,a,2", "a b c", "Loops were dropped (line 4 and 1 more)");
    assert_triangle("a,b,3\nb,c,4\na,c,5\na,c,6", "a b c", "the shortest counts (line 4)");
    assert_triangle("a,b,3\nb,c,4\na,c,5\nc,a,6", "a b c", "from \"a\" to \"c\" it is 5, but back it is 6");
    assert_triangle("Source,Target,Id,mins\na,b,0,3\nb,c,1,4\na,c,2,5", "a b c", "Column 3 (\"Id\") was ignored");
    assert_triangle("Start,Ziel,Dauer\na,b,3\nb,c,4\na,c,5", "a b c", "Line 1 was taken for a header");
    assert_triangle("w,x,3\nx,y,4\nw,y,5", "w x y", "");
    assert_triangle("3 3\n1 2 3\n2 3 4\n1 3 5", "1 2 3", "taken for a count");
    assert_triangle("p sp 3 3\na 1 2 3\na 2 3 4\na 1 3 5", "1 2 3", "");
    assert_triangle(
        "a,b,{'hue': 'red', 'weight': 3}\nb,c,{'weight': 4}\na,c,{'weight': np.float64(5.0)}",
        "a b c",
        "\"hue\"",
    );
    assert_triangle("Ko\u{308}ln,b,3\nb,c,4\nKöln,c,5", "Köln b c", "");
    assert_eq!(instance("Van,Naar\na,b\nb,c").labels, ["a", "b", "c"]);
    assert_eq!(costs(&instance("a b\nb c 2\nc d 3")), [1.0, 3.0, 2.0, 6.0, 5.0, 3.0]);
    assert_eq!(instance("4 3\n0 1\n1 2\n2 3").graph_edges().unwrap().len(), 3);
    assert_refused("p edge 4 2\ne 1 2\ne 2 3", "only 3 of the 4 vertices");
    assert_refused("p edge 3 2\ne 1 2\ne 2 9", "line 3: \"e 2 9\" does not join");
}

#[test]
fn a_total_is_found_below_an_edge_list_of_any_length() {
    let edges: String = (0..12_000).map(|edge| format!("v{},v{},1\n", edge % 200, edge / 200 + 200)).collect();
    let opened = open(&format!("from,to,km\n{edges}Total,,12000\n"));
    assert_eq!(opened.summary, "260 vertices; 12000 edges with lengths");
    assert_eq!(opened.warnings, ["Line 12002 was taken for a total and left out."]);
}

#[test]
fn a_reading_is_sure_unless_another_is_as_likely() {
    for text in
        ["x,y\n1.25,2.25\n3,4", "0 0\n30 0\n30 40", "3\n0 0\n3 0\n3 4", "a,b\nb,c", "Towns\nx,y,z\n1,2,3\n4,5,6"]
    {
        assert!(inspect(text).is_sure(), "{text:?}");
    }
    for text in [
        "0 1\n1 2\n2 3",
        "600 600\n10 20\n30 40\n50 9",
        "0,1\n10,20\n30,40",
        "a,48.9,2.4\nb,52.5,13.4",
        "0 1 5\n1 2 3\n2 3 9",
    ] {
        let inspection = inspect(text);
        assert!(inspection.result.is_ok() && !inspection.is_sure(), "{text:?}");
    }
}

#[test]
fn a_refused_table_still_tells_how_far_it_was_understood() {
    let rows: String = (0..50).map(|row| format!("p{row},{row},0\n")).collect();
    let inspection = inspect(&format!("Towns\n\nname,x,y\n{rows}last,oops,0\n"));
    let table = inspection.reading.table.unwrap();
    assert_eq!((table.skip, table.kind, table.roles), (2, Some(Kind::Points), vec![Role::Name, Role::X, Role::Y]));
    let usage_of = |number| table.excerpt.iter().find(|line| line.number == number).map(|line| line.usage);
    let usages = [Some(Usage::LeftOut), Some(Usage::Header), Some(Usage::Data), None, Some(Usage::Faulty)];
    assert_eq!([1, 3, 4, 30, 54].map(usage_of), usages);
}

#[test]
fn a_square_can_be_told_its_names_and_what_to_ignore() {
    let choose = |role, column| ColumnChoice { role, column: Column::At(column) };
    let choices = Choices {
        kind: Some(Kind::Distances),
        columns: vec![choose(Role::Name, 4), choose(Role::Ignore, 3)],
        ..Choices::default()
    };
    let opened = formats::inspect(b"7,3,5,99,a\n3,8,4,99,b\n5,4,9,99,c", "", &choices).result.unwrap();
    assert_eq!(
        (opened.scene.instance.labels.concat(), costs(&opened.scene.instance)),
        ("abc".into(), vec![3.0, 5.0, 4.0])
    );
}

#[test]
fn an_asymmetric_tsplib_matrix_takes_the_same_way_out() {
    let text = "TYPE: ATSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n99 2\n4 99";
    assert_refused(text, "1 pair of 1 differs, by 50%");
    for (symmetry, cost) in [(Symmetry::Mean, 3.0), (Symmetry::Min, 2.0), (Symmetry::Max, 4.0)] {
        let choices = Choices { symmetry: Some(symmetry), ..Choices::default() };
        assert_eq!(costs(&formats::inspect(text.as_bytes(), "", &choices).result.unwrap().scene.instance), [cost]);
    }
}

#[test]
fn the_names_of_tsplib_nodes_last_through_scenes_and_edits() {
    let opened = open("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0 New York\n2 3 0\n3 3 4 \"Salem\"");
    let mut named = (*scene::read(&scene::write(&opened.scene)).unwrap().instance).clone();
    named.remove_vertex(1);
    named.add_vertex([9.0, 9.0]).unwrap();
    assert_eq!((named.validate(), [0, 1, 2].map(|v| named.shown(v))), (Ok(()), ["New York", "Salem", "3"]));
    assert!(!scene::write(&open("x,y\n0,0\n1,1").scene).contains("names"));
    assert_refused(
        "EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0 7",
        "a node needs its number and 2 coordinates",
    );
}

#[test]
fn map_files_give_prizes_and_name_what_they_leave_out() {
    let point = |lon: u32| {
        format!(
            r#"{{"type":"Feature","properties":{{"prize":{lon},"Stop":"s{lon}"}},"geometry":{{"type":"Point","coordinates":[{lon},5]}}}}"#
        )
    };
    let area = r#"{"type":"Feature","properties":null,"geometry":{"type":"Polygon","coordinates":[]}}"#;
    let opened = open(&format!(r#"{{"features":[{},{area},{}],"type":"FeatureCollection"}}"#, point(1), point(2)));
    let read = &opened.scene.instance;
    let places =
        Geometry::Points { norm: Norm::GreatCircle, coordinates: vec![[5.0, 1.0], [5.0, 2.0]], heights: Vec::new() };
    assert_eq!((&read.geometry, &read.prizes, read.labels.concat()), (&places, &Some(vec![1.0, 2.0]), "s1s2".into()));
    assert!(opened.warnings[0].contains("One feature"));
    assert_eq!(instance(r#"{"type":"LineString","coordinates":[[1,5],[2,5]]}"#).geometry, places);

    let kml = testing::fixture!("inputs/pacific.kml").as_bytes();
    let packed = zipped(&vec![("doc.kml", kml.to_vec())]);
    assert_eq!(formats::read(&packed, "").unwrap().scene, formats::read(kml, "").unwrap().scene);
    let declared =
        b"<?xml version=\"1.0\" encoding=\"windows-1251\"?><gpx><wpt lat=\"1\" lon=\"2\"><name>\xDF</name></wpt></gpx>";
    assert_eq!(formats::read(declared, "").unwrap().scene.instance.labels, ["Я"]);
    assert_refused("<html><body>404</body></html>", "neither GPX nor KML");
    assert_refused("{\"title\": \"type\", \"lesson\": 1}", "this is a lesson");
}

#[test]
fn a_number_that_a_spreadsheet_took_for_a_date_is_no_coordinate() {
    let row =
        |style: u32| format!("<row><c t=\"s\"><v>0</v></c><c s=\"{style}\"><v>46143</v></c><c><v>2</v></c></row>");
    let workbook = zipped(&xlsx_around(&[row(0), row(0), row(1)].concat()));
    let message = formats::read(&workbook, "").unwrap_err().to_string();
    assert_eq!(message, "sheet \"One\", line 3: x \"(a date or time)\" is not a number");
}

#[test]
fn a_triangle_as_r_prints_it_keeps_its_first_vertex() {
    assert_triangle("  a b\nb 3\nc 5 4", "a b c", "no diagonal");
    assert_triangle(",a,b\nb,3,\nc,5,4", "a b c", "no diagonal");
    let four = instance("    1   2   3\n2 3.0\n3 4.0 5.0\n4 5.0 4.0 3.0");
    assert_eq!(costs(&four), costs(&instance("0 3 4 5\n3 0 5 4\n4 5 0 3\n5 4 3 0")));
}

#[test]
fn zeros_that_may_be_missing_edges_are_doubted_and_can_be_read_so() {
    let as_edges = Choices { kind: Some(Kind::Edges), ..Choices::default() };
    let cycle = instance("from,to,length\n1,2,2\n2,3,3\n3,4,1\n4,1,9");
    for text in ["0,2,0,9\n2,0,3,0\n0,3,0,1\n9,0,1,0", ",a,b,c,d\na,0,2,inf,9\nb,2,0,3,0\nc,inf,3,0,1\nd,9,0,1,0"] {
        let graph = formats::inspect(text.as_bytes(), "", &as_edges).result.unwrap().scene.instance;
        assert_eq!(costs(&graph), costs(&cycle), "{text}");
    }
    assert!(open("0,2,0,9\n2,0,3,0\n0,3,0,1\n9,0,1,0").warnings.concat().contains("may mean that there is no edge"));
    assert!(open("0,0,3,5\n0,0,3,5\n3,3,0,4\n5,5,4,0").warnings.is_empty(), "two points share a place");
}

#[test]
fn hemispheres_and_units_outside_the_cells_count() {
    let signed = instance("lat,lon\n-12,-77\n-33.4,-70.6").geometry;
    for text in ["Lat (S),Long (°W)\n12,77\n33.4,70.6", "lat,NS,lon,EW\n12,S,77,W\n33.4,S,70.6,W"] {
        assert_eq!(instance(text).geometry, signed, "{text}");
    }
    assert_eq!(instance("lat (N/S),lon (E/W)\n1,2\n-3,4").geometry, instance("lat,lon\n1,2\n-3,4").geometry);
    assert_eq!(costs(&instance("lat (rad),lon (rad)\n0,0\n0,0.5"))[0].round(), 3186.0);
    assert_triangle("x (km),y (m)\n0,0\n3,0\n3,4", "1 2 3", "as if they had the same unit");
}

#[test]
fn a_place_may_be_called_total() {
    assert_triangle("name,x,y\nEsso,1,1\nBP,4,1\nTotal,4,5", "Esso BP Total", "");
}
