# Graphs: the algorithm of the paper's appendix, and its three cases. $promise is the ratio of Christofides.
# In the steps after the first, a case may replace the heading with its own.

entropy-outline = The appendix
entropy-outline-case = Are $s$ and $t$ a third of $c(x*)$ apart?
entropy-outline-tree = Choose a tree to suit the case
entropy-outline-join = Add a join, and bound its cost
entropy-outline-gain = Each case gains on Christofides
entropy-outline-path = Walk, and skip repeated points
entropy-see-case = See case { $case }

## Which case?

entropy-case = The one hard case for Christofides
    .source = Theorem 8 and Algorithm 2 of the paper
entropy-case-bounds =
    Let $r=c(s,t)/c(x*)$. Christofides’ tree costs at most $c(x*)$, and its join has two bounds. So in units of $c(x*)$,
    the two cost at most
entropy-case-algebra =
    $1+(1+r)/2=[lp|3/2+r/2]$ & good if $s$ and $t$ are near
    $1+(1−r)=[tree|2−r]$ & good if they are far
entropy-case-meeting =
    The smaller one reaches { $promise } [b|only at $r=1/3$]. To do better on all graphs, it is enough to do better in
    a [cut|window] around that point.
entropy-case-here = Here $r={ $distance }/{ $lp }$, which is { $share }.
# One of these three follows.
entropy-case-b = That is outside the window: [b|case B].
entropy-case-a1 =
    That is inside the window, and whole edges make up { $whole } of $x*$, at least { $needed }: [b|case A1].
entropy-case-a2 =
    That is inside the window, and whole edges make up only { $whole } of $x*$, below { $needed }: [b|case A2].
entropy-case-slider-paper = Window: the paper’s
entropy-case-slider = Window: 1/3 ± { $window }
entropy-case-widen =
    The paper’s window is about $10^(−51)$ wide. In a wider one you can watch case A on any graph, but A2 may lose its
    guarantee.

# Labels of the plot.
entropy-case-title = Christofides’ tree + join, in LP bounds
entropy-case-axis = r: distance from s to t, in LP bounds
entropy-case-window = window
entropy-case-near = 3/2 + r/2
entropy-case-far = 2 − r
entropy-case-found = this graph: { $ratio }

## The tree

entropy-tree = Choose a tree
    .source = Algorithm 2 of the paper

entropy-tree-a1-heading = A1: keep the whole edges
entropy-tree-a1-keep =
    The LP has nearly decided, so follow it. Its [tree|whole edges] hold no cycle, because $x*$ puts at most $|S|−1$
    inside any set $S$. Complete them to a tree with $k$ edges of the graph, which cost 1 each.
entropy-tree-a1-added =
    { $added ->
        [0] Here $x*$ is a path, so nothing is added, and the tree costs { $cost }.
        [one] Here [prize|1 edge] is added, and the tree costs { $cost }.
       *[other] Here [prize|{ $added } edges] are added, and the tree costs { $cost }.
    }
    A tree has $n−1$ edges, and in this case the whole ones are at least 94% of that:
entropy-tree-a1-claim = $[prize|k]≤0.06⋅(n−1)$

entropy-tree-a2-heading = A2: draw a tree of maximum entropy
entropy-tree-a2-close =
    For round trips on graphs, Oveis Gharan, Saberi and Singh had just beaten 3/2. To borrow their method, close $x*$
    with the edge from $s$ to $t$. Its shares then add up to $n$; scale them by $1−1/n$, to a tree’s $n−1$.
entropy-tree-a2-fit =
    Draw a tree that has each edge with that [lp|chance], from the distribution of [?entropy|maximum entropy]. The fit
    may overshoot each chance by a factor of $1+1/(5n^2)$. As they add up to $n−1$, that still leaves
entropy-tree-a2-claim = $"Pr"["closing edge"]≥1−7/(5n)$
entropy-tree-a2-drawn = This [tree|tree] was drawn by random walks, and costs { $cost }.
entropy-tree-a2-again = Draw another

entropy-tree-b-heading = B: take a minimum spanning tree
entropy-tree-b =
    Outside the window, Christofides’ algorithm needs no help. $x*$ is an average of trees, so the
    cheapest [tree|tree] costs no more than it. In a graph, that is any tree of the graph’s own edges.
