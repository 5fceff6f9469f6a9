//! Files as people save them: what they mean, and what is said about those that mean nothing.

mod disguises;
mod layouts;
mod limits;
mod mutations;
mod workbooks;

use formats::{self, Opened};
use solver::graph::{self, CompleteGraph};
use solver::instance::{Costs, Instance};

fn open(text: &str) -> Opened {
    formats::read(text.as_bytes(), "").unwrap_or_else(|error| panic!("{text:?}: {error}"))
}

fn instance(text: &str) -> Instance {
    (*open(text).scene.instance).clone()
}

/// The costs of 1–2, 1–3, 2–3, 1–4 and so on.
fn costs(instance: &Instance) -> Vec<f64> {
    let costs = Costs::new(instance);
    graph::all_pairs(instance.len()).map(|(u, v)| costs.cost(u, v)).collect()
}

#[track_caller]
fn assert_refused(text: &str, cause: &str) {
    let message = formats::read(text.as_bytes(), "").map(|opened| opened.summary).unwrap_err().to_string();
    assert!(message.contains(cause), "{text:?} gave {message:?}");
}

#[test]
fn every_spelling_of_a_table_gives_the_same_points() {
    let clean = instance("name,x,y\nKöln,1.5,-2\n\"A, b\",1234.25,0\nC,3,4\n");
    assert_eq!(clean.labels, ["Köln", "A, b", "C"]);
    assert_eq!(clean.places(), [[1.5, -2.0], [1234.25, 0.0], [3.0, 4.0]]);
    for text in [
        "\u{FEFF}name;x;y\r\nKöln;1,5;-2\r\nA, b;1.234,25;0\r\nC;3;4",
        "sep=;\nY;Note;NAME;X\n−2;a;Köln;1,5\n0;;A, b;1 234,25\n;;;\n4;;C;3\n",
        "My x and y data\r\rname\tx (m)\ty (m)\rKöln\t15e-1\t-2\rA, b\t1,234.25\t0\rC\t+3\t4.\r",
        "# towns\n  name   x   y\n  Köln  1,5  -2\n \"A, b\" 1234,25 0\n\n C 3 4\n",
        "\"name\",\"x\",\"y\",\n\"Köln\",\"1,5\",\"-2\",\n\"A, b\",\"1234,25\",\"0\",\n C , 3 , 4 ,\n",
        "```csv\nname;x;y\nKöln;1.5;-2\nA, b;1234.25;0\nC;3;4\nTotal;1238.75;2\n```",
        "| name | x | y |\n|:--|--:|---|\n| Köln | 1.5 | -2 |\n| A, b | 1234.25 | 0 |\n| C | 3 | 4 |\n",
        "name | x | y\n--- | --- | ---\nKöln | 1.5 | -2\nA, b | 1234.25 | 0\nC | 3 | 4\n",
        "Towns\nKöln;1.5;-2\nA, b;1234.25;0\nC;3;4\n",
    ] {
        assert_eq!(instance(text), clean, "{text:?}");
    }
    let text = "name,x,y\nKöln,1.5,-2\n\"A, b\",1234.25,0\nC,3,4\n";
    let utf16 = |unit: fn(u16) -> [u8; 2], mark: &str| {
        (mark.to_string() + text).encode_utf16().flat_map(unit).collect::<Vec<u8>>()
    };
    for bytes in [
        utf16(u16::to_le_bytes, "\u{FEFF}"),
        utf16(u16::to_be_bytes, "\u{FEFF}"),
        utf16(u16::to_le_bytes, ""),
        text.chars().map(|c| c as u8).collect(),
    ] {
        assert_eq!(*formats::read(&bytes, "").unwrap().scene.instance, clean);
    }
    assert_eq!(formats::read(b"name,x,y\n\x80\x9F,1,2\n", "").unwrap().scene.instance.labels, ["€Ÿ"]);
}

