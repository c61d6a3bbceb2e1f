//! Split: any piece of a legal row is a legal bin.

use super::Observer;
use super::workbench::Workbench;
use super::zero_weight::line_up;

/// Packs all that is left into ⌈n / L⌉ bins. Needs D ≤ 0.
pub(super) fn split(bench: &mut Workbench<impl Observer>) {
    line_up(bench);
    while bench.row_length() > 0 {
        bench.cut();
    }
}
