# The index to the paper. src/story/paper says which step and example each entry leads to.

paper-about =
    Every numbered result of An, Kleinberg and Shmoys’ [b|Improving Christofides’ Algorithm for the s-t Path TSP], in
    the paper’s order and in our words. The numbers are those of the version with the appendix on Christofides. A link
    only visits its example: your work is kept, and Back returns here.
paper-legend =
    A result is [b|explained] if its step, with those that lead up to it, gives the reason. It is [b|cited] if the paper
    takes it from other work without a proof.
paper-explained = explained
paper-cited = cited
paper-link = { $step } · { $example }

## Section 2: the LP

paper-preliminaries = Section 2: the LP
paper-observation-1 =
    Once the degrees are fixed, a cut rule says the same as a limit on the shares inside the set. So every solution of
    the LP is an average of spanning trees.

## Section 3: the golden ratio

paper-golden-ratio = Section 3: the golden ratio
paper-theorem-1 =
    On metric costs, the mean path from the LP’s trees costs at most $φ⋅c(x*)$, and so the best of them does too.
paper-corollary-1 = On metric costs, the optimum is never more than $φ$ times the LP bound.
paper-theorem-2 = A third of the tree and a third of $x*$ pay for the join, which already gives 5/3.
paper-lemma-1 = Narrow cuts do not cross: of their two sides that hold $s$, one lies inside the other.
paper-corollary-2 = The narrow cuts slice the points into layers, with $s$ alone in the first and $t$ alone in the last.
paper-lemma-2 =
    The shares on the edges from one layer to the later ones add up to more than $1−τ/2$, and no two narrow cuts have
    such an edge in common.
paper-theorem-3 = Repairing the narrow cuts with those edges gives 1.6577.
paper-theorem-4 = Giving each cut only what it lacks improves that to $(9−√33)/2$.
paper-lemma-3 = Every narrow cut can have a full unit on its own edges, and all the units together fit into $x*$.
paper-lemma-4 = With those units as repairs and $β=1/√5$, the bound on the mean path comes to $φ⋅c(x*)$.

## Section 4.1: prizes

paper-prizes = Section 4.1: prizes
paper-theorem-5 =
    Archer, Bateni, Hajiaghayi and Karloff turn any ratio $ρ$ for paths into $2−((2−ρ)/(2+ρ))^2$ for paths with prizes.
paper-corollary-3 = Putting $ρ=φ$ into their theorem gives { $promise } times the optimum.
paper-observation-2 =
    Shares that obey the rules at the kept points, and touch no others, solve the path LP of the kept points.
paper-lemma-5 =
    Dropping the degree rules makes that LP no cheaper, because surplus degree can be split off without adding cost.
paper-lemma-6 =
    Where all degrees are even, an edge at a vertex has a partner there, such that replacing the two by one direct edge
    keeps the chosen other vertices as well connected as required. The paper takes this from Bienstock, Goemans,
    Simchi-Levi and Williamson.
paper-claim-1 =
    Once a unit route through three new points links $t$ back to $s$, every cut that parts kept or new points has at
    least 2.
paper-lemma-7 = A path algorithm within $ρ$ of its LP visits all points with $y≥γ$ for at most $ρ/γ$ times $c(x*)$.
paper-lemma-8 =
    Moat growing pays at most twice the LP’s travel, plus the prizes that the LP misses. This is due to Chaudhuri,
    Godfrey, Rao and Talwar, and to Archer et al.
paper-theorem-6 =
    A random choice between moat growing and a random threshold is within $ρ/(ρ−e^(1−2/ρ))$, for $3/2≤ρ<2$.
paper-corollary-4 = With $ρ=φ$ that is { $promise }, and trying every threshold does away with chance.
paper-corollary-5 = The proof measures against the prize LP, so its worst gap is below { $promise } too.

## Section 4.2: graphs

