//! Several numbers that the reader may add up. Rounded one by one, they could miss their rounded total.

use super::numbers::{decimal, exact_fraction, fraction, places_of_amount};
use solver::graph;

/// Longer sums are not written out.
const MOST_TERMS: usize = 7;

/// "1/3+1/2+1/2=4/3" for use in a formula, or only the total where the terms are many or not exact.
pub fn sum(terms: &[f64]) -> String {
    let total = terms.iter().fold(0.0, |sum, term| sum + term);
    if !(2..=MOST_TERMS).contains(&terms.len())
        || !terms.iter().chain([&total]).all(|&term| exact_fraction(term).is_some())
    {
        return fraction(total);
    }
    format!("{}={}", terms.iter().map(|&term| fraction(term)).collect::<Vec<_>>().join("+"), fraction(total))
}

/// Each part rounded down or up, so that they add up to their rounded total. Those nearest to rounding up do.
pub fn rounded_adding_up(parts: &[f64], places: usize) -> Vec<f64> {
    let scale = libm::pow(10.0, places as f64);
    let mut units: Vec<f64> = parts.iter().map(|part| (part * scale).floor()).collect();
    let missing = (parts.iter().sum::<f64>() * scale).round() - units.iter().sum::<f64>();
    let distances_up: Vec<f64> = parts.iter().zip(&units).map(|(part, units)| units - part * scale).collect();
    for index in graph::ascending(&distances_up).into_iter().take(missing as usize) {
        units[index] += 1.0;
    }
    units.into_iter().map(|units| units / scale).collect()
}

/// Costs that add up to what `amount` writes for their total.
pub fn amounts_adding_up(parts: &[f64]) -> Vec<String> {
    let places = places_of_amount(parts.iter().sum());
    rounded_adding_up(parts, places).into_iter().map(|part| decimal(part, places)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn written_parts_add_up_to_the_written_total() {
        assert_eq!(sum(&[1.0 / 3.0, 0.5, 0.5]), "1/3+1/2+1/2=4/3");
        assert_eq!([sum(&[]), sum(&[0.5]), sum(&[0.1234, 0.5]), sum(&[1.0; 8])], ["0", "1/2", "0.623", "8"]);
        assert_eq!(amounts_adding_up(&[100.04, 100.04, 100.03]), ["100.1", "100", "100"]);
        assert_eq!(rounded_adding_up(&[0.8066, 0.0966, 0.0968], 3), [0.807, 0.096, 0.097]);
    }
}
