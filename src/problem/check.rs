//! The rules of the problem. Nothing here knows how the solver works.

use crate::{Capacity, Color, Items};

/// A broken rule and its place. Fields count from 0; messages count from 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(tag = "rule", rename_all = "camelCase"))]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's line explains its fields")]
pub enum Violation {
    /// `bin` holds `size` items, which is more than the capacity.
    #[error("Bin {} holds {size} items, more than its capacity.", bin + 1)]
    OverCapacity { bin: usize, size: usize },
    /// The item at `slot` of `bin` has the same `color` as the one under it.
    #[error("In bin {}, items {slot} and {} have the same color.", bin + 1, slot + 1)]
    SameColor { bin: usize, slot: usize, color: Color },
    /// The item at `slot` of `bin` is one more of its `color` than there is to pack.
    #[error("In bin {}, item {} is not among the items to pack.", bin + 1, slot + 1)]
    Extra { bin: usize, slot: usize, color: Color },
    /// `count` items of `color` are in no bin.
    #[error("Color {} has {count} left unpacked.", color + 1)]
    Missing { color: Color, count: usize },
}

/// Checks that `bins` hold exactly `items`, within the capacity, with no equal neighbors. O(n).
///
/// ```
/// use colored_bins::{Capacity, Violation, check};
///
/// let items = "WWB".parse()?;
/// assert_eq!(check(&items, Capacity::Unlimited, [[0, 1, 0]]), Ok(()));
/// assert_eq!(
///     check(&items, Capacity::Unlimited, [[1, 0, 0]]),
///     Err(Violation::SameColor { bin: 0, slot: 2, color: 0 })
/// );
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
///
/// # Errors
/// The first broken rule, from the left. Missing items come last, so a packing that is only
/// [`Violation::Missing`] is legal as far as it goes.
pub fn check(
    items: &Items,
    capacity: Capacity,
    bins: impl IntoIterator<Item = impl AsRef<[Color]>>,
) -> Result<(), Violation> {
    let mut unpacked = items.counts().to_vec();
    for (bin, colors) in bins.into_iter().enumerate() {
        for (slot, &color) in colors.as_ref().iter().enumerate() {
            match unpacked.get_mut(usize::from(color)) {
                Some(count) if *count > 0 => *count -= 1,
                _ => return Err(Violation::Extra { bin, slot, color }),
            }
        }
        check_bin(bin, colors.as_ref(), capacity)?;
    }
    match unpacked.iter().position(|&count| count > 0) {
        Some(color) => Err(Violation::Missing { color: color as Color, count: unpacked[color] }),
        None => Ok(()),
    }
}

/// The two rules that one bin can break by itself.
pub(crate) fn check_bin(bin: usize, colors: &[Color], capacity: Capacity) -> Result<(), Violation> {
    if colors.len() > capacity.slots() {
        return Err(Violation::OverCapacity { bin, size: colors.len() });
    }
    match colors.windows(2).position(|pair| pair[0] == pair[1]) {
        Some(below) => Err(Violation::SameColor { bin, slot: below + 1, color: colors[below] }),
        None => Ok(()),
    }
}