entropy-tree-b-claim = $c([tree|"tree"])≤c([lp|x*])$

## The join

entropy-join = Add the cheapest join
    .source = Lemmas 15 to 18 and Theorem 9 of the paper

entropy-join-a1-heading = A1: whole edges pay half
entropy-join-a1-dominator =
    Let $y$ be 1/2 on the [tree|whole edges], now dashed, 1 on the [prize|added ones], and [lp|$x*$] off the tree. It is
    a [?dominator|dominator], for the tree crosses any $T$-odd cut in one of three ways:
entropy-join-a1-algebra =
    $y("cut")≥[prize|1]$ & by an added edge
    $y("cut")≥[tree|1/2+1/2]$ & by two whole edges or more
    $y("cut")≥[lp|2−1]$ & by one whole edge alone
entropy-join-a1-weakest =
    A $T$-odd cut that is crossed only once cannot part $s$ from $t$. So $x*$ has at least 2 there, of which the tree
    hides 1. Here the [cut@set|weakest cut] gets ${ $sum }$.
entropy-join-a1-claim = $c([join|"join"])≤c(y)$
entropy-join-a1-none = Here the tree is a path from $s$ to $t$, so no cut is $T$-odd and the join is empty.

entropy-join-a2-heading = A2: a join just below half
entropy-join-a2-half =
    This [join|join] makes every degree even. The closed $x*$ has at least 2 across every cut, so half of it pays:
entropy-join-a2-structure =
    Cuts that the tree crosses evenly need no pay. Call an edge [b|good] if, with some fixed chance, all its nearly
    smallest cuts are even. The [b|structure theorem] of Oveis Gharan, Saberi and Singh, only cited here, says: either
    good edges hold a fixed part of the shares, or $0.95n$ edges are nearly whole.
entropy-join-a2-paths =
    Without the closing edge, $0.95n−1≥0.94(n−1)$ of those would remain (or all $n−1$, if $n<6$), and that is case A1.
    So here there are good edges.
entropy-join-a2-gain =
    They also proved that the mean join then needs only $1/2−g$ of the closed $x*$, where $g≈4⋅10^(−52)$.

entropy-join-b = The cheapest [join|join] of the marked vertices costs { $cost }.
# One of these two.
entropy-join-near =
    $s$ and $t$ are near, so close [lp|$x*$] with the edge between them. It then has at least 2 across every cut, and
    half of it is a [?dominator|dominator]:
entropy-join-far =
    $s$ and $t$ are far apart, so the tree’s [tree@trunk|own path] between them is long: at least $c(s,t)$. The rest of
    the tree is a join too, since doubling it leaves only $s$ and $t$ odd:
entropy-join-near-claim = $c([join|"join"])≤(c([lp|x*])+c(s,t))/2$
entropy-join-far-claim = $c([join|"join"])≤c([lp|x*])−c(s,t)$

## The gain

entropy-gain = Why this case gains
    .source = Lemmas 18 to 20 of the paper

entropy-gain-a1-heading = A1: at most 1.62
entropy-gain-a1-names =
    Let the whole edges cost $W$. Here $W={ $whole }$, and the added edges cost $k={ $added }$. Then
entropy-gain-a1-algebra =
    $c([tree|"tree"])=W+k$ & whole and added
    $c(y)≤W/2+k+(c(x*)−W)$ & and the rest of $x*$
    $"sum"≤c(x*)+W/2+2k$ & adding the two
    $≤[lp|3/2⋅c(x*)]+[prize|2k]$ & $W≤c(x*)$
    $≤(3/2+[prize|0.12])⋅c(x*)$ & $k≤0.06(n−1)≤0.06c(x*)$
entropy-gain-a1-claim = $c([tree|"tree"])+c(y)≤3/2⋅c([lp|x*])+2k$
entropy-gain-a1-result =
    That is [b|1.62], more than 0.04 below { $promise }, wherever $s$ and $t$ lie. The paper lets a share
    within $10^(−7)$ of 1 count as whole, which changes only the seventh decimal.

entropy-gain-a2-heading = A2: a gain too small to draw
entropy-gain-a2-means =
    The closed $x*$ costs $1+r$ in units of $c(x*)$. The round trip drops the closing edge if it has it, and otherwise
    adds it. On average,
