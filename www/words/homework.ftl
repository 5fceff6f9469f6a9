# Homework: the printed sheet, then its key. Each must stay within two pages.

homework-file-title =
    { $count ->
        [one] Worksheet { $first }
       *[other] Worksheets { $first } to { $last }
    }
# Seen on the screen only.
homework-printing =
    Print this on A4 or Letter, without the browser’s headers and footers. Each sheet is the two sides of one leaf.{ $keys ->
        [yes] { " " }The answers start on page { $page }.
       *[no] { "" }
    }

## The sheet
##
## A text that ends in -blanks has a row of blanks to a line, and & between their labels.

homework-title = Worksheet { $seed }: from the LP to a path
homework-name = Name
homework-share-on = { $share } on { $edges }

homework-setting = A cheap path from $s$ to $t$ through { $count } points
homework-setting-costs = The costs $c$ are the distances on the map, rounded up. They obey the triangle inequality.
homework-setting-lp =
    The LP finds the cheapest shares $x≥0$ of the edges that obey two rules. Write $x(δ(S))$ for the total share of the
    edges with just one end in the set $S$.
homework-setting-degrees = [b|Degrees:] the shares add up to 1 at $s$ and at $t$, and to 2 at every other point.
homework-setting-cuts = [b|Cuts:] $x(δ(S))≥1$ if $S$ holds just one of $s$ and $t$,
    and $x(δ(S))≥2$ if it holds neither and is not empty.
homework-link =
    { $known ->
        [yes] Explore this instance at
       *[no] To explore this instance, open goldenpath and add this to its address:
    }

homework-violated = 1. A violated cut
homework-violated-given =
    The LP is solved in rounds, adding cut rules as they are broken. Round { $round } has cost { $cost }, and gives
    these [lp|shares $x$]: { $shares }.
homework-violated-task =
    On the maps, a solid edge has share 1. Find a set $S$ for which $x$ breaks the cut rule, and draw a loop around it.
homework-violated-blanks =
    $S=$
    $x(δ(S))=$ & but the rule asks for

homework-trees = 2. A decomposition
homework-trees-given = The last round has cost { $cost }, and gives the [lp|optimum $x*$]: { $shares }.
homework-trees-task =
    Write $x*$ as a weighted average of three [tree|spanning trees]: their weights $λ$ add up to 1, and each
    edge’s share is the total weight of the trees that hold it. Draw them below. Do not use the tree of question 3.
homework-trees-hint = Hint: which edges must be in every tree, and how many more does a tree need?
homework-trees-blanks = $λ=$

homework-join = 3. The set $T$ and the cheapest join
homework-join-given = Another decomposition of $x*$ holds this [tree|tree], of cost { $cost }: { $edges }.
homework-join-task =
    Mark the set [join|$T$] of points of wrong parity: $s$ or $t$ if its degree in the tree is even, and any other point
    if its degree is odd. Try every way to pair up $T$, and draw the cheapest: the [join|join].
homework-join-blanks =
    $T=$
    Pairings and costs
    Join & Its cost

homework-path = 4. The path
homework-path-task =
    Find a walk from $s$ to $t$ that uses each edge of the tree and of your join once; an edge of both is used twice.
    Shorten it to a [path|path]: keep only the first visit to each point, but only the last to $t$. Draw the path, and
    check that its cost lies between that of $x*$ and that of tree and join together.
homework-path-blanks =
    Walk
    Path
    Its cost & Tree + join

homework-narrow = 5. The narrow cuts
homework-narrow-task =
    A set $U$ that holds $s$ but not $t$ is a [cut|narrow cut] if its capacity $x*(δ(U))$ is below 2. Here there
    are { $count }, each inside the next. The first holds only $s$, and has capacity 1. Draw the others, and give the
    points that each adds, and its capacity.
homework-narrow-blanks = $U_{ $number }$ adds & cap.

homework-repair = 6. One repair
homework-repair-given =
    To pay for the join, the mix $y={ $alpha }⋅[tree|"tree"]+{ $beta }⋅[lp|x*]$ needs 1 across each cut with an odd
    number of points of $T$ inside. Here “tree” is 1 on each edge of the pale band.
homework-repair-task =
    Among the narrow cuts, find such a $U$ that falls short. Find its cheapest unit $f$: shares on edges across $U$ that
    add up to 1, none above its share in $x*$. The [join|repair] adds the shortfall times $f$ to $y$. What does it cost?
