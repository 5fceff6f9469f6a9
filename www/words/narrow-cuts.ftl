# Narrow cuts: where the join must pay, and the few cuts at which that is hard.

## T-odd cuts

odd-cuts = Where the join must cross
    .source = Section 2 of the paper

odd-cuts-definition =
    A cut is [?odd-cut|$T$-odd] if each side holds an odd number of the [join|points of $T$]. They cannot all pair up on
    their own side, so [b|every join crosses every $T$-odd cut].
odd-cuts-plan =
    That suggests how to bound the join. Find cheap shares [?y|$y$] that put at least 1 across every $T$-odd cut. The
    cheapest join then costs no more than $y$, by a theorem of Edmonds and Johnson that { $print ->
        [yes] the proof of $φ$ explains.
       *[no] the Path tab’s Proof chapter explains.
    }
odd-cuts-task = Draw a loop around any set.
odd-cuts-odd =
    { $count ->
        [one] [cut@set|This set] holds one point of $T$, so it is $T$-odd.
       *[other] [cut@set|This set] holds { $count } points of $T$, so it is $T$-odd.
    } { $crossings ->
        [one] The [join|join] crosses it once.
       *[other] The [join|join] crosses it { $crossings } times.
    }
odd-cuts-even =
    { $count ->
        [0] [cut@set|This set] holds no point of $T$,
       *[other] [cut@set|This set] holds { $count } points of $T$,
    } so it is not $T$-odd, and a join need not cross it.
odd-cuts-none = Tree { $tree } is a path, so its $T$ is empty and no cut is $T$-odd.

## When a cut between s and t is T-odd

cut-parity = When is a cut between $s$ and $t$ odd?
    .source = Section 3.2 of the paper

# $sum is the sum of the degrees, written out when it is short.
cut-parity-sum =
    Let [cut@set|$U$] hold $s$ but not $t$, and add up the [tree|tree’s] degrees in it: ${ $sum }$. Edges inside count
    twice and [cut|crossings] once, here $2⋅[tree|{ $inside }]+[cut|{ $crossings }]$. So the sum has the parity of
    the crossings.
cut-parity-flips =
    If every parity in $U$ were right, the sum would be odd, because of $s$ alone. Each [join|point of $T$] in $U$
    flips it.
cut-parity-result =
    So between $s$ and $t$, [b|an even number of tree crossings makes a cut $T$-odd], and an odd number does not. A tree
    crosses every cut, so an even number is [b|at least 2].
cut-parity-question =
    { $crossings ->
        [one] The tree crosses this cut once.
        [2] The tree crosses this cut twice.
       *[other] The tree crosses this cut { $crossings } times.
    } Must the join cross it?
cut-parity-yes = It must
cut-parity-no = It need not
cut-parity-answer =
    { $odd ->
        [yes] The crossings are even, so $U$ holds an odd number of points of $T$, here { $count }. The join must cross.
       *[no] The crossings are odd, so $U$ holds an even number of points of $T$, here { $count }. The join need not
            cross.
    }

## Half of the LP's solution

half-lp = Half of $x*$ almost pays
    .source = Section 3.2 and Definition 3 of the paper

half-lp-round-trips =
    Try $y=x*/2$. Call what $x*$ puts across a cut its [?capacity|capacity]. In the LP for round trips every capacity is
    at least 2, so $y$ puts 1 across every cut: on metric costs the join is at most $c(x*)/2$, and the factor is 3/2.
half-lp-paths =
    For paths, a cut between $s$ and $t$ is sure of only 1. Those below 2 are [?narrow|narrow], and only they get too
    little. If a narrow cut is also $T$-odd, it needs a [?repair|repair]: extra shares across it.
half-lp-your-round-trip = In { your } round trip, half of the free edge from $s$ to its copy repairs them all.
half-lp-fails =
    This [cut@set|narrow cut] has capacity { $capacity }. [tree|Tree { $tree }] crosses it an even number of times, so
    it is $T$-odd, and the [join|join] must cross it. The labels are $y$, and they fall short:
half-lp-even =
    This [cut@set|narrow cut] has capacity { $capacity }. But [tree|tree { $tree }] crosses it an odd number of times,
    so it needs no repair.
half-lp-claim = $y(δ([cut|U]))≥1$

