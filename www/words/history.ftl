# What came after: the guarantees for each problem, year by year. They are listed in src/story/chapters/history.

history = What came after
    .source = Later work, only cited

history-yardsticks =
    A promise against the [lp|LP bound] holds against the [path|optimum] too, but not the other way round. So each has
    its own record.

history-paths-lp =
    The paper proves $φ$ against the LP bound, and Hoogeveen’s 5/3 too. Every later gain there refines its best of
    many. That line cannot pass 3/2; whether it gets there is open.
history-paths-optimum =
    Dynamic programming reached 3/2 of the optimum. In 2019 Traub, Vygen and Zenklusen reduced paths to round trips,
    with as small a loss $ε$ as you like. So the $3/2−10^(−36)$ that Karlin, Klein and Oveis Gharan proved for round
    trips holds for paths too.

history-graphs-lp =
    On graphs the LP’s story is over: Sebő and Vygen reached 3/2, which is the [?worst-gap|worst gap] for paths, and Gao
    found a short proof.
history-graphs-optimum =
    To go below 3/2, one must measure against the optimum. The last row reduces paths to round trips, with as small a
    loss $ε$ as you like, and uses Sebő and Vygen’s 1.4 for those.

history-sampling = [b|Sampling] draws the trees of [?entropy|maximum entropy] with which Karlin, Klein and Oveis Gharan
    broke 3/2, though here for the path’s own LP. Open it, or any shaded row:

history-prizes-paper =
    Archer, Bateni, Hajiaghayi and Karloff were the first below 2. The paper improves their result by putting $φ$ into
    it, and improves it again by rounding the LP, which it can because $φ$ is a promise against the LP bound.
history-prizes-later =
    Blauth, Klein and Nägele split the prize LP itself into trees, prune one, and fix its parities. A preprint of 2026
    reduces these paths to round trips with prizes, and claims less than 1.6 times the optimum. { $print ->
        [yes] { "" }
       *[no] The shaded rows run here:
    }

history-as-table = The timeline as a table
history-head = Who & Year & × LP & × opt.

## In the picture

history-title-paths = Guarantees for paths on metric costs
history-title-prizes = Guarantees for paths with prizes
history-title-graphs = Guarantees for paths in graphs
history-years = Year of first preprint or publication
history-lp = × LP
history-optimum = × optimum
history-opener = { $algorithm } →

history-christofides = Christofides, for round trips
history-hoogeveen = Hoogeveen
history-paper = An, Kleinberg and Shmoys
history-appendix = The paper’s appendix
history-sebo = Sebő
history-vygen = Vygen
history-gottschalk-vygen = Gottschalk and Vygen
history-sebo-van-zuylen = Sebő and van Zuylen
history-traub-vygen = Traub and Vygen
history-zenklusen = Zenklusen
history-zhong = Zhong
history-karlin-klein-oveis-gharan = Karlin, Klein and Oveis Gharan
history-chaudhuri = Chaudhuri et al.
history-archer = Archer et al.
history-archer-golden = The same, with the paper’s φ
history-paper-deletion = The same, with 26/17 for φ
history-blauth-klein-naegele = Blauth, Klein and Nägele
history-moemke-svensson = Mömke and Svensson
history-mucha = Mucha
history-sebo-vygen = Sebő and Vygen
history-gao = Gao
history-traub-vygen-zenklusen = Traub, Vygen and Zenklusen
