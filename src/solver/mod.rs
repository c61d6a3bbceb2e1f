//! The paper's algorithms, one to a file, and the moves that they are written in.

mod condense;
mod observer;
mod packer;
mod sorted_bins;
mod split;
mod unit_weight;
mod unplaced;
mod zero_weight;

pub use condense::{BinKind, StopReason};
pub use observer::StepKind;
pub(crate) use observer::{Merge, Observer};

use crate::{Capacity, Census, Items, Packing};
use packer::Packer;

/// Packs the items into the fewest bins, with no two neighbors of one color. O(n).
///
/// ```
/// use colored_bins::{Capacity, pack};
///
/// let items = "WWWWBBBYY".parse()?;
/// assert_eq!(pack(&items, Capacity::new(3)?).spell(&items), "BWB WBW YWY");
/// assert_eq!(pack(&items, Capacity::Unlimited).spell(&items), "BWBWBWYWY");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn pack(items: &Items, capacity: Capacity) -> Packing {
    solve(items, capacity, &mut ())
}

pub(crate) fn solve(items: &Items, capacity: Capacity, observer: &mut impl Observer) -> Packing {
    if items.is_empty() {
        return Packing::empty();
    }
    let census = Census::of(items);
    for kind in [StepKind::Count, StepKind::Discrepancy, StepKind::Branch] {
        observer.reached(kind);
    }
    let packer = Packer::new(items, census, capacity, observer);
    match capacity {
        Capacity::Unlimited => zero_weight::zero_weight(packer),
        Capacity::Limited(_) => unit_weight::unit_weight(packer),
    }
}
