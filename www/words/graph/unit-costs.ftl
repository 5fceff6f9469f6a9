# Graphs: what is special when every edge costs 1.

## unit-costs

unit-costs = When every edge costs 1
    .source = Section 4.2 of the paper

unit-costs-lp =
    The { path-tab }’s [?lp|LP] gives every pair of vertices a share, and its cheapest solution [?x-star|$x*$] costs no more
    than any path. The shares add up to $n−1$, and each pair with a share costs at least 1. Call what is paid beyond
    that [b|waste]:
unit-costs-lp-claim = $c([lp|x*])=n−1+"waste"$
unit-costs-tree =
    Any spanning [?tree|tree] of the graph costs just $n−1$, so the tree is never the problem. Take [tree|this one], of
    shortest routes from $s$. Walk its route to $t$, of length [?distance|$d={ $distance }$], once, and all
    other edges [join|there and back]:
unit-costs-tree-claim = $c("walk")=2(n−1)−d$

unit-costs-question = When is this simple walk at its worst?
unit-costs-far = With $t$ far from $s$
unit-costs-close = With $t$ close to $s$
unit-costs-answer = Only the $d$ edges towards $t$ are walked once, so with a small $d$ it costs nearly $2(n−1)$.
unit-costs-side-trip = Side trip: the LP on this graph

# Under several later steps.
theta-slider = Margin $θ={ $theta }$
