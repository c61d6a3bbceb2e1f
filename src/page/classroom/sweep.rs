//! The number of bins at a range of capacities, to show how odd and even capacities differ.

use serde::Serialize;
use tsify::Tsify;

use crate::{Bounds, Branch, Capacity, Census, Items};

const POINTS: u64 = 10;

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct SweepPoint {
    pub capacity: u64,
    /// Bins before Condense.
    pub initial: usize,
    pub condensed: usize,
}

/// Ten capacities around `near`. The bins come from formulas, so a million items cost no more
/// than ten. The tests compare the formulas with the solver.
pub fn sweep(items: &Items, near: Capacity) -> Vec<SweepPoint> {
    let in_range = near.limit().filter(|&limit| limit > POINTS && limit <= items.len() as u64);
    let first = in_range.map_or(1, |limit| limit - POINTS / 2);
    let point = |limit| {
        let capacity = Capacity::new(limit).ok()?;
        let condensed = Bounds::of(items, capacity).best();
        let initial = before_condense(Census::of(items), capacity).unwrap_or(condensed);
        Some(SweepPoint { capacity: limit, initial, condensed })
    };
    (first..first + POINTS).filter_map(point).collect()
}

/// The bins before Condense, if it runs. A full bin of even capacity leaves MaxColor's surplus D
/// unchanged and any other bin lowers it by 1, so there are the full bins and D more.
fn before_condense(census: Census, capacity: Capacity) -> Option<usize> {
    let full_bins = || census.other_count / (capacity.slots() / 2);
    (census.branch(capacity) == Branch::Condense).then(|| full_bins() + census.surplus())
}
