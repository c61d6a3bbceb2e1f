//! Unit-Weight: bins hold L items.

use super::condense::condense;
use super::split::split;
use super::workbench::Workbench;
use super::{Line, Observer};
use crate::{Branch, Packing};

#[inline(always)]
pub(super) fn unit_weight(mut bench: Workbench<impl Observer>, branch: Branch) -> Packing {
    match branch {
        Branch::Split => split(&mut bench),
        Branch::Singles => bench.single_bins(),
        Branch::OddThenSplit => {
            // An odd bin starts and ends with MaxColor, so each one lowers D by 1.
            for _ in 0..bench.census.discrepancy {
                bench.alternating_bin();
            }
            bench.reach(Line::Balanced);
            split(&mut bench);
        }
        _ => {
            while bench.supply.others_left() > 0 {
                bench.alternating_bin();
            }
            bench.single_bins();
        }
    }

    let (max_color, capacity) = (bench.census.max_color, bench.capacity);
    let (initial, observer) = bench.finish();
    match branch {
        Branch::Condense => condense(initial, max_color, capacity, observer),
        _ => initial,
    }
}
