//! Zero-Weight: bins have no limit, so only the colors matter.

use super::packer::Packer;
use super::{Observer, StepKind};
use crate::Packing;

pub(super) fn zero_weight(mut packer: Packer<impl Observer>) -> Packing {
    if packer.census.discrepancy <= 0 {
        // The others can keep all of MaxColor apart, so one bin will do.
        packer.open_bin();
        line_up(&mut packer);
        packer.close_bin();
    } else {
        // Every bin has one more MaxColor item than others, which makes D bins.
        packer.alternating_bin();
        packer.single_bins();
    }
    packer.finish().0
}

/// Lays out all that is left with no equal neighbors. Needs D ≤ 0.
///
/// The lead never gets stuck: it stops with MaxCount others still unplaced, and no color has
/// more than MaxCount items, so until then two colors remain.
pub(super) fn line_up(packer: &mut Packer<impl Observer>) {
    let mut previous = packer.census.max_color;
    while packer.unplaced.others_left() > packer.unplaced.max_left() {
        previous = packer.unplaced.take_other_unlike(previous);
        packer.place(StepKind::Lead, previous);
    }
    while packer.unplaced.max_left() > 0 {
        packer.place_max(StepKind::PairMax);
        packer.place_other(StepKind::PairOther);
    }
}
