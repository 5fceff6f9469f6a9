//! Imports point one way: no module of any crate leads back to itself, parent and child aside.
//!
//! An import counts for the two folders or files that stand side by side above its ends, and a re-export counts for the
//! module that defines the item.

mod paths;

use paths::{Mention, Path};
use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::PathBuf;

/// The paths that each module of one crate mentions.
type Modules = BTreeMap<Path, Vec<Mention>>;

type Imports = BTreeMap<Path, BTreeSet<Path>>;

#[test]
fn no_modules_import_each_other() {
    let sources = PathBuf::from(env!("CARGO_MANIFEST_DIR")).join("src");
    let mut roots = vec![sources.clone()];
    for entry in fs::read_dir(&sources).unwrap() {
        let folder = entry.unwrap().path();
        if folder.join("Cargo.toml").exists() {
            roots.push(folder.join("src"));
        }
    }
    assert!(roots.len() > 5, "the crates were not found");

    let mut found = Vec::new();
    for root in roots {
        let mut modules = Modules::new();
        read_folder(&root, &[], &mut modules);
        for circle in circles(&modules) {
            found.push(format!("{}: {circle}", root.display()));
        }
    }
    assert!(found.is_empty(), "\n{}\n", found.join("\n"));
}

#[test]
fn a_circle_is_found_through_re_exports_folders_and_macros() {
    let circles_of = |last: &str| {
        let files = [
            ("", "mod a; mod b; mod c; pub use b::inner::Thing;"),
            ("a", "use super::{Thing as Other};"),
            ("b", "pub mod inner; use inner::Thing;"),
            ("b::inner", "use super::*; fn f() { show!(crate::c::g()); }"),
            ("c", last),
        ];
        let name = |name: &str| name.split("::").filter(|part| !part.is_empty()).map(String::from).collect();
        circles(&files.iter().map(|(module, source)| (name(module), paths::mentioned_in(source))).collect())
    };
    assert_eq!(circles_of("use crate::a::{self, X};"), ["a → b → c → a"]);
    assert_eq!(circles_of("// use crate::a;"), [""; 0]);
}

fn read_folder(folder: &std::path::Path, module: &[String], modules: &mut Modules) {
    for entry in fs::read_dir(folder).unwrap() {
        let file = entry.unwrap().path();
        let name = file.file_stem().unwrap().to_str().unwrap().to_string();
        let child = [module, std::slice::from_ref(&name)].concat();
        if file.is_dir() && !file.join("Cargo.toml").exists() {
            read_folder(&file, &child, modules);
        } else if file.extension().is_some_and(|extension| extension == "rs") {
            let own = if name == "mod" || name == "lib" { module.to_vec() } else { child };
            modules.insert(own, paths::mentioned_in(&fs::read_to_string(&file).unwrap()));
        }
    }
}

/// The module that defines what `path` names, as seen from `module`.
fn defining_module(modules: &Modules, module: &Path, path: &[String]) -> Path {
    let Some((first, rest)) = path.split_first() else { return module.clone() };
    let child = [module.as_slice(), std::slice::from_ref(first)].concat();
    match first.as_str() {
        "crate" => defining_module(modules, &Path::new(), rest),
        "self" => defining_module(modules, module, rest),
        "super" => defining_module(modules, &module[..module.len().saturating_sub(1)].to_vec(), rest),
        _ if modules.contains_key(&child) => defining_module(modules, &child, rest),
        _ => {
            let imports_it =
                |mention: &&Mention| mention.imported_as.as_ref() == Some(first) && mention.path[0] != *first;
            match modules[module].iter().find(imports_it) {
                Some(import) => defining_module(modules, module, &[import.path.as_slice(), rest].concat()),
                None => module.clone(),
            }
        }
    }
}

fn imports_between_siblings(modules: &Modules) -> Imports {
    let mut imports = Imports::new();
    for (module, mentions) in modules {
        for mention in mentions {
            let other = defining_module(modules, module, &mention.path);
            let shared = module.iter().zip(&other).take_while(|(own, others)| own == others).count();
            if shared < module.len() && shared < other.len() {
                imports.entry(module[..=shared].to_vec()).or_default().insert(other[..=shared].to_vec());
            }
        }
    }
    imports
}

/// A shortest circle through each module that lies on one, unless an earlier circle has named that module.
fn circles(modules: &Modules) -> Vec<String> {
    let imports = imports_between_siblings(modules);
    let mut named = BTreeSet::new();
    let mut circles = Vec::new();
    for start in imports.keys() {
        if let Some(circle) = way_back(&imports, start).filter(|_| !named.contains(start)) {
            circles.push(circle.iter().map(|module| module.join("::")).collect::<Vec<_>>().join(" → "));
            named.extend(circle);
        }
    }
    circles
}

fn way_back<'a>(imports: &'a Imports, start: &'a Path) -> Option<Vec<&'a Path>> {
    let mut ways = std::collections::VecDeque::from([vec![start]]);
    let mut reached = BTreeSet::new();
    while let Some(way) = ways.pop_front() {
        for next in imports.get(way[way.len() - 1]).into_iter().flatten() {
            let longer = [way.as_slice(), &[next]].concat();
            if next == start {
                return Some(longer);
            }
            if reached.insert(next) {
                ways.push_back(longer);
            }
        }
    }
    None
}
