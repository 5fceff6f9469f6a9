//! The same table, saved in every combination of encoding, separator, letter case and title, is the same instance.

use super::costs;
use super::workbooks::{ods, xlsx, zipped};
use encoding_rs::Encoding;
use formats::choices::Choices;
use formats::reading::Inspection;
use solver::graph;
use solver::instance::{Geometry, Instance, Norm};
use solver::random::Random;
use std::rc::Rc;

/// Names that people write in a legacy encoding.
const SCRIPTS: [(&str, [&str; 6]); 8] = [
    ("windows-1252", ["Köln", "Århus", "Besançon", "Málaga", "Gießen", "Évora"]),
    ("windows-1250", ["Łódź", "Gdańsk", "Wrocław", "Białystok", "Poznań", "Częstochowa"]),
    ("windows-1251", ["Москва", "Казань", "Самара", "Омск", "Тверь", "Пермь"]),
    ("koi8-r", ["Москва", "Казань", "Самара", "Омск", "Тверь", "Пермь"]),
    ("gbk", ["北京", "上海", "广州", "深圳", "天津", "重庆"]),
    ("big5", ["台北", "高雄", "台中", "新竹", "花蓮", "基隆"]),
    ("shift_jis", ["東京", "大阪", "さいたま", "名古屋", "札幌", "福岡"]),
    ("euc-kr", ["서울", "부산", "인천", "대구", "대전", "광주"]),
];

const TITLES: [&str; 9] = [
    "",
    "Towns",
    "Our summer tour",
    "Miles from town to town",
    "x and y of the stops",
    "Tour, 2024; draft",
    "6 towns in all",
    "Exercise 3\nDue on Friday\n",
    "# made by a script",
];

struct Sample {
    header: Vec<String>,
    rows: Vec<Vec<String>>,
    instance: Instance,
}

fn strings(cells: &[&str]) -> Vec<String> {
    cells.iter().map(|cell| cell.to_string()).collect()
}

fn samples(names: &[&str], random: &mut Random) -> Vec<Sample> {
    let n = names.len();
    let mut amount = |low: f64, high: f64| (random.between(low, high) * 100.0).round() / 100.0;
    let named = |geometry| Instance { labels: strings(names), ..Instance::numbered(n, geometry) };
    let row = |names: &[&str], numbers: &[f64]| [strings(names), numbers.iter().map(f64::to_string).collect()].concat();
    let mut samples = Vec::new();
    for (header, norm, reach) in
        [(["name", "x", "y"], Norm::Euclidean, 900.0), (["city", "lat", "lon"], Norm::GreatCircle, 80.0)]
    {
        let coordinates: Vec<[f64; 2]> = (0..n).map(|_| [amount(-reach, reach), amount(-reach, reach)]).collect();
        let rows = (0..n).map(|v| row(&names[v..=v], &coordinates[v])).collect();
        let instance = named(Geometry::Points { norm, coordinates, heights: Vec::new() });
        samples.push(Sample { header: strings(&header), rows, instance });
    }
    let lower: Vec<f64> = graph::all_pairs(n).map(|_| amount(50.0, 99.0)).collect();
    let distances = |u| (0..n).map(|v| if u == v { 0.0 } else { lower[graph::lower_index(u, v)] }).collect::<Vec<_>>();
    let rows = (0..n).map(|v| row(&names[v..=v], &distances(v))).collect();
    let instance = named(Geometry::Matrix { lower: Rc::new(lower), places: Vec::new() });
    samples.push(Sample { header: strings(&[&["km"], names].concat()), rows, instance });
    let edges: Vec<_> = (1..n).map(|v| (v / 2, v, amount(1.0, 99.0))).collect();
    let rows = edges.iter().map(|&(u, v, length)| row(&[names[u], names[v]], &[length])).collect();
    let instance = named(Geometry::Graph { edges, places: Vec::new() });
    samples.push(Sample { header: strings(&["from", "to", "length"]), rows, instance });
    samples
}

