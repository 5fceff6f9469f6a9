# Proof: the main line, from dominators to the golden ratio.

## Dominators

dominator = Why $y$ pays for the join
    .source = Section 2 of the paper, after Edmonds and Johnson

dominator-definition =
    Shares $y$ with at least 1 across every $T$-odd cut are a [?dominator|dominator]. [b|The cheapest join costs no
    more than any dominator.]
dominator-moats =
    Edmonds and Johnson proved that [join@moats|moats] like these always exist: each surrounds an odd number of the
    points of $T$, none overlap, and their total width is the cost of the cheapest join.
dominator-rings =
    Slice the moats into thin rings. Each ring is a $T$-odd cut, so $y$ puts at least 1 across it. And an edge is at
    least as long as all the rings it crosses are thick.
dominator-tolls =
    Edmonds and Johnson proved that there are always tolls on $T$-odd cuts, together worth the cheapest join, such that
    no edge costs less than the tolls it crosses. The table adds up those of cuts that hold the same points of $T$. In
    the plane they are [?moat|moats].
dominator-algebra =
    $c(y)≥Σ[join|"thickness"]⋅y("ring")$ & over all rings
    $≥Σ[join|"thickness"]$ & $y$ puts 1 across each
    $=c([join|"cheapest join"])$ & Edmonds and Johnson
dominator-toll-algebra =
    $c(y)≥Σ[join|"toll"]⋅y("cut")$ & edges cover their tolls
    $≥Σ[join|"toll"]$ & $y$ puts 1 across each
    $=c([join|"cheapest join"])$ & Edmonds and Johnson
dominator-claim = $Σ[join|"moat’s width"]=c([join|"join"])$
dominator-ring = For example, [lp|$x*$] is a dominator. Across the [cut@ring|dark ring] it puts ${ $sum }$.
dominator-toll-claim = $Σ[join|"toll"]=c([join|"join"])$
dominator-not-metric =
    Without the triangle inequality, the pairing used here may be dearer than the cheapest join, and these tolls bound
    only pairings.
dominator-claim-not-metric = $Σ[join|"toll"]≤c([join|"pairing"])$
dominator-table = Points of $T$ inside & Toll
dominator-slider = Set { $set } of { $count }, by toll
dominator-other-tolls = { $count } more sets

# The check, in later steps, that their y is a dominator.
dominator-check = $y([cut|"weakest odd cut"])≥1$

## The mix

five-thirds = Mix the tree and $x*$: 5/3
    .source = Theorem 2 of the paper

five-thirds-mix =
    Where $x*$ is weak, the tree is strong. So try the [?mix|mix] $y=α⋅[tree|"tree"]+β⋅[lp|x*]$, with
    weights [?alpha|$α$] and [?beta|$β$], on the two kinds of $T$-odd cut:
five-thirds-algebra =
    $y("parts "s" from "t)≥[tree|2α]+[lp|β]$ & tree twice, $x*$ once
    $y("any other")≥[tree|α]+[lp|2β]$ & tree once, $x*$ twice
    $"mean "c(y)=(α+β)⋅c(x*)$ & mean tree is $c(x*)$
five-thirds-result =
    With $α=β=1/3$ both kinds get 1. So on metric costs the mean join is at most $2/3$ of $c(x*)$, and with the tree the
    mean path is within [b|5/3].
five-thirds-question = Would half of the tree alone be a dominator?
five-thirds-yes = Yes
five-thirds-no = No
five-thirds-answer = It serves the first kind, but the tree crosses the second cut shown only once, which gives 1/2.

five-thirds-parting = A T-odd cut that parts s from t
five-thirds-other = A T-odd cut that does not
five-thirds-note = y gets 1/3 of the tree’s { $crossings } and of x*’s { $capacity }, which is { $gets }

## A cheaper mix

shortfall = Less tree, more $x*$
    .source = Section 3.3 of the paper

shortfall-cheaper =
    Keep $α+2β=1$, so that the second kind stays safe. The mix then costs $α+β=1−β$, so a larger $β$ is cheaper. But a
    $T$-odd cut of the first kind, with capacity $1+w$, now lacks up to
shortfall-algebra =
    $1−[tree|2α]−[lp|β(1+w)]$ & the tree crosses twice
    $=3β−1−βw$ & $α=1−2β$
    $=[join|β(τ−w)]$ & naming $τ=3−1/β$
# $state is one of the next two texts.
shortfall-tau = So [b|only cuts with $w<τ$ fall short], and that is what $τ$ means; now $τ={ $tau }$. { $state }
shortfall-some =
    { $count ->
        [one] For tree { $tree }, one cut below 2 is short. It is [cut@set|shaded], and gets { $gets }.
       *[other] For tree { $tree }, { $count } cuts below 2 are short. The [cut@set|shaded one] gets least, { $gets }.
    }
shortfall-none = For tree { $tree }, no cut below 2 is short.

