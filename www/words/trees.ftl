# Trees: the LP's solution as an average of spanning trees.

## The trees

trees = $x*$ is an average of trees
    .source = Section 3.1 of the paper

trees-motive =
    Nobody can walk along half an edge. A [?tree|spanning tree], which connects all points without a cycle, is made of
    whole edges, and the next chapters turn any such tree into a path. So look for trees inside $x*$.
trees-average =
    They are always there. Here [lp|$x*$] is the average of { $count } trees, under [?lambda|weights $λ$] that add up
    to 1: an edge’s share is the total weight of the trees that use it.
trees-chosen =
    This is [tree@tree{ $link }|tree { $tree }], of weight { $weight } and cost { $cost }. Costs average as the edges
    do, so the [?mean|mean] tree costs exactly the LP bound:
trees-claim = $"mean "c([tree|"tree"])=c([lp|x*])$

# Instead, when the LP's solution is a path.
trees-integral-heading = Here there is nothing to round
trees-integral =
    The algorithm’s next stage writes $x*$ as an average of [?tree|spanning trees], and turns each into a path. Here
    every share is 0 or 1, so the only tree is $x*$, and it is a [path|path] already.
trees-integral-optimal =
    It costs { $cost }, the LP bound itself, so no path is cheaper. The rest of the algorithm and its proof need a
    harder instance.

## Why they exist

tree-polytope = Why $x*$ splits into trees
    .source = Observation 1 of the paper, and Edmonds’ theorem

tree-polytope-rules =
    A spanning tree on [?n|$n$] points has $n−1$ edges, and at most $|S|−1$ inside any set $S$. Edmonds proved that
    shares are an average of trees [b|exactly when] they obey these two rules.
tree-polytope-count =
    To check them, add up the degrees in $S$. The edges [?inside|$E(S)$] inside count twice, and those that leave count
    once. Say that $S$ holds $k$ of the two ends.
tree-polytope-algebra =
    $2[tree|x*(E(S))]+[cut|x*(δ(S))]=2|S|−k$ & degree rules
    $[cut|x*(δ(S))]≥2−k$ & cut rules
    $[tree|x*(E(S))]≤|S|−1$ & subtract, and halve
    $[tree|x*(E)]=n−1$ & line 1, for all points
tree-polytope-task = Draw a loop around any set $S$.
tree-polytope-here =
    Here $|S|={ $size }$ and $k={ $ends }$, and $2⋅[tree|{ $inside }]+[cut|{ $leaving }]={ $degrees }$.
tree-polytope-claim = $[tree|x*(E(S))]≤|S|−1$

# Labels of the two bars under the map.
degree-bars-by-point = The degrees in S, point by point
degree-bars-by-edge = The same, edge by edge
degree-bars-inside = inside { $amount }
degree-bars-again = again { $amount }
degree-bars-leaving = leaving { $amount }

## Adding them up

tree-stack = A few trees are enough
    .source = Section 2 of the paper

tree-stack-added =
    To check them, add the trees up. [tree|Tree { $tree }] gives its weight, { $weight }, to each of its edges. The
    labels are the [lp|sums] so far.
tree-stack-slider = { $added } of { $count } trees
tree-stack-so-far = Edges that have reached their share in $x*$: { $matched } of { $edges }.
tree-stack-claim = $"edges that match "[lp|x*]="all its edges"$
tree-stack-peeling =
    To find them, do the reverse, and peel trees off $x*$. Call a rule [b|tight] if it holds with equality. By Edmonds’
    theorem some tree has all the tight rules tight too. Take away as much of it as leaves the rest, scaled up again,
    within the rules. What stops you is one more tight rule: an edge is used up, or a set $S$ reaches $|S|−1$.
tree-stack-few =
    Each new tight rule takes away one degree of freedom, and there is at most one for each edge. So the { $edges }
    edges of $x*$ need at most { $edges } trees. Here { $count } do.

## Drawing one

tree-draw = Draw a tree at random
    .source = Section 3.1 of the paper

tree-draw-chance =
    Read the weights as chances, and draw one tree. An edge is then in the tree with [b|chance equal to its share].
tree-draw-mean =
    So on average the tree costs $c(x*)$, and crosses any cut exactly as often as $x*$ does. The proof uses nothing
    else about the draw.
tree-draw-button =
    { $count ->
        [one] Draw a tree
       *[other] Draw { $count }
    }
tree-draw-hint = Draw hundreds, and watch how often each edge turns up.
tree-draw-state =
    Draw { $draws } gave [tree|tree { $tree }]. The labels show how often each edge has turned up, and its share. The
    largest gap is { $gap }.
tree-draw-plot = The largest gap between frequency and share
tree-draw-axis = draws
