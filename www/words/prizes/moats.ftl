# Prizes: growing moats.

## moats-start

moats-start = A second way: grow moats
    .source = Chaudhuri, Godfrey, Rao and Talwar
moats-start-budgets =
    A threshold looks only at $y$, however large the prize. This method lets the prizes themselves pay for edges.
    Each point gets a budget, a quarter of its [prize|prize], and spends it on widening a [?moat|moat] around itself.
moats-start-groups =
    When moats have covered an edge, it is bought: its two groups merge and pool what is left. A group with nothing left
    dies. The group of $s$ never grows; that of $t$ grows until it reaches $s$, whatever it costs.
moats-start-circles = The [cut@moats|circles] show how far each budget would reach alone.
# For matrices, graphs and other norms.
moats-start-regions = Distances on this map are not the costs, so groups will be drawn as regions.
moats-start-no-budgets = Here no point between the ends has a prize, so there is no budget to show.
moats-start-question = Can a point whose group has died still be connected?
moats-start-yes = Yes
moats-start-no = No
moats-start-answer = Its moat stops but stays, and a living group can still grow into it and take it in.

## moats-grow

moats-grow = The moats grow
    .source = Chaudhuri, Godfrey, Rao and Talwar
moats-grow-rule =
    Every living group widens its [cut@moats|moat] by 1 in each unit of time, and pays 1 for that, however many points
    it has. { $drawn ->
        [yes] Dead groups’ moats are grey.
       *[no] The regions are the groups, and the dead ones are grey.
    } { $print ->
        [yes] The line under the map is the time, and its marks are the events.
       *[no] Drag along the track under the map, whose marks are the events.
    }
moats-grow-nothing = No moat grows here: $t$ is at $s$ already, and no other point has both a budget and a way to go.
moats-grow-slider = Time { $time }
moats-grow-previous = Previous event
moats-grow-next = Next event
moats-grow-no-event = No moats have met yet, and no budget is spent.
# $told is one of the next two texts.
moats-grow-event = [b|Event { $event } of { $count }.] { $told }
# $first and $second are names of points.
moats-grow-merge =
    Moats cover the [tree|edge] between { $first } and { $second }, and so have paid for it.
    { $reaches_s ->
        [yes] The group is joined to $s$ and stops growing.
       *[no] The two groups go on as one.
    }
moats-grow-death =
    { $count ->
        [one] Point { $names }, ringed, has spent its budget and dies.
       *[other] Points { $names }, ringed, have spent their budget, and their group dies.
    }
moats-grow-claim = $c([tree|"edge"])=[cut|"widths it crosses"]$
# The two rows of marks on the track.
moats-grow-merges = merges
moats-grow-deaths = deaths

## moats-prune

moats-prune = Prune what did not pay
    .source = Chaudhuri, Godfrey, Rao and Talwar
moats-prune-rule =
    Keep the [tree|tree] of bought edges that reach $s$. While a group that once died hangs from it by one edge, cut
    that group off.
    { $removed ->
        [0] Here there is no such group.
        [one] That removes the dotted edge.
       *[other] That removes the { $removed } dotted edges.
    }
moats-prune-kinds =
    What is left, the moats can pay for. Add up their widths: $W_t$ for [tree@moats-t|those around $t$], $W_+$ for
    the [cut@moats-in|others around a point of the tree], and $W_−$ for [prize@moats-out|the rest].
moats-prune-tree =
    At any moment the tree links $k$ groups by $k−1$ edges, with $2k−2$ ends. The group of $s$ has at least one of these
    and, after pruning, each dead group at least two. So the growing moats hold at most two ends each, with one to
    spare: count two for each, but only one for the moat of $t$. Summed over time:
moats-prune-tree-claim = $c([tree|"tree"])≤W_t+2W_+$
moats-prune-missed = The points left out lie in dead groups, which spent a full quarter of their prizes:
moats-prune-missed-claim = $[prize|"missed"]=4W_−$

## moats-path

moats-path = Walk round the tree
    .source = Chaudhuri, Godfrey, Rao and Talwar
moats-path-walk =
    Follow the [tree|tree] from $s$ to $t$, going down each side branch and back, and skip the points already seen.
moats-path-objective =
    This [path|path] has objective { $cost } + { $missed } missed = { $objective }. The moats pay for both parts:
moats-path-algebra =
    $"objective"≤2c([tree|"tree"])+[prize|"missed"]$ & no edge thrice
    $≤2(W_t+2W_+)+4W_−$ & the pruning
    $=2(W_t+2W_++2W_−)$ & factoring out 2
    $=2[cut|W]$ & naming the bracket
moats-path-claim = $"objective"≤2[cut|W]$
moats-path-quarter =
    So $W$ counts each moat once if it surrounds $t$, and otherwise twice. That is why a budget is a quarter: it makes
    a moat that loses prizes count the same as one that buys edges.
