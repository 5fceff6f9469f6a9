# Run: the algorithm as a film. A line of the pseudocode has at most two sentences, which hold on every instance. A
# caption stands in the picture, so it is plain text on one short line, and it is about this instance.

## The steps

run-points = The points
    .source = Section 1 of the paper
run-lp = The Held–Karp LP
    .source = Definition 1 of the paper
run-trees = A spanning tree drawn from $x*$
    .source = Section 3.1 of the paper
run-join = A minimum $T$-join
    .source = Section 3.1 of the paper
run-path = The walk and its shortcuts
    .source = Section 3.1 of the paper
run-best = The best of the paths
    .source = Section 3.1 of the paper
run-layers = The layers of the narrow cuts
    .source = Lemma 1 of the paper

## The pseudocode

run-title = Best-of-many Christofides
run-line-lp = Solve the Held–Karp LP
run-line-decompose = Split $x*$ into spanning trees
run-line-draw = Draw a random tree by its weight
run-line-join = Add a minimum $T$-join
run-line-shortcut = Walk every edge, and shortcut
run-line-best = Repeat for each tree; keep the best
run-line-layers = Analysis: narrow cuts form layers

run-count-of-trees =
    { $count ->
        [one] 1 tree
       *[other] { $count } trees
    }
run-count-of-layers = { $count } layers

## The sentences

run-points-text =
    { $round_trip ->
        [yes] We want a cheap tour that starts at $s$, visits every point once, and returns to a copy of $s$, called $t$.
       *[no] We want a cheap path from $s$ to $t$ that visits every point once.
    }
run-lp-text =
    The [?lp|LP] gives edges values from 0 to 1, with the degrees of a path, at least 1 across every $s$–$t$ [?cut|cut],
    and at least 2 across any other. No path costs less than its solution [lp|$x*$].
run-decompose-text =
    { $integral ->
        [yes] Here [lp|$x*$] is integral: it is a path already, and so its own only [?tree|spanning tree].
       *[no] [lp|$x*$] is a convex combination of [?tree|spanning trees]. The weights of the trees that hold an edge add
            up to that edge’s value.
    }
run-draw-text =
    { $integral ->
        [yes] Here [lp|$x*$] is integral: it is a path already, so there is only one [tree|tree] to draw.
       *[no] [lp|$x*$] is a weighted average of [?tree|spanning trees]. A [tree|tree] drawn by these weights costs as
            much as [lp|$x*$] in expectation, which is what the proof builds on.
    }
run-minimum-text =
    Christofides’ algorithm takes the [tree|minimum spanning tree] instead. No tree is cheaper, but nothing keeps its
    join small.
run-own-text = Any [?tree|spanning tree] can go through the next two lines. Only the trees of [lp|$x*$] have the guarantee.
run-join-text =
    A path has odd [?degree|degree] at $s$ and $t$ and even degree elsewhere, and [join|$T$] holds the vertices whose
    degree in the tree has the wrong parity. Adding the [join|cheapest pairing] of $T$ fixes them all.
run-path-text =
    Tree and join together have an [?walk|Euler walk] from $s$ to $t$. { $metric ->
        [yes] Skipping its repeated vertices gives a [path|path], at no extra cost by the [?metric|triangle inequality].
       *[no] Skipping its repeated vertices gives a [path|path], which may cost more without the [?metric|triangle inequality].
    }
run-others-text = Every tree of [lp|$x*$] goes through lines 4 and 5. A cheap tree may need an expensive join.
run-best-text =
    The [path|cheapest path] is the answer, and here it costs { $ratio } times the LP bound. { $metric ->
        [yes] On no instance is that factor above $φ≈1.618$.
       *[no] Without the [?metric|triangle inequality] there is no guarantee.
    }
run-layers-text =
    An $s$–$t$ cut is [?narrow|narrow] if [lp|$x*$] has less than $1+τ$ across it. Narrow cuts are nested, so they slice
    the vertices into [cut|layers], which only the proof of the factor $φ$ uses.

## The captions

run-caption-play = Press Play to watch the algorithm on these points
run-caption-solve =
    { $round ->
        [1] Round 1: solve with the degree constraints alone
       *[other] Round { $round }: add the violated cuts, and solve again
    }
run-caption-round =
    { $count ->
        [one] Round { $round } leaves too little across this cut
       *[other] Round { $round } leaves too little across { $count } cuts
    }
run-caption-settle =
    { $integral ->
        [yes] No cut is violated: x* is a path of cost { $bound }
       *[no] No cut is violated: this is x*, of cost { $bound }
    }
run-caption-split =
    { $count ->
        [one] x* is a single spanning tree
       *[other] x* is a weighted average of { $count } spanning trees
    }
