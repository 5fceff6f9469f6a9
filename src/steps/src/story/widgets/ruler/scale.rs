//! Where a multiple of the LP bound lies along the ruler.

/// The share of the length that the marks near 1 keep for themselves.
const NEAR_SHARE: f64 = 0.72;

/// Even marks that all but coincide are not spread over less than this.
const LEAST_SPAN: f64 = 0.01;

/// Even from 1 to a little beyond the near marks. If the distant ones do not fit on that, it breaks there, and
/// the rest of the length is even up to the last of them.
pub struct Scale {
    /// The multiple at `NEAR_SHARE` of the length.
    knee: f64,
    /// The multiple at the end, if the scale is broken.
    broken_end: Option<f64>,
}

impl Scale {
    pub fn new(last_near: f64, last: f64) -> Self {
        let span = 1.08 * (last_near - 1.0).max(LEAST_SPAN);
        let fits = last - 1.0 <= span / NEAR_SHARE;
        Self { knee: 1.0 + span, broken_end: (!fits).then_some(last) }
    }

    /// From 0 to 1.
    pub fn share(&self, multiple: f64) -> f64 {
        let share = match self.broken_end {
            Some(end) if multiple > self.knee => {
                NEAR_SHARE + (1.0 - NEAR_SHARE) * (multiple - self.knee) / (end - self.knee)
            }
            Some(_) | None => NEAR_SHARE * (multiple - 1.0) / (self.knee - 1.0),
        };
        share.clamp(0.0, 1.0)
    }

    /// The share at which to show that the scale is broken.
    pub fn gap(&self) -> Option<f64> {
        self.broken_end.map(|_| NEAR_SHARE + 0.02)
    }
}
