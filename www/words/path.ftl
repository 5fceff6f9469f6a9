# Path: from a tree and its join to a path.

## The walk

euler-walk = Walk every edge once
    .source = Section 3.1 of the paper

euler-walk-parities =
    The [tree|tree] and its [join|join] connect all points, and only $s$ and $t$ have odd degree. So they have
    an [?walk|Euler walk] from $s$ to $t$, which uses each of their edges exactly once.
euler-walk-why =
    To see why, leave $s$ along unused edges. Even degree always leaves a way out, so you can get stuck only at $t$.
    The edges that are left form loops, and each loop is spliced in where it touches the walk.
euler-walk-repeats =
    { $count ->
        [0] The [path|walk] of tree { $tree } visits no point twice, so it is a path already.
        [one] The [path|walk] of tree { $tree } visits every point, but is no path yet: it makes one repeated visit.
       *[other] The [path|walk] of tree { $tree } visits every point, but is no path yet: it makes { $count } repeated
            visits.
    }
euler-walk-claim = $c([path|"walk"])=c([tree|"tree"])+c([join|"join"])$

## Shortcuts

shortcuts = Skip the repeated visits
    .source = Section 3.1 of the paper

shortcuts-rule =
    Keep the first visit to each point, and the last to $t$. Past all other visits, take a [?shortcut|shortcut]. These
    costs are [b|metric]: they obey the [?metric|triangle inequality], so going straight never costs more. The path then
    costs at most tree plus join.
shortcuts-rule-not-metric =
    Keep the first visit to each point, and the last to $t$. Past all other visits, take a [?shortcut|shortcut]. These
    costs are not known to obey the [?metric|triangle inequality], so that may cost more.
shortcuts-this = From { $from } the walk [join|passes] { $skipped }. Go [path|straight] to { $to } instead.
shortcuts-claim = $c([path|"straight"])≤c([join|"detour"])$
shortcuts-slider = Shortcut { $number } of { $count }
shortcuts-left =
    { $last ->
        [yes] The walk is now a path, and costs { $cost }.
       *[no] The walk now costs { $cost }.
    }
shortcuts-label =
    { $saves ->
        [yes] saves { $amount }
       *[no] adds { $amount }
    }
shortcuts-none = The walk of tree { $tree } repeats no visit, so there is nothing to skip.

## The best of many

best-path = Keep the best of many
    .source = Section 3.1 of the paper

best-path-all =
    Every tree gives a path, and the trees are few, so try all { $count }. { $all ->
        [yes] They are shown cheapest first.
       *[no] The cheapest are shown.
    } The [path|winner] comes from [tree@tree{ $link }|tree { $tree }]. That is the whole algorithm.
best-path-mean = No luck is needed: the best path costs at most what a tree drawn at random gives on average.
best-path-claim = $c([path|"winner"])≤"mean "c("path")$
best-path-cheapest-loses = No tree is cheaper than number { $tree }, yet it does not win: its path costs { $cost }.
best-path-outlook =
    A path costs at most its tree plus its join, and the mean tree costs $c(x*)$. [b|One question is left: how dear is
    the mean join?]
best-path-cited =
    { $print ->
        [yes] The paper proves
       *[no] The Path tab proves
    } that this mean is at most $φ$ times the LP bound.
best-path-not-metric = Without the triangle inequality, nothing is promised about this mean.
best-path-pale = Edges that all these paths share are pale.
best-path-panel = Tree { $tree } · λ { $weight }
best-path-note = { $cost } = { $ratio } × LP