homework-repair-blanks =
    $U=$ & $y(δ(U))=$
    $f=$ & Repair’s cost

# For screen readers.
homework-picture-shares = The points, with the shares of the edges
homework-picture-blank = The points, to draw on
homework-picture-tree = A spanning tree
homework-picture-join = The tree, with the points of T and their join
homework-picture-path = The path, over the tree and the join
homework-picture-both = The shares of the edges, over the tree
homework-picture-layers = The layers between the narrow cuts
homework-picture-repair = A narrow cut, and the edges across it

## The key

key-title = Key to worksheet { $seed }
key-corner = Worked answers, and the others that are right

key-violated =
    Take [cut|$S$] = { $set }. { $count ->
        [0] No edge of $x$ leaves it,
       *[other] The edges of $x$ that leave it are { $edges },
    } so $x(δ(S))={ $sum }$. { $parts_ends ->
        [yes] It holds just one end, so the rule asks for 1.
       *[no] It holds neither end, so the rule asks for 2.
    }
key-violated-others =
    { $count ->
        [0] No other cut is violated.
       *[other] [b|Also right:] { $cuts }. No other cut is violated.
    }
key-violated-other = { $set } with { $capacity } < { $demand }
key-violated-sides = The points outside a set make the same cut, so they are right too.

key-trees-check =
    Every tree holds the edges of share 1, drawn thin, so only the thick ones are to be chosen. As a check, the trees’
    costs average to $c(x*)={ $cost }$.
key-trees-caption = $λ={ $weight }$, cost { $cost }
key-trees-others = [b|Also right:] take one line from each box, and deal its three parts to the three trees{ $thirds ->
        [yes] , in any order.
       *[no] : the first to the tree of weight 1/2, the others in either order.
    } Without the tree of question 3, that makes { $count } decompositions, and there are no others of three trees.

key-join-parity = [join|$T$] = { $set }, the diamonds. Their degrees in the tree are { $degrees }.
key-join-table = Pairing & Cost
key-join-cheapest =
    The [join|join] is { $edges }, drawn dashed, and costs { $cost }. { $ties ->
        [0] No other pairing is as cheap.
        [one] [b|Also right:] the second pairing, which costs the same.
       *[other] [b|Also right:] the other pairings, which cost the same.
    }
key-join-detour = Taking { $edge } by way of { $via } costs no more. That is no pairing, but a cheapest $T$-join too.

key-path =
    One [path|path] is { $path }, which costs { $cost }. That is { $ratio } times $c(x*)={ $bound }$, and tree and join
    cost ${ $sum }$.
key-path-walks =
    With the join { $edges } there { $count ->
        [one] is only 1 walk.
       *[other] are { $count } walks, and [b|each is right].
    } The shortcuts skip the visits in brackets, and the number is the path’s cost.
key-path-walk = { $stops }: { $cost }

key-narrow-table = Cut & Adds & Shares across it & Capacity
key-narrow-only =
    There is no other answer: every other set with $s$ and without $t$ has at least 2. On the map each cut adds a shade,
    and its name stands by the points that it adds.
# A label on the map.
key-narrow-tag = U{ $number }

key-repair-odd =
    The tree crosses [cut|$U_{ $cut }$] = { $set } twice, by { $edges }. So it holds an odd number of points
    of $T$: { $wrong }.
key-repair-short = It gets $y(δ(U))={ $alpha }⋅{ $crossings }+{ $beta }⋅{ $capacity }={ $gets }$, and lacks { $shortfall }.
key-repair-unit =
    Taking its cheapest edges first, $f$ is { $shares }. It costs ${ $products }={ $unit_cost }$, so the [join|repair]
    costs ${ $shortfall }⋅{ $unit_cost }={ $cost }$.
key-repair-others =
    { $count ->
        [0] No other cut falls short.
        [one] [b|Also right:] one other cut falls short.
       *[other] [b|Also right:] { $count } other cuts fall short.
    }
key-repair-other = $U_{ $cut }$ lacks { $shortfall }; $f$ is { $shares }; the repair costs { $cost }.
key-repair-tie = [b|Also right:] across $U_{ $cut }$, the edges { $edges } cost the same, so $f$ may shift
    between them.
key-repair-remark =
    A dearer unit repairs the cut too. The proof may need one, since the units of all narrow cuts must fit into $x*$
    together.
