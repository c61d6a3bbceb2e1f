//! Three reasons why no packing can use fewer bins.

use crate::{Capacity, Census, Items};

/// Lower bounds on the number of bins. The largest is always reached, so it is the optimum.
///
/// ```
/// use colored_bins::{Bounds, Capacity};
///
/// // There is space for 19 items in 5 bins, but only two Ws fit in each.
/// let bounds = Bounds::of(&"12 W, 3 B, 2 Y, 2 G".parse()?, Capacity::new(4)?);
/// assert_eq!((bounds.space, bounds.separators, bounds.spacing), (5, 5, 6));
/// assert_eq!(bounds.best(), 6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub struct Bounds {
    /// ⌈n / L⌉: a bin holds L items.
    pub space: usize,
    /// D, if positive: a bin holds at most one more MaxColor item than others.
    pub separators: usize,
    /// ⌈M / ⌈L/2⌉⌉: at most every other slot of a bin is MaxColor.
    pub spacing: usize,
}

impl Bounds {
    /// The bounds for these items. O(colors).
    pub fn of(items: &Items, capacity: Capacity) -> Self {
        Self::of_census(Census::of(items), capacity)
    }

    pub(crate) fn of_census(census: Census, capacity: Capacity) -> Self {
        Self {
            space: (census.max_count + census.other_count).div_ceil(capacity.slots()),
            separators: census.surplus(),
            spacing: census.max_count.div_ceil(capacity.slots().div_ceil(2)),
        }
    }

    /// The largest of the three.
    pub fn best(&self) -> usize {
        self.space.max(self.separators).max(self.spacing)
    }
}
