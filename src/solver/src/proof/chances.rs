//! How often a drawn tree has the wrong parity across a narrow cut.

use super::Inequality;
use crate::algorithms::best_of_many::BestOfMany;
use crate::relaxation::Layers;

/// For each cut: the chance that a drawn tree crosses it an even number of times is at most its
/// capacity less 1.
pub fn repair_chances(solved: &BestOfMany, layers: &Layers) -> Vec<Inequality> {
    let excess = |capacity: f64| if capacity < 1.0 + crate::tolerance::ZERO { 0.0 } else { capacity - 1.0 };
    let mut chances: Vec<_> =
        layers.capacities.iter().map(|&capacity| Inequality::new(0.0, excess(capacity))).collect();
    for (rounding, weight) in solved.roundings.iter().zip(&solved.weights) {
        for (chance, crossings) in chances.iter_mut().zip(layers.crossings(&rounding.tree)) {
            if crossings % 2 == 0 {
                chance.left += weight;
            }
        }
    }
    chances
}
