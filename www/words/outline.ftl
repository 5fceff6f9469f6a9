# The outlines that stay in sight under the picture.

outline-algorithm = The algorithm
outline-lp = Solve the LP, for shares $x*$ of edges
outline-trees = Split $x*$ into spanning trees
outline-join = Fix each tree’s parities with a $T$-join
outline-walk = Walk every edge, and skip repeated points
outline-best = Keep the shortest of these paths

outline-proof = The proof
outline-odd-cuts = The join must cross the $T$-odd cuts
outline-narrow = Only narrow cuts are hard, and they nest
outline-mix = A mix of tree and $x*$ pays for the others
outline-repairs = Repair narrow cuts, sharing out $x*$
outline-balance = Balance the mix and the repairs: $φ$

outline-christofides = Christofides
outline-minimum-tree = Take the minimum spanning tree
outline-its-join = Fix its parities with a $T$-join
outline-its-path = Walk every edge, and skip repeated points

outline-graphs = For graphs
outline-unit-costs = A tree of the graph costs $n−1$
outline-pairing = $H_A$ is good if the LP wastes much
outline-traversal = If not, $H_C$ is good if its spine is long
outline-few-layers = If not, the best of many, $H_B$, is good
outline-best-of-three = Keep the best of the three

outline-prize-lp = Solve the LP, which visits points in part
outline-threshold = Round it at every threshold
outline-moats = Grow moats, for another path
outline-candidates = Keep the best of these paths

outline-rounding-bound = Bound what rounding loses
outline-moat-bound = Bound what the moats lose
outline-two-bounds = Each is weak where the other is strong
outline-combination = Mix them, so that both factors are equal
