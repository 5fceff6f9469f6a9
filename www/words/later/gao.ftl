# Graphs: Gao's layered tree.

## gao-tree

gao-tree = Cross each narrow cut once
    .source = Gao
gao-tree-layers =
    Gao solves the LP on the graph’s own edges.
    { $layers ->
        [one] Its cuts below 2 make 1 layer.
       *[other] Its cuts below 2 make { $layers } layers.
    }
    He proved that the LP’s edges can span each layer with a [tree|tree], and link neighbouring layers by [cut|one
    edge].
gao-tree-cost = With general costs such a tree may be dear. Here each of its edges costs 1, so none is cheaper:
gao-tree-claim = $c([tree|"tree"])=n−1≤c([lp|x*])$

## gao-join

gao-join = No narrow cut needs repair
    .source = Gao
gao-join-half =
    The tree crosses every narrow cut an odd number of times, so the [join|join] has to cross only cuts where the LP
    has at least 2. Half of the LP then pays for it:
gao-join-claim = $c([join|"join"])≤c([lp|x*])/2$

## gao-path

gao-path = The best that the LP allows on graphs
    .source = Gao
gao-path-tight =
    Shortcuts give the [path|path]. Where $s$ and $t$ differ, no algorithm can promise less than { $promise } of the LP
    bound: { $print ->
        [yes] a family of graphs with that gap
       *[no] the gallery’s family with that gap
    } shows that the [?worst-gap|worst-case integrality gap] is that large.
gao-path-claim = $c([path|"path"])≤{ $promise }⋅c([lp|x*])$
