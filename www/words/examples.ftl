# The gallery: for each example its title, and what to notice.

example-rich-layers = Rich layers
    .note = Shares in sixths, and narrow cuts well above 1.

example-thirds = Thirds
    .note = Twelve points are enough for a narrow cut above 1.

example-sevenths = Sevenths
    .note = Many trees, and joins that differ widely.

example-barely-above-one = Barely above 1
    .note = A cut so narrow that even the 1.6577 analysis must repair it.

example-cities = Paris to Prague
    .note = 22 real cities, from GeoNames, with narrow cuts of 3/2.

example-integral = An integral LP
    .note = The usual case among few points: the LP finds a path by itself.

example-half-integral = Halves
    .note = Triangles of half edges, shared by two trees.

example-cheapest-tree-loses = The cheapest tree loses
    .note = The cheapest tree needs a dear join, so another wins.

example-round-trip-gap = Gap 4/3 for round trips
    .note = The LP takes each row once; a tour must repeat one.

example-path-gap = Gap 3/2 for paths
    .note = The LP goes down both rows; a path has to come back.

example-hoogeveen = Hoogeveen's 5/3
    .note = The minimum spanning tree is a trap; the LP sees the way.

example-rounding-wins = Rounding wins
    .note = Points visited in part, and a threshold beats the moats.

example-moats-win = Moats win
    .note = Points visited in part, and no threshold is as good as the moats.

example-graph-pairs = Removable pairs
    .note = Paired edges are really removed, and a spine runs through many layers.

example-graph-large-lp = Large LP bound
    .note = The bound is well above n − 1, so the proof relies on path A. There is nothing to pair.

example-graph-few-layers = Few layers
    .note = A short spine: with the paper’s values, the best of many carries the proof.

example-graph-many-layers = Many layers
    .note = A long spine: with the paper’s values, the layer traversal carries the proof.

example-entropy-a1 = Appendix, case A1
    .note = s and t are a third of the bound apart, and the LP is whole.

example-entropy-a1-halves = Case A1 with a join
    .note = A third apart, and so few half edges that the tree keeps the whole ones.

example-entropy-a2 = Appendix, case A2
    .note = A third apart with a fractional LP: a tree of maximum entropy.

example-entropy-b = Appendix, case B
    .note = Not a third apart, so plain Christofides is enough.