entropy-gain-a2-algebra =
    $[tree|"tree"]≤(1−4/(5n))(1+r)$ & the fitted chances
    $[join|"join"]≤(1/2−g)(1+r)$ & good edges
    $"saved"≥(1−14/(5n))r$ & dropped less added
    $[path|"path"]≤3/2+r/2−g(1+r)−(4−10r)/(5n)$ & tree + join − saved
    $=5/3−4g/3−2/(15n)$ & at $r=1/3$
entropy-gain-a2-claim = $"third bar"≤"line 4 without "g$
entropy-gain-a2-result =
    At $r=1/3$, the room below { $promise } vanishes as $n$ grows. [b|Only $4g/3$ stays], and $r/2$ would soon use it
    up: that is why the window is so narrow.
entropy-gain-a2-widened = In { your } wider window $r={ $share }$, so the last line does not apply.

entropy-gain-b-heading = B: the farther from a third, the better
entropy-gain-b-sum = Add the bounds on tree and join, with $c(s,t)=r⋅c(x*)$. In units of $c(x*)$,
# One of these two.
entropy-gain-near-algebra =
    $[path|"path"]≤[tree|"tree"]+[join|"join"]$ & by shortcuts
    $≤[lp|1]+[join|(1+r)/2]$ & the bound for near ends
    $=5/3−(1/3−r)/2$ & what is taken off is the gain
entropy-gain-far-algebra =
    $[path|"path"]≤[tree|"tree"]+[join|"join"]$ & by shortcuts
    $≤[lp|1]+[join|(1−r)]$ & the bound for far ends
    $=5/3−(r−1/3)$ & what is taken off is the gain
entropy-gain-b-here = Here $r={ $share }$, so the gain is { $gain }.
entropy-gain-b-claim = $[tree|"tree"]+[join|"join"]≤({ $promise }−"gain")⋅c([lp|x*])$
entropy-gain-b-result =
    The gain is least at the window’s edges. The paper puts them $7.8⋅10^(−52)$ below a third and $3.9⋅10^(−52)$ above,
    so that on both sides it is at least $3.9⋅10^(−52)$.

# The bars, and their parts.
entropy-bar-found = Tree + join
entropy-bar-dominator = ≤ tree + y
entropy-bar-added = ≤ 3/2 × LP bound + 2k
entropy-bar-most-added = ≤ 1.62 × LP bound
entropy-bar-bounds = ≤ their two bounds
entropy-bar-trip = Mean round trip, at most
entropy-bar-opened = The same, cut open
entropy-bar-path = Mean path, at most
entropy-bar-promise = To beat: { $promise } × LP bound
entropy-part-tree = tree
entropy-part-join = join
entropy-part-y = y
entropy-part-three-halves = 3/2 × LP bound:
entropy-part-added = 2k:
entropy-part-most-added = 0.12 × LP:
entropy-part-lp = LP bound
entropy-part-bound = join’s bound
entropy-part-mean-tree = mean tree
entropy-part-half = half the closed x*
entropy-part-path = path
entropy-part-dropped = saved
entropy-part-promise = Christofides’ promise

## The path

entropy-path = Just below the ratio of Christofides
    .source = Theorem 10 of the paper
# In cases A1 and B.
entropy-path-walk = Walk every edge and shortcut. The [path|path] costs { $cost }.
entropy-path-a2 =
    Drop the closing edge, or add it if it is missing. A round trip stays connected without one edge, and now only $s$
    and $t$ are odd. Walk and shortcut: the [path|path] costs { $cost }. Only the mean of all draws is promised,
    and only in the paper’s window.
entropy-path-claim = $c([path|"path"])≤{ $promise }⋅c([lp|x*])$
entropy-path-cases = With the paper’s window, every graph falls into a case that gains on { $promise }:
entropy-path-gains =
    $"A1: "0.04$ & whole edges pay half
    $"A2: "3.9⋅10^(−52)$ & on average, by good edges
    $"B: "3.9⋅10^(−52)$ & away from a third
entropy-path-result =
    The least of them is the gain on all graphs. It is of no use in practice, but it shows that { $promise } is no
    barrier there.
