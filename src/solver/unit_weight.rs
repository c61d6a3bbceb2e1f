//! Unit-Weight: bins hold L items. Start reading here.
//!
//! D is the number of MaxColor items minus the number of others. Each case ends in a shape that
//! has as many bins as a lower bound, and so is optimal. `docs/algorithm.md` has the proof.
//!
//! | shape    | what it means                                         | bins        |
//! | -------- | ----------------------------------------------------- | ----------- |
//! | full     | every bin is full, except perhaps one                 | ⌈n / L⌉     |
//! | one more | every bin has one more MaxColor item than others      | D           |
//! | half     | every bin has L/2 MaxColor items, except perhaps one  | ⌈M / (L/2)⌉ |

use super::condense::condense;
use super::packer::Packer;
use super::split::split;
use super::{Observer, StepKind};
use crate::Packing;

pub(super) fn unit_weight(mut packer: Packer<impl Observer>) -> Packing {
    let census = packer.census;
    let capacity = packer.capacity;
    if census.discrepancy <= 0 {
        // The others can keep all of MaxColor apart in one row. Shape: full.
        split(&mut packer);
    } else if capacity == 1 {
        // No item has a neighbor. Shape: full.
        packer.single_bins();
    } else if capacity.is_multiple_of(2) {
        // A full even bin ends on another color, which Condense puts to use.
        // Shape: one more, if that uses up every such bin, and otherwise half.
        alternate_then_spares(&mut packer);
        let (initial, observer) = packer.finish();
        return condense(initial, census, capacity, observer);
    } else if census.surplus() <= census.other_count.div_ceil(capacity / 2) {
        // An odd bin starts and ends on MaxColor, so each one lowers D by 1. It takes ⌊L/2⌋
        // others, and there are enough for D bins. Shape: full.
        for _ in 0..census.discrepancy {
            packer.alternating_bin();
        }
        packer.reach(StepKind::Balanced);
        split(&mut packer);
    } else {
        // L is odd, and the others run out before D is 0. Shape: one more.
        alternate_then_spares(&mut packer);
    }
    packer.finish().0
}

fn alternate_then_spares(packer: &mut Packer<impl Observer>) {
    while packer.unplaced.others_left() > 0 {
        packer.alternating_bin();
    }
    packer.single_bins();
}
