# LP: a lower bound on every path.

## Degrees alone

lp-degrees = First, get the degrees right
    .source = Towards Definition 1 of the paper

lp-degrees-shares =
    Choosing whole edges is hard, so let each edge be used in part, with a [lp|share] [?x|$x$] between 0 and 1. It then
    costs that share of its cost. The cheapest shares under linear rules are quick to find: that is
    a [?lp|linear program], or LP.
lp-degrees-rule =
    In a path, two edges meet at each point, but only one at $s$ and at $t$. So the first rule is that the shares at
    each point add up to these [?degree|degrees].
lp-degrees-direct = The edge from $s$ to $t$ would end the path too soon, so it is left out.
lp-degrees-flawed =
    { $priced ->
        [yes] The cheapest such shares cost { $cost }.
       *[no] Among the edges tried so far, the cheapest such shares cost { $cost }.
    } A solid edge has share 1. But they are no path, and the degrees cannot see why.
lp-degrees-enough = The cheapest such shares cost { $cost }. A solid edge has share 1.

lp-degrees-task = Draw a loop around a group of points that these edges enter and leave less often than any path must.
lp-degrees-found =
    { $parts_ends ->
        [yes] Your group holds just one of $s$ and $t$, so a path crosses its border at least once.
       *[no] Your group holds both of $s$ and $t$ or neither, so a path crosses its border at least twice.
    } The shares across it add up to only { $across }.
lp-degrees-missed =
    { $parts_ends ->
        [yes] Your group holds just one of $s$ and $t$, so a path need cross its border only once.
       *[no] Your group holds both of $s$ and $t$ or neither, so a path need cross its border only twice.
    } The shares across it add up to { $across }, which is enough.

## The first violated cuts

lp-violated = A path must cross every cut
    .source = Towards Definition 1 of the paper

lp-violated-cut =
    A [?cut|cut] splits the points into a set $S$ and the rest. The edges between the two are [?delta|$δ(S)$], and
    their shares add up to $x(δ(S))$.
lp-violated-rule =
    If $S$ holds just one of $s$ and $t$, a path crosses [b|at least once]. Otherwise one side holds neither, and a path
    must go into that side and come out again: [b|at least twice]. So ask the same of the shares.
lp-violated-found =
    { $count ->
        [one] A search for the weakest cuts finds one that they cross too little:
       *[other] A search for the weakest cuts finds { $count } that they cross too little. One is
    } the [cut@cut{ $cut }|set] of { $names }.
lp-violated-claim = $[lp|x](δ([cut|S]))≥{ $demand }$
lp-violated-table = Set & Crossed & Needed

## The later rounds

lp-rounds = Add those cuts, and solve again
    .source = Section 2 of the paper

lp-rounds-method =
    There are far too many cuts to write down. So a cut’s rule is added only when the shares break it, and the LP is
    solved again, until a search for the weakest cut finds no rule broken.
lp-rounds-state =
    { $priced ->
        [yes] In round { $round } the [lp|shares] cost { $cost }.
       *[no] In round { $round } the [lp|shares] cost { $cost }, on the edges tried so far.
    } { $count ->
        [0] The search finds no cut that they cross too little, so this is the last round.
        [one] The search finds one [cut|cut] that they cross too little.
       *[other] The search finds { $count } [cut|cuts] that they cross too little.
    }
lp-rounds-slider = Round { $round } of { $count }
lp-rounds-plot = The LP’s cost, round by round
lp-rounds-axis = round

## The whole LP

lp-solution = The LP, and its solution $x*$
    .source = Definition 1 of the paper, after Held and Karp

# Only when the degrees were enough, so that no earlier step has shown a cut.
lp-solution-cuts =
    A [?cut|cut] splits the points into a set $S$ and the rest, with the edges [?delta|$δ(S)$] between them. A path
    must cross it: at least twice, in and out, unless it parts $s$ from $t$.
# The code lights one of these six lines, by its position.
lp-solution-program =
    $"minimise  "c([lp|x])=Σc_e[lp|x_e]$ & over all edges $e$
    $[lp|x](δ(v))=2$ & at each point $v$ but $s$ and $t$
    $[lp|x](δ(s))=[lp|x](δ(t))=1$ & at the two ends
    $[lp|x](δ([cut|S]))≥1$ & if $S$ parts $s$ from $t$
    $[lp|x](δ([cut|S]))≥2$ & for every other cut
    $[lp|x]≥0$ & on every edge
lp-solution-bound =
    Any path, with share 1 on its own edges, obeys every line. The cheapest solution [?x-star|$x*$] therefore costs no
    more than any path. Its cost, [lp|$c(x*)={ $bound }$], is the [b|LP bound].
lp-solution-fractional = But { $count } of its edges are used only in part. The task is to round them to a path.
lp-solution-integral = Here every share is 0 or 1, so $x*$ is a path itself, and the best one.

lp-solution-task = Draw a loop around any set $S$ to light its line.
# $sum is the sum of the shares across the set, written out when it is short.
lp-solution-parting-cut = [cut@set|This set] parts $s$ from $t$, so it needs at least 1. It has ${ $sum }$.
lp-solution-other-cut = [cut@set|This set] does not part $s$ from $t$, so it needs at least 2. It has ${ $sum }$.
lp-solution-inner-point = [cut@set|This set] is a single point, so it needs exactly 2. It has ${ $sum }$.
lp-solution-end = [cut@set|This set] is a single end, so it needs exactly 1. It has ${ $sum }$.
