# Zenklusen's algorithm: the cuts below 3, the good solution, and its tree.

## zenklusen-cuts

zenklusen-cuts = All cuts below 3
    .source = Zenklusen
zenklusen-cuts-few =
    Zenklusen looks past the narrow cuts, at every cut between $s$ and $t$ where [lp|$x*$] has less than 3. They can
    cross, but by a theorem of Karger their number grows only like $n^4$, at most.
    { $cuts ->
        [one] Here there is [cut@chosen|just one], and it has { $capacity }.
       *[other] Here there are { $cuts } of them, and [cut@chosen|this one] has { $capacity }.
    }
zenklusen-cuts-good =
    A path crosses such a cut by one edge, or at least 3 times. Call an LP solution [?y|$y$] [b|good] if it does the
    same on all of them.
zenklusen-cuts-slider = Cut { $cut } of { $count }

## zenklusen-rounds

zenklusen-rounds = Search for a good solution
    .source = Zenklusen
# When there are no rounds, this is all.
zenklusen-rounds-none = Here $x*$ itself is good, so there is nothing to search for.
zenklusen-rounds-heading = Round { $round }: not good yet
# In the first round, and in the later ones.
zenklusen-rounds-first = $x*$ itself is not good. It puts { $across } across [cut@chosen|this cut], in several pieces.
zenklusen-rounds-later =
    { $cuts ->
        [one] This is the cheapest solution that is good on the 1 cut so far.
       *[other] This is the cheapest solution that is good on the { $cuts } cuts so far.
    }
    It costs { $cost }. It puts { $across } across [cut@chosen|this cut], in several pieces.
zenklusen-rounds-search =
    So the cut joins the search. A dynamic programme chooses the cuts to cross by a single edge, and solves a small LP
    between each two of them.
zenklusen-rounds-slider = Round { $round } of { $count }

## zenklusen-good

zenklusen-good = The cheapest good solution
    .source = Zenklusen
zenklusen-good-cheapest =
    { $cuts ->
        [one] This [lp|$y$] is good on [cut@chosen|the only cut], across which it has { $across }.
       *[other] This [lp|$y$] is good on all { $cuts } cuts; across [cut@chosen|this one] it has { $across }.
    }
    Every path is good too, so $y$ costs no more than the best of them:
# The second stands in until the optimum is known.
zenklusen-good-optimum-claim = $c([lp|y])≤"optimum"$
zenklusen-good-path-claim = $c([lp|y])≤"any path"$

## zenklusen-join

zenklusen-join = A tree inside $y$, and its join
    .source = Zenklusen
zenklusen-join-tree = Take the cheapest [tree|tree] among the edges of $y$.
zenklusen-join-tree-claim = $c([tree|"tree"])≤c([lp|y])$
zenklusen-join-quarter =
    Where $y$ has a single edge the tree has it too, and needs no repair. Across every other cut, $x*$ and $y$ together
    have at least 4. So a quarter of them is a dominator, and on metric costs:
zenklusen-join-claim = $c([join|"join"])≤(c([lp|x*])+c([lp|y]))/4$

## zenklusen-path

zenklusen-path = As good as Christofides on round trips
    .source = Zenklusen
zenklusen-path-promise =
    Since $x*$ costs no more than $y$, on metric costs tree and join together cost at most { $promise } of $y$, and so
    of the optimum. The [path|path] has caught up with Christofides’ bound for round trips.
zenklusen-path-claim = $c([path|"path"])≤{ $promise }⋅c([lp|y])$
zenklusen-path-gap =
    The comparison is with the optimum, not the LP bound, so it says nothing about
    the [?worst-gap|worst-case integrality gap].