run-caption-draw = A tree’s weight is its probability of being drawn
run-caption-drawn = { $name }, which is drawn with probability { $weight }
run-caption-tree = { $name } costs { $cost }
run-caption-parity =
    { $count ->
        [0] Every degree has the right parity, so T is empty
       *[other] T: the { $count } vertices whose degree has the wrong parity
    }
run-caption-join =
    { $count ->
        [0] T is empty, so the join has no edges
       *[other] The cheapest pairing of T costs { $cost }
    }
run-caption-walk = An Euler walk from s to t uses every edge once
run-caption-shortcuts =
    { $count ->
        [0] No vertex is repeated: the path costs { $cost }
        [one] Skip 1 repeated visit: from { $walk } to { $cost }
       *[other] Skip { $count } repeated visits: from { $walk } to { $cost }
    }
run-caption-other = { $name }: add its join, walk, and shortcut
run-caption-winner = { $name } gives the cheapest path, at { $cost }
run-caption-cut = Cut { $cut } of { $count }: x* sums to { $capacity } < 1 + τ across it
run-caption-layers =
    { $count ->
        [one] 1 narrow cut makes { $layers } layers from s to t
       *[other] { $count } nested narrow cuts make { $layers } layers from s to t
    }
run-caption-odd-cuts = { $name } makes { $odd } of { $count } narrow cuts T-odd
run-violation-label = { $across } across, needs { $demand }
run-repeat-label = repeated
run-card-title = Tree { $tree } · weight { $weight }
run-odd-cut-label = { $capacity }, T-odd

## The switches

run-switch-lp = LP solution
run-switch-tree = Tree
run-switch-join = T-join
run-switch-path = Path
run-switch-cuts = Narrow cuts
run-switch-moats = Moats
run-switch-optimum = Optimum

run-optimum-found = The [text@optimum|optimum] costs { $cost }.
run-optimum-searching = Searching for the optimum…
run-optimum-so-far = The [text@optimum|best path found so far] costs { $cost }, and none costs less than { $bound }.

## The trees

run-tree-name = Tree { $tree }
run-minimum-name = The minimum spanning tree
run-own-name =
    { $print ->
        [yes] The chosen tree
       *[no] Your tree
    }
run-minimum-row = Minimum
run-source-lp = drawn from x*
run-source-minimum = the minimum spanning tree
run-source-own = your own
run-table-head = & weight & tree & join & path
run-table-head-with-draws = & weight & drawn & tree & join & path
run-draws-so-far =
    { $count ->
        [one] 1 draw so far.
       *[other] { $count } draws so far.
    }
run-draw-button =
    { $count ->
        [one] Draw again
       *[other] Draw { $count }
    }

run-swap-hint = Click an edge of your tree to swap it for another.
run-swap-text = Without that edge the tree has two halves. Click a dotted edge to join them, or a vertex in each half.
run-caption-swap = Choose an edge between the two halves
run-swap-put-in = Put in { $from }–{ $to }
run-swap-cancel = Keep the old edge

## From an integral LP to a fractional one

run-fractional-add = Add a point that makes $x*$ fractional
run-fractional-ends = Make $x*$ fractional: go from { $from } to { $to }
run-fractional-nudge = Nudge the points until $x*$ is fractional
run-fractional-surprise = Show points with a fractional $x*$

## What an edge or a cut says when it is pointed at

run-remark-edge = [b|Edge { $from }–{ $to }] costs { $cost }
run-remark-value = $x*={ $value }$, { $trees }
run-remark-prize-value = $x*={ $value }$
run-remark-no-tree = in no tree of $x*$
run-remark-every-tree = in every tree
run-remark-one-tree = in tree { $tree }
run-remark-some-trees = in trees { $others } and { $last }
run-remark-many-trees = in { $count } of the { $total } trees
run-remark-cut = [b|Cut { $cut }] has capacity { $capacity }. This tree crosses it { $count ->
        [one] once,
        [2] twice,
       *[other] { $count } times,
    } { $odd ->
        [yes] so it is [join|$T$-odd].
       *[no] so it is not $T$-odd.
    }
run-remark-more-cuts =
    { $count ->
        [one] 1 more cut runs here.
       *[other] { $count } more cuts run here.
    }

## Prizes

run-prize-lp = The prize-collecting LP
    .source = Section 4.1 of the paper
run-threshold = Rounding at a threshold
    .source = Section 4.1 of the paper
run-moats = The primal-dual method
    .source = Section 4.1 of the paper
run-prize-best = The best of the candidates
    .source = Section 4.1 of the paper

run-prizes-title = Prize-collecting paths
run-line-prize-lp = Solve the prize-collecting LP
run-line-threshold = Round it at every threshold $γ$
run-line-moats = Run the primal-dual method
run-line-prize-best = Keep the best of these paths

