# Local search after sampling.

## local-search

local-search = Swap edges while it helps
    .source = Lin and Kernighan
local-search-chains =
    Start from the [path|path] that sampling ends with. Lin–Kernighan local search reverses stretches of it in chains,
    and keeps a chain that shortens it. When none does, it shakes up a small part and tries again.
local-search-outcome =
    { $removed ->
        [0] Here it finds nothing to change.
        [one] In all it [join|removes] 1 edge, [tree|adds] another, and saves { $saving }.
       *[other] In all it [join|removes] { $removed } edges, [tree|adds] as many, and saves { $saving }.
    }

## polished-path

polished-path = The polished path
    .source = Lin and Kernighan
# One of these two.
polished-path-unchanged = The [path|path] costs { $cost }, as before.
polished-path-changed = The [path|path] costs { $cost }, down from { $before }.
polished-path-promise =
    Local search is excellent in practice but promises nothing by itself. Its guarantee is that of the path it started
    from.
