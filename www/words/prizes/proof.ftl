# Prizes: what each of the two methods can lose.

## splitting-off

splitting-off = Scale up, then split off
    .source = Lemma 5 of the paper
splitting-off-scaled =
    The promise $φ$ needs a cheap [b|Held–Karp point], a solution of the { path-tab }’s LP, on the kept points.
    Try [lp|$x*/γ$]. A set with a kept point and no end gets at least $2y/γ≥2$, and one that parts $s$ from $t$ at least
    $1/γ≥1$. So the cut rules hold, but a [?degree|degree] can be too large, and a dropped point needs 0.
splitting-off-cure =
    So [b|split off]: move an amount from two edges at a point to the direct edge, which on metric costs is no dearer.
    Some pair always keeps the cut rules. The paper cites that from Bienstock, Goemans, Simchi-Levi and Williamson
    (Lemma 6).
splitting-off-link = Why that lemma applies (Claim 1)
splitting-off-link-why =
    It needs one rule for all cuts. So lead a unit from $t$ back to $s$, through three new points. A cut that parts $s$
    from $t$ had 1 and gains 1 from this link. One that parts a new point from both ends meets the link twice. Any other
    cut between kept points had 2 already.
splitting-off-turn =
    At { $name }, the [cut|degree] falls from { $before } to { $after }.
    { $direct ->
        [0] No direct edge gains.
        [one] One [join|direct edge] gains.
       *[other] { $direct } [join|direct edges] gain.
    }
    { $returns ->
        [yes] A trip out and back along one edge is given up.
       *[no] No other degree changes.
    }
splitting-off-done = Now every degree is right: $x*/γ$ has become a Held–Karp point on the kept points.
splitting-off-nothing = Here every degree is right already, so there is nothing to split off.
splitting-off-too-many =
    { $print ->
        [yes] This instance has too many points to show the splits.
       *[no] Your instance has too many points to work the splits out as you watch.
    }
splitting-off-cuts-claim = $[cut|"has"]/"needs"≥1" on every cut"$
splitting-off-cost-claim = $c("after")≤c("before")$
splitting-off-slider =
    { $done ->
        [yes] All done
       *[no] Point { $turn } of { $count }
    }
# Labels on the map.
splitting-off-degree = { $degree }, not { $wanted }
splitting-off-change = { $before } → { $after }
splitting-off-gain = +{ $amount }

## rounding-bound

rounding-bound = What rounding can lose
    .source = Lemma 7 of the paper
rounding-bound-travel = The kept points’ own LP costs no more than the solution that splitting off has built:
rounding-bound-travel-algebra =
    $c([path|"path"])≤φ⋅"their LP bound"$ & the { path-tab }
    $≤φ⋅c("split-off shares")$ & one solution of it
    $≤φ⋅c([lp|x*])/γ$ & Lemma 5
rounding-bound-travel-claim = $c([path|"path"])≤φ/γ⋅c([lp|x*])$
rounding-bound-prizes = And the LP had already given up part of each [prize|prize] that is dropped:
rounding-bound-prizes-algebra =
    $[prize|π](1−y)≥Σ[prize|π_v](1−y_v)$ & over dropped points
    $≥(1−γ)⋅[prize|"missed"]$ & these have $y<γ$
rounding-bound-prizes-claim = $(1−γ)⋅[prize|"missed"]≤[prize|π](1−y)$
rounding-bound-none-missed = Here no threshold misses any prize.

## moat-bound

moat-bound = What moat growing can lose
    .source = Lemma 8, cited from Chaudhuri et al. and Archer et al.
moat-bound-moats =
    The [lp|LP] either crosses a [cut@moats|moat] or gives up prizes that paid for it. Slice the moats into rings. No
    edge is shorter than the rings it crosses are wide. A ring around $t$ parts it from $s$. Each other ring, of width
    $r$, was paid for by a point $v$ inside it:
moat-bound-algebra =
    $c([lp|x*])≥Σr⋅"shares across"$ & over all rings
    $≥W_t+Σ2r⋅y_v$ & the LP’s cut rules
    $[prize|π](1−y)/2≥Σ2r(1−y_v)$ & $v$ paid at most $π_v/4$
    $"sum"≥W_t+Σ2r=[cut|W]$ & add them: $y_v$ cancels
moat-bound-moats-claim = $[cut|W]≤c([lp|x*])+[prize|π](1−y)/2$
moat-bound-objective =
    The objective was at most $2W$. So moat growing may [b|double the LP’s travel, but counts its missed prizes only
    once]:
moat-bound-objective-claim = $"objective"≤2c([lp|x*])+[prize|π](1−y)$