#[test]
fn a_markdown_table_may_hold_distances() {
    let table =
        instance("|   | a | b | c |\n|---|---|---|---|\n| a | 0 | 3 | 5 |\n| b | 3 | 0 | 4 |\n| c | 5 | 4 | 0 |\n");
    assert_eq!(costs(&table), [3.0, 5.0, 4.0]);
    assert_eq!(table.labels, ["a", "b", "c"]);
}

#[test]
fn a_printed_array_is_a_table() {
    for text in [
        "[[600, 600], [1.234, -4], [500, 0.5]]",
        "[(600, 600), (1.234, -4), (500, .5),]\n",
        "[\n  [\n    600,\n    600\n  ],\n  [1.234, -4],\n  [500, 0.5]\n]",
        "[[600.    600.   ]\n [  1.234  -4.   ]\n [500.      0.5  ]]",
        "array([[ 6.000e+02,  6.000e+02],\n       [ 1.234e+00, -4.000e+00],\n       [ 5.000e+02,  5.000e-01]], dtype=float32)",
    ] {
        assert_eq!(instance(text).places(), [[600.0, 600.0], [1.234, -4.0], [500.0, 0.5]], "{text:?}");
    }
    assert_eq!(costs(&instance("[[0 3 5]\n [3 0 4]\n [5 4 0]]")), [3.0, 5.0, 4.0]);
    assert_refused("[[0, 0], [1, 1], ..., [8, 9]]", "in place of some numbers");
    assert_refused("[[0, 0], [1, 1]", "its end is missing");
    assert_refused("[[0, 0], [1, 1], 7, [2, 2]]", "see \"7, [2, 2]]\"");
    assert_refused("[[0, 0], [1, 1]]\n[[2, 2], [3, 3]]", "not one list");
    assert_refused("[[0.5, 0.5], [1.5, 1.5], [2.5, nan], [7.5, 1.5]]", "line 3");
}

#[test]
fn two_bare_columns_are_points() {
    for text in [
        "0,1.5\n1.5,0\n",
        "0 1,5\n1,5 0",
        "0;1,5\n1,5;0",
        "0, 1.5\n1.5, 0",
        "# x y\n0\t1.5\n1.5\t0",
        "a,b\n0,1.5\n1.5,0",
        "Two points\n0 1.5\n1.5 0",
    ] {
        assert_eq!(instance(text), Instance::from_points(vec![[0.0, 1.5], [1.5, 0.0]]), "{text:?}");
    }
}

#[test]
fn latitudes_and_longitudes_give_kilometres_with_north_up() {
    let opened = open("City;Lng;Latitude\nQuito;78,500 W;0\nPole;0;90°N\n");
    assert_eq!(opened.summary, "2 points; lat and lon; km; names; decimal commas");
    assert!((costs(&opened.scene.instance)[0] - 10_007.557).abs() < 0.001);
    let [quito, pole] = opened.scene.instance.places()[..] else { panic!() };
    assert!(pole[1] > quito[1] && pole[0] > quito[0]);
    let [west, east, north] = instance("lat,lon\n60,179.9\n60,-179.9\n60.1,179.9").places()[..] else { panic!() };
    assert!(
        ((east[0] - west[0]) / (north[1] - west[1]) - 1.0).abs() < 0.01,
        "a square across the date line stays square"
    );
}

#[test]
fn tables_of_distances_may_have_labels_anywhere() {
    for (text, labels) in [
        ("0,3,4\n3,0,5.5\n4,5.5,0", ["1", "2", "3"]),
        (",x,y,z\nx,0,3,4\ny,3,0,5.5\nz,4,5.5,0", ["x", "y", "z"]),
        ("Distances\nkm;a;b;c\na;-;3;4\nb;3;-;5,5\nc;4;5,5;-", ["a", "b", "c"]),
        ("C,note,,B,A\n4,far,a,3,0\n5.5,,b,0,3\n0,,c,5.5,4", ["a", "b", "c"]),
        ("a b c\n0 3 4\n3 0 5.5\n4 5.5 0", ["a", "b", "c"]),
        ("a,0,3,4\nb,3,0,5.5\nc,4,5.5,0", ["a", "b", "c"]),
        (",7,8,9\n7,0,3,4\n8,3,0,5.5\n9,4,5.5,0", ["7", "8", "9"]),
        (",a,b,c\na,0,3,4\nb,,0,5.5\nc,,,0", ["a", "b", "c"]),
    ] {
        let read = instance(text);
        assert_eq!((costs(&read), read.labels), (vec![3.0, 4.0, 5.5], labels.map(String::from).to_vec()), "{text:?}");
    }
}

