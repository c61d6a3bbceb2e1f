//! What must hold for any input, on seeded random ones.

mod common;

use colored_bins::{
    Action, Bounds, Capacity, Color, Frame, Items, Phase, Run, Violation, check, pack,
};
use common::{capacity, letters, seeded};
use proptest::prelude::*;

/// One color is favoured by a varying amount, so that every branch comes up.
fn problems(most_items: usize) -> impl Strategy<Value = (Items, Capacity)> {
    let items = (1..12u8, 0..30u8, any::<bool>()).prop_flat_map(move |(colors, favour, sorted)| {
        let letter = (0..colors + favour).prop_map(move |n| b'A' + if n < colors { n } else { 0 });
        prop::collection::vec(letter, 0..most_items).prop_map(move |mut text| {
            if sorted {
                text.sort_unstable();
            }
            letters(str::from_utf8(&text).unwrap())
        })
    });
    (
        items,
        prop::option::weighted(0.85, prop_oneof![4 => 1..10u64, 1 => 10..500u64])
            .prop_map(capacity),
    )
}

fn item_numbers(frame: &Frame) -> Vec<Vec<u32>> {
    let bins = (0..frame.opened()).map(|bin| frame.bin(bin));
    bins.map(|bin| (0..bin.len()).map(|slot| bin.item(slot).unwrap()).collect()).collect()
}

fn colors(frame: &Frame) -> Vec<Vec<Color>> {
    let bins = (0..frame.opened()).map(|bin| frame.bin(bin).colors().collect::<Vec<_>>());
    bins.filter(|bin| !bin.is_empty()).collect()
}

/// Zero-Weight for D ≤ 0 as its rule reads, with a fresh scan for every item.
fn zero_weight_by_scanning(items: &Items, max_color: Color) -> Vec<Color> {
    let mut others: Vec<_> = items.sequence().iter().copied().filter(|&c| c != max_color).collect();
    let mut row = Vec::new();
    while others.len() > items.counts()[usize::from(max_color)] {
        row.push(others.remove(others.iter().position(|c| Some(c) != row.last()).unwrap()));
    }
    row.extend(others.into_iter().flat_map(|other| [max_color, other]));
    row
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn large_packings_are_legal_and_meet_the_bound((items, capacity) in problems(20_000)) {
        let packing = pack(&items, capacity);
        prop_assert_eq!(check(&items, capacity, packing.bins()), Ok(()));
        prop_assert_eq!(packing.bin_count(), Bounds::of(&items, capacity).best());

        let run = Run::record(items, capacity);
        let last = run.frames().next_back().unwrap();
        prop_assert_eq!(colors(&last), packing.bins().collect::<Vec<_>>());
    }

    /// The proof in `docs/algorithm.md`, row by row. The case is worked out here from the bins.
    #[test]
    fn every_case_ends_in_its_shape((items, capacity) in problems(120)) {
        prop_assume!(!items.is_empty());
        let run = Run::record(items, capacity);
        let (census, bins) = (run.census(), run.packing().bins().collect::<Vec<_>>());
        let limit = capacity.limit().map_or(usize::MAX, |limit| limit as usize);
        let of_max = |bin: &[Color]| bin.iter().filter(|&&color| color == census.max_color).count();
        let is_f_bin = |bin: &[Color]| bin.len() == limit && bin[limit - 1] != census.max_color;
        let (is_even, all_but_last) = (limit % 2 == 0, &bins[..bins.len() - 1]);
        let was_split = run.phases().iter().any(|span| span.phase == Phase::Cut);

        if census.discrepancy <= 0 || limit == 1 || was_split {
            prop_assert!(all_but_last.iter().all(|bin| bin.len() == limit));
            prop_assert_eq!(bins.len(), run.items().len().div_ceil(limit));
        } else if is_even && bins.iter().any(|bin| is_f_bin(bin)) {
            prop_assert!(all_but_last.iter().all(|bin| of_max(bin) == limit / 2));
            prop_assert_eq!(bins.len(), census.max_count.div_ceil(limit / 2));
        } else {
            prop_assert!(bins.iter().all(|bin| 2 * of_max(bin) == bin.len() + 1));
            prop_assert_eq!(bins.len() as i64, census.discrepancy as i64);
        }
    }

    #[test]
    fn zero_weight_takes_the_earliest_item_that_differs((items, _) in problems(300)) {
        let run = Run::record(items, Capacity::Unlimited);
        if run.census().discrepancy <= 0 && !run.items().is_empty() {
            let expected = zero_weight_by_scanning(run.items(), run.census().max_color);
            prop_assert_eq!(run.packing().items(), expected);
        }
    }

    #[test]
    fn every_frame_is_legal_and_holds_every_item((items, capacity) in problems(200)) {
        let run = Run::record(items.clone(), capacity);
        for frame in run.frames() {
            let verdict = check(&items, capacity, colors(&frame));
            prop_assert!(matches!(verdict, Ok(()) | Err(Violation::Missing { .. })), "{verdict:?}");
            prop_assert_eq!(frame.bin_count(), colors(&frame).len());

            let mut all = item_numbers(&frame).concat();
            all.extend(frame.row());
            all.extend((0..items.labels().len()).flat_map(|color| frame.tray(color as Color)));
            all.sort_unstable();
            prop_assert_eq!(all, (0..items.len() as u32).collect::<Vec<_>>());
        }
    }

    #[test]
    fn playing_the_actions_gives_the_frames((items, capacity) in problems(200)) {
        let run = Run::record(items, capacity);
        let (mut bins, mut row) = (Vec::<Vec<u32>>::new(), Vec::new());
        for frame in run.frames() {
            match frame.step().action {
                Action::Place { item, bin, slot, .. } => {
                    bins.resize(bins.len().max(bin.map_or(0, |bin| bin + 1)), Vec::new());
                    let stack = bin.map_or(&mut row, |bin| &mut bins[bin]);
                    prop_assert_eq!(slot, stack.len());
                    stack.push(item);
                }
                Action::Cut { size, .. } => bins.push(row.drain(..size).collect()),
                Action::Move { item, from, to, .. } => {
                    prop_assert_eq!(bins[from].pop(), Some(item));
                    bins[to].push(item);
                }
                _ => {}
            }
            prop_assert_eq!(&item_numbers(&frame), &bins);
            prop_assert_eq!(frame.row(), &row[..]);
        }
    }
}