paper-graphs = Section 4.2: graphs
paper-lemma-9 =
    Mucha bounds the path of Mömke and Svensson in two ways: one is good when $s$ and $t$ are near, the other when they
    are far apart.
paper-theorem-7 = In a mix of those two bounds the distance cancels, which leaves Mucha’s $19/12+ε$.
paper-lemma-10 =
    A path through the layers can always fetch the other vertices by doubled edges of the graph, and all of it takes
    polynomial time.
paper-lemma-11 = With the cuts below $2−θ$ making the layers, $x*$ puts more than $θ$ between the first two.
paper-lemma-12 = However a run of inner layers is divided in two, $x*$ puts more than $θ$ between the parts.
paper-corollary-6 = So any two neighbouring layers are linked by more than $θ$.
paper-corollary-7 = And within a layer, every cut has at least $θ$.
paper-lemma-13 =
    One of three paths is always good: the pairing’s if the LP bound is large, the best of many if the spine is short,
    and the layers’ own if it is long.
paper-corollary-8 = The worst of the three cases, plus any $ε>0$, is a guarantee for all graphs.
paper-corollary-9 = Parameters that balance the three give { $promise } times the optimum.
paper-corollary-10 =
    With $θ≈0.373$, $σ≈0.086$ and $κ≈0.846$, the three cases absorb the added 7/12 from 7 vertices on. Smaller graphs
    are within 8/5, so the LP’s worst gap on graphs is below 1.6137.

## The appendix: Christofides again

paper-appendix = The appendix: Christofides again
paper-lemma-14 = The minimum spanning tree costs no more than $x*$.
paper-lemma-15 = Its join costs at most half of $c(x*)+c(s,t)$.
paper-lemma-16 = Its join also costs at most $c(x*)−c(s,t)$.
paper-theorem-8 = So Christofides’ path is within { $promise } of the LP bound, and not just of the optimum.
paper-theorem-9 =
    The structure theorem of Oveis Gharan, Saberi and Singh: a round trip’s LP solution has a fixed part of its shares
    on good edges, or else nearly all its edges are nearly whole.
paper-lemma-17 =
    In their first case, the mean join of a maximum-entropy tree costs slightly less than half of that solution.
paper-corollary-11 = The two cases carry over to paths, with 94% nearly whole edges in place of 95%.
paper-lemma-18 = Case A1: a tree that keeps the whole edges gains 0.04 on 5/3.
paper-lemma-19 =
    Case A2: by Lemma 17, a drawn round trip that is cut open gains on 5/3 on average, though by far too little to draw.
paper-lemma-20 = Case B: unless $c(s,t)$ is very near a third of $c(x*)$, Christofides’ own bounds gain on 5/3.
paper-theorem-10 = Together the three cases beat 5/3 on every graph, on average, by $3.9⋅10^(−52)$.

## The open questions

paper-questions = Section 5: the open questions, and what became of them
paper-better = Can the guarantee $φ$ be improved?
paper-better-outcome =
    Yes. Sebő and van Zuylen reached { $deletion } of the LP bound in 2016, and Zenklusen { $zenklusen } of the optimum
    in 2018. The LP’s worst gap is still not known: it is at least 3/2, and by Zhong at most 1.5273.
paper-dominator = Would another dominator, or another choice of $α$ and $β$, prove more for the same algorithm?
paper-dominator-outcome =
    The paper saw no gain in adapting $α$ and $β$ to the instance, or in drawing them at random. But other repairs do
    help: within a year, Sebő proved 8/5 for the same algorithm, with $β=4/9$.
paper-round-trips = Can these ideas beat Christofides’ 3/2 for round trips?
paper-round-trips-outcome =
    That barrier fell in 2020, when Karlin, Klein and Oveis Gharan proved $3/2−10^(−36)$. They too draw a tree from the
    LP and add a join, but they need trees of maximum entropy, and study nearly smallest cuts in place of narrow ones.