#[test]
fn edge_lists_forgive_repeats_and_loops() {
    let numbered = formats::read(b"10 2\n2 10\n2 2\n2 9\n", "a.edges").unwrap().scene.instance;
    assert_eq!(
        (costs(&numbered), numbered.labels.clone()),
        (vec![1.0, 1.0, 2.0], ["2", "9", "10"].map(String::from).to_vec())
    );
    assert_eq!(costs(&instance("Weight;Target;Source\n2,5;b;a\n9;a;b\n1;c;b")), [2.5, 3.5, 1.0]);
    assert_eq!(instance("New York,Boston\nBoston,Salem").labels, ["New York", "Boston", "Salem"]);
    assert!(instance("from,to\na,b\nc,d").check_connected().unwrap_err().to_string().contains("from \"a\" to \"c\""));
}

#[test]
fn tsplib_distances_follow_the_definitions() {
    for (kind, nodes, cost) in [
        ("EUC_2D", "1 0 0\n2 2.5e0 0", 3.0),
        ("CEIL_2D", "1 0 0\n2 1 1", 2.0),
        ("ATT", "1 0 0\n2 10 0", 4.0),
        ("MAN_2D", "1 0 0\n2 1.2 -2.3", 4.0),
        ("MAX_2D", "1 0 0\n2 1.2 -2.5", 3.0),
        ("EUC_3D", "1 0 0 0\n2 2 3 6", 7.0),
        ("MAN_3D", "1 0 0 0\n2 2 3 6", 11.0),
        ("MAX_3D", "1 0 0 0\n2 2 3 6", 6.0),
        // 50 minutes either side of the equator; rounding the degrees would give 38.
        ("GEO", "1 0.50 0\n2 -0.50 0", 186.0),
    ] {
        assert_eq!(
            costs(&instance(&format!(
                "TYPE : TSP (a remark)\nDIMENSION:2\nEDGE_WEIGHT_TYPE : {kind}\nNODE_COORD_SECTION\n{nodes}"
            ))),
            [cost],
            "{kind}"
        );
    }
    assert!(
        open("DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0.1 0.1\n2 0.3 0.2\nEOF").warnings[0]
            .contains("become 0")
    );
}

#[test]
fn all_nine_matrix_layouts_and_both_graph_layouts_agree() {
    for (layouts, numbers) in [
        ("FULL_MATRIX", "0 1 2 4\n1 0 3 5 2 3\n0 6 4 5 6 0"),
        ("UPPER_ROW LOWER_COL", "1 2 4 3 5 6"),
        ("LOWER_ROW UPPER_COL", "1 2 3 4 5 6"),
        ("UPPER_DIAG_ROW LOWER_DIAG_COL", "0 1 2 4 0 3 5 0 6 0"),
        ("LOWER_DIAG_ROW UPPER_DIAG_COL", "0 1 0 2 3 0 4 5 6 0"),
    ] {
        for layout in layouts.split(' ') {
            let text = format!(
                "DIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {layout}\nEDGE_WEIGHT_SECTION\n{numbers}\nEOF"
            );
            assert_eq!(costs(&instance(&text)), [1.0, 2.0, 3.0, 4.0, 5.0, 6.0], "{layout}");
        }
    }
    for data in ["EDGE_LIST\nEDGE_DATA_SECTION\n1 2\n3 2\n-1", "ADJ_LIST\nEDGE_DATA_SECTION\n2 1 3 -1\n3 2 -1\n-1"] {
        assert_eq!(costs(&instance(&format!("TYPE: HCP\nDIMENSION: 3\nEDGE_DATA_FORMAT: {data}"))), [1.0, 2.0, 1.0]);
    }
}

