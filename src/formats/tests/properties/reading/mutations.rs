//! No damage to a workbook, a map file or a table causes a panic, and neither does any choice of how to read it.

use super::super::round_trips::mutated;
use super::workbooks::{ods, xlsx, zipped};
use formats::choices::{Choices, Column, ColumnChoice, Kind, Role, Separator, Symmetry};
use formats::{self, Decimal};
use solver::algorithms::{Algorithm, Options, Solver};
use solver::progress::Unobserved;
use solver::random::Random;
use strum::VariantArray;

fn maybe<T: Clone>(options: &[T], random: &mut Random) -> Option<T> {
    options.get(random.below(4 * options.len())).cloned()
}

fn any_choices(random: &mut Random) -> Choices {
    let mut columns = Vec::new();
    while let Some(role) = maybe(Role::VARIANTS, random) {
        let column =
            maybe(&["x", "name"], random).map_or(Column::At(random.below(4)), |name| Column::Headed(name.into()));
        columns.push(ColumnChoice { role, column });
    }
    Choices {
        kind: maybe(Kind::VARIANTS, random),
        columns,
        skip: maybe(&[0, 1, 2, 3, usize::MAX], random),
        encoding: maybe(&["utf-8", "latin1", "gbk", "utf-16"], random).map(String::from),
        sheet: maybe(&["1", "2"], random).map(String::from),
        symmetry: maybe(Symmetry::VARIANTS, random),
        separator: maybe(Separator::VARIANTS, random),
        decimal: maybe(&[Decimal::Point, Decimal::Comma], random),
    }
}

/// Returns whether the file could be read and solved.
fn read_and_solve(bytes: &[u8], name: &str, random: &mut Random) -> bool {
    let choices = if random.unit() < 0.5 { any_choices(random) } else { Choices::default() };
    let attempt = std::panic::catch_unwind(|| {
        let Ok(opened) = formats::inspect(bytes, name, &choices).result else { return false };
        let scene = opened.scene;
        scene.instance.validate().unwrap();
        let mut observer = Unobserved;
        let Ok(mut solver) = Solver::new(&scene.instance, (scene.s, scene.t), Options::default(), &mut observer) else {
            return false;
        };
        solver.run(Algorithm::BestOfMany).unwrap();
        true
    });
    attempt.unwrap_or_else(|_| panic!("{name} with {choices:?}: {:?}", String::from_utf8_lossy(bytes)))
}

#[test]
fn mutated_inputs_are_refused_or_solved_under_any_choices() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/../../tests/fixtures/inputs")).unwrap();
    let mut paths: Vec<_> = folder.map(|entry| entry.unwrap().path()).collect();
    paths.sort();
    let random = &mut Random::new(3);
    for path in paths {
        let (sample, name) = (std::fs::read(&path).unwrap(), path.file_name().unwrap().to_str().unwrap());
        let rounds = if sample.starts_with(b"PK") { 200 } else { 1000 };
        let solved = (0..rounds).filter(|_| read_and_solve(&mutated(&sample, random), name, random)).count();
        assert!(solved > 0, "{name}");
    }
}

/// Damage to the archive itself hardly ever gets past its checksums.
#[test]
fn workbooks_that_are_mutated_inside_are_refused_or_solved() {
    let rows = ["name x y", "a 0 0", "b 3.5 0", "c 3 4"].map(|row| row.split(' ').map(String::from).collect());
    let random = &mut Random::new(4);
    for files in [xlsx(&rows), ods(&rows)] {
        let mut solved = 0;
        for _ in 0..1500 {
            let mut files = files.clone();
            // Mostly the sheet, which is the last.
            let victim = random.below(2 * files.len()).min(files.len() - 1);
            files[victim].1 = mutated(&files[victim].1, random);
            solved += usize::from(read_and_solve(&zipped(&files), "", random));
        }
        assert!(solved > 50);
    }
}
