//! The proof as a failed attempt: one bin fewer than the optimum, filled as far as a bound allows.

use std::iter::repeat_with;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::{Bounds, Branch, Capacity, Census, Color, Run};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Bound {
    Space,
    Separators,
    Spacing,
}

impl Bound {
    pub const ALL: [Self; 3] = [Self::Space, Self::Separators, Self::Spacing];

    pub fn least_bins(self, run: &Run) -> usize {
        let bounds = Bounds::of(run.items(), run.capacity());
        match self {
            Self::Space => bounds.space,
            Self::Separators => bounds.separators,
            Self::Spacing => bounds.spacing,
        }
    }

    /// A bound that the result meets, chosen so that its attempt is a legal packing with no gaps.
    pub fn deciding(run: &Run) -> Self {
        Self::deciding_for(run.census(), run.capacity())
    }

    /// The same, told without packing.
    pub fn deciding_for(census: Census, capacity: Capacity) -> Self {
        let bounds = Bounds::of_census(census, capacity);
        match census.branch(capacity) {
            Branch::Condense if bounds.spacing == bounds.best() => Self::Spacing,
            Branch::Condense | Branch::Spares | Branch::OddWithSpares => Self::Separators,
            _ => Self::Space,
        }
    }

    /// How many items this bound alone keeps out of one bin fewer than the optimum.
    pub fn shortfall(self, run: &Run) -> usize {
        let census = run.census();
        let slots = run.capacity().slots();
        let (counted, each_bin) = match self {
            Self::Space => (run.items().len(), slots),
            Self::Separators => (census.surplus(), 1),
            Self::Spacing => (census.max_count, slots.div_ceil(2)),
        };
        counted.saturating_sub(bins_tried(run).saturating_mul(each_bin))
    }
}

fn bins_tried(run: &Run) -> usize {
    run.packing().bin_count().saturating_sub(1)
}

/// A try at packing into one bin fewer than the optimum. For the deciding bound it is a legal
/// packing of all that fits. For another bound it holds only the items that the bound counts.
pub struct Attempt {
    /// Item numbers, bottom to top. `None` is a gap.
    pub bins: Bins,
    /// The items in no bin, by color.
    pub outside: Vec<Vec<u32>>,
}

impl Attempt {
    /// O(n).
    pub fn new(run: &Run, bound: Bound) -> Self {
        let is_deciding = bound == Bound::deciding(run);
        let max_color = run.census().max_color;
        let numbered = || (0..).zip(run.items().sequence().iter().copied());
        let max = numbered().filter(|&(_, color)| color == max_color).map(|(item, _)| item);
        let others = numbered().filter(|&(_, color)| is_deciding && color != max_color);
        let others = others.map(|(item, _)| item);

        let count = bins_tried(run);
        let slots = run.capacity().slots();
        let bins = match bound {
            Bound::Space if is_deciding => all_but_the_last_bin(run),
            Bound::Space => every_slot(count, slots, numbered().map(|(item, _)| item)),
            Bound::Spacing => every_other_slot(count, slots, max, others),
            Bound::Separators => {
                let most = if is_deciding { usize::MAX } else { run.census().surplus() };
                alternating_bins(count, slots, max.take(most), others.map(Some))
            }
        };
        Self { outside: left_outside(run, &bins), bins }
    }
}

type Bins = Vec<Vec<Option<u32>>>;

fn all_but_the_last_bin(run: &Run) -> Bins {
    let Some(result) = run.frames().next_back() else { return Vec::new() };
    let bins = (0..bins_tried(run)).map(|bin| result.bin(bin));
    bins.map(|bin| (0..bin.len()).map(|slot| bin.item(slot)).collect()).collect()
}

fn every_slot(count: usize, slots: usize, mut items: impl Iterator<Item = u32>) -> Bins {
    (0..count).map(|_| items.by_ref().take(slots).map(Some).collect()).collect()
}

/// The other colors go between MaxColor's items first, and only then on top.
fn every_other_slot(
    count: usize,
    slots: usize,
    max: impl Iterator<Item = u32>,
    mut others: impl Iterator<Item = u32>,
) -> Bins {
    let mut bins = alternating_bins(count, slots, max, repeat_with(|| others.next()));
    for (bin, other) in bins.iter_mut().filter(|bin| bin.len() < slots).zip(others) {
        bin.push(Some(other));
    }
    bins
}

fn alternating_bins(
    count: usize,
    slots: usize,
    mut max: impl Iterator<Item = u32>,
    mut separators: impl Iterator<Item = Option<u32>>,
) -> Bins {
    let mut bins = vec![Vec::new(); count];
    for bin in &mut bins {
        bin.extend(max.next().map(Some));
        push_pairs(bin, slots, &mut separators, &mut max);
    }
    bins
}

/// Adds a separator and then an item, for as long as both fit and both are left.
/// A separator of `None` is a gap.
pub(super) fn push_pairs(
    bin: &mut Vec<Option<u32>>,
    slots: usize,
    separators: impl Iterator<Item = Option<u32>>,
    items: impl Iterator<Item = u32>,
) {
    let pairs = separators.zip(items).take((slots - bin.len()) / 2);
    bin.extend(pairs.flat_map(|(separator, item)| [separator, Some(item)]));
}

fn left_outside(run: &Run, bins: &Bins) -> Vec<Vec<u32>> {
    let mut colors: Vec<Option<Color>> = run.items().sequence().iter().copied().map(Some).collect();
    for &item in bins.iter().flatten().flatten() {
        colors[item as usize] = None;
    }
    let mut outside = vec![Vec::new(); run.items().labels().len()];
    for (item, color) in (0..).zip(colors) {
        if let Some(color) = color {
            outside[usize::from(color)].push(item);
        }
    }
    outside
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::page::classroom::tests::{runs, seeded};
    use crate::problem::check::check_bin;

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn a_bound_leaves_something_out_just_when_the_result_meets_it(run in runs()) {
            for bound in Bound::ALL {
                let is_met = bound.least_bins(&run) == run.packing().bin_count();
                prop_assert_eq!(bound.shortfall(&run) > 0, is_met);
                let attempt = Attempt::new(&run, bound);
                let packed = attempt.bins.iter().flatten().flatten().count();
                prop_assert_eq!(packed + attempt.outside.concat().len(), run.items().len());
            }
        }

        #[test]
        fn the_deciding_attempt_is_legal_and_leaves_out_what_its_bound_says(run in runs()) {
            let bound = Bound::deciding(&run);
            let Attempt { bins, outside } = Attempt::new(&run, bound);
            prop_assert_eq!(bins.len() + 1, run.packing().bin_count());
            for bin in &bins {
                let color = |item: &Option<u32>| run.items().sequence()[item.unwrap() as usize];
                let colors: Vec<Color> = bin.iter().map(color).collect();
                prop_assert_eq!(check_bin(0, &colors, run.capacity()), Ok(()));
            }
            let counted = match bound {
                Bound::Spacing => outside[usize::from(run.census().max_color)].len(),
                _ => outside.concat().len(),
            };
            if !bins.is_empty() {
                prop_assert_eq!(counted, bound.shortfall(&run));
            }
            prop_assert!(counted > 0);
        }
    }
}
