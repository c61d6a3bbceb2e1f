//! Zero-Weight: bins have no limit, so only the colors matter.

use super::workbench::Workbench;
use super::{Line, Observer};
use crate::Packing;

pub(super) fn zero_weight(mut bench: Workbench<impl Observer>) -> Packing {
    if bench.census.discrepancy <= 0 {
        bench.open_bin();
        line_up(&mut bench);
        bench.close_bin();
    } else {
        bench.alternating_bin();
        bench.single_bins();
    }
    bench.finish().0
}

/// Lays out all that is left with no equal neighbors. Needs D ≤ 0.
///
/// The lead never gets stuck: it stops with MaxCount others still unplaced, and no color has
/// more than MaxCount items, so until then two colors remain.
pub(super) fn line_up(bench: &mut Workbench<impl Observer>) {
    let mut previous = bench.census.max_color;
    while bench.supply.others_left() > bench.supply.max_left() {
        previous = bench.supply.take_other_unlike(previous);
        bench.place(Line::Lead, previous);
    }
    while bench.supply.max_left() > 0 {
        bench.place_max(Line::PairMax);
        bench.place_other(Line::PairOther);
    }
}
