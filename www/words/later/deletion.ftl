# Best-of-many with deletion, for one tree and then on average.

## lonely-edges

lonely-edges = Lonely edges
    .source = Sebő and van Zuylen, after Gottschalk and Vygen
lonely-edges-trees =
    Gottschalk and Vygen split $x*$ into trees with more care: a narrow cut of capacity $2−a$ is crossed just once by
    the first trees, up to weight $a$.
lonely-edges-count =
    Sebő and van Zuylen call that one edge [?lonely|lonely].
    { $lonely ->
        [one] This [tree|tree] has [cut|1 lonely edge], between its two layers.
       *[other] This [tree|tree] has [cut|{ $lonely } lonely edges], one between each two of its layers.
    }
# Also in the steps that follow.
lonely-edges-slider = Tree { $tree } of { $count }, weight { $weight }

## deletion-forest

deletion-forest = Delete them
    .source = Sebő and van Zuylen
deletion-forest-saving = That saves { $saving }, and leaves a [tree|forest] with one piece for each layer.
deletion-forest-odd =
    It seems reckless. But each of those cuts is now $T$-odd for the [join|new $T$], so the join has to cross it anyway.

## deletion-join

deletion-join = Join, with foresight
    .source = Sebő and van Zuylen
deletion-join-charges =
    An edge of the [join|join] that jumps over a layer may leave it stranded. So such an edge is charged in advance for
    fetching the layers it skips.
deletion-join-cost = The join chosen at those prices costs { $cost }, plus { $charges } of such charges.

## deletion-reconnect

deletion-reconnect = Reconnect what is left apart
    .source = Sebő and van Zuylen
deletion-reconnect-rule =
    If pieces remain, bring back the cheapest lonely edges, twice each so that parities stay right.
    { $edges ->
        [0] Here the join has connected everything, so nothing is needed.
        [one] Here there are 2 pieces, so [cut|1 edge comes] back.
       *[other] Here there are { $pieces } pieces, so [cut|{ $edges } edges come] back.
    }
deletion-reconnect-claim = $[join|"join"]+[cut|"doubled"]≤"join with charges"$
deletion-reconnect-cost = The path costs { $cost }; the same tree without deletion gives { $ordinary }.

## deletion-bound

deletion-bound = One of the two joins is cheap
    .source = Sebő and van Zuylen
deletion-bound-trunk =
    Let $p={ $trunk }$ be the mean cost of a tree’s own path from $s$ to $t$. Both bounds below need metric costs. The
    first, which Sebő and van Zuylen proved, is good when $p$ is small. The second is good when it is large, and holds
    because a tree without that path is a join.
deletion-bound-with-claim = $"mean with deletion"≤3/2⋅c([lp|x*])+p/16$
deletion-bound-without-claim = $"mean without"≤2c([lp|x*])−p$
deletion-bound-promise =
    Take 16/17 of the first and 1/17 of the second: $p$ cancels, and leaves { $promise } of the LP bound. The
    best [path|path] of either kind costs { $cost }.
