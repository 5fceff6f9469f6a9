# T-join: mending the parities of a tree.

## The points of wrong parity

parity = Which degrees are wrong?
    .source = Section 3.1 of the paper

parity-walk =
    We want one walk along all of the [tree|tree’s] edges, from $s$ to $t$. Except at its ends, a walk leaves a point as
    often as it arrives. So it needs odd degree at $s$ and $t$, and even degree everywhere else.
parity-wrong = The set [join|$T$] holds the points of [?parity|wrong parity]: $s$ or $t$ if its degree is
    even, and every other point whose degree is odd.
parity-even =
    $T$ has an even size. Degrees add up to twice the edges, so an even number of points have odd degree; and $T$
    differs from those at just two points, $s$ and $t$.

parity-task = Click every point of $T$ in tree { $tree }.
parity-found = In tree { $tree }, [join|$T$] has { $count } points, marked with diamonds: { $names }.
parity-none = In tree { $tree }, $T$ is empty: the tree is a path from $s$ to $t$ already.
parity-mistake =
    { $end ->
        [yes] The end { $name } has degree { $degree } and needs an odd one,
       *[no] Point { $name } has degree { $degree } and needs an even one,
    } { $belongs ->
        [yes] so it belongs in $T$.
       *[no] so it is fine as it is.
    }

## The join

join = Pair them up, cheaply
    .source = Definition 2 of the paper

join-definition =
    A [?join|$T$-join] is a set of edges that has odd degree at exactly the [join|points of $T$]. Added to the tree, it
    flips those parities and no others, so all of them come right.
join-matching =
    Since $T$ has an even size, its points can be paired off, and the pairs are a $T$-join. Going straight is never
    dearer than a detour, so the cheapest pairing is the cheapest join. A matching algorithm finds it quickly.
join-matching-not-metric =
    Since $T$ has an even size, its points can be paired off, and the pairs are a $T$-join. The cheapest pairing is
    used here. Without the [?metric|triangle inequality], a join that takes detours may be cheaper still.

join-task = Pair up the { $count } diamonds as cheaply as you can, by clicking them two by two.
join-so-far =
    { $count ->
        [one] One diamond is left.
       *[other] { $count } diamonds are left.
    }
join-stray = { $name } has the right parity already, and a new edge would spoil it. Click it again to let go.
join-cheapest = Your pairs cost { $cost }, and no pairing is cheaper.
join-dearer = Your pairs do mend every parity, but they cost { $cost }, and another pairing costs only { $least }.
join-found =
    { $count ->
        [one] Here the [join|join] is one edge.
       *[other] Here the [join|join] has { $count } edges.
    } It costs { $cost }, which is { $share } of the LP bound.
join-empty = In tree { $tree }, $T$ is empty, so the join has no edges.
