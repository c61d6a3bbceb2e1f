//! What the page does besides watching: exercises, their marking, and baselines to compare with.
//!
//! None of it is part of the crate's interface, so the page is free to change.

pub mod answers;
pub mod board;
pub mod edit;
pub mod first_fit;
pub mod fresh;
pub mod hint;
pub mod marking;
pub mod proof;
pub mod quiz;
mod random;
pub mod reach;
pub mod sweep;
pub mod work;

#[cfg(test)]
mod tests;

use crate::Run;

/// Whether a student could do this run by hand, and a phone could show it with room to tap.
pub fn is_doable_by_hand(run: &Run) -> bool {
    (1..=60).contains(&run.items().len())
        && run.items().labels().len() <= 12
        && run.initial_packing().bin_count() <= 20
}
