//! Where each bin stands in the picture. A bin that Condense empties leaves a gap until the last
//! step, when the others move up to close it.

use std::cell::OnceCell;

use crate::{Frame, StepKind};

/// Remembers, for one run, the bins that Condense does not empty.
#[derive(Default)]
pub struct Places {
    kept: OnceCell<Vec<u32>>,
}

impl Places {
    /// The number in the initial packing of the bin at `place`.
    pub fn bin_at(&self, frame: &Frame, place: usize) -> usize {
        if frame.line() != StepKind::Done || frame.bin_count() == frame.opened() {
            return place;
        }
        let is_kept = |bin: &u32| !frame.bin(*bin as usize).is_empty();
        let kept = self.kept.get_or_init(|| (0..frame.opened() as u32).filter(is_kept).collect());
        kept.get(place).map_or(usize::MAX, |&bin| bin as usize)
    }
}
