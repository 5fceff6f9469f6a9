# Prizes: a path algorithm as a black box.

## archer-survivors

archer-survivors = Let the moats choose the points
    .source = Archer, Bateni, Hajiaghayi and Karloff
archer-survivors-budgets =
    Moat growing may double the travel, where the golden-ratio algorithm loses only $φ$. But that must be told which
    points to visit. To choose them without a prize LP, grow the [cut@moats|moats] again with far larger budgets: each
    prize divided by $2−φ$.
archer-survivors-count =
    A point whose group dies even so is dropped.
    { $dead ->
        [0] Here that is none of the { $points } points: it takes prizes that are small beside the costs.
        [one] Here that is 1 of the { $points } points.
       *[other] Here that is { $dead } of the { $points } points.
    }
archer-survivors-shrink = See it with small prizes
archer-survivors-reason =
    The dropped prizes are small beside the [prize@moats-out|moats that they paid for]. Any path either misses those
    prizes too, or must cross those moats to fetch them.
archer-survivors-claim = $[prize|"dropped"]=(2−φ)⋅"their moats"$
archer-survivors-cited =
    Archer et al. also show that the survivors are cheap to visit: one that the best path skips has paid for its own
    connection. The paper only cites this analysis, as Theorem 5.

## archer-paths

archer-paths = The better of two paths
    .source = Theorem 5, cited from Archer et al., and Corollary 3
# Titles in the picture.
archer-paths-grown = Moat growing
archer-paths-rounded = Golden ratio on the survivors
archer-paths-better =
    Keep the better of two [path|paths]. If the best of all paths travels $C$ and misses $M$, Archer et al.’s analysis
    bounds their objectives by
archer-paths-algebra =
    $[cut|2C+M]$ & moat growing
    $[path|{ $travel }C+{ $prizes }M]$ & $φ$ on the survivors
archer-paths-plot = The smaller of the two peaks at { $promise }
archer-paths-axis = M as a share of the optimum
archer-paths-line-moats = moats
archer-paths-line-survivors = survivors
archer-paths-promise =
    They proved 241/121, with Christofides’ algorithm on the survivors; { $promise } is this paper’s corollary. Unlike
    its { $combined }, both compare with the optimum, not with the LP.
# Only when the optimum is known.
archer-paths-claim = $"objective"≤{ $promise }⋅"optimum"$
