//! What each term and symbol means.

pub struct Entry {
    /// The name in markup.
    pub key: &'static str,
    pub title: &'static str,
    /// In formulas, this letter or word points to the entry.
    symbol: &'static str,
    pub meaning: &'static str,
}

const fn entry(key: &'static str, title: &'static str, symbol: &'static str, meaning: &'static str) -> Entry {
    Entry { key, title, symbol, meaning }
}

/// In the order in which the story meets them.
pub const ENTRIES: &[Entry] = &[
    entry("s", "$s$", "s", "The point where the path starts."),
    entry("t", "$t$", "t", "The point where the path ends. In a round trip it is a copy of $s$."),
    entry("n", "$n$", "n", "The number of points."),
    entry(
        "cost",
        "$c$",
        "c",
        "Cost. For a set of edges, the sum of their lengths; for shares of edges, each length times its share.",
    ),
    entry(
        "phi",
        "$φ$",
        "φ",
        "The golden ratio, $(1+√5)/2 ≈ 1.618$. The path never costs more than $φ$ times the LP bound.",
    ),
    entry(
        "metric",
        "Triangle inequality",
        "",
        "No detour is cheaper than going directly. Skipping a point then never adds cost, which every guarantee needs.",
    ),
    entry(
        "lp",
        "LP",
        "LP",
        "A linear program: like the path problem, but an edge may be used in part. Its optimum, the LP bound, is at most the cost of any path.",
    ),
    entry("x", "$x$", "x", "A share between 0 and 1 for every edge. For a set of edges, the sum of their shares."),
    entry("degree", "Degree", "", "How many edges meet at a point, or the sum of their shares."),
    entry("cut", "Cut", "S", "A split of the points in two: a set $S$ and the rest."),
    entry("delta", "$δ(S)$", "δ", "The edges that cross a cut: one end in $S$, the other outside."),
    entry(
        "x-star",
        "$x*$",
        "x*",
        "The optimal solution of the Held–Karp LP: a share for every edge, such that all degrees and all cuts are right.",
    ),
    entry("tree", "Spanning tree", "tree", "Edges that connect all points and form no cycle."),
    entry("lambda", "$λ$", "λ", "The weight of a tree, which is its chance of being drawn. The weights add up to 1."),
    entry(
        "parity",
        "$T$",
        "T",
        "The points of wrong parity in a tree: $s$ or $t$ with even degree, and any other point with odd degree.",
    ),
    entry(
        "join",
        "$T$-join",
        "join",
        "Edges that give odd degree to exactly the points of $T$. Adding them to the tree puts every parity right.",
    ),
    entry(
        "walk",
        "Euler walk",
        "",
        "A walk that uses every edge exactly once. It leads from $s$ to $t$ when only those two have odd degree.",
    ),
    entry("shortcut", "Shortcut", "", "Going straight past points that the walk has already visited."),
    entry("mean", "Mean", "mean", "The average over the trees, each counted by its weight $λ$."),
    entry("optimum", "Optimum", "optimum", "The cost of the best possible answer, proven by exhaustive reasoning."),
    entry("gap", "Integrality gap", "", "The optimum divided by the LP bound: how much the LP underestimates."),
    entry("capacity", "Capacity", "", "The sum of the LP's shares on the edges that cross a cut."),
    entry(
        "narrow",
        "Narrow cut",
        "U",
        "A cut with $s$ on one side and $t$ on the other whose capacity is below $1+τ$. $U_i$ is the side of $s$ in cut $i$.",
    ),
    entry("tau", "$τ$", "τ", "How far above 1 a cut's capacity may be for it to count as narrow."),
    entry("layer", "Layer", "L", "The points between one narrow cut and the next."),
    entry("chance", "Pr", "Pr", "The chance of something when a tree is drawn by its weight."),
    entry(
        "dual",
        "Dual",
        "",
        "Charges on points and cuts that no edge's cost falls short of. Their total is a lower bound that anyone can check.",
    ),
    entry(
        "odd-cut",
        "$T$-odd cut",
        "",
        "A cut with an odd number of the points of $T$ on each side. Every $T$-join must cross it.",
    ),
    entry(
        "dominator",
        "Dominator",
        "",
        "Shares $y$ on edges that add up to at least 1 across every $T$-odd cut. The cheapest $T$-join costs no more than $y$.",
    ),
    entry(
        "y",
        "$y$",
        "y",
        "In the proof, the shares that pay for the join. With prizes, how far the LP visits a point. For Zenklusen, a second LP solution.",
    ),
    entry("alpha", "$α$", "α", "How much of the tree goes into the mix $y$."),
    entry("beta", "$β$", "β", "How much of $x*$ goes into the mix $y$."),
    entry(
        "correction",
        "Correction",
        "f",
        "Extra shares on the edges of one narrow cut, added when the mix falls short there.",
    ),
    entry("leaving", "$F_i$", "F", "The edges from layer $i$ to any later layer. No edge is in two of these sets."),
    entry("prize", "$π$", "π", "A point's prize. It is lost if the path skips the point."),
    entry("objective", "Objective", "objective", "The cost of a path plus the prizes it misses. Smaller is better."),
    entry("gamma", "$γ$", "γ", "A threshold. The points that the LP visits at least this far are kept."),
    entry(
        "moat",
        "Moat",
        "",
        "A band around a group of points. A path that visits the group has to cross it, and so pays for its width.",
    ),
    entry(
        "candidate",
        "$H$",
        "H",
        "A path through all vertices. The three constructions for graphs give $H_A$, $H_B$ and $H_C$.",
    ),
    entry("distance", "$d$", "d", "The number of edges on a shortest route from $s$ to $t$."),
    entry(
        "back-edge",
        "Back edge",
        "",
        "An edge outside the depth-first tree. It always joins a vertex to one of its ancestors.",
    ),
    entry("circulation", "Circulation", "", "A flow without source or sink: what enters a vertex also leaves it."),
    entry("theta", "$θ$", "θ", "Sets which cuts make the layers of $H_C$: those with capacity below $2−θ$."),
    entry(
        "entropy",
        "Maximum entropy",
        "",
        "Of all ways to draw trees with given chances for the edges, the most evenly spread.",
    ),
    entry("lonely", "Lonely edge", "", "A tree's only edge across a narrow cut."),
];

pub fn look_up(key: &str) -> Option<&'static Entry> {
    ENTRIES.iter().find(|entry| entry.key == key)
}

pub(super) fn term_of_symbol(symbol: &str) -> Option<&'static str> {
    let word = symbol.split_whitespace().next_back()?;
    ENTRIES.iter().find(|entry| entry.symbol == word).map(|entry| entry.key)
}
