//! How a file is read: the verdict, the choices that overrule it, its first rows, and a map of the result.

use super::banners::sentence;
use super::button::{Button, buttons};
use super::number_field::{NumberField, Quantity};
use super::select::Select;
use super::{Send, trusted};
use formats::Decimal;
use formats::choices::{Kind, Role, Separator, Symmetry};
use formats::reading::{Line, TableReading, Usage};
use formats::remarks::Remedy;
use state::dialogs::DialogMessage;
use state::files::{Preview, Review};
use state::message::Message;
use steps::story::drawing::svg::{self, Medium};
use strum::VariantArray;
use yew::prelude::*;

/// The excerpt has no more cells in a row.
const MOST_COLUMNS: usize = 40;

const ENCODINGS: [(&str, &str); 16] = [
    ("UTF-8", "Unicode"),
    ("UTF-16LE", "Unicode"),
    ("UTF-16BE", "Unicode"),
    ("Windows-1252", "Western"),
    ("Macintosh", "Western"),
    ("Windows-1250", "Central European"),
    ("Windows-1251", "Cyrillic"),
    ("KOI8-U", "Cyrillic"),
    ("IBM866", "Cyrillic"),
    ("Windows-1253", "Greek"),
    ("Windows-1254", "Turkish"),
    ("GBK", "Chinese"),
    ("Big5", "Chinese"),
    ("Shift_JIS", "Japanese"),
    ("EUC-JP", "Japanese"),
    ("EUC-KR", "Korean"),
];

pub fn view(preview: &Preview, send: &Send) -> Html {
    let button = |title: &'static str, review: Review| Button::new(title, move || Message::from(review.clone()));
    let can_open = !preview.is_pending && preview.inspection.result.is_ok();
    let actions = [
        button("Reset", Review::Reset).class("reset").enabled(preview.choices != Default::default()),
        Button::new("Cancel", || Message::Dialog(DialogMessage::Show(None))).class("outlined"),
        button("Open", Review::Accept).class("primary").enabled(can_open),
    ];
    let map = match &preview.map {
        Some(map) => trusted(svg::write(map, Medium::Page, "The instance as it is read now")),
        None => text("p", "", "Nothing to draw yet"),
    };
    let rows = preview.inspection.reading.table.as_ref().map(|table| excerpt(preview, table, send));
    let parts = [
        verdict(preview),
        element("div", "preview-choices", choices(preview, send)),
        rows.unwrap_or_default(),
        element("div", if preview.map.is_some() { "preview-map" } else { "preview-map empty" }, vec![map]),
        element("div", "preview-actions", vec![buttons(send, actions)]),
    ];
    html! { <div class="preview" aria-busy={preview.is_pending.to_string()}>{ parts.into_iter().collect::<Html>() }</div> }
}

/// One function builds all plain elements, which keeps the module small.
fn element(tag: &'static str, class: &'static str, children: Vec<Html>) -> Html {
    html! { <@{tag} {class}>{ children.into_iter().collect::<Html>() }</@> }
}

fn text(tag: &'static str, class: &'static str, text: &str) -> Html {
    element(tag, class, vec![Html::from(text)])
}

fn verdict(preview: &Preview) -> Html {
    let (role, summary) = match &preview.inspection.result {
        Ok(opened) => (None, format!("{} is read as {}.", preview.title(), opened.summary)),
        Err(_) => (Some("alert"), sentence(&preview.fault().unwrap_or_default())),
    };
    let notes = preview.inspection.reading.notes.0.iter();
    let notes = notes.map(|note| text("li", if note.is_doubt { "doubt" } else { "" }, &note.text));
    html! {
        <div class="preview-verdict" aria-live="polite">
            <p {role}>{ summary }</p>
            { element("ul", "", notes.collect()) }
        </div>
    }
}

