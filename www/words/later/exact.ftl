# Branch and cut, as far as it has got.

## exact-search

exact-search = The true optimum
    .source = Branch and cut
exact-search-branch =
    Branch and cut starts from a good [path|path] and the same LP. While the two differ, it adds stronger cuts, and
    then splits on a fractional edge: one subproblem must use it and the other must not.
exact-search-bound =
    A subproblem whose LP bound reaches the best known path is dropped. When none is left, that path is optimal. This
    can take exponential time.

# The state of the search, also shown in Compare: one of these four,
exact-search-proven =
    { $subproblems ->
        [0] The [?optimum|optimum] is { $optimum }, and the LP bound alone proves it.
        [one] The [?optimum|optimum] is { $optimum }, and the proof took 1 subproblem.
       *[other] The [?optimum|optimum] is { $optimum }, and the proof took { $subproblems } subproblems.
    }
exact-search-failed = The exact search failed: { $error }.
exact-search-stopped-early = The exact search was stopped before it had a result.
exact-search-no-result = The exact search for the [?optimum|optimum] has no result yet.
# or one of these three,
exact-search-running = The exact search is running.
exact-search-stopped = The exact search was stopped.
exact-search-out-of-memory = The exact search is out of memory for this instance.
# which this follows.
exact-search-range = The [?optimum|optimum] lies between { $bound } and { $cost }; neither is proven to be it.

exact-search-stop = Stop the exact search
exact-search-restart = Restart the exact search

## exact-gap

exact-gap = Where the distance comes from
    .source = Branch and cut
# The bars and their parts.
exact-gap-lp = LP bound
exact-gap-bar-optimum = The optimum
exact-gap-bar-unproven = The optimum is at least
exact-gap-bar-found = Best of many
exact-gap-part-gap = gap
exact-gap-part-loss = loss
exact-gap-reasons =
    The best of many can be above the LP bound for two reasons: the LP may underestimate, and rounding may lose
    something.
# Until the optimum is known, the state of the search stands here.
exact-gap-outcome = Here the [?gap|integrality gap] is { $gap }, and the [path|path] is { $excess } above the optimum.
