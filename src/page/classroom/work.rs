//! Counts the operations of a run, to show that they grow linearly with the items.

use serde::Serialize;
use tsify::Tsify;

use crate::{Items, Phase, Run};

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Work {
    /// Items read to count the colors.
    pub looks: usize,
    /// Items put into a bin or into Split's row.
    pub placements: usize,
    /// Items moved after being placed: out of the row, or from bin to bin.
    pub moves: usize,
}

impl Work {
    /// O(1).
    pub fn of(run: &Run) -> Self {
        let row = run.phases().iter().find(|span| span.phase == Phase::Row);
        let merges = run.initial_packing().bin_count() - run.packing().bin_count();
        Self {
            looks: run.items().len(),
            placements: run.initial_packing().items().len(),
            moves: 2 * merges + row.map_or(0, |span| span.last + 1 - span.first),
        }
    }
}

/// `count` items with the same mix and order of colors.
pub fn resampled(items: &Items, count: usize) -> Items {
    let source = |at: usize| (at as u64 * items.len() as u64 / count as u64) as usize;
    let sequence = (0..count).filter_map(|at| items.sequence().get(source(at)).copied());
    Items::renumbered(items.labels(), sequence.collect())
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::Action;
    use crate::page::classroom::tests::{runs, seeded};

    proptest! {
        #![proptest_config(seeded(1000))]

        #[test]
        fn the_counts_are_those_of_the_steps_and_never_pass_3n(run in runs()) {
            let mut placements = 0;
            let mut moves = 0;
            let mut moved = Vec::new();
            for frame in run.frames() {
                match frame.step().action {
                    Action::Place { .. } => placements += 1,
                    Action::Cut { size, .. } => moves += size,
                    Action::Move { item, .. } => {
                        prop_assert!(!moved.contains(&item));
                        moved.push(item);
                        moves += 1;
                    }
                    _ => {}
                }
            }
            let looks = run.items().len();
            prop_assert_eq!(Work::of(&run), Work { looks, placements, moves });
            prop_assert!(placements + moves <= 2 * looks);
        }

        #[test]
        fn twice_the_items_are_twice_each_color(run in runs()) {
            let doubled: Vec<usize> = run.items().counts().iter().map(|count| 2 * count).collect();
            let sample = resampled(run.items(), 2 * run.items().len());
            prop_assert_eq!(sample.counts(), doubled);
        }
    }
}