/// As written, in capitals, with a capital first, or without a header where the cells say enough.
fn headers(sample: &Sample) -> Vec<Option<Vec<String>>> {
    let capitalised =
        |cell: &String| cell.chars().take(1).flat_map(char::to_uppercase).chain(cell.chars().skip(1)).collect();
    let mut headers = vec![
        Some(sample.header.clone()),
        Some(sample.header.iter().map(|cell| cell.to_uppercase()).collect()),
        Some(sample.header.iter().map(capitalised).collect()),
    ];
    if sample.instance.norm() != Some(Norm::GreatCircle) {
        headers.push(None);
    }
    headers
}

fn text(title: &str, rows: &[Vec<String>], separator: &str, has_decimal_commas: bool) -> String {
    let lines: Vec<String> = rows.iter().map(|row| row.join(separator)).collect();
    let table = lines.join("\r\n");
    format!("{title}\r\n{}", if has_decimal_commas { table.replace('.', ",") } else { table })
}

fn inspect(bytes: &[u8]) -> Inspection {
    formats::inspect(bytes, "", &Choices::default())
}

fn is_right(inspection: &Inspection, sample: &Sample) -> bool {
    inspection.result.as_ref().is_ok_and(|opened| {
        opened.scene.instance.labels == sample.instance.labels
            && costs(&opened.scene.instance) == costs(&sample.instance)
    })
}

#[test]
fn no_separator_letter_case_or_title_changes_an_instance() {
    let random = &mut Random::new(1);
    let mut misread = Vec::new();
    for n in [3, 4, 6] {
        for sample in samples(&SCRIPTS[0].1[..n], random) {
            for header in headers(&sample) {
                let rows: Vec<Vec<String>> = header.into_iter().chain(sample.rows.clone()).collect();
                for title in TITLES {
                    let titled = [title.lines().map(|line| strings(&[line])).collect(), rows.clone()].concat();
                    let mut files = vec![zipped(&xlsx(&titled)), zipped(&ods(&titled))];
                    for separator in [",", ", ", ";", "\t", "|", " ", "   "] {
                        files.push(text(title, &rows, separator, false).into());
                    }
                    for separator in [";", "\t", " "] {
                        files.push(text(title, &rows, separator, true).into());
                    }
                    for file in files {
                        let inspection = inspect(&file);
                        let shown = if file.starts_with(b"PK") {
                            format!("{titled:?}")
                        } else {
                            String::from_utf8_lossy(&file).into()
                        };
                        let is_title_named =
                            title.is_empty() || title.starts_with('#') || !inspection.reading.notes.0.is_empty();
                        if !is_right(&inspection, &sample) || !is_title_named {
                            misread
                                .push(format!("{shown:?} gave {:?}", inspection.result.map(|opened| opened.summary)));
                        }
                    }
                }
            }
        }
    }
    assert!(misread.is_empty(), "{}", misread.join("\n"));
}

#[test]
fn no_encoding_changes_an_instance_and_a_guessed_one_is_never_sure() {
    let random = &mut Random::new(2);
    for (label, names) in SCRIPTS {
        for sample in samples(&names, random) {
            let rows = [vec![sample.header.clone()], sample.rows.clone()].concat();
            for separator in [",", ";", "\t", " "] {
                let text = text("", &rows, separator, false);
                let legacy = Encoding::for_label(label.as_bytes()).unwrap().encode(&text).0;
                let guessed = inspect(&legacy);
                assert!(
                    is_right(&guessed, &sample) && !guessed.is_sure(),
                    "{label} as {:?}: {text}",
                    guessed.reading.encoding
                );
                let named =
                    formats::inspect(&legacy, "", &Choices { encoding: Some(label.into()), ..Choices::default() });
                assert!(is_right(&named, &sample) && named.is_sure(), "{label}: {text}");
                let marked = format!("\u{FEFF}{text}");
                for unit in [u16::to_le_bytes, u16::to_be_bytes] {
                    assert!(is_right(&inspect(&marked.encode_utf16().flat_map(unit).collect::<Vec<_>>()), &sample));
                }
            }
        }
    }
}
