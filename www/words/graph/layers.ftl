# Graphs: the layer traversal, which gives the path H_C.

## graph-layers

graph-layers = If the LP wastes little, use its layers
    .source = Algorithm 1 of the paper
graph-layers-motive =
    When its waste is small, [lp|$x*$] lies almost wholly on edges of the graph. Then its shape can guide a walk.
# There are always at least two layers.
graph-layers-cuts =
    Take the [?cut|cuts] between $s$ and $t$ whose [?capacity|capacity], the sum of the shares across them, is below
    $2−θ$, for a small [?theta|margin $θ$]. These [?narrow|narrow cuts] never cross, so they slice the vertices
    into [?layer|layers] from $s$ to $t$: here { $layers }.
graph-layers-plan =
    The plan is a route through all layers in order, the [b|spine]. The next two steps show that $x*$ leaves room for
    one that wastes little, if it wastes little itself.
graph-layers-side-trip = Side trip: why they never cross

## layer-links

layer-links = Each layer is tied to the next
    .source = Lemmas 11 and 12, and Corollary 6, of the paper
layer-links-middle =
    Let [tree|$A$] and [join|$B$] be two layers in a row, without $s$ and $t$. The LP makes $x*$ leave each at least
    twice. An edge that does so either [path|joins them], or crosses one of the two [cut|narrow cuts] around them.
halves-algebra =
    $4≤x*(δ([tree|A]))+x*(δ([join|B]))$ & the LP’s cut rules
    $≤2[path|x*(A,B)]+[cut|"both cuts"]$ & edge by edge
    $<2[path|x*(A,B)]+2(2−θ)$ & they are narrow
    $θ<[path|x*(A,B)]$ & rearranged
halves-claim = $[path|x*(A,B)]≥θ$
layer-links-ends-too =
    { $print ->
        [yes] Next to $s$ or $t$ the same count works with one layer and one cut.
       *[no] Next to $s$ or $t$ the same count works with one layer and one cut; slide to the first cut.
    }
# Instead, at the first and the last cut.
layer-links-end =
    Let [tree|$A$] be an end and [join|$B$] the layer next to it. The LP makes $x*$ leave $B$ at least twice. An edge
    that does so either [path|leads to $A$], or crosses the [cut|narrow cut] on the far side.
layer-links-end-algebra =
    $2≤x*(δ([join|B]))$ & the LP’s cut rule
    $≤[path|x*(A,B)]+[cut|"that cut"]$ & edge by edge
    $<[path|x*(A,B)]+2−θ$ & it is narrow
    $θ<[path|x*(A,B)]$ & rearranged
layer-links-two = With only $s$ and $t$, the one edge between them has share 1.

# Labels of the four parts.
halves-before = earlier
halves-after = later
halves-first = A, crossed { $total }
halves-second = B, crossed { $total }
halves-cut = { $capacity } < 2 − θ

## theta-connected

theta-connected = And each layer holds together
    .source = Lemma 12 and Corollary 7 of the paper
theta-connected-split =
    Split one layer into any two halves [tree|$A$] and [join|$B$]. They too lie between two narrow cuts and hold no
    end, so the same count applies:
theta-connected-flow =
    So no split of a layer is weaker than $θ$. By max-flow min-cut, $x*$ can carry a flow of $θ$ between any two of its
    vertices without leaving it.
theta-connected-task = Draw a loop around part of a layer, to split it as weakly as you can.
theta-connected-here = This split of layer { $layer } has { $between } between its halves.
theta-connected-unsplit = Your set must hold some vertices of a layer, and not all.
theta-connected-none = Here every layer is a single vertex, so there is nothing to split.

## spine

spine = The spine wastes little if the LP does
    .source = Algorithm 1 and Lemma 13 of the paper
spine-built =
    A hop wastes its length less 1. From each layer take the cheapest hop to the next, and link those inside each layer
    by the route that wastes least. This [tree|spine] costs { $cost } and wastes { $waste }.
spine-between =
    Between neighbouring layers $x*$ has more than $θ$, all on hops that waste at least as much as ours. So it pays at
    least $θ$ times our waste there.
spine-within =
    Inside a layer it holds a flow of $θ$, all on routes that waste at least as much as ours. No edge is counted twice,
    so in all:
spine-claim = $θ⋅"waste"([tree|"spine"])≤"waste"([lp|x*])$

## fetch

fetch = Fetch the other vertices
    .source = Lemmas 10 and 13 of the paper
fetch-missed =
    { $missed ->
        [0] The spine misses no vertex here.
        [one] The spine misses 1 vertex.
       *[other] The spine misses { $missed } vertices.
    } While any is missed, one lies next to a vertex that is reached, as the graph is connected. Fetch it by
    going [join|there and back], which costs 2 and keeps every parity. If the spine has $m$ hops, the walk costs
fetch-algebra =
    $c([tree|"spine"])+[join|2(n−1−m)]$ & it visits $m+1$ vertices
    $=2(n−1)−c("spine")+2⋅"waste"("spine")$ & $m$ is cost less waste
fetch-result = For the same waste, a [b|longer] spine means a cheaper walk.
fetch-claim = $c("walk")="that formula"$

## layer-path

layer-path = A long spine makes $H_C$ good
    .source = Lemma 13 of the paper
layer-path-shortcuts =
    Skipping repeated visits gives the [path|path] $H_C$. With the bound on the spine’s waste:
layer-path-claim = $c([path|H_C])≤2(n−1)−c("spine")+2⋅"waste"(x*)/θ$
layer-path-when =
    Call the spine [b|long] if it costs at least $κ(n−1)$, and the LP’s waste [b|small] if it is below $σ(n−1)$. The
    borders $κ$ and $σ$ are chosen at the end. If both hold,
layer-path-algebra =
    $c([path|H_C])≤(2−κ+2σ/θ)⋅(n−1)$ & long, and small
    $≤(2−κ+2σ/θ)⋅c(x*)$ & $n−1≤c(x*)$
