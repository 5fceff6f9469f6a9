# Prizes: the LP, and words that the tab's chapters share.

## prize-lp

prize-lp = Visit each point in part
    .source = Section 4.1 of the paper
# In the picture, beside a point that is visited in part.
prize-lp-extent = y { $extent }
prize-lp-rules =
    The best path is hard to find, so allow more. A [?lp|linear program], or LP, may use an edge with
    a [lp|share] [?x|$x$] and visit a point to an extent [?y|$y$], drawn as how full it is. The edges that leave a set
    $S$ are [?delta|$δ(S)$]. $c(x)$ sums cost times share, and $π(1−y)$ sums prize times the part not visited.
# The code lights one of these six lines, by its position.
prize-lp-program =
    $"minimise  "c([lp|x])+[prize|π](1−y)$ & travel + missed
    $[lp|x](δ(v))=2y_v$ & at each point $v$ but $s$ and $t$
    $[lp|x](δ(s))=[lp|x](δ(t))=1$ & at the two ends
    $[lp|x](δ([cut|S]))≥1$ & if $S$ parts $s$ from $t$
    $[lp|x](δ([cut|S]))≥2y_v$ & if $S$ holds $v$, not $s$ or $t$
    $[lp|x]≥0,"  "0≤y≤1$ & everywhere
prize-lp-bound =
    A path that visits $v$ enters and leaves each such set. So every path obeys every line, with 1 on its own edges and
    points, and none beats the best solution [?x-star|$x*$]. That travels [lp|{ $travel }] and
    misses [prize|{ $missed }]: the [b|LP bound] is { $bound }.

prize-lp-task = Draw a loop around any set $S$.
# $sum is the sum of the shares across the set, written out when it is short.
prize-lp-end = [cut@set|This set] is a single end, so it needs exactly 1. It has ${ $sum }$.
prize-lp-parting-cut = [cut@set|This set] parts $s$ from $t$, so it needs at least 1. It has ${ $sum }$.
prize-lp-inner-point =
    The [cut@set|point] has $y={ $extent }$, so it needs exactly { $demand }. It has ${ $sum }$.
prize-lp-other-cut =
    { $ends ->
        [yes] [cut@set|This set] holds both ends, so take the rest as $S$. Its
       *[no] [cut@set|This set] holds no end. Its
    } fullest point, { $name }, has $y={ $extent }$, so it needs at least { $demand }. It has ${ $sum }$.

## Shared

prizes-none-partial = Here every point is visited fully or not at all, so none is left to decide on.
prizes-nudge = Nudge the prizes
prizes-not-metric =
    The [?metric|triangle inequality] is not known to hold for these costs, so the bounds on cost are not promised.
