//! Small files that would unfold into huge ones are refused by the limit's name.

use super::workbooks::{ods_around, xlsx_around, zipped};
use formats::{self, MAX_BYTES};

#[track_caller]
fn assert_refused(bytes: &[u8], cause: &str) {
    let message = formats::read(bytes, "").map(|opened| opened.summary).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn an_archive_that_unpacks_past_the_limit_is_refused_whatever_size_it_states() {
    let mut bomb = zipped(&vec![("content.xml", vec![b' '; MAX_BYTES + 1])]);
    assert!(bomb.len() < MAX_BYTES / 50);
    assert_refused(&bomb, "unpacks to more than the limit of 64 MB");
    let size = u32::try_from(MAX_BYTES + 1).unwrap().to_le_bytes();
    let mut lies = 0;
    while let Some(at) = bomb.windows(4).position(|window| window == size) {
        bomb[at..at + 4].copy_from_slice(&9_u32.to_le_bytes());
        lies += 1;
    }
    assert_eq!(lies, 2);
    let message = formats::read(&bomb, "").unwrap_err().to_string();
    assert!(message.contains("limit of 64 MB") || message.contains("damaged"), "{message}");
}

#[test]
fn a_sparse_sheet_is_never_filled_in() {
    let corners = "<row><c r=\"A1\"><v>1</v></c></row><row><c r=\"XFD1048576\"><v>1</v></c></row>";
    assert_refused(&zipped(&xlsx_around(corners)), "line 1048576: there are more columns than the limit");
    let far_column: String = (1..1000).map(|row| format!("<row><c r=\"XFD{row}\"><v>1</v></c></row>")).collect();
    assert_refused(&zipped(&xlsx_around(&far_column)), "limit of 8,000,000");
    assert_refused(&zipped(&xlsx_around("<row><c r=\"A99999999\"><v>1</v></c></row>")), "limit of 1,048,576");
}

#[test]
fn repeats_and_shared_texts_cannot_multiply_past_the_limits() {
    let repeated = |rows: &str, columns: &str, text: &str| {
        zipped(&ods_around(&format!(
            "<table:table-row table:number-rows-repeated=\"{rows}\">\
             <table:table-cell table:number-columns-repeated=\"{columns}\"><text:p>{text}</text:p></table:table-cell>\
             </table:table-row>"
        )))
    };
    assert_refused(&repeated("1000000", "16384", "1"), "limit of 8,000,000");
    assert_refused(&repeated("1", "99999999999999999999999", "1"), "limit of 8,000,000");
    assert_refused(&repeated("99999999999999999999999", "1", "1"), "limit of 1,048,576");
    assert_refused(&repeated("1000", "1", &"a".repeat(100_000)), "limit of 64 MB");
    assert_refused(&repeated("1", "1", "a<text:s text:c=\"99999999999\"/>b"), "\"a b\" does not start");

    let mut files = xlsx_around("");
    files[4].1 = "<sst uniqueCount=\"99999999999\"></sst>".into();
    assert_refused(&zipped(&files), "limit of 1,000,000");
}

#[test]
fn deep_nesting_is_refused_in_every_format() {
    let nest = "<Folder>".repeat(100_000);
    assert_refused(format!("<kml>{nest}").as_bytes(), "limit of 64 levels");
    assert_refused(format!("<gpx>{nest}").as_bytes(), "limit of 64 levels");
    assert_refused(&zipped(&xlsx_around(&nest)), "limit of 64 levels");
    assert_refused(&zipped(&ods_around(&nest)), "limit of 64 levels");
    assert_refused(
        format!("{{\"type\":\"Point\",\"coordinates\":{}", "[".repeat(100_000)).as_bytes(),
        "recursion limit",
    );
}

#[test]
fn entities_are_neither_expanded_nor_fetched() {
    let secret = format!("{}/../../LICENSE", env!("CARGO_MANIFEST_DIR"));
    let points = "<gpx><wpt lat=\"1\" lon=\"2\"><name>&b;</name></wpt><wpt lat=\"3\" lon=\"4\"/></gpx>";
    for entities in ["<!ENTITY a \"ha\"><!ENTITY b \"&a;&a;&a;\">", &format!("<!ENTITY b SYSTEM \"file://{secret}\">")]
    {
        assert_refused(format!("<!DOCTYPE gpx [{entities}]>{points}").as_bytes(), "never expanded or fetched");
    }
    let with_outside_rules = format!("<!DOCTYPE gpx SYSTEM \"file://{secret}\">{points}");
    assert_eq!(super::instance(&with_outside_rules).labels, ["&b;", "2"]);
    let link = format!("<kml><NetworkLink><Link><href>file://{secret}</href></Link></NetworkLink></kml>");
    assert_refused(link.as_bytes(), "holds no points");
}

#[test]
fn the_limit_on_vertices_holds_for_map_files_and_dimacs() {
    let gpx = format!("<gpx>{}</gpx>", "<wpt lat=\"1\" lon=\"2\"/>".repeat(5001));
    let kml = format!(
        "<kml><Placemark><LineString><coordinates>{}</coordinates></LineString></Placemark></kml>",
        "1,2 ".repeat(9000)
    );
    let json = format!("{{\"type\":\"MultiPoint\",\"coordinates\":[{}[1,2]]}}", "[1,2],".repeat(5000));
    for text in [gpx, kml, json, "p edge 5001 1\ne 1 2".to_string()] {
        assert_refused(text.as_bytes(), "limit of 5,000");
    }
    assert_refused(
        format!("{{\"type\":\"Polygon\",\"coordinates\":[{}0]}}", "0,".repeat(2_000_000)).as_bytes(),
        "limit of 2,000,000",
    );
}