## The chance of a repair

repair-chance = The chance of a repair is at most $w$
    .source = Section 3.3 of the paper

repair-chance-setting =
    Write a cut’s capacity as $1+w$; for [cut@set|cut { $cut }] this [?excess|excess] is $w={ $excess }$. Draw a tree
    at random (the map shows tree { $tree }). What is the [?chance|chance] of a repair?
repair-chance-algebra =
    $1+w="mean crossings"$ & an edge’s chance is its share
    $≥1+"Pr"["two or more"]$ & each crosses at least once
    $≥1+"Pr"[[join|"repair"]]$ & that needs an even number
repair-chance-claim = $"Pr"[[join|"repair"]]≤w$
repair-chance-none = On { your } instance every narrow cut has capacity 1, so none ever needs a repair.

repair-chance-question = Cut 1 has capacity 1, the least possible. How often does it need a repair?
repair-chance-never = Never
repair-chance-never-reason = With $w=0$, every tree crosses it exactly once.
repair-chance-sometimes = Sometimes
repair-chance-sometimes-reason = One tree that crossed twice would lift the mean above 1, as none crosses less than once.
repair-chance-always = Always
repair-chance-always-reason = It gets least from $y$, but every tree crosses it just once, so it is never $T$-odd.

# Labels of the bars.
crossing-bars-title = How often each tree crosses the cut
crossing-bars-area = All the area is the capacity, { $capacity }
crossing-bars-above = so only w = { $excess } lies above the first row
crossing-bars-chance = Repairs are needed on a width of { $chance }
crossing-bars-first = every tree’s first crossing: area 1
crossing-bars-repair = repair
crossing-bars-odd = odd
crossing-bars-tree = tree { $tree }

## Two cuts that cross

nesting = Narrow cuts cannot cross
    .source = Lemma 1 of the paper

nesting-suppose =
    Say that [cut@first|$A$] and [prize@second|$B$] hold $s$ but not $t$, and [b|cross]: each has points that the other
    lacks. Neither “$A$ only” nor “$B$ only” holds $s$ or $t$. An edge that leaves one of those two also leaves $A$
    or $B$, and an edge between them leaves both.
nesting-algebra =
    $x*(δ([cut|A]))+x*(δ([prize|B]))$ &
    $≥x*(δ([cut|A" only"]))+x*(δ([prize|B" only"]))$ & edge by edge
    $≥2+2$ & cut rules
nesting-result = Two narrow cuts have less than 4 together. So they cannot cross: [b|one lies inside the other].

nesting-task = Draw a loop $B$ around $s$ that crosses $A$, as narrow as you can.
nesting-crossing = This $B$ crosses $A$, which has { $first }. So $B$ cannot be narrow: it has { $second }.
nesting-nested = One of $A$ and $B$ lies inside the other. Leave out a point of $A$, and take in one from outside.
nesting-no-cut = Your set must hold just one of $s$ and $t$.
nesting-at-an-end = This $A$ has an end alone on one side, so nothing can cross it.

# Labels of the square.
two-cuts-both = both, with s
two-cuts-first-only = A only
two-cuts-second-only = B only
two-cuts-neither = neither, with t
two-cuts-leaving = crossed { $total } ≥ 2
two-cuts-empty = empty
two-cuts-sum = Leaving A and B: { $first } + { $second } = { $sum }
two-cuts-corner-sum = Leaving A only and B only: { $first } + { $second } = { $sum }

## Layers

layers = So they slice the points into layers
    .source = Corollary 2 of the paper

layers-order =
    The narrow cuts stand in one order, each inside the next. The points between two in a row are a [?layer|layer], and
    so are $s$ and $t$, each alone.
layers-threshold =
    A better $y$ than $x*/2$ will leave fewer cuts short: only those below $1+τ$, for a [?tau|threshold $τ$] of at most
    1. From here on, [b|narrow] means those. { $print ->
        [yes] The proof of $φ$
       *[no] The Path tab’s proof
    } arrives at $τ≈{ $golden }$.
layers-here =
    Here { $count } cuts are below $1+τ$. Their { $layers } layers are drawn again as columns, with each cut’s capacity
    above. [cut@cut{ $link }|Cut { $cut }] has { $capacity }.
