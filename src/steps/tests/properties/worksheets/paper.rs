//! Reads a sheet and its key as they are printed. It shares no code with what wrote them.

use std::collections::BTreeMap;

pub type Edge = (usize, usize);

/// One bit for each point.
pub type Set = u32;

pub type Shares = BTreeMap<Edge, f64>;

pub struct Paper {
    html: String,
    /// s first and t last.
    names: Vec<char>,
    pub costs: Vec<Vec<f64>>,
}

impl Paper {
    pub fn read(html: String) -> Self {
        let mut paper = Self { html, names: Vec::new(), costs: Vec::new() };
        for row in paper.table("costs") {
            paper.names.push(row[0].parse().unwrap());
            paper
                .costs
                .push(row[1..].iter().map(|cell| cell.replace('–', "0").parse::<u8>().unwrap().into()).collect());
        }
        assert_eq!((paper.names[0], paper.names[paper.n() - 1]), ('s', 't'));
        paper
    }

    pub fn n(&self) -> usize {
        self.names.len()
    }

    pub fn cost_of(&self, edges: &[Edge]) -> f64 {
        edges.iter().map(|&(u, v)| self.costs[u][v]).sum()
    }

    pub fn cost_of_shares(&self, x: &Shares) -> f64 {
        x.iter().map(|(&(u, v), share)| share * self.costs[u][v]).sum()
    }

    /// The markup inside each element of this name.
    pub fn elements(&self, name: &str) -> Vec<&str> {
        let mut found = Vec::new();
        for (at, marker) in self.html.match_indices(&format!(" data-fact=\"{name}\">")) {
            let tag = self.html[..at].rsplit('<').next().unwrap().split(' ').next().unwrap();
            let inside = &self.html[at + marker.len()..];
            found.push(&inside[..inside.find(&format!("</{tag}>")).unwrap()]);
        }
        found
    }

    pub fn facts(&self, name: &str) -> Vec<String> {
        self.elements(name).into_iter().map(plain).collect()
    }

    #[track_caller]
    pub fn fact(&self, name: &str) -> String {
        let [fact] = self.facts(name).try_into().expect(name);
        fact
    }

    /// Without its head.
    pub fn table(&self, name: &str) -> Vec<Vec<String>> {
        let rows = self.elements(name)[0].split("<tr>").skip(2);
        rows.map(|row| row.split("<td>").skip(1).map(plain).collect()).collect()
    }

    /// The texts of each picture.
    pub fn picture_labels(&self) -> Vec<Vec<String>> {
        let pictures = self.html.split("<svg").skip(1).map(|rest| before(rest, "</svg>"));
        let label = |text: &str| after(before(text, "</text>"), ">").to_string();
        pictures.map(|picture| picture.split("<text").skip(1).map(label).collect()).collect()
    }

    /// From a text that holds only their names and punctuation.
    pub fn points(&self, text: &str) -> Vec<usize> {
        let point = |letter: char| self.names.iter().position(|&name| name == letter).expect(text);
        text.chars().filter(|letter| letter.is_alphabetic()).map(point).collect()
    }

    pub fn set(&self, text: &str) -> Set {
        self.points(text).into_iter().map(|v| 1 << v).sum()
    }

    /// Sorted.
    pub fn edges(&self, text: &str) -> Vec<Edge> {
        let points = self.points(text);
        let mut edges: Vec<Edge> = points.chunks(2).map(|ends| (ends[0].min(ends[1]), ends[0].max(ends[1]))).collect();
        edges.sort_unstable();
        edges
    }

    /// From "1 on sA, BC; 1/2 on AB".
    pub fn shares(&self, text: &str) -> Shares {
        let mut shares = Shares::new();
        for group in text.split(';') {
            for edge in self.edges(after(group, " on ")) {
                assert!(shares.insert(edge, number(before(group, " on "))).is_none(), "{text}");
            }
        }
        shares
    }
}

pub fn plain(html: &str) -> String {
    let pieces = html.split('<').enumerate().map(|(index, piece)| if index == 0 { piece } else { after(piece, ">") });
    let text = pieces.collect::<String>().replace("&lt;", "<");
    text.split_whitespace().collect::<Vec<_>>().join(" ")
}

#[track_caller]
pub fn before<'a>(text: &'a str, mark: &str) -> &'a str {
    text.split_once(mark).unwrap_or_else(|| panic!("no \"{mark}\" in \"{text}\"")).0
}

#[track_caller]
pub fn after<'a>(text: &'a str, mark: &str) -> &'a str {
    text.split_once(mark).unwrap_or_else(|| panic!("no \"{mark}\" in \"{text}\"")).1
}

#[track_caller]
pub fn between<'a>(text: &'a str, start: &str, end: &str) -> &'a str {
    before(after(text, start), end)
}

/// The value of "7", "2/3" or "1/3⋅2+4=14/3". The sides of each equation must agree, and no number has decimals.
#[track_caller]
pub fn number(text: &str) -> f64 {
    let whole = |digits: &str| f64::from(digits.trim().parse::<u32>().expect(text));
    let fraction = |factor: &str| factor.split_once('/').map_or_else(|| whole(factor), |(a, b)| whole(a) / whole(b));
    let side = |side: &str| side.split('+').map(|term| term.split('⋅').map(fraction).product::<f64>()).sum::<f64>();
    let sides: Vec<f64> = text.split('=').map(side).collect();
    assert!(sides.iter().all(|value| (value - sides[0]).abs() < 1e-9), "{text} is false");
    sides[0]
}
