//! What the page does besides watching: exercises, their marking, and baselines to compare with.

pub mod answers;
pub mod board;
pub mod case_map;
pub mod edit;
pub mod fresh;
pub mod greedy;
pub mod hint;
pub mod marking;
pub mod proof;
pub mod quiz;
mod random;
pub mod reach;
pub mod work;

#[cfg(test)]
mod tests;

use serde::Serialize;
use tsify::Tsify;

use crate::Run;

#[derive(Debug, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Quantity {
    Items,
    Colors,
    /// Before Condense.
    Bins,
}

/// A limit of the exercises that a run goes over.
#[derive(Debug, Serialize, Tsify)]
pub struct Excess {
    of: Quantity,
    count: usize,
    limit: usize,
}

/// Within these limits a student can do a run by hand, and a phone can show it with room to tap.
pub fn excesses(run: &Run) -> Vec<Excess> {
    let all = [
        Excess { of: Quantity::Items, count: run.items().len(), limit: 60 },
        Excess { of: Quantity::Colors, count: run.items().labels().len(), limit: 12 },
        Excess { of: Quantity::Bins, count: run.initial_packing().bin_count(), limit: 20 },
    ];
    all.into_iter().filter(|excess| excess.count > excess.limit).collect()
}
