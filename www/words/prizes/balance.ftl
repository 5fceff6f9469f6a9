# Prizes: why the better of the two methods beats 2.

## two-bounds

two-bounds = Two bounds pull against each other
    .source = Lemmas 7 and 8 of the paper
two-bounds-parts =
    The LP bound has two parts, [path|travel] $c(x*)$ and [prize|missed prizes] $π(1−y)$, and either can be nearly all
    of it. So a method promises only the larger of its two factors:
two-bounds-algebra =
    $[path|φ/γ]" and "[prize|1/(1−γ)]$ & rounding at $γ$
    $[path|2]" and "[prize|1]$ & moat growing
two-bounds-pull =
    Raising $γ$ helps the travel and hurts the prizes. The pale bands are what rounding really does on { your } instance,
    for each part that is not 0.
two-bounds-question = Does some $γ$ bring both curves below 2?
two-bounds-yes = Yes
two-bounds-no = No
two-bounds-answer = Travel needs $γ>φ/2$ and prizes need $γ<1/2$. The curves cross at $1+φ$, about 2.62.
two-bounds-plan = The moats have room to spare on prizes, and a high $γ$ has some on travel. So [b|mix the two].

# Labels of the plot.
two-bounds-title = Factors on the two parts of the LP bound
two-bounds-axis =
    { $print ->
        [yes] threshold γ
       *[no] threshold γ: drag it
    }
two-bounds-travel = travel: φ/γ
two-bounds-prizes = prizes: 1/(1 − γ)
two-bounds-moats-travel = moats, on travel
two-bounds-moats-prizes = moats, on prizes

## random-threshold

random-threshold = Draw the threshold at random
    .source = Theorem 6 of the paper
random-threshold-draw =
    A fixed $γ$ is worst for a point whose $y$ is just below it. So draw $γ$ evenly between some $a$ and 1. The factor
    on [path|travel] is then the mean height of $φ/γ$:
random-threshold-travel-algebra =
    $"area"=φ⋅"ln"(1/a)$ & under $φ/γ$, from $a$ to 1
    $[path|A]=φ⋅"ln"(1/a)/(1−a)$ & divided by the width
random-threshold-travel-claim = $"mean "c([path|"path"])≤[path|A]⋅c([lp|x*])$
random-threshold-prizes =
    A point is dropped only if $γ$ lands above its $y$, in a stretch of length at most $1−y$. So the factor
    on [prize|prizes] is that of the lowest threshold, not of the highest:
random-threshold-prizes-algebra =
    $"chance"≤(1−y_v)/(1−a)$ & stretch over width
    $[prize|B]=1/(1−a)$ & times $π_v$, and summed
random-threshold-prizes-claim = $"mean "[prize|"missed"]≤[prize|B]⋅π(1−y)$
random-threshold-slider = Lowest threshold $a={ $lowest }$

# Labels of the two plots.
random-threshold-travel-title = The factor on travel, φ/γ
random-threshold-travel-axis =
    { $print ->
        [yes] threshold γ
       *[no] threshold γ: drag a
    }
random-threshold-mean = mean height A = { $mean }
random-threshold-chance-title = The chance that a point is dropped, with { your } instance’s points
random-threshold-chance-axis = how far the LP visits it, y
random-threshold-line = at most B(1 − y), B = { $factor }

## combination

combination = Together they beat 2
    .source = Theorem 6 of the paper
combination-chance =
    Grow moats with chance $p$, and otherwise round at a random threshold above $a$. On metric costs the mean factors
    are
combination-factors =
    $[path|2p+(1−p)A]$ & travel, $A=φ⋅"ln"(1/a)/(1−a)$
    $[prize|p+(1−p)B]$ & prizes, $B=1/(1−a)$
combination-balance =
    The larger one is the promise. While $A<2$, one rises with $p$ and the other falls, so [b|the best $p$ makes them
    equal]. Then choose the $a$ for which they meet lowest. Write $z$ for $2+φ⋅"ln "a$, so that $A=(2−z)⋅B$:
combination-algebra =
    $p=(B−A)/(B−A+1)$ & the lines cross
    $"each"=1/(1−a/z)$ & putting in $p$, $A$ and $B$
    $(z−φ)/z^2=0$ & the slope of $a/z$ where it is least
    $a=e^(1−2/φ)≈{ $lowest }$ & solving $z=φ$
    $"each"=φ/(φ−a)<[path|{ $promise }]$ & putting in $z$ and $a$
combination-slider = Chance of moats $p={ $chance }$
combination-best = Back to the best choice

# Labels of the two plots.
combination-chance-title = From rounding (A = { $travel }, B = { $prizes }) to moats (2 and 1)
combination-chance-axis =
    { $print ->
        [yes] chance of moats p
       *[no] chance of moats p: drag it
    }
combination-travel = travel, now { $factor }
combination-prizes = prizes, now { $factor }
combination-worst = promise { $factor }
combination-lowest-title = The promise at the best p, for each a
combination-lowest-axis =
    { $print ->
        [yes] lowest threshold a
       *[no] lowest threshold a: drag it
    }
combination-least = least: { $promise }
combination-handle = a = { $lowest } gives { $factor }

## prize-chain

prize-chain = The whole proof, without chance
    .source = Theorem 6 and Corollaries 4 and 5 of the paper
prize-chain-no-dice =
    The random choice always ends in one of the candidates, of which there are { $count } here. The algorithm tries them all,
    and the best is no worse than a mean of them.
prize-chain-best-claim = $[path|"best"]≤"mean objective"$
prize-chain-bounds =
    That mean takes the [cut|moats] with chance { $chance }, and otherwise [lp|rounding]. Their bounds, mixed in the
    same way, put one factor on both parts of the LP bound.
prize-chain-mean-claim = $"mean objective"≤"mixed bounds"$
prize-chain-promise-claim = $"mixed bounds"≤{ $promise }⋅[lp|"LP"]$
prize-chain-gap =
    So on metric costs the optimum is never above { $promise } times the LP bound either, which limits this
    LP’s [?worst-gap|worst gap]. That is at least 3/2, since huge prizes make it the { path-tab }’s LP.

# Labels of the bars.
prize-chain-bar-best = Best candidate
prize-chain-bar-mean = ≤ mean objective
prize-chain-bar-bounds = ≤ mixed bounds
prize-chain-bar-promise = ≤ { $promise } × LP bound
prize-chain-travel = travel
prize-chain-missed = missed
prize-chain-moats = moats
prize-chain-rounding = rounding
