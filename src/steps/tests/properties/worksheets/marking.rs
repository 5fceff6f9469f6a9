//! Holds each statement of a printed key against brute force.

use super::by_force::{self, Mixture, across, crossing, cuts, demand, odd_points};
use super::paper::{Edge, Paper, Set, Shares, after, before, between, number, plain};
use std::collections::{BTreeMap, BTreeSet};
use testing::assert_close;

const SLACK: f64 = 1e-9;

/// What the sheet gives.
pub struct Given {
    pub paper: Paper,
    pub round: Shares,
    pub x: Shares,
    pub tree: Vec<Edge>,
}

impl Given {
    pub fn read(html: String) -> Self {
        let paper = Paper::read(html);
        let priced_shares = |name: &str| {
            let fact = paper.fact(name);
            let shares = paper.shares(after(&fact, ":"));
            assert_close(number(between(&fact, "has cost ", ",")), paper.cost_of_shares(&shares), name);
            for v in 0..paper.n() {
                assert_close(across(&shares, 1 << v), if v == 0 || v == paper.n() - 1 { 1.0 } else { 2.0 }, "degree");
            }
            shares
        };
        let round = priced_shares("round");
        let x = priced_shares("optimum");
        let tree = paper.edges(after(&paper.fact("tree"), ":"));
        assert_eq!(number(between(&paper.fact("tree"), "of cost ", ":")), paper.cost_of(&tree));
        Self { paper, round, x, tree }
    }

    fn wrong_parity(&self) -> Set {
        odd_points(&self.tree) ^ 1 ^ 1 << (self.paper.n() - 1)
    }

    pub fn check_costs(&self) {
        let costs = &self.paper.costs;
        assert!((8..=12).contains(&costs.len()));
        for (u, row) in costs.iter().enumerate() {
            for (v, &direct) in row.iter().enumerate() {
                assert_eq!((direct, direct == 0.0), (costs[v][u], u == v));
                assert!((0..costs.len()).all(|w| direct <= row[w] + costs[w][v]), "a detour is cheaper");
            }
        }
    }

    pub fn check_optimum(&self) {
        let Self { paper, x, round, .. } = self;
        let all: Vec<Set> = cuts(paper.n()).collect();
        assert!(all.iter().all(|&set| across(x, set) > demand(set) - SLACK), "x* breaks a rule");
        let bound = paper.cost_of_shares(x);
        assert_close(by_force::minimise(paper, &|(u, v)| paper.costs[u][v], &all, None), bound, "the LP in full");
        assert!(paper.cost_of_shares(round) < bound + SLACK);

        // Next to x* only its tight rules count. Another optimum would have less of one of its edges.
        let tight: Vec<Set> = all.into_iter().filter(|&set| across(x, set) < demand(set) + SLACK).collect();
        for (&edge, &share) in x {
            let least = by_force::minimise(paper, &|other| f64::from(other == edge), &tight, Some(bound + SLACK));
            assert!(least > share - 1e-6, "x* is not the only optimum");
        }
    }

    pub fn check_violated_cuts(&self) {
        let Self { paper, round, .. } = self;
        let worked = paper.fact("violated");
        let first = paper.set(between(&worked, "{", "}"));
        assert_close(number(between(&worked, "x(δ(S))=", ".")), across(round, first), &worked);
        assert_eq!(number(between(&worked, "asks for ", ".")), demand(first));
        let leaving = if worked.contains("No edge") { "" } else { between(&worked, "leave it are", ", so") };
        assert_eq!(paper.edges(leaving), crossing(round.keys().copied(), first));

        let mut named = vec![first];
        for other in paper.fact("other-violated").split('{').skip(1) {
            let set = paper.set(before(other, "}"));
            assert_close(number(between(other, "with ", " <")), across(round, set), other);
            assert_eq!(number(&after(other, "< ")[..1]), demand(set));
            named.push(set);
        }
        named.sort_unstable();
        let violated: Vec<Set> = cuts(paper.n()).filter(|&set| across(round, set) < demand(set) - SLACK).collect();
        assert_eq!(named, violated);
    }

    pub fn check_decompositions(&self) {
        let Self { paper, x, tree, .. } = self;
        let all = by_force::mixtures(paper.n(), x);
        let holds_given = |mixture: &Mixture| mixture.iter().any(|(_, own)| own == tree);
        assert!(all.iter().any(holds_given), "no decomposition holds the given tree");
        assert!(all.iter().all(|trees| trees.iter().map(|(_, own)| own).collect::<BTreeSet<_>>().len() == 3));

        let whole: Vec<Edge> = x.iter().filter(|&(_, &share)| share == 1.0).map(|(&edge, _)| edge).collect();
        let mut drawn = Mixture::new();
        for (caption, chosen) in paper.facts("drawn-weight").into_iter().zip(paper.facts("drawn-edges")) {
            let edges = [whole.clone(), paper.edges(&chosen)].concat();
            assert_eq!(number(after(&caption, "cost ")), paper.cost_of(&edges));
            drawn.push(((12.0 * number(between(&caption, "λ=", ","))).round() as u32, edges));
        }
        let bare = drawn.iter().map(|(weight, _)| (*weight, whole.clone())).collect();
        let drawn = sorted(drawn);
        assert!(all.contains(&drawn) && !holds_given(&drawn));

        assert_eq!(self.dealt_out(bare), all);
        let stated = number(between(&paper.fact("other-decompositions"), "that makes ", " "));
        assert_eq!(stated as usize, all.iter().filter(|mixture| !holds_given(mixture)).count());
    }

