//! Unit-Weight: bins hold L items.

use super::condense::condense;
use super::packer::Packer;
use super::split::split;
use super::{Line, Observer};
use crate::{Branch, Packing};

pub(super) fn unit_weight(mut packer: Packer<impl Observer>, branch: Branch) -> Packing {
    match branch {
        Branch::Split => split(&mut packer),
        Branch::Singles => packer.single_bins(),
        Branch::OddThenSplit => {
            // An odd bin starts and ends with MaxColor, so each one lowers D by 1.
            for _ in 0..packer.census.discrepancy {
                packer.alternating_bin();
            }
            packer.reach(Line::Balanced);
            split(&mut packer);
        }
        Branch::OddWithSpares => alternate_then_spares(&mut packer),
        Branch::Condense => {
            alternate_then_spares(&mut packer);
            let (census, capacity) = (packer.census, packer.capacity);
            let (initial, observer) = packer.finish();
            return condense(initial, census, capacity, observer);
        }
        Branch::Empty | Branch::OneBin | Branch::Spares => {
            unreachable!("Unit-Weight is given items and a capacity")
        }
    }
    packer.finish().0
}

fn alternate_then_spares(packer: &mut Packer<impl Observer>) {
    while packer.unplaced.others_left() > 0 {
        packer.alternating_bin();
    }
    packer.single_bins();
}
