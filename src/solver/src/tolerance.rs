//! Every allowance for rounding in reading an instance, solving it and checking the proof.
//!
//! They decide ties, so changing one can renumber the trees and cuts that stored links name.

// Shared by all parts.

/// An LP value, a weight or a flow below this is zero.
pub const ZERO: f64 = 1e-9;

/// A cut must miss its bound by more than this to count as violated, or as narrow.
pub const CUT: f64 = 1e-6;

/// Two costs are equal when they agree to this share of the larger one.
pub const RELATIVE: f64 = 1e-7;

/// The share of a cost that a short sum of floating-point numbers can be off by.
const ROUNDING: f64 = 1e-12;

// Instances.

/// A table is symmetric if mirrored cells agree to this share: a spreadsheet may work them out in two ways.
pub const ASYMMETRY: f64 = ROUNDING;

/// Mirrored cells within this share differ only by single precision or by the digits printed, and their mean counts.
pub const ASYMMETRY_OF_DIGITS: f64 = 1e-6;

/// The share of a row's distances that its diagonal cell may hold. Great-circle code leaves up to 1e-4 km there.
pub const DIAGONAL_NOISE: f64 = 1e-3;

/// The share by which a table's total may miss the sum of its cells, which may have been rounded one by one.
pub const TOTAL_ROUNDING: f64 = 0.01;

/// A detour must save this share of the direct cost to break the triangle inequality. Collinear points save less.
pub const TRIANGLE: f64 = ROUNDING;

/// The sweep widens each reach by this share, because it compares squares where its caller compares costs.
pub const SWEEP_REACH: f64 = ROUNDING;

/// Kilometres by which a computed arc of a great circle can fall short of its chord.
pub const ARC_BELOW_CHORD: f64 = 1e-9;

/// How far a cost that is rounded to a whole number can fall short of the distance: a half, and a margin.
pub const WHOLE_BELOW_DISTANCE: f64 = 0.501;

/// A decimal such as 0.07 counts as whole within this share, once it is multiplied by a power of ten.
pub const WHOLE_ONCE_SCALED: f64 = ROUNDING;

/// The least length that the layout divides by, so that coinciding places give no NaN.
pub const LAYOUT_LENGTH: f64 = 1e-9;

/// The least extent of points that can be scaled up to 1,000 without overflow.
pub const SCALABLE_EXTENT: f64 = f64::MIN_POSITIVE * 1e6;

// Graph algorithms.

/// The share of its ends' duals by which a pair may undercut them before a matching counts as not optimal.
pub const MATCHING_SLACK: f64 = ROUNDING;

/// The pebble game ignores amounts below this share of its tolerance, so that thousands of them stay within it.
pub const PEBBLE_DUST: f64 = 1e-4;

/// Local search takes a move only if it gains this share of the path's cost, or rounding could make it cycle.
pub const LEAST_GAIN: f64 = ROUNDING;

// Linear programs.

/// minilp has no rule against cycling; costs nudged by this share of a typical one have no ties.
pub const TIE_BREAK: f64 = 1e-8;

/// Entries that cancel to less than this in Gaussian elimination are gone.
pub const CANCELLED: f64 = 1e-12;

/// A pivot is at least this share of its column's largest entry, which limits how fast errors grow.
pub const STABLE_PIVOT: f64 = 0.2;

/// A dual below this share of a typical cost is zero, so a certificate lists no cut for rounding alone.
pub const DUAL_NOISE: f64 = ROUNDING;

/// How far a solution may miss a row: each of the row's values may have moved by `ZERO` to a whole number.
pub const ROW: f64 = 10.0 * ZERO;

/// The share of a typical cost, for each row, by which an LP's value may exceed its dual bound. It leaves room for
/// `TIE_BREAK`, and keeps the whole gap within `RELATIVE`.
pub const DUALITY_GAP: f64 = 0.2 * RELATIVE;

/// Separation adds the cuts that miss their bound by this much, so x* passes a later check at `CUT` with room to spare.
pub const SEPARATION: f64 = CUT / 2.0;

/// However small τ is, a cut within this of 1 is narrow: it carries exactly 1 but for rounding.
pub const UNIT_CUT: f64 = CUT / 1000.0;

// Trees.

/// Lowering the mass by this makes a tight set overfull by clearly more than `ZERO`.
pub const TIGHT_SET: f64 = 10.0 * ZERO;

/// Weight of an edge that the layered trees may leave out, since every exchange can lose up to `ZERO`.
pub const UNCOVERED: f64 = 10.0 * ZERO;

/// How far the trees may miss x* on an edge. It is well below `CUT`, because narrow cuts are read off the trees.
pub const TREE_SUM: f64 = CUT / 10.0;

/// The maximum-entropy fit stops when no marginal is off by more than this share.
pub const MARGINAL: f64 = 1e-8;

/// The fit starts from the odds z / (1 − z), and divides by no less than this to keep them finite.
pub const ODDS_DIVISOR: f64 = 1e-6;

/// Added to the diagonal of the fit's Hessian, which is singular because scaling all weights changes nothing.
pub const HESSIAN_RIDGE: f64 = 1e-10;

/// A step of the fit may raise its objective by this much: near the optimum, rounding hides the true gain.
pub const OBJECTIVE_RISE: f64 = 1e-9;

// The proof.

/// An inequality holds if both sides are smaller than this: they stand for 0, where a relative test means nothing.
pub const VANISHING: f64 = 1e-14;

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
