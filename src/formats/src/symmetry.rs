//! Makes one distance of the way there and the way back, and says by how much they differed.

use super::choices::Symmetry;
use super::quoted;
use super::remarks::{Notes, Refusal, Remedy, Result};
use solver::instance::two_digits;
use solver::tolerance::{ASYMMETRY, ASYMMETRY_OF_DIGITS};

pub struct Mirror {
    choice: Option<Symmetry>,
    pairs: usize,
    unequal_pairs: usize,
    /// Each difference is a share of the larger distance.
    sum_of_shares: f64,
    worst: Option<Difference>,
}

struct Difference {
    ends: [usize; 2],
    there: f64,
    back: f64,
    share: f64,
}

impl Mirror {
    pub fn new(choice: Option<Symmetry>) -> Self {
        Self { choice, pairs: 0, unequal_pairs: 0, sum_of_shares: 0.0, worst: None }
    }

    pub fn merge(&mut self, ends: [usize; 2], there: f64, back: f64) -> f64 {
        self.pairs += 1;
        if (there - back).abs() <= ASYMMETRY * back {
            return back;
        }
        let share = (there - back).abs() / there.max(back);
        self.unequal_pairs += 1;
        self.sum_of_shares += share;
        if self.worst.as_ref().is_none_or(|worst| share > worst.share) {
            self.worst = Some(Difference { ends, there, back, share });
        }
        match self.choice.unwrap_or(Symmetry::Mean) {
            Symmetry::Mean => (there + back) / 2.0,
            Symmetry::Min => there.min(back),
            Symmetry::Max => there.max(back),
        }
    }

    /// Such as `2 of 3 pairs differ, by 15% on average and at most 17%: from "a" to "b" it is 10, but back it is 12`.
    pub fn differences(&self, labels: &[String]) -> Option<String> {
        let Difference { ends, there, back, share } = self.worst.as_ref()?;
        let [from, to] = ends.map(|v| quoted(&labels[v]));
        let [mean, most] =
            [self.sum_of_shares / self.unequal_pairs as f64, *share].map(|share| two_digits(100.0 * share));
        let extent = match self.unequal_pairs {
            1 => format!("1 pair of {} differs, by {most}%", self.pairs),
            unequal => format!("{unequal} of {} pairs differ, by {mean}% on average and at most {most}%", self.pairs),
        };
        Some(format!("{extent}: from {from} to {to} it is {there}, but back it is {back}"))
    }

    /// For a table of distances, which is refused if it is truly asymmetric and no choice was made.
    pub fn conclude(&self, labels: &[String], notes: &mut Notes) -> Result<()> {
        let Some(differences) = self.differences(labels) else { return Ok(()) };
        let is_rounding = self.worst.as_ref().is_some_and(|worst| worst.share <= ASYMMETRY_OF_DIGITS);
        let text = match self.choice {
            Some(choice) => format!("{differences}. Of each pair, {} counts.", choice.title()),
            None if is_rounding => {
                "The two halves of the table differ in their last digits, so the mean counts.".into()
            }
            None => return Err(Refusal::new(format!("the table is asymmetric: {differences}"), Remedy::Symmetry)),
        };
        notes.tell(text, Some(Remedy::Symmetry));
        Ok(())
    }
}
