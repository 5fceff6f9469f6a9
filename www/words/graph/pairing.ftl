# Graphs: the removable pairing, from the depth-first tree to the path H_A.

## graph-lp

graph-lp = Start from more than a tree
    .source = Mömke and Svensson
graph-lp-three-paths =
    The algorithm builds three paths. For the first, [?candidate|$H_A$], Mömke and Svensson keep more edges than a tree
    needs. Then a vertex whose [?degree|degree] has the wrong [?parity|parity] can be mended by [b|removing] an edge,
    and not only by doubling one.
graph-lp-shares =
    To choose those edges, solve the LP on the graph’s own edges, without its degree rules. These [lp|shares] cost the
    same as $x*$. A [text@virtual|virtual edge] from $s$ to $t$ closes them up.
graph-lp-claim = $"sum of the shares"=c([lp|x*])$

## depth-first

depth-first = Search depth first
    .source = Mömke and Svensson
# In the picture.
depth-first-root = root
depth-first-tree =
    Go as deep as possible, always along the largest share to a new vertex. That gives a [tree|tree], with arrows away
    from its root. { $is_virtual ->
        [yes] It uses the [text@virtual|virtual edge].
       *[no] It does not use the [text@virtual|virtual edge].
    }
depth-first-back-edges =
    Every other edge with a share leads back from a vertex to one of its ancestors.
    { $count ->
        [0] Here no real edge is such a [?back-edge|back edge].
        [one] One real edge is such a [?back-edge|back edge], drawn [lp|dashed].
       *[other] { $count } real edges are such [?back-edge|back edges], drawn [lp|dashed].
    }
# Only with two or more parts.
depth-first-parts =
    The shares fall into { $parts } parts that meet only at single vertices. Each is searched on its own, and a part
    that is one edge is simply doubled.

## circulation

circulation = Choose back edges by a circulation
    .source = Mömke and Svensson; Mucha
circulation-rule =
    Send at least one unit down every [tree|tree edge] that lies on a cycle, and back up along back edges:
    a [?circulation|circulation]. A [b|branch] is all that hangs from one tree edge. The first unit that returns from a
    branch to just above it is free, and every further one costs 1.
# One of these two.
circulation-used =
    { $count ->
        [one] The cheapest circulation uses [lp|1 back edge].
       *[other] The cheapest circulation uses [lp|{ $count } back edges].
    }
circulation-used-with-virtual =
    { $count ->
        [one] The cheapest circulation uses [lp|1 back edge] and the [text@virtual|virtual edge].
       *[other] The cheapest circulation uses [lp|{ $count } back edges] and the [text@virtual|virtual edge].
    }
circulation-cheap =
    With the tree, they keep each part of three or more vertices connected if any one vertex is lost. Mucha showed that
    few units are paid for. Summed over those parts, with the virtual edge:
circulation-claim = $"its cost"≤5/3⋅"shares"−3/2⋅"vertices"$

## removable-pairs

removable-pairs = Many edges can be removed
    .source = Mömke and Svensson
removable-pairs-rule =
    Chosen back edges, and second copies of an edge, are [cut|removable]. One back edge that arrives just above its
    branch forms a [text@pairs|pair] with that branch’s tree edge, which is then removable too; at a root that takes two
    arrivals. Arcs mark the pairs.
    { $edges ->
        [one] Here 1 edge is removable,
       *[other] Here { $edges } edges are removable,
    } { $pairs ->
        [one] and there is 1 pair.
       *[other] and there are { $pairs } pairs.
    }
removable-pairs-connected =
    Remove any of them, but at most one from each pair, and with the virtual edge the graph stays connected: what hung
    from a removed tree edge still hangs from its partner.

## pairing-join

pairing-join = Fix parities by removing too
    .source = Lemma 9 of the paper, after Mucha
# In the picture.
pairing-join-removed = removed
pairing-join-idea =
    Now mend the parities with a [?join|join]: a set of edges, each of which is removed if it is removable and doubled
    otherwise. Mömke and Svensson showed that a join can be drawn at random so that it takes each edge with chance 1/3,
    and never both of a pair. So the more edges are removable, the less is left.
pairing-join-changes =
    { $removed ->
        [one] The cheapest such join [cut|removes] 1 edge and [join|doubles] { $doubled }.
       *[other] The cheapest such join [cut|removes] { $removed } edges and [join|doubles] { $doubled }.
    }
pairing-join-bridges = Parts that are one edge stay doubled.
# Only if it does.
pairing-join-virtual = The join also takes the virtual edge, as a shortest route from $s$ to $t$.
pairing-join-walk =
    What is left can be walked from $s$ to $t$. With $d={ $distance }$, Mucha’s bound, which we only cite, is
pairing-join-claim = $"edges"≤10/9⋅c([lp|x*])+(d+n)/3+4/9$

## pairing-path

pairing-path = The better of two is $H_A$
    .source = Lemma 9 of the paper, after Mucha
# Titles in the picture.
pairing-path-paired = From the pairing
pairing-path-doubled = From a doubled tree
pairing-path-tree = That bound grows with $d$, while that of the doubled tree from the start shrinks. So try both:
pairing-path-claim = $c("doubled tree")≤2n−2−d$
pairing-path-outcome = Skip repeated visits in each. The cheaper [path|path] is [?candidate|$H_A$], at { $cost }.

## nineteen-twelfths

nineteen-twelfths = Whatever $d$ is: 19/12
    .source = Theorem 7 of the paper, after Mucha
nineteen-twelfths-idea =
    One bound rises by 1/3 with each step of $d$, and the other falls by 1. The smaller is at most any average of the
    two, so take the average in which $d$ cancels:
nineteen-twelfths-algebra =
    $3/4⋅[cut|(10/9⋅c(x*)+(d+n)/3+4/9)]$ & the pairing
    $+1/4⋅[tree|(2n−2−d)]$ & the doubled tree
    $=5/6⋅c(x*)+3/4⋅(n−1)+7/12$ & $d$ cancels
    $≤19/12⋅c(x*)+7/12$ & $n−1≤c(x*)$
nineteen-twelfths-claim = $c([path|H_A])≤"line 3"$
nineteen-twelfths-result =
    The last line loses nothing only if the LP has [b|no waste]. So, apart from the 7/12, $H_A$ beats 19/12 when the
    waste is large, and the paper needs something new only when it is small.

# Labels of the plot.
nineteen-twelfths-title = The two bounds on this graph, if s and t were d apart
nineteen-twelfths-axis = distance d from s to t
nineteen-twelfths-pairing = the pairing
nineteen-twelfths-doubled = the doubled tree
nineteen-twelfths-mix = 3/4 of one + 1/4 of the other
nineteen-twelfths-here = here d = { $distance }