/// Whether a refusal or a doubt points at the control for this remedy.
fn is_in_question(preview: &Preview, remedy: Remedy) -> bool {
    let inspection = &preview.inspection;
    let doubts = inspection.reading.notes.0.iter().filter(|note| note.is_doubt).map(|note| note.remedy);
    let mut remedies = doubts.chain(inspection.result.as_ref().err().map(|refusal| refusal.remedy)).flatten();
    remedies.any(|own| std::mem::discriminant(&own) == std::mem::discriminant(&remedy))
}

#[derive(Clone)]
struct Entry {
    title: AttrValue,
    review: Review,
}

fn entry(title: impl Into<AttrValue>, review: Review) -> Entry {
    Entry { title: title.into(), review }
}

fn select(label: impl Into<AttrValue>, entries: Vec<Entry>, chosen: Option<Review>, send: &Send) -> Html {
    let titles: Vec<AttrValue> = entries.iter().map(|entry| entry.title.clone()).collect();
    let chosen = entries.iter().position(|entry| Some(&entry.review) == chosen.as_ref());
    let choose = send.reform(move |index: usize| Message::from(entries[index].review.clone()));
    html! { <Select label={label.into()} {titles} {chosen} {choose}/> }
}

/// A few choices as buttons side by side.
fn switch(label: &'static str, entries: Vec<Entry>, chosen: Option<Review>, send: &Send) -> Html {
    let button = |Entry { title, review }| {
        let is_chosen = Some(&review) == chosen.as_ref();
        Button::new(title, move || Message::from(review.clone())).class("outlined").pressed(is_chosen)
    };
    html! { <div role="group" aria-label={label}>{ buttons(send, entries.into_iter().map(button)) }</div> }
}

/// An absent control still takes its place in the list, so that the others keep their elements and the focus.
fn choices(preview: &Preview, send: &Send) -> Vec<Html> {
    let (chosen, reading) = (&preview.choices, &preview.inspection.reading);
    let table = reading.table.as_ref();
    let mut fields = Vec::new();
    let mut add = |caption: &'static str, remedy: Remedy, control: Option<Html>| {
        let class = if is_in_question(preview, remedy) { "choice questioned" } else { "choice" };
        fields.push(
            control.map(|control| element("div", class, vec![text("span", "", caption), control])).unwrap_or_default(),
        );
    };

    let sheets: Vec<Entry> =
        reading.sheets.iter().map(|name| entry(name.clone(), Review::Sheet(name.clone()))).collect();
    let sheet = chosen.sheet.as_ref().or(reading.sheets.get(reading.sheet)).cloned().map(Review::Sheet);
    add("Sheet", Remedy::Sheet, (sheets.len() > 1).then(|| select("Sheet", sheets, sheet, send)));

    let titles = ["Points", "Places", "Distances", "Edges"];
    let kinds = titles.into_iter().zip(Kind::VARIANTS).map(|(title, &kind)| entry(title, Review::Kind(kind))).collect();
    add(
        "The table lists",
        Remedy::Kind(None),
        table.map(|_| switch("The table lists", kinds, preview.kind().map(Review::Kind), send)),
    );

    let is_asymmetric = preview.inspection.remedies().any(|remedy| remedy == Remedy::Symmetry);
    let titles = ["Mean", "Smaller", "Larger"];
    let rules =
        titles.into_iter().zip(Symmetry::VARIANTS).map(|(title, &rule)| entry(title, Review::Symmetry(rule))).collect();
    let rule = chosen.symmetry.or((preview.kind() == Some(Kind::Edges)).then_some(Symmetry::Min)).map(Review::Symmetry);
    add("There and back", Remedy::Symmetry, is_asymmetric.then(|| switch("There and back", rules, rule, send)));

    let skip = table.map(|table| chosen.skip.unwrap_or(table.skip).to_string());
    let skip = skip.map(|value| html! { <NumberField quantity={Quantity::SkippedLines} {value} send={send.clone()}/> });
    add("Lines to skip", Remedy::Skip(0), skip);

    let titles = ["Tab", "Semicolon", "Comma", "Bar", "Spaces"];
    let separators =
        titles.into_iter().zip(Separator::VARIANTS).map(|(title, &own)| entry(title, Review::Separator(own))).collect();
    let separator =
        table.and_then(|table| table.separator).map(|found| Review::Separator(chosen.separator.unwrap_or(found)));
    add(
        "Separator",
        Remedy::Separator,
        separator.map(|separator| select("Separator", separators, Some(separator), send)),
    );

    let marks = [("Automatic", None), ("Point: 1.5", Some(Decimal::Point)), ("Comma: 1,5", Some(Decimal::Comma))];
    let marks = marks.into_iter().map(|(title, mark)| entry(title, Review::Decimal(mark))).collect();
    add(
        "Decimals",
        Remedy::Decimal,
        table.map(|_| select("Decimals", marks, Some(Review::Decimal(chosen.decimal)), send)),
    );

    // Pasted text has been decoded by the browser.
    let encoding = reading.encoding.as_ref().filter(|_| !preview.upload.name.is_empty());
    add("Encoding", Remedy::Encoding, encoding.map(|found| encodings(chosen.encoding.as_ref().unwrap_or(found), send)));
    fields
}

