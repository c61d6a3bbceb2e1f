//! Bins and what is in them.

use std::ops::Range;

use crate::{Color, Items};

/// Bins from left to right, each from bottom to top, stored as two flat arrays.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Packing {
    pub(crate) items: Vec<Color>,
    pub(crate) offsets: Vec<u32>,
}

impl Packing {
    pub(crate) fn empty() -> Self {
        Self { items: Vec::new(), offsets: vec![0] }
    }

    /// The number of bins.
    pub fn bin_count(&self) -> usize {
        self.offsets.len() - 1
    }

    /// Each bin's colors, bottom to top.
    pub fn bins(&self) -> impl ExactSizeIterator<Item = &[Color]> {
        (0..self.bin_count()).map(|bin| &self.items[self.span(bin)])
    }

    /// Every item's color, bin after bin.
    pub fn items(&self) -> &[Color] {
        &self.items
    }

    /// Where each bin starts in [`items`](Self::items), then where the last one ends.
    pub fn offsets(&self) -> &[u32] {
        &self.offsets
    }

    /// The bins as the paper writes them, such as `BWB WBW YWY`. O(n).
    pub fn spell(&self, items: &Items) -> String {
        let spell = |bin: &[Color]| bin.iter().map(|&color| items.label(color)).collect();
        self.bins().map(spell).collect::<Vec<String>>().join(" ")
    }

    #[inline(always)]
    pub(crate) fn span(&self, bin: usize) -> Range<usize> {
        self.offsets[bin] as usize..self.offsets[bin + 1] as usize
    }
}