run-points-prizes-text =
    { $round_trip ->
        [yes] A tour from $s$ may leave points out, but then it pays their [prize|prizes].
       *[no] A path from $s$ to $t$ may leave points out, but then it pays their [prize|prizes].
    } We want the least total of travel and missed prizes.
run-prize-lp-text =
    The [?lp|LP] gives each edge a value, and each vertex a value $y$ from 0 to 1 that says how much it is visited. No
    path has a smaller total than its solution.
run-threshold-text =
    Keep the vertices with $y≥γ$, and find a [path|path] through them by best-of-many Christofides. Only the values
    that $y$ takes need to be tried as $γ$.
run-moats-text =
    Groups of vertices grow [cut@moats|moats] until their budgets, a quarter of their prizes, run out, and moats that
    touch buy an edge. A walk around the pruned [tree|tree] gives another [path|path].
run-prize-best-text =
    The [path|path] with the least total is the answer, and here that is { $ratio } times the LP bound. { $metric ->
        [yes] On no instance is that factor above { $factor }.
       *[no] Without the [?metric|triangle inequality] there is no guarantee.
    }

run-caption-prize-lp =
    { $count ->
        [0] The LP visits each vertex fully or not at all
        [one] The LP visits 1 vertex only in part
       *[other] The LP visits { $count } vertices only in part
    }
run-caption-threshold = The threshold γ = { $gamma } keeps { $count } vertices
run-caption-moats = Moats grow, and those that touch buy an edge
run-caption-moats-path = Prune the tree, walk around it, and shortcut
run-caption-prize-winner = The best total of travel and missed prizes is { $objective }
run-prizes-head = & travel & missed & total
run-threshold-row = $γ={ $gamma }$
run-moats-row = Primal-dual

## Graphs

run-graph-lp = The Held–Karp LP of a graph
    .source = Section 4.2 of the paper
run-pairing = A path from removable pairs
    .source = Section 4.2 of the paper
run-many = A path from best-of-many
    .source = Section 4.2 of the paper
run-traversal = A path along the layers
    .source = Section 4.2 of the paper
run-graph-best = The best of the three paths
    .source = Section 4.2 of the paper

run-graph-title = Paths in unit-weight graphs
run-line-pairing = $H_A$: remove and double edges
run-line-many = $H_B$: run best-of-many Christofides
run-line-traversal = $H_C$: traverse the layers
run-line-graph-best = Keep the shortest of the three

run-points-graph-text =
    { $round_trip ->
        [yes] We want a short tour from $s$ through every vertex of this graph.
       *[no] We want a short path from $s$ to $t$ through every vertex of this graph.
    } The cost between two vertices is the number of edges on a shortest route.
run-graph-lp-text =
    The [?lp|LP] gives each pair of vertices a value from 0 to 1, with enough across every [?cut|cut]. No path costs less
    than its solution [lp|$x*$].
run-pairing-text =
    Mömke and Svensson’s method keeps a [tree|connected part] of the graph, and fixes its parities by removing some edges
    and [join|doubling] others. It does well when [lp|$x*$] costs clearly more than $n−1$.
run-many-text =
    Each [tree|spanning tree] of [lp|$x*$] gets a [join|$T$-join], and the best [path|path] is kept. It does well when
    there are few [?narrow|narrow cuts].
run-traversal-text =
    A [tree|cheap path] crosses the [cut|layers] from $s$ to $t$, and each vertex that it misses is fetched by a
    doubled [join|edge]. It does well when that path is long.
run-graph-best-text =
    The [path|shortest path] is the answer, and here it costs { $ratio } times the LP bound. On no graph does it cost
    more than { $factor } times the optimum.

run-caption-kept = These edges keep the graph connected
run-caption-spine = A path through the layers, with the missed vertices attached
run-caption-best-tree = The spanning tree of x* that does best
run-caption-doubled =
    { $count ->
        [0] No edge has to be doubled
        [one] Doubling 1 edge gives an Euler walk
       *[other] Doubling { $count } edges gives an Euler walk
    }
run-caption-candidate = After shortcuts the path costs { $cost }
run-caption-graph-winner =
    { $is_exact ->
        [yes] An exact search settles this graph, at { $cost }
       *[no] The shortest of the three costs { $cost }
    }
run-graph-head = & path & × LP bound
run-pairing-row = $H_A$
run-many-row = $H_B$
run-traversal-row = $H_C$

## Any algorithm of Compare

run-result = The algorithm’s path
    .source = Compare
run-line-result = Find a path: { $idea }
run-result-text =
    { $prizes ->
        [yes] Travel and missed prizes come to { $cost }, which is { $ratio } times the LP bound.
       *[no] The [path|path] costs { $cost }, which is { $ratio } times the LP bound.
    } { $finished ->
        [yes] {""}
       *[no] The search has not finished, so it may find a cheaper one.
    }
run-result-back = Back to Compare
