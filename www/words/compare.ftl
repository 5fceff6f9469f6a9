# Compare: every algorithm that applies, side by side.

## Each algorithm's title, and what it does. Both are also labels in the picture, so they are plain text.

algorithm-best-of-many = Best of many
    .idea = the LP’s trees, and their joins
algorithm-christofides = Christofides
    .idea = Hoogeveen’s: cheapest tree, join
algorithm-prize-collecting = Combined
    .idea = rounds the LP, or grows moats
algorithm-prize-primal-dual = Moat growing
    .idea = a tree that its prizes pay for
algorithm-prize-archer = Archer et al.
    .idea = moats choose whom to visit
algorithm-graphic = Best of three
    .idea = pairing, LP trees or layers
algorithm-graphic-entropy = Entropy
    .idea = a tree to suit each case
algorithm-gao = Gao
    .idea = one edge in each narrow cut
algorithm-deletion = Deletion
    .idea = drops the trees’ lonely edges
algorithm-zenklusen = Zenklusen
    .idea = a better LP solution first
algorithm-sampling = Sampling
    .idea = many maximum-entropy trees
algorithm-polished = Polished
    .idea = sampling, then local search
algorithm-exact = Exact
    .idea = branch and cut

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

## found-path, which stands in for the steps of an algorithm that has none

found-path = The path that it finds
    .source = One run on this instance
found-path-idea = [b|{ $name }]: { $idea }.
found-path-cost =
    { $prizes ->
        [yes] Its [path|path] and the prizes that it misses come to { $cost }, which is { $ratio } times the LP bound.
       *[no] Its [path|path] costs { $cost }, which is { $ratio } times the LP bound.
    }
