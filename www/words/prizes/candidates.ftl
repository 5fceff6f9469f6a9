# Prizes: the best of the candidates.

## candidates

candidates = Take the best candidate
    .source = Section 4.1 of the paper
# Titles in the picture.
candidates-threshold = Threshold γ = { $gamma }
candidates-moats = Moat growing
candidates-rule =
    The kept set changes only where $γ$ passes some point’s $y$, so there are no more sets than points. The algorithm
    rounds each of them, grows the moats, and keeps the [path|path] with the least objective. { $hidden ->
        [0] All of them are drawn.
        [one] The worst threshold is not drawn.
       *[other] The worst { $hidden } thresholds are not drawn.
    }
# One of these three.
candidates-tie = Here the two methods tie.
candidates-rounding-wins = Here rounding wins by { $margin }.
candidates-moats-win = Here moat growing wins by { $margin }.
candidates-answer = The answer has objective { $objective }, which is { $ratio } times the LP bound.
candidates-why-both =
    Why run both? Either can win, and the bounds that come next promise no factor below 2 for either alone. But they are
    weak in opposite places.
candidates-see-moats = See the moats win
candidates-see-rounding = See rounding win
