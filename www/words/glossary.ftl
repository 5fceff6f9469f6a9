# What each term and symbol means, in the order in which the lesson meets them.
#
# An entry is `term-KEY = its title`, with a `.meaning`. A text points to it with `[?KEY|words]`. With a `.symbol`,
# that letter, or a quoted phrase that ends in that word, points to it from every formula.

## The problem and its LP

term-s = $s$
    .symbol = s
    .meaning = The point where the path starts.
term-t = $t$
    .symbol = t
    .meaning = The point where the path ends. In a round trip it is a copy of $s$.
term-n = $n$
    .symbol = n
    .meaning = The number of points.
term-cost = $c$
    .symbol = c
    .meaning =
        Cost. For a set of edges, the sum of their lengths; for shares of edges, each length times its share.
term-phi = $φ$
    .symbol = φ
    .meaning = The golden ratio, $(1+√5)/2 ≈ 1.618$. On metric costs the path never exceeds $φ$ times the LP bound.
term-metric = Triangle inequality
    .meaning =
        No detour is cheaper than going directly. Skipping a point then never adds cost, which every guarantee needs.
term-lp = LP
    .symbol = LP
    .meaning =
        A linear program: like the path problem, but an edge may be used in part. Its least cost, the LP bound, is at
        most the cost of any path. So a promise against the LP bound also holds against the optimum.
term-x = $x$
    .symbol = x
    .meaning = A share between 0 and 1 for every edge. For a set of edges, the sum of their shares.
term-sum = $Σ$
    .symbol = Σ
    .meaning = A sum, with one term for each of the things that it runs over.
term-degree = Degree
    .meaning = How many edges meet at a point, or the sum of their shares.
term-cut = Cut
    .symbol = S
    .meaning =
        A split of the points in two: a set $S$ and the rest. A path crosses it at least once if it parts $s$ from
        $t$, and otherwise at least twice.
term-delta = $δ(S)$
    .symbol = δ
    .meaning = The edges that cross a cut: one end in $S$, the other outside.
term-x-star = $x*$
    .symbol = x*
    .meaning =
        The optimal solution of the Held–Karp LP: a share for every edge, such that all degrees and all cuts are right.

## The algorithm

term-tree = Spanning tree
    .symbol = tree
    .meaning = Edges that connect all points and form no cycle.
term-lambda = $λ$
    .symbol = λ
    .meaning = The weight of a tree, which is its chance of being drawn. The weights add up to 1.
term-inside = $E(S)$
    .symbol = E
    .meaning = The edges with both ends in $S$.
term-parity = $T$
    .symbol = T
    .meaning = The points of wrong parity in a tree: $s$ or $t$ with even degree, and any other point with odd degree.
term-join = $T$-join
    .symbol = join
    .meaning =
        Edges that give odd degree to exactly the points of $T$. Adding them to the tree puts every parity right.
term-walk = Euler walk
    .meaning =
        A walk that uses every edge exactly once. Connected edges have one from $s$ to $t$ when only those two
        have odd degree.
term-shortcut = Shortcut
    .meaning = Going straight past points that the walk has already visited.
term-mean = Mean
    .symbol = mean
    .meaning = The average over the trees, each counted by its weight $λ$.
term-optimum = Optimum
    .symbol = optimum
    .meaning =
        The cost of the best possible answer. It is at least the LP bound, so a promise against the optimum need not
        hold against the LP bound.
term-gap = Integrality gap
    .meaning = The optimum of one instance divided by its LP bound: how much the LP underestimates there.
term-worst-gap = Worst-case integrality gap
    .meaning =
        The least number that no metric instance’s integrality gap exceeds. No algorithm can promise a smaller factor
        against the LP bound.

## The proof

term-odd-cut = $T$-odd cut
    .meaning = A cut with an odd number of the points of $T$ on each side. Every $T$-join must cross it.
term-side = $U$
    .symbol = U
    .meaning = The side of $s$ in a cut between $s$ and $t$.
term-capacity = Capacity
    .meaning = The sum of the LP’s shares on the edges that cross a cut.
term-excess = Excess
    .symbol = w
    .meaning = The capacity of a cut between $s$ and $t$, less 1. It is written $w$.
term-narrow = Narrow cut
    .meaning = A cut between $s$ and $t$ whose capacity is below $1+τ$.
term-tau = $τ$
    .symbol = τ
    .meaning = How far above 1 a cut’s capacity may be for it to count as narrow.
term-layer = Layer
    .symbol = L
    .meaning = The points between one narrow cut and the next. The first layer is $s$ alone, and the last is $t$.
term-chance = Pr
    .symbol = Pr
    .meaning = The chance of something when a tree is drawn by its weight.
term-dominator = Dominator
    .meaning =
        Shares $y$ on edges that add up to at least 1 across every $T$-odd cut. The cheapest $T$-join costs no more
        than $y$.
term-moat = Moat
    .meaning = A band around a set of points. Whatever must leave the set has to cross it, and so pays for its width.
term-y = $y$
    .symbol = y
    .meaning =
        In the proof, the shares that pay for the join. With prizes, how far the LP visits a point. For Zenklusen, a
        second LP solution.
term-mix = Mix
    .meaning = The shares $α⋅"tree"+β⋅x*$: each edge gets $β$ times its share in $x*$, and $α$ more if the tree has it.
term-alpha = $α$
    .symbol = α
    .meaning = How much of the tree goes into the mix.
term-beta = $β$
    .symbol = β
    .meaning = How much of $x*$ goes into the mix.
term-unit = Unit
    .symbol = f
    .meaning = Shares $f_i$ on the edges of narrow cut $i$ that add up to 1. Its repairs are multiples of them.
term-repair = Repair
    .meaning = The extra shares that are added across a narrow cut when it is $T$-odd.
term-slab = Slab
    .meaning =
        Once some narrow cuts are chosen: the points between two consecutive ones, or beyond the first or the last.
term-leaving = $F_i$
    .symbol = F
    .meaning = The edges from layer $i$ to any later layer. No edge is in two of these sets.
term-dual = Dual
    .meaning =
        Charges on points and cuts that no edge’s cost falls short of. Each counted as often as a path must pay it,
        they add up to a lower bound that anyone can check.

## Prizes

term-prize = $π$
    .symbol = π
    .meaning = A point’s prize. It is lost if the path skips the point.
term-objective = Objective
    .symbol = objective
    .meaning = The cost of a path plus the prizes it misses. Smaller is better.
term-gamma = $γ$
    .symbol = γ
    .meaning = A threshold. The points that the LP visits at least this far are kept.

## Graphs, and later work

term-candidate = $H$
    .symbol = H
    .meaning = A path through all vertices. The three constructions for graphs give $H_A$, $H_B$ and $H_C$.
term-distance = $d$
    .symbol = d
    .meaning = The number of edges on a shortest route from $s$ to $t$.
term-back-edge = Back edge
    .meaning = An edge outside the depth-first tree. It always joins a vertex to one of its ancestors.
term-circulation = Circulation
    .meaning = A flow without source or sink: what enters a vertex also leaves it.
term-theta = $θ$
    .symbol = θ
    .meaning = Sets which cuts make the layers of $H_C$: those with capacity below $2−θ$.
term-entropy = Maximum entropy
    .meaning = Of all ways to draw trees with given chances for the edges, the most evenly spread.
term-lonely = Lonely edge
    .meaning = A tree’s only edge across a narrow cut.
