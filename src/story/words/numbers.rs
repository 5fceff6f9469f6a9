//! Numbers as people write them.

/// Larger denominators say less than three decimals do.
const MAX_DENOMINATOR: u32 = 48;

/// An LP value or a chance: 2/3 where that is exact, and otherwise three decimals.
pub fn fraction(value: f64) -> String {
    let is_exact = |&denominator: &f64| (value * denominator - (value * denominator).round()).abs() < 1e-7;
    match (1..=MAX_DENOMINATOR).map(f64::from).find(is_exact) {
        Some(1.0) => decimal(value, 0),
        Some(denominator) => format!("{}/{denominator}", decimal(value * denominator, 0)),
        None if value.abs() < 0.001 => amount(value),
        None => decimal(value, 3),
    }
}

/// At most `places` decimals, with a proper minus sign and no "−0".
pub fn decimal(value: f64, places: usize) -> String {
    let digits = format!("{:.places$}", value.abs());
    let digits = if places > 0 { digits.trim_end_matches('0').trim_end_matches('.') } else { &digits };
    if value < 0.0 && digits != "0" { format!("−{digits}") } else { digits.to_string() }
}

/// A cost, with fewer decimals the larger it is, and never fewer than three digits.
pub fn amount(value: f64) -> String {
    let places = match value.abs() {
        1e6.. | 0.0 => 0,
        100.0.. => 1,
        size => (2.0 - libm::log10(size).floor()).clamp(2.0, 30.0) as usize,
    };
    decimal(value, places)
}

/// A multiple of a bound.
pub fn ratio(cost: f64, bound: f64) -> String {
    let ratio = crate::tolerance::ratio(cost, bound);
    if ratio.is_finite() { format!("{ratio:.3}") } else { "∞".to_string() }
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
}
