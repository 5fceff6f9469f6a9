# The solution as tables.

## In the cells

tables-start = { $name } (s)
tables-end = { $name } (t)
tables-long-list = { $shown }, and { $hidden } more

## Titles and heads

tables-shares = The LP solution $x*$
tables-shares-head = From & To & Share & Cost
tables-trees = The trees
tables-trees-head = Tree & Weight & Cost & Join & Path & Edges & Join’s edges
tables-cuts = The narrow cuts at $τ={ $tau }$
tables-cuts-head = Cut & Capacity & Chance of even crossings & Points that it adds to the side of $s$
tables-points = The points
tables-points-head = Point & Prize & Visited, $y$
tables-path = The path
tables-path-head = Stop & Point
# In place of the title of a very long table.
tables-shortened = { $title } (the first { $shown } of { $rows } rows; the JSON result has all)