shortfall-question = As $β$ grows from 1/3, which cuts fall short first?
shortfall-capacity-one = Capacity 1
shortfall-capacity-one-reason = They get least, but they are never $T$-odd, so they need nothing.
shortfall-narrowest = Narrowest $T$-odd
shortfall-narrowest-reason = Among those crossed twice, $τ$ passes the smallest $w$ first.
shortfall-widest = Widest $T$-odd
shortfall-widest-reason = A wider cut gets more from $x*$, so it holds out longer.

# With α on a slider of its own.
shortfall-more = Other mixes
shortfall-untie = Set $α$ freely
shortfall-tie = Keep $α+2β=1$ again
shortfall-untied =
    The mix $y=α⋅[tree|"tree"]+β⋅[lp|x*]$ gives a $T$-odd cut at least $2α+β(1+w)$ if it parts $s$ from $t$ with
    capacity $1+w$, and at least $α+2β$ otherwise.
shortfall-alpha-slider = $α={ $alpha }$
shortfall-unproven = With $α+2β<1$, cuts of the second kind can fall short too, and nothing is proven.
shortfall-safe =
    With $2α+β≥1$ and $α+2β≥1$, no cut can fall short. On metric costs that proves a factor of about { $ratio }.
shortfall-too-wide =
    Cuts with $w$ below $τ=(1−2α)/β−1={ $tau }$ can fall short. Above 1 they may cross, so nothing is proven.
shortfall-free =
    Only cuts with $w$ below $τ=(1−2α)/β−1={ $tau
    }$ can fall short. Repaired as in the next steps, this mix proves about { $ratio } on metric costs.

# Labels of the bars.
mix-bars-tree = α × tree’s crossings
mix-bars-lp = β × capacity
mix-bars-missing = shortfall
mix-bars-even = not T-odd: needs nothing
cut-bars-excess = w = { $excess }

## Repairs

repairs = Top up the cuts that fall short
    .source = Lemma 4 of the paper

repairs-units =
    Give each narrow cut $i$ a [b|unit] $f_i$: shares on its own edges that add up to 1. Whenever the cut is $T$-odd,
    add its shortfall times that unit. The map has $β={ $beta }$.
repairs-algebra =
    $y=α⋅[tree|"tree"]+β⋅[lp|x*]$ & the mix
    $+[join|Σβ(τ−w_i)⋅f_i]$ & over $T$-odd narrow cuts
repairs-here =
    { $odd ->
        [yes] For tree { $tree }, [cut@cut{ $link }|cut { $cut }] is $T$-odd and gets { $before } from the mix.
       *[no] For tree { $tree }, [cut@cut{ $link }|cut { $cut }] is not $T$-odd. It gets { $before } from the mix.
    } The [join|repairs] of all cuts add { $added } across it, which makes { $after }.
repairs-none = At $τ={ $tau }$ no narrow cut is $T$-odd for tree { $tree }, so it needs no repair.
repairs-wish =
    One edge can cross many narrow cuts, and must not pay for them all. [b|Can the units fit into $x*$ together], so
    that $Σf_i≤x*$?

## Slabs

slabs = Any $k$ narrow cuts hold $k$ units
    .source = Towards Lemma 3 of the paper

slabs-slicing =
    Take any $k$ narrow cuts. They nest, so they slice the points into $k+1$ [?slab|slabs]: one with $s$, one with $t$,
    and $k−1$ with neither. An edge in any of these cuts joins two different slabs.
slabs-algebra =
    $2⋅[lp|x*("their edges")]=Σx*(δ("slab"))$ & each has two ends
    $≥1+2(k−1)+1$ & cut rules
    $=2k$ &
slabs-task = Try to pick cuts whose edges hold less than 1 each.
slabs-here = With $k={ $count }$, the slabs are crossed ${ $sum }$ in all.
slabs-claim = $[lp|x*("their edges")]≥k$

# Labels of the row of slabs.
slab-crossed = crossed { $total }
slab-demand = at least { $demand }
slab-with-end = { $end }, { $others } more

## The flow

flow = So every cut gets its own unit
    .source = Lemma 3 of the paper

flow-network =
    Picture pipes. A source offers 1 to each [cut|narrow cut]. A cut may pass it on to any of its [lp|edges], and an
    edge may pass at most its share on to the sink.
flow-bottleneck =
    Ford and Fulkerson’s max-flow min-cut theorem says that as much gets through as it costs to block every route.
    Blocking a narrow cut at the source costs 1. If $k$ of the { $count } are left open, all their edges must be
    blocked, and by the slabs that costs at least $k$. In all that is at least $({ $count }−k)+k$, so [b|everything gets
    through].
flow-result =
    What cut $i$ sends to its edges is its unit $f_i$; that of [cut@cut{ $link }|cut { $cut }] is drawn dark. No edge
    takes more than its share, so [b|$Σf_i≤x*$].
