//! Unit-Weight: bins hold L items.

use super::condense::condense;
use super::split::split;
use super::workbench::Workbench;
use super::{Line, Observer};
use crate::{Branch, Packing};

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
        Branch::OddWithSpares => alternate_then_spares(&mut bench),
        Branch::Condense => {
            alternate_then_spares(&mut bench);
            let (census, capacity) = (bench.census, bench.capacity);
            let (initial, observer) = bench.finish();
            return condense(initial, census, capacity, observer);
        }
        Branch::Empty | Branch::OneBin | Branch::Spares => {
            unreachable!("Unit-Weight is given items and a capacity")
        }
    }
    bench.finish().0
}

fn alternate_then_spares(bench: &mut Workbench<impl Observer>) {
    while bench.supply.others_left() > 0 {
        bench.alternating_bin();
    }
    bench.single_bins();
}
