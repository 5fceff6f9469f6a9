# Points: the first screen of every tab. docs/writing.md explains the markup.

## The problem

problem = Through every point, from $s$ to $t$
    .source = The problem

# $costs is one of the six sentences below.
problem-path =
    { $count ->
        [2] Find the cheapest path from [?s|$s$] to [?t|$t$]. With only two points there is just one. { $costs }
       *[other] Find the path from [?s|$s$] to [?t|$t$] that visits all { $count } points at the least
            total [?cost|cost]. { $costs } No fast method is known that always finds it.
    }

problem-round-trip-heading = Through every point, and back
problem-round-trip =
    Find the round trip through all { $count } points at the least total [?cost|cost]. It is a path from [?s|$s$] to a
    copy of it, [?t|$t$]. { $costs }

costs-in-the-plane = An edge costs its length.
costs-on-the-globe = An edge costs its length on the globe, in kilometres.
costs-of-file = An edge costs its length, measured and rounded as the file says.
costs-of-table = The costs come from a table, and the drawing only resembles them.
costs-of-graph = Going from one to another costs the shortest route along the grey edges.
costs-of-unit-graph = Going from one to another costs the fewest grey edges between them.

# One of these four follows.
problem-optimal = The [path|gold path] costs { $cost }, and no path costs less.
problem-above-optimum =
    { $near ->
        [yes] The [path|gold path] is not the best, but near it: it costs { $cost }, which
            is [b|{ $excess } above] the [?optimum|optimum].
       *[no] The [path|gold path] costs { $cost }, which is [b|{ $excess } above] the [?optimum|optimum].
    }
problem-above-bound =
    { $near ->
        [yes] The [path|gold path] is near the best: it costs { $cost }, which is [b|at most { $excess } above] the
            least possible.
       *[no] The [path|gold path] costs { $cost }, which is [b|at most { $excess } above] the least possible.
    }
problem-far = The [path|gold path] costs { $cost }.

problem-promise =
    It was found by the algorithm of Hyung-Chan An, Robert Kleinberg and David Shmoys, whose path never costs more than
    the golden ratio [?phi|$φ≈1.618$] times the best. This lesson shows how it works, and where $φ$ comes from.
problem-other-promise =
    It was found by an algorithm of Hyung-Chan An, Robert Kleinberg and David Shmoys, whose answer is never worse than
    { $factor } times the best.
problem-no-promise =
    It was found by an algorithm of Hyung-Chan An, Robert Kleinberg and David Shmoys. These costs are not known to obey
    the [?metric|triangle inequality], so it promises nothing here.

problem-start = Show me how →
problem-draw = Let me try first
problem-lesson = Ten-minute lesson
problem-example = [b|{ $title }.] { $note }

editing-points = Click to add a point and drag to move it. Select one to make it $s$ or $t$, or to delete it.
editing-table = Dragging a point changes only the drawing. Select one to make it $s$ or $t$, or to delete it.
editing-graph =
    Click free space to add a vertex, joined to the selected one or else to the nearest. Select one, then click another
    to add or remove the edge between them.
editing-prizes =
    Click to add a point and drag to move it. Drag the rim of its disc to change its prize, or select it and type one.

## When the LP's solution is a path already

problem-integral = [b|This instance is too easy.] The algorithm’s first stage solves it outright, so the story is short.

openings-searching = Looking for a small change that makes it harder…
openings-places = One more point in a [lp@openings|blue patch] makes it harder: click one.
openings-places-and-ends =
    One more point in a [lp@openings|blue patch] makes it harder: click one. Other ends do it too:
openings-ends = Other ends make it harder:
openings-none = No single new point that was tried makes it harder. Add a few more, or start afresh:
openings-ends-button = From { $from } to { $to }
openings-nudge = Nudge my points

## The reader's own path

own-path-heading = Draw your own path
own-path-task =
    Click the points in the order in which you would visit them, starting next to $s$. The last edge, to $t$, is added
    for you. Click a visited point to go back.
own-path-so-far =
    So far it costs { $cost }, with { $count ->
        [one] one point
       *[other] { $count } points
    } to go.
own-path-optimal = [b|Your path costs { $cost }.] That is the optimum: no path costs less.
own-path-tie = [b|Your path costs { $cost }], just as the algorithm’s does.
own-path-better = [b|Your path costs { $cost }], and beats the algorithm’s { $theirs }. It does not promise the optimum.
own-path-worse = [b|Your path costs { $cost }.] The algorithm’s, at { $theirs }, is { $share } cheaper.
own-path-leave = Back to the lesson

## The gallery's families

family-slider = Size $k={ $size }$
family-gap = The [?optimum|optimum] over the [?lp|LP bound]: { $ratio }
family-christofides = Christofides’ path over the [?optimum|optimum]: { $ratio }
family-axis = size k
family-limit = limit { $limit }

## With prizes

problem-prizes-heading = Which points are worth the detour?
problem-prizes =
    { $round_trip ->
        [yes] Travel from [?s|$s$] back to its copy [?t|$t$], and visit any of the { $count } points on the way.
       *[no] Travel from [?s|$s$] to [?t|$t$], and visit any of the { $count } points on the way.
    } A skipped point costs its [prize|prize] [?prize|$π$], drawn as its disc. The [?objective|objective] is travel
    cost plus missed prizes.
problem-prizes-found = The [path|gold path] has objective { $objective }.
problem-prize-slider = All prizes: { $mean } on average

## Before there is a path

empty-heading = Place some points
empty-text =
    The first is the start [?s|$s$] and the second the end [?t|$t$]. Add more, and the path between them is found as
    you go.
empty-place-s = Click anywhere to place s
empty-place-t = Click again to place t

disconnected-heading = The graph is in { $parts } parts
disconnected-route = No route leads from { $from } to { $to }, so no path can visit both.
disconnected-missing =
    { $count ->
        [one] At least 1 edge is missing.
       *[other] At least { $count } edges are missing.
    } The [join|dotted line] is one that would help.
