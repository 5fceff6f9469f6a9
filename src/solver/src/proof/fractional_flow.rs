//! The auxiliary flow network of Lemma 3: each narrow cut sends one unit to the edges that cross
//! it, and an edge takes no more than its value in x*.

use crate::graph::{MinQueue, WeightedEdge};
use crate::relaxation::Layers;
use crate::tolerance::ZERO;

/// A maximum flow: for each cut, what it sends to each edge, by index in `x`.
///
/// An edge crosses a run of consecutive cuts. So it is best to serve the cuts in order, each from
/// the edges whose run ends first, and no search for augmenting paths is needed.
pub fn maximum_flow(x: &[WeightedEdge], layers: &Layers) -> Vec<Vec<(usize, f64)>> {
    let run = |edge: usize| layers.crossed_by(x[edge].0, x[edge].1);
    let mut starting_at = vec![Vec::new(); layers.cut_count()];
    for edge in (0..x.len()).filter(|&edge| !run(edge).is_empty()) {
        starting_at[run(edge).start].push(edge);
    }
    let mut room: Vec<f64> = x.iter().map(|&(_, _, share)| share).collect();
    let mut open = MinQueue::default();
    let serve = |(cut, starting): (usize, Vec<usize>)| {
        for edge in starting {
            open.push(run(edge).end as f64, edge);
        }
        let (mut sent, mut left) = (Vec::new(), 1.0);
        while left > ZERO
            && let Some((end, edge)) = open.pop()
        {
            if run(edge).contains(&cut) {
                let amount = room[edge].min(left);
                room[edge] -= amount;
                left -= amount;
                sent.push((edge, amount));
                if room[edge] > ZERO {
                    open.push(end, edge);
                }
            }
        }
        sent
    };
    starting_at.into_iter().enumerate().map(serve).collect()
}
