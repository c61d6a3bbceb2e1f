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
        self.split(&self.items)
    }

    /// Every item's color, bin after bin.
    pub fn items(&self) -> &[Color] {
        &self.items
    }

    /// Where each bin starts in [`items`](Self::items), then where the last one ends.
    pub fn offsets(&self) -> &[u32] {
        &self.offsets
    }

    /// The input position of each item, bin after bin. Items of one color keep their order. O(n).
    ///
    /// ```
    /// use colored_bins::{Capacity, Items, pack};
    ///
    /// struct Song {
    ///     title: &'static str,
    ///     genre: &'static str,
    /// }
    /// let songs = [
    ///     Song { title: "Help", genre: "rock" },
    ///     Song { title: "Angie", genre: "rock" },
    ///     Song { title: "So What", genre: "jazz" },
    /// ];
    ///
    /// let items = Items::from_labels(songs.iter().map(|song| song.genre))?;
    /// let order = pack(&items, Capacity::Unlimited).order(&items);
    /// let titles: Vec<_> = order.iter().map(|&at| songs[at as usize].title).collect();
    /// assert_eq!(titles, ["Help", "So What", "Angie"]);
    /// # Ok::<(), colored_bins::LimitError>(())
    /// ```
    ///
    /// # Panics
    /// If `items` are not the ones that were packed.
    pub fn order(&self, items: &Items) -> Vec<u32> {
        let mut positions: Vec<Vec<u32>> =
            items.counts().iter().map(|&count| Vec::with_capacity(count)).collect();
        for (position, &color) in items.sequence().iter().enumerate().rev() {
            positions[usize::from(color)].push(position as u32);
        }
        let earliest = |&color: &Color| positions[usize::from(color)].pop();
        self.items.iter().map(earliest).collect::<Option<_>>().expect("these items were packed")
    }

    /// Cuts anything listed bin after bin, such as the [`order`](Self::order), into the bins.
    ///
    /// # Panics
    /// If there are fewer `values` than items.
    pub fn split<'a, T>(&self, values: &'a [T]) -> impl ExactSizeIterator<Item = &'a [T]> {
        (0..self.bin_count()).map(|bin| &values[self.span(bin)])
    }

    /// The bins as the paper writes them, such as `BWB WBW YWY`. O(n).
    pub fn spell(&self, items: &Items) -> String {
        let spell = |bin: &[Color]| bin.iter().map(|&color| items.label(color)).collect();
        self.bins().map(spell).collect::<Vec<String>>().join(" ")
    }

    pub(crate) fn span(&self, bin: usize) -> Range<usize> {
        self.offsets[bin] as usize..self.offsets[bin + 1] as usize
    }
}
