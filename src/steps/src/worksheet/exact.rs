//! Every number on a sheet is a whole count of one small part, so it is compared and printed exactly.

/// Shares come in twelfths, the mix takes ninths of them, and a repair is a share of what the mix lacks.
const PARTS_IN_ONE: i64 = 12 * 9 * 12;

pub fn parts(value: f64) -> i64 {
    (value * PARTS_IN_ONE as f64).round() as i64
}

/// In lowest terms, such as 53/81. The lesson's own fractions turn into decimals sooner.
pub fn fraction(value: f64) -> String {
    let numerator = parts(value);
    let mut divisor = PARTS_IN_ONE;
    let mut rest = numerator.abs();
    while rest > 0 {
        (divisor, rest) = (rest, divisor % rest);
    }
    match PARTS_IN_ONE / divisor {
        1 => (numerator / divisor).to_string(),
        denominator => format!("{}/{denominator}", numerator / divisor),
    }
}

/// "1/3+2/3=1", for use in a formula.
pub fn sum(terms: impl Iterator<Item = f64>) -> String {
    let terms: Vec<f64> = terms.collect();
    let total = fraction(terms.iter().sum());
    if terms.len() < 2 {
        return total;
    }
    format!("{}={total}", terms.into_iter().map(fraction).collect::<Vec<_>>().join("+"))
}
