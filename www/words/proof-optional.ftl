# Proof, optional steps: the other analyses of the same algorithm, and the LP's dual.

## Edges that only one cut uses

disjoint-edges = Before the flow: separate edges
    .source = Lemma 2 of the paper

disjoint-edges-idea =
    The paper first repairs without sharing. Cut $i$ gets only [?leaving|$F_i$]: the edges from layer $i$ to later
    layers. No edge then serves two cuts. Say that $x*$ has [join|$b$] on those, [tree|$a$] on edges into layer $i$ from
    earlier ones, and [cut|$j$] on edges that jump over it.
disjoint-edges-algebra =
    $[tree|a]+[join|b]≥2$ & the layer holds no end
    $[tree|a]+[cut|j]<1+τ$ & cut $i−1$ is narrow
    $[join|b]+[cut|j]=1+w$ & cut $i$
    $2[join|b]>2−τ+w$ & first − second + third
disjoint-edges-here =
    This holds for any $τ$. The map has { $tau }, that of the tighter analysis ahead, and in layer { $layer }
    $[tree|a={ $enters }]$ and $[cut|j={ $jumps }]$.
disjoint-edges-first = The first layer is $s$ alone, so there $b=1$ and the bound holds anyway.
disjoint-edges-claim = $[join|b]≥1−τ/2+w/2$

## The first improvement

first-improvement = A first step below 5/3
    .source = Theorem 3 of the paper

first-improvement-idea =
    Take $β=0.35$, so that $α=0.3$ and $τ=1/7$. Repair a $T$-odd narrow cut with a multiple of $x*$ on $F_i$, and assume
    the worst of each quantity.
first-improvement-algebra =
    $"shortfall"≤βτ=1/20$ & worst at $w=0$
    $x*(F_i)≥1−τ/2=13/14$ & Lemma 2
    $"multiple"=(1/20)/(13/14)=7/130$ & fills any cut
    $"repairs"≤τ⋅7/130=1/130$ & chance below $τ$
    $1+α+β+1/130<{ $factor }$ & the $F_i$ are disjoint

## The tighter analysis

tighter = Add only what is missing
    .source = Theorem 4 of the paper

tighter-idea =
    Chance and shortfall are never both at their worst. So give each cut just the multiple of $x*$ on $F_i$ that is sure
    to fill it: its shortfall, over what Lemma 2 promises. Times the chance $w$, that is
tighter-algebra =
    $R=wβ(τ−w)/(1−τ/2+w/2)$ & a cut’s mean use
    $≤2β(√2−√(2−τ))^2$ & where its slope in $w$ is 0
    $2−β+R≤4+β−4√(2β(1−β))$ & $βτ=3β−1$
    $=(9−√33)/2≈{ $factor }$ & least at $1−2β=1/√33$

## Sebő's analysis

eight-fifths = Later, Sebő proved 8/5
    .source = András Sebő, 2012

eight-fifths-idea =
    Take $β=4/9$, so $τ=3/4$. With chance at least $1−w$ a tree crosses a cut by one [?lonely|lonely edge]; repair with
    those. Each lies on its tree’s own path from $s$ to $t$ and serves one cut, so all cost at most $p$, that path’s
    mean cost.
eight-fifths-algebra =
    $wβ(τ−w)/(1−w)≤1/9$ & a cut’s mean use
    $"mean join"≤5/9⋅c(x*)+p/9$ & mix and repairs
    $"mean join"≤c(x*)−p$ & the tree off that path
    $"mean join"≤3/5⋅c(x*)$ & 9/10 and 1/10 of these
    $"mean path"≤8/5⋅c(x*)$ & with the tree, if metric

# Folded under each of the three.
analysis-checks =
    { $print ->
        [yes] Checked on this instance
       *[no] Check it on your instance
    }
analysis-claim = $c([lp|x*])+"bound on the mean join"≤{ $factor }⋅c([lp|x*])$

## The dual

dual = The LP bound, seen from below
    .source = The dual of Definition 1 of the paper

dual-moats =
    Draw a [lp@zones|zone] around each point, perhaps of no size, and [cut@moats|moats] around groups, so that none
    overlap. A path crosses each of them at least twice, in and out, or at least once if it holds just one of $s$ and
    $t$.
dual-total =
    Counted that often, the zones’ radii add up to { $zones } and the moats’ widths to { $moats }. No path is shorter
    than the two together.
dual-claim = $[lp|"zones"]+[cut|"moats"]=c([lp|x*])$
dual-name =
    The best such picture is the [?dual|dual] of the LP. The edges of $x*$ run wholly inside it, and waste nothing.

# Instead, where distances on the map are not the costs, or the points are too many.
dual-tolls =
    { $count ->
        [0] The LP’s [?dual|dual] puts a toll on each point,
        [one] The LP’s [?dual|dual] puts a toll on each point and on one cut,
       *[other] The LP’s [?dual|dual] puts a toll on each point and on { $count } cuts,
    } such that no edge costs less than the tolls it meets.
dual-tolls-bound =
    A path meets each point exactly as often as the LP demands, and crosses each cut at least as often. So it costs at
    least:
dual-tolls-claim = $Σ"toll"⋅"demand"=c([lp|x*])$
dual-cut =
    The [cut@set|cut] around { $names } has a toll of { $toll }. { $parts_ends ->
        [yes] It parts $s$ from $t$, so every path crosses it at least once
       *[no] Every path crosses it at least twice
    } and pays { $paid } or more. $x*$ pays just that.
dual-slider = Cut { $cut } of { $count }, by toll
