//! Counting the colors, and the branch of the algorithm that the counts call for.

use crate::{Capacity, Color, Items};

/// What the first scan of the items finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub struct Census {
    /// The most frequent color; on a tie, the one that appears first. 0 if there are no items.
    pub max_color: Color,
    /// How many items have MaxColor.
    pub max_count: usize,
    /// How many have any other color.
    pub other_count: usize,
    /// The paper's D: `max_count − other_count`.
    pub discrepancy: isize,
}

/// The way through the algorithm that an input takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub enum Branch {
    /// No items.
    Empty,
    /// No capacity and D ≤ 0: everything fits one bin.
    OneBin,
    /// No capacity and D > 0: one alternating bin, then spare MaxColor items alone.
    Spares,
    /// D ≤ 0: one legal row, cut every L items.
    Split,
    /// D > 0 and L = 1: every item alone.
    Singles,
    /// D > 0 and L even: alternate, then Condense.
    Condense,
    /// D > 0 and L odd, with enough others: D alternating bins, then Split.
    OddThenSplit,
    /// D > 0 and L odd, with too few others: alternate, then spare MaxColor items alone.
    OddWithSpares,
}

impl Census {
    /// Finds MaxColor and D. O(colors).
    ///
    /// ```
    /// let census = colored_bins::Census::of(&"12 W, 3 B, 2 Y, 2 G".parse()?);
    /// assert_eq!((census.max_count, census.other_count, census.discrepancy), (12, 7, 5));
    /// # Ok::<(), colored_bins::ParseError>(())
    /// ```
    pub fn of(items: &Items) -> Self {
        let max_count = items.counts().iter().copied().max().unwrap_or(0);
        let max_color = items.counts().iter().position(|&count| count == max_count).unwrap_or(0);
        let other_count = items.len() - max_count;
        let discrepancy = max_count as isize - other_count as isize;
        Self { max_color: max_color as Color, max_count, other_count, discrepancy }
    }

    /// The branch that the solver will take at this capacity, told without packing. O(1).
    pub fn branch(&self, capacity: Capacity) -> Branch {
        match capacity.limit() {
            _ if self.max_count == 0 => Branch::Empty,
            None if self.discrepancy <= 0 => Branch::OneBin,
            None => Branch::Spares,
            Some(_) if self.discrepancy <= 0 => Branch::Split,
            Some(1) => Branch::Singles,
            Some(limit) if limit % 2 == 0 => Branch::Condense,
            Some(_) if self.surplus() <= self.alternating_bins(capacity) => Branch::OddThenSplit,
            Some(_) => Branch::OddWithSpares,
        }
    }

    /// D, or 0 where D is negative.
    pub(crate) fn surplus(&self) -> usize {
        self.max_count.saturating_sub(self.other_count)
    }

    /// No initial packing has more bins: at most D of them are part full, and Split's last.
    pub(crate) fn most_bins(&self, capacity: Capacity) -> usize {
        let items = self.max_count + self.other_count;
        items.min(items.div_ceil(capacity.slots()) + self.surplus())
    }

    /// How many alternating bins the others can supply, at ⌊L/2⌋ a bin.
    pub(crate) fn alternating_bins(&self, capacity: Capacity) -> usize {
        match capacity.slots() / 2 {
            0 => 0,
            others_a_bin => self.other_count.div_ceil(others_a_bin),
        }
    }
}
