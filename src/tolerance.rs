//! Every floating-point decision about LP values and costs.

/// An LP value, a weight or a flow below this is zero.
pub const ZERO: f64 = 1e-9;

/// A cut must miss its bound by more than this to count as violated, or as narrow.
pub const CUT: f64 = 1e-6;

/// Two costs are equal when they agree to this share of the larger one.
pub const RELATIVE: f64 = 1e-7;

pub fn at_most(left: f64, right: f64) -> bool {
    left <= right + RELATIVE * left.abs().max(right.abs())
}

pub fn equal(left: f64, right: f64) -> bool {
    at_most(left, right) && at_most(right, left)
}

pub fn is_whole(value: f64) -> bool {
    (value - value.round()).abs() < CUT
}

/// `cost / bound`, where a free path meets a zero bound exactly.
pub fn ratio(cost: f64, bound: f64) -> f64 {
    if bound > 0.0 {
        cost / bound
    } else if cost > 0.0 {
        f64::INFINITY
    } else {
        1.0
    }
}
