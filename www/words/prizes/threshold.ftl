# Prizes: rounding the LP at a threshold.

## threshold

threshold = Keep the points above a threshold
    .source = Section 4.1 of the paper
threshold-rule =
    { $partial ->
        [0] A path cannot visit a point in part, as the LP may.
        [one] A path cannot visit a point in part, as the LP does with 1 point here.
       *[other] A path cannot visit a point in part, as the LP does with { $partial } points here.
    } So keep the points with $y$ at least [?gamma|$γ$], drop the others, and run the { path-tab }’s golden-ratio algorithm
    on what is kept, which stays within $φ≈1.618$ times their own LP bound. This is called [b|rounding]. A higher $γ$
    drops more points, to save travel at the price of their prizes.
threshold-outcome =
    { $kept ->
        [one] Here that keeps 1 point.
       *[other] Here that keeps { $kept } points.
    }
    The [path|path] costs { $cost } and misses { $missed } in [prize|prizes].
threshold-slider = Threshold $γ={ $gamma }$
threshold-plot =
    { $sets ->
        [one] All thresholds give 1 set to try
       *[other] All thresholds give { $sets } different sets to try
    }
# The plot's axis and its three curves.
threshold-axis = threshold γ
threshold-curve-path = path
threshold-curve-missed = missed
threshold-curve-sum = sum
threshold-isolate = Walk through these points on their own
