# Compare: every algorithm that applies, side by side.

## The algorithms' names, which are also labels in the picture

compare-name-best-of-many = Best of many
compare-name-christofides = Christofides
compare-name-prize-collecting = Combined
compare-name-prize-primal-dual = Moat growing
compare-name-prize-archer = Archer et al.
compare-name-graphic = Best of three
compare-name-graphic-entropy = Entropy
compare-name-gao = Gao
compare-name-deletion = Deletion
compare-name-zenklusen = Zenklusen
compare-name-sampling = Sampling
compare-name-polished = Polished
compare-name-exact = Exact

## What each does, also under its name in the picture

compare-idea-best-of-many = the LP’s trees, and their joins
compare-idea-christofides = Hoogeveen’s: cheapest tree, join
compare-idea-prize-collecting = rounds the LP, or grows moats
compare-idea-prize-primal-dual = a tree that its prizes pay for
compare-idea-prize-archer = moats choose whom to visit
compare-idea-graphic = pairing, LP trees or layers
compare-idea-graphic-entropy = a tree to suit each case
compare-idea-gao = one edge in each narrow cut
compare-idea-deletion = drops the trees’ lonely edges
compare-idea-zenklusen = a better LP solution first
compare-idea-sampling = many maximum-entropy trees
compare-idea-polished = sampling, then local search
compare-idea-exact = branch and cut
# $year is that of the algorithm's guarantee.
compare-dated =
    { $later ->
        [yes] { $name }, as of { $year }
       *[no] { $name }, { $year }
    }
compare-note = { $cost } · { $idea }

## compare

compare = Is $φ$ the end of the story?
    .source = The paper and later work
# The heading on the Prizes tab.
compare-prizes = Three ways to choose

# Under a name in the picture, in place of a plain cost.
compare-unproven = { $cost }, not proven
compare-failed = no result
compare-stopped = stopped
compare-waiting = waiting…

# Until the optimum is known, the state of the search in later/exact.ftl stands here.
compare-optimum =
    The [?optimum|optimum] is { $optimum }. Divided by the LP bound, that is this instance’s [?gap|integrality gap]:
    { $gap }.
# On the Prizes tab, while the optimum is not known.
compare-no-optimum = The [?optimum|optimum] is worked out only for small instances. It is at least the LP bound.

compare-head = Algorithm & × LP & × opt. & Promise & Time
compare-promise-lp = { $promise } × LP
compare-promise-optimum = { $promise } × opt.
compare-instant = <1 ms
compare-milliseconds = { $time } ms
compare-seconds = { $time } s

compare-promises =
    A promise against the LP bound holds against the optimum too, and limits
    the [?worst-gap|worst-case integrality gap]. One against the optimum does not.

# For an algorithm that failed, and for one that does not apply. The solver words the reasons.
compare-failure = { $algorithm }: { $error }.
compare-refusal = { $reason }.
compare-history = What came after →
compare-open =
    { $print ->
        [yes] What each does
       *[no] What each does, and its steps
    }
compare-ideas-head = Algorithm & Its idea
