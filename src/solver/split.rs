//! Split: any piece of a legal row is a legal bin.

use super::Observer;
use super::packer::Packer;
use super::zero_weight::line_up;

/// Packs all that is left into ⌈n / L⌉ bins. Needs D ≤ 0.
pub(super) fn split(packer: &mut Packer<impl Observer>) {
    line_up(packer);
    while packer.row_length() > 0 {
        packer.cut();
    }
}
