# Christofides: the same steps from the minimum spanning tree.

## Its tree

minimum-tree = Why not the cheapest tree?
    .source = Lemma 14 of the paper

minimum-tree-cheap =
    Christofides’ algorithm, as Hoogeveen adapted it to paths, takes the same steps from the minimum
    spanning [tree|tree]. That is at least as cheap as any of ours:
minimum-tree-claim = $c([tree|"minimum tree"])≤c([lp|x*])$
minimum-tree-blind =
    But it is blind to $x*$. It can cross a narrow cut evenly [b|for certain], even one of capacity 1, where the
    shortfall is largest. A tree drawn from $x*$ does so with chance [b|at most $w$], and that factor is what made the
    repairs cheap.
minimum-tree-here =
    { $odd ->
        [0] Here it happens to cross no cut below 2 evenly.
       *[other] Here it crosses { $odd } of the { $count } cuts below 2 evenly.
    } { $crossings ->
        [one] It crosses [cut@set|cut { $cut }], of capacity { $capacity }, once.
        [2] It crosses [cut@set|cut { $cut }], of capacity { $capacity }, twice.
       *[other] It crosses [cut@set|cut { $cut }], of capacity { $capacity }, { $crossings } times.
    } A drawn tree crosses that cut evenly with chance { $chance }.
christofides-see-trap = See Hoogeveen’s trap

# Labels of the bars.
chance-bars-minimum = chance of being T-odd, minimum tree
chance-bars-drawn = tree drawn from x*
chance-bars-limit = its limit w

## Its join

christofides-join = Two bounds on its join
    .source = Lemmas 15 and 16 of the paper

christofides-join-closed =
    With the edge from $s$ to $t$ added, $x*$ crosses every cut at least twice, so half of that pays for
    the [join|join]. This is good when $s$ and $t$ are close.
christofides-join-closed-claim = $c([join|"join"])≤(c([lp|x*])+c(s,t))/2$
christofides-join-open =
    The tree without its own [tree@trunk|path from $s$ to $t$] is a join too: adding it doubles each edge off that path,
    and only $s$ and $t$ stay odd. The tree costs at most $c(x*)$, and that path at least $c(s,t)$.
christofides-join-open-claim = $c([join|"join"])≤c([lp|x*])−c(s,t)$
christofides-join-both = Take 2/3 of the first and 1/3 of the second: $c(s,t)$ cancels, and leaves $2/3⋅c(x*)$.
christofides-join-not-metric = Both bounds need the triangle inequality, so here they can fail.

christofides-theirs = Christofides: the minimum spanning tree
christofides-ours = Best of many: the winning tree
christofides-join-note = tree { $tree } + join { $join }

## Its path

christofides-path = 5/3 against $φ$
    .source = Theorem 8 of the paper

christofides-path-promise =
    So Christofides’ [path|path] is within { $factor } of the LP bound, given the triangle inequality.
christofides-path-claim = $c([path|"path"])≤{ $factor }⋅c([lp|x*])$
christofides-path-tight =
    No better proof exists: as Hoogeveen’s example grows, the path approaches { $factor } times the optimum. One fixed
    tree can be trapped. A tree from $x*$ can be poor too, but on metric costs their mean is within $φ$, and so is the
    best of them.
christofides-path-round-trip = On round trips with metric costs, both algorithms promise 3/2.
christofides-path-tie = Here the two tie.
christofides-path-loses = Here the best of many is cheaper by { $by }.
christofides-path-wins = Here Christofides is cheaper by { $by }: the best of many does not win every time.
christofides-path-note = path { $cost }
