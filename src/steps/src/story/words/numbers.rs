//! Numbers as people write them.

use solver::algorithms::Algorithm;
use solver::algorithms::best_of_many::GOLDEN_RATIO;

/// Larger denominators say less than three decimals do.
const MAX_DENOMINATOR: u32 = 48;

/// An LP value or a chance: 2/3 where that is exact, and otherwise three decimals.
pub fn fraction(value: f64) -> String {
    match exact_fraction(value) {
        Some(fraction) => fraction,
        None if value.abs() < 0.001 => amount(value),
        None => decimal(value, 3),
    }
}

pub(super) fn exact_fraction(value: f64) -> Option<String> {
    let is_exact = |&denominator: &f64| (value * denominator - (value * denominator).round()).abs() < 1e-7;
    let denominator = (1..=MAX_DENOMINATOR).map(f64::from).find(is_exact)?;
    let numerator = decimal(value * denominator, 0);
    Some(if denominator == 1.0 { numerator } else { format!("{numerator}/{denominator}") })
}

/// An algorithm's guarantee: φ, a fraction, or four decimals. They are rounded up, or they would promise too much.
pub fn promise(algorithm: Algorithm) -> String {
    let guarantee = algorithm.guarantee();
    if guarantee == GOLDEN_RATIO {
        return "φ".to_string();
    }
    // A guarantee that has four decimals already must not be raised by its rounding error.
    exact_fraction(guarantee).unwrap_or_else(|| format!("{:.4}", (guarantee * 1e4 - 1e-6).ceil() / 1e4))
}

/// At most `places` decimals, with a proper minus sign and no "−0".
pub fn decimal(value: f64, places: usize) -> String {
    let digits = format!("{:.places$}", value.abs());
    let digits = if places > 0 { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits };
    if value < 0.0 && digits != "0" { format!("−{digits}") } else { digits.to_string() }
}

/// A cost, with fewer decimals the larger it is, and never fewer than three digits.
pub fn amount(value: f64) -> String {
    decimal(value, places_of_amount(value))
}

pub(super) fn places_of_amount(value: f64) -> usize {
    match value.abs() {
        1e6.. | 0.0 => 0,
        100.0.. => 1,
        size => (2.0 - libm::log10(size).floor()).clamp(2.0, 30.0) as usize,
    }
}

/// A multiple of a bound.
pub fn ratio(cost: f64, bound: f64) -> String {
    let ratio = solver::tolerance::ratio(cost, bound);
    if ratio.is_finite() { format!("{ratio:.3}") } else { "∞".to_string() }
}

/// For a bound, which rounding must not lower.
pub fn percent_at_most(share: f64) -> String {
    percent((share * 1000.0).ceil() / 1000.0)
}

pub fn percent(share: f64) -> String {
    decimal(100.0 * share, if share.abs() < 0.001 { 3 } else { 1 }) + "%"
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_read_as_people_write_them() {
        assert_eq!(
            [2.0 / 3.0, 1.0 - 1e-12, -1e-12, 5.0 / 3.0, 0.763_932, -0.25].map(fraction),
            ["2/3", "1", "0", "5/3", "0.764", "−1/4"]
        );
        assert_eq!(
            [3515.2052, 28785.0, 12.3456, 0.000_123_456, 1e10, 0.0].map(amount),
            ["3515.2", "28785", "12.35", "0.000123", "10000000000", "0"]
        );
        assert_eq!([ratio(0.0, 0.0), ratio(1.0, 0.0), ratio(5.0, 3.0)], ["1.000", "∞", "1.667"]);
    }

    #[test]
    fn promises_read_as_in_the_papers() {
        use Algorithm::*;
        assert_eq!(
            [BestOfMany, Christofides, Deletion, PrizePrimalDual, PrizeCollecting, PrizeArcher, Graphic].map(promise),
            ["φ", "5/3", "26/17", "2", "1.9535", "1.9889", "1.5780"]
        );
    }
}