    /// Follows the key's recipe for all decompositions, from trees that have only the whole edges.
    fn dealt_out(&self, bare: Mixture) -> BTreeSet<Mixture> {
        let recipe = self.paper.fact("other-decompositions");
        let orders = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [1, 2, 0], [2, 0, 1], [2, 1, 0]];
        let orders = if recipe.contains("in any order") { &orders[..] } else { &orders[..2] };
        let mut mixtures = vec![bare];
        for row in self.paper.elements("deals") {
            let mut fuller = Vec::new();
            for entry in row.split("<p>").skip(1).map(plain) {
                let parts: Vec<Vec<Edge>> = entry.split('|').map(|part| self.paper.edges(part)).collect();
                for order in orders {
                    for mut mixture in mixtures.clone() {
                        for ((_, tree), &part) in mixture.iter_mut().zip(order) {
                            tree.extend(&parts[part]);
                        }
                        fuller.push(mixture);
                    }
                }
            }
            mixtures = fuller;
        }
        mixtures.into_iter().map(sorted).collect()
    }

    /// Gives the cheapest pairings.
    pub fn check_join(&self) -> BTreeSet<Vec<Edge>> {
        let Self { paper, tree, .. } = self;
        let wrong = self.wrong_parity();
        let parity = paper.fact("wrong-parity");
        assert_eq!((paper.set(between(&parity, "{", "}")), wrong.count_ones()), (wrong, 4));
        let degrees =
            paper.points(between(&parity, "{", "}")).into_iter().map(|v| crossing(tree.clone(), 1 << v).len());
        assert!(degrees.eq(between(&parity, "tree are", ".").split(',').map(|degree| number(degree) as usize)));

        let mut pairings = BTreeMap::new();
        for row in paper.table("pairings") {
            let edges = paper.edges(&row[0]);
            assert_eq!((edges.len(), odd_points(&edges), paper.cost_of(&edges)), (2, wrong, number(&row[1])));
            pairings.insert(edges, number(&row[1]));
        }
        assert_eq!(pairings.len(), 3, "four points pair up in three ways");
        let least = by_force::cheapest_join(paper, wrong);
        let cheapest: BTreeSet<_> =
            pairings.into_iter().filter(|&(_, cost)| cost == least).map(|(own, _)| own).collect();
        let verdict = paper.fact("join");
        assert!(cheapest.contains(&paper.edges(between(&verdict, "join is", ", drawn"))));
        assert_eq!(number(between(&verdict, "and costs ", ".")), least);
        assert_eq!(verdict.contains("Also right"), cheapest.len() > 1);

        let mut detours = BTreeSet::new();
        for &(u, v) in cheapest.iter().flatten() {
            let others = (0..paper.n()).filter(|&w| w != u && w != v);
            let free = others.filter(|&w| paper.cost_of(&[(u, w), (w, v)]) == paper.costs[u][v]);
            detours.extend(free.map(|w| vec![u, v, w]));
        }
        let named = |fact: &String| paper.points(&between(fact, "Taking", "costs").replace("by way of", ""));
        assert_eq!(paper.facts("detour").iter().map(named).collect::<BTreeSet<_>>(), detours);
        cheapest
    }

    pub fn check_paths(&self, joins: &BTreeSet<Vec<Edge>>) {
        let Self { paper, tree, x, .. } = self;
        let t = paper.n() - 1;
        let cost_of_path = |path: &[usize]| path.windows(2).map(|hop| paper.costs[hop[0]][hop[1]]).sum::<f64>();
        let upper = paper.cost_of(tree) + paper.cost_of(joins.first().unwrap());
        let mut lines = paper.facts("walk").into_iter();
        let mut paths = BTreeSet::new();
        let mut joins_met = BTreeSet::new();
        for heading in paper.facts("walk-count") {
            let join = paper.edges(between(&heading, "the join", "there"));
            let mut walks = BTreeSet::new();
            let count = number(before(&heading, " walk").rsplit(' ').next().unwrap());
            for line in lines.by_ref().take(count as usize) {
                let walk = paper.points(before(&line, ":"));
                let mut path = Vec::new();
                for &v in &walk {
                    if v != t && !path.contains(&v) {
                        path.push(v);
                    }
                }
                path.push(t);
                let kept: String = before(&line, ":").split(' ').filter(|stop| !stop.starts_with('(')).collect();
                assert_eq!((paper.points(&kept), path.len()), (path.clone(), paper.n()));
                assert_eq!(number(after(&line, ":")), cost_of_path(&path));
                assert!((paper.cost_of_shares(x)..=upper).contains(&cost_of_path(&path)));
                walks.insert(walk);
                paths.insert(path);
            }
            assert_eq!(walks, by_force::euler_walks(&[tree.as_slice(), &join].concat()));
            joins_met.insert(join);
        }
        assert_eq!((&joins_met, lines.next()), (joins, None));

        let worked = paper.fact("path");
        let path = paper.points(between(&worked, "path is", ","));
        assert!(paths.contains(&path));
        assert_eq!(number(between(&worked, "which costs", ".")), cost_of_path(&path));
        assert_eq!(
            between(&worked, "That is ", " "),
            format!("{:.3}", cost_of_path(&path) / number(between(&worked, ")=", ",")))
        );
        assert_close(number(between(&worked, ")=", ",")), paper.cost_of_shares(x), "the bound");
        assert_eq!(number(between(&worked, "join cost ", ".")), upper);
    }

    /// Gives the cuts in the key's order.
    pub fn check_narrow_cuts(&self) -> Vec<Set> {
        let Self { paper, x, .. } = self;
        let mut chain = Vec::new();
        let mut set = 0;
        for row in paper.table("narrow") {
            set += paper.set(&row[1]);
            chain.push(set);
            assert_eq!(row[0], format!("U{}", chain.len()));
            let leaving = crossing(x.keys().copied(), set).into_iter().map(|edge| (edge, x[&edge]));
            assert_eq!(paper.shares(&row[2]), leaving.collect());
            assert_close(number(&row[3]), across(x, set), "a capacity");
        }
        for threshold in [2.0, 1.75] {
            let narrow = cuts(paper.n()).filter(|&set| set & 1 == 1 && across(x, set) < threshold - SLACK);
            assert_eq!(chain, narrow.collect::<Vec<_>>());
        }
        assert_eq!(number(between(&paper.fact("narrow-count"), "there are", ",")) as usize, chain.len());
        chain
    }

    pub fn check_repairs(&self, chain: &[Set]) {
        let Self { paper, tree, x, .. } = self;
        let mix = paper.fact("mix");
        let alpha = number(between(&mix, "y=", "⋅"));
        let beta = number(between(&mix, "+", "⋅"));
        let gets = |set: Set| alpha * crossing(tree.clone(), set).len() as f64 + beta * across(x, set);
        let cut_of = |text: &str| chain[number(&after(text, "U")[..1]) as usize - 1];
        let wrong = self.wrong_parity();

        let odd = paper.fact("odd-cut");
        let first = cut_of(&odd);
        assert_eq!(paper.set(between(&odd, "{", "}")), first);
        assert_eq!(paper.edges(between(&odd, "twice, by", ".")), crossing(tree.clone(), first));
        assert_eq!(crossing(tree.clone(), first).len(), 2);
        assert_eq!(paper.set(after(&odd, ":")), first & wrong);
        let shortfall = paper.fact("shortfall");
        assert_close(number(between(&shortfall, "))=", ",")), gets(first), &shortfall);
        let unit = paper.fact("unit");
        let shares = between(&unit, "f is", ".");
        assert_close(number(between(&unit, "It costs", ",")), paper.cost_of_shares(&paper.shares(shares)), &unit);

        let mut repaired = Vec::new();
        let mut with_ties = BTreeMap::new();
        let mut check = |set: Set, lack: &str, unit: &str, cost: &str| {
            assert_close(number(lack), 1.0 - gets(set), "the shortfall");
            let unit = paper.shares(unit);
            let cheapest = by_force::cheapest_units(paper, x, set);
            assert!(cheapest.contains(&unit), "{unit:?} is not among {cheapest:?}");
            assert_close(number(cost), number(lack) * paper.cost_of_shares(&unit), "the repair's cost");
            let mut shifting = crossing(x.keys().copied(), set);
            shifting.retain(|edge| cheapest.iter().any(|other| other.get(edge) != unit.get(edge)));
            if !shifting.is_empty() {
                with_ties.insert(set, shifting);
            }
            repaired.push(set);
        };
        check(first, between(&shortfall, "lacks", "."), shares, between(&unit, "repair costs", "."));
        for line in paper.facts("other-repair") {
            let cost = between(&line, "repair costs", ".");
            check(cut_of(&line), between(&line, "lacks", ";"), between(&line, "f is", "; the repair"), cost);
        }
        let short = cuts(paper.n()).filter(|&set| (set & wrong).count_ones() % 2 == 1 && gets(set) < 1.0 - SLACK);
        assert_eq!(repaired, short.collect::<Vec<_>>());
        assert_eq!(paper.fact("other-repair-count").contains("Also right"), repaired.len() > 1);
        let tie = |line: &String| (cut_of(line), paper.edges(between(line, "the edges", "cost the same")));
        assert_eq!(paper.facts("tie").iter().map(tie).collect::<BTreeMap<_, _>>(), with_ties);
    }
}

fn sorted(mut mixture: Mixture) -> Mixture {
    for (_, tree) in &mut mixture {
        tree.sort_unstable();
    }
    mixture.sort();
    mixture
}