fn encodings(current: &str, send: &Send) -> Html {
    let mut entries = Vec::new();
    let mut chosen = None;
    for (name, script) in ENCODINGS {
        entries.push(entry(format!("{script} ({name})"), Review::Encoding(name.to_string())));
        if name.eq_ignore_ascii_case(current) {
            chosen = Some(Review::Encoding(name.to_string()));
        }
    }
    if chosen.is_none() && !current.is_empty() {
        chosen = Some(Review::Encoding(current.to_string()));
        entries.push(entry(current.to_string(), Review::Encoding(current.to_string())));
    }
    select("Encoding", entries, chosen, send)
}

fn excerpt(preview: &Preview, table: &TableReading, send: &Send) -> Html {
    let mut roles = preview.roles();
    let widest = table.excerpt.iter().map(|line| line.cells.len()).max().unwrap_or(0);
    roles.resize(roles.len().max(widest).min(MOST_COLUMNS), Role::Ignore);
    // An adjacency matrix gives edges, but has the columns of a square.
    let kind = if roles.contains(&Role::Distance) { Some(Kind::Distances) } else { preview.kind() };
    let offered = kind.map_or(Role::VARIANTS, Kind::roles);
    let mut heads = vec![element("th", "", vec![text("span", "unseen", "Line")])];
    for (column, &role) in roles.iter().enumerate() {
        let entries = offered.iter().map(|&role| entry(role.title(), Review::Role { column, role })).collect();
        let control = select(format!("Column {}", column + 1), entries, Some(Review::Role { column, role }), send);
        heads.push(element("th", if role == Role::Ignore { "ignored" } else { "" }, vec![control]));
    }
    let head = element("tr", if is_in_question(preview, Remedy::Columns) { "questioned" } else { "" }, heads);
    let rows = table.excerpt.iter().map(|line| row(line, &roles)).collect();
    let grid = element("table", "", vec![element("thead", "", vec![head]), element("tbody", "", rows)]);
    html! { <div class="preview-rows" tabindex="0" role="group" aria-label="The first rows">{ grid }</div> }
}

fn row(line: &Line, roles: &[Role]) -> Html {
    let mut cells = vec![text("th", "", &line.number.to_string())];
    if line.usage == Usage::LeftOut {
        cells.push(html! { <td colspan={roles.len().to_string()}>{ text("s", "", &line.cells.concat()) }</td> });
    } else {
        for (column, &role) in roles.iter().enumerate() {
            let class = if role == Role::Ignore { "ignored" } else { "" };
            cells.push(text("td", class, line.cells.get(column).map_or("", String::as_str)));
        }
    }
    let class = match line.usage {
        Usage::LeftOut => "left-out",
        Usage::Header => "headings",
        Usage::Data => "",
        Usage::Faulty => "faulty",
    };
    element("tr", class, cells)
}
