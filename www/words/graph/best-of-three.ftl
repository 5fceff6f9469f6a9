# Graphs: the best of the three paths.

## few-layers

few-layers = A short spine makes $H_B$ good
    .source = Lemma 13 of the paper
few-layers-recall =
    The third path, $H_B$, is the { path-tab }’s best of many. That proof pays $2−β$ times $c(x*)$ for tree and mix, and on
    average at most $βτ^2/4$ of a unit to [?repair|repair] each cut below $1+τ$, with [?tau|$τ=3−1/β$].
few-layers-units =
    Take $τ=1−θ$, so that those are our cuts and $β=1/(2+θ)$. In a graph, any [join|one edge] across a cut is a unit
    that costs 1.
few-layers-algebra =
    $c([path|H_B])≤(2−β)⋅c(x*)+βτ^2/4⋅"cuts"$ & units cost 1
    $"cuts"≤c("spine")$ & it has a hop for each
    $<κ(n−1)≤κ⋅c(x*)$ & if it is not long
    $c([path|H_B])≤(2−β+κβτ^2/4)⋅c(x*)$ & together
few-layers-claim = $c([path|H_B])≤"line 1"$
few-layers-side-trip = Side trip: the best of many

## best-of-three

best-of-three = One of the three is always good
    .source = Lemma 13 of the paper
# Titles in the picture. The last is shown only after an exact search.
best-of-three-pairing = A: removable pairing
best-of-three-many = B: best of many
best-of-three-traversal = C: layer traversal
best-of-three-exact = Solved exactly

best-of-three-cases = The algorithm keeps the cheapest of the three. Every graph falls under one of their bounds.
# One of these three.
best-of-three-large-lp = Here the waste is at least $σ={ $share }$ times $n−1={ $edges }$, so the proof relies on $H_A$.
best-of-three-short-spine =
    Here the waste is small, and the spine, at { $spine }, is below $κ={ $share
    }$ times $n−1={ $edges }$, so the proof relies on $H_B$.
best-of-three-long-spine =
    Here the waste is small, and the spine, at { $spine }, is at least $κ={ $share
    }$ times $n−1={ $edges }$, so the proof relies on $H_C$.

best-of-three-head = Path & Relied on if & Cost & Bound then
best-of-three-if-large-lp = waste is large
best-of-three-if-short-spine = else, short spine
best-of-three-if-long-spine = else, long spine
# $path is H_A, H_B or H_C.
best-of-three-claim = $c([path|{ $path }])≤"its bound"$

best-of-three-terms =
    The next step makes each bound just under { $promise } times the LP bound. But the first adds 7/12, which matters
    until the LP bound is in the thousands. So the program falls back on exact search, up to $n={ $limit }$ and whenever
    all three paths miss that factor, and promises against the [?optimum|optimum].
best-of-three-searched =
    { $is_exact ->
        [yes] This graph was solved exactly.
       *[no] This graph needed no such search.
    }

## three-cases

three-cases = Where the three cases meet
    .source = Corollaries 8, 9 and 10 of the paper
three-cases-worst = Apart from the 7/12, the promise is the worst of the three factors:
three-cases-algebra =
    $[cut|A]=5/6+3/(4(1+σ))$ & as $n−1≤c(x*)/(1+σ)$
    $[lp|B]=2−β+κβ(1−θ)^2/4$ & with $β=1/(2+θ)$
    $[tree|C]=2−κ+2σ/θ$ &
three-cases-meet =
    Raising $σ$ helps $A$ and hurts $C$. Raising $κ$ helps $C$ and hurts $B$. So they are best set where all three are
    equal, and that common value is least near $θ=0.123$. There it is just under [b|{ $promise }].
three-cases-sigma = Waste $σ={ $sigma }$
three-cases-kappa = Spine $κ={ $kappa }$
three-cases-reset = Back to the paper’s values
three-cases-gap = Why the LP is off by at most { $gap }
three-cases-gap-large =
    The LP’s [?worst-gap|worst gap] must hold for small graphs too, so the 7/12 stays. From 7 vertices on it adds at
    most $7/(72(1+σ))$ to $A$. With that, the three meet just under { $gap }, at $θ≈0.373$, $σ≈0.086$ and $κ≈0.846$.
three-cases-gap-small =
    Up to 6 vertices, follow a simple path of $m$ edges from $s$ to $t$, and fetch each other vertex by a doubled edge.
    That costs $2(n−1)−m$, which for $m≥2$ is at most 8/5 of $n−1$. If the only such path is one edge, it is a bridge
    that $x*$ does not use. Each other way across is longer, so $c(x*)≥n$, and the ratio is at most 3/2.

# Labels of the plot.
three-cases-title = All graphs. Upwards: the spine’s cost over n − 1, capped at 1
three-cases-axis =
    { $print ->
        [yes] the LP’s waste over n − 1, squeezed on the right
       *[no] the LP’s waste over n − 1, squeezed on the right; drag σ
    }
three-cases-pairing = A: pairing
three-cases-many = B: many
three-cases-traversal = C: layers
three-cases-here = this graph ({ $waste }, { $spine })