flow-claim = $"flow"="narrow cuts"$
flow-claim-edges = $"fullest edge’s use"/"share"≤1$
flow-label = { $sent } from its { $share }

# Labels of the network.
network-source = source
network-sink = sink
network-cuts = cuts { $first }–{ $last }, 1 each
network-edges = edges’ shares

## What the repairs cost

repair-cost = All repairs together are cheap
    .source = Lemma 4 of the paper

repair-cost-each =
    A narrow cut of excess $w$ is repaired with chance at most $w$, and then takes $β(τ−w)$ of its unit. So the mean
    repairs cost
repair-cost-algebra =
    $Σ"Pr"["repair"]⋅β(τ−w_i)⋅c(f_i)$ & over narrow cuts
    $≤Σ[join|w_i β(τ−w_i)]⋅c(f_i)$ & chance at most $w$
    $≤[join|βτ^2/4]⋅Σc(f_i)$ & the top, at $w=τ/2$
    $≤[join|βτ^2/4]⋅c([lp|x*])$ & $Σf_i≤x*$
repair-cost-result =
    Cuts that lack much are seldom $T$-odd, and those that often are lack little. And because the units share $x*$, it
    does [b|not matter how many cuts there are].
repair-cost-claim = $"mean "c([join|"repairs"])≤βτ^2/4⋅c([lp|x*])$
repair-cost-none = On { your } instance no narrow cut is ever $T$-odd, so all lie on the axis.

# Labels of the plot.
repair-cost-title = Chance of a repair × shortfall, for the cuts below 2
repair-cost-axis = the cut’s excess w
repair-cost-peak = never above βτ²/4 = { $peak }
repair-cost-curve = at most w · β(τ − w)
repair-cost-dot =
    { $count ->
        [one] 1 cut
       *[other] { $count } cuts
    }

## The golden ratio

golden-ratio = The golden ratio
    .source = Lemma 4 and Theorem 1 of the paper

golden-ratio-balance =
    A larger $β$ makes the [lp|mix] cheaper and the [join|repairs] dearer. On metric costs, the mean path divided by
    $c(x*)$ is at most
golden-ratio-algebra =
    $[tree|1]+[lp|(α+β)]+[join|βτ^2/4]$ & tree, mix and repairs
    $=2−β+βτ^2/4$ & $α=1−2β$
    $=2−β+(9β−6+1/β)/4$ & $τ=3−1/β$
    $=1/2+5β/4+1/(4β)$ & collecting terms
golden-ratio-equality =
    The last two terms always multiply to $5/16$, so their sum is least when they are equal, at $β=1/√5$. The bound is
    then [path|$1/2+2√(5/16)=(1+√5)/2=φ$].
golden-ratio-best = Back to the best $β$

golden-ratio-question = At $β=1/3$, how many of the { $count } cuts below 2 can need a repair?
golden-ratio-none = None
golden-ratio-some = Those crossed evenly
golden-ratio-all = All
golden-ratio-answer = There $τ=0$, so no cut falls short, and the curve starts at the 5/3 of the plain mix.

# Labels of the plot.
golden-ratio-title = What the proof promises, as a multiple of the LP bound
golden-ratio-axis =
    { $print ->
        [yes] β
       *[no] β: drag it
    }
golden-ratio-mix = tree + mix: 2 − β
golden-ratio-repairs = repairs: βτ²/4
golden-ratio-handle =
    { $best ->
        [yes] { $mix } + { $repairs } = { $total } ≈ φ
       *[no] { $mix } + { $repairs } = { $total }
    }

## The chain

chain = The whole proof in one line
    .source = Theorem 1 and Corollary 1 of the paper

chain-means = All costs are means over the trees, and the winner is no dearer than the mean path.
chain-not-metric =
    All costs are means over the trees. Without the triangle inequality the first two links can fail, and nothing is
    promised.
chain-claim-path = $[path|"path"]≤[tree|"tree"]+[join|"join"]$
chain-claim-join = $[join|"join"]≤c(y)$
chain-claim-promise = $[tree|"tree"]+c(y)≤{ $factor }⋅c([lp|x*])$
chain-gap =
    So on metric costs the optimum is never above $φ$ times the LP bound either. One family of instances comes as close
    to 3/2 times as you like. The [?worst-gap|worst gap] is thus at least 3/2 and at most $φ$.
chain-see-gap = See that family
chain-skip = Skip the optional steps →
chain-analyses = The same bars for the other analyses

# Labels of the bars.
chain-bar-path = Mean path
chain-bar-join = ≤ tree + join, by shortcuts
chain-bar-dominator = ≤ tree + y, a dominator
chain-bar-promise = ≤ { $factor } × LP bound
chain-path = path
chain-tree = tree
chain-join = join
chain-mix = mix
chain-repairs = repairs
chain-promise = promise