#[test]
fn what_cannot_be_read_is_refused_by_cause_and_line() {
    let tsp = "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n";
    for (text, cause) in [
        (" \n", "empty"),
        ("hello", "line 1: \"hello\" does not start"),
        ("x,y\n1,2\n\n\n3,abc", "line 5: y \"abc\" is not a number"),
        ("1,abc\n1,2\n3,4", "line 1: y \"abc\""),
        ("x,y\nNaN,1", "line 2: x \"NaN\" is not a number"),
        ("x,y\n1,5,2,5", "line 2: there are 4 cells"),
        ("x\ty\n1,234\t5", "line 2: the comma in \"1,234\" could mark"),
        ("x;y\n1,5;2\n2.5;1", "decimal point"),
        ("x;y\n590;2\n1.000;1", "line 3: the point in \"1.000\" could mark"),
        (",a,b,c\na,0,1,2\nb,1,n/a,3\nc,2,3,0", "line 3: a table of distances needs 0 on its diagonal, not \"n/a\""),
        ("x,y,name\n1,2,\"a\n3,4,b", "line 2: a quotation mark"),
        ("1,2,3\n4,5,6\n7,8,9\n1,1,1", "cannot tell what the 3 columns mean"),
        ("x,y,lat,lon\n1,2,3,4", "keep one pair"),
        ("lat,lon\n91,0", "line 2: the latitude"),
        ("x,y,prize\n0,0,1\n1,1,-2", "line 3: in row 2, the prize \"-2\" is negative"),
        ("x,y,prize\n0,0,much", "in row 1, the prize \"much\" is not a number"),
        ("x,y\n0,0\n2e12,0", "limit of 1e12"),
        ("0,1,2\n1,0,3\n2,4,0", "asymmetric"),
        ("from,to,length\na,b,-1", "line 2: the length \"-1\" is negative"),
        ("TYPE: ATSP\nDIMENSION: 3", "\"ATSP\" is an asymmetric problem"),
        ("TYPE: CVRP\nDIMENSION: 3", "\"CVRP\""),
        ("DIMENSION: 2\nEDGE_WEIGHT_TYPE: XRAY1", "\"XRAY1\" is not supported"),
        (
            &tsp.replace('2', "99999999999999999999999").replace("EUC_99999999999999999999999D", "EUC_2D"),
            "limit of 5,000",
        ),
        (&format!("{tsp}1 0 0"), "DIMENSION is 2, but this section has only 1 node"),
        (&format!("{tsp}1 0 0\n1 1 1"), "line 5: node 1 is already on line 4"),
        (&"1,2\n".repeat(5001), "line 5001: there are more points than the limit"),
        (&"[".repeat(100_000), "nested deeper"),
        ("{\"format\": 2, \"instance\": 1}", "newer goldenpath"),
        ("{\"a\": 1}", "not a goldenpath scene"),
        ("PK\u{3}\u{4}", "spreadsheet"),
    ] {
        assert_refused(text, cause);
    }
    assert!(formats::read(&vec![b'1'; formats::MAX_BYTES + 1], "").unwrap_err().to_string().contains("64 MB"));
}

#[test]
fn a_link_that_inflates_past_the_limit_is_refused() {
    use base64::Engine;
    let packed = miniz_oxide::deflate::compress_to_vec_zlib(&vec![b' '; formats::MAX_BYTES + 1], 1);
    assert_refused(
        &format!("#scene=1.{}", base64::engine::general_purpose::URL_SAFE_NO_PAD.encode(packed)),
        "limit of 64 MB",
    );
}
