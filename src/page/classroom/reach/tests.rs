use std::collections::HashSet;

use proptest::prelude::*;
use proptest::sample::Index;

use super::{Obstacle, PartialPacking, Reach, items_to_move, reach};
use crate::page::classroom::board::{Board, Spot};
use crate::page::classroom::tests::{run, seeded};
use crate::{Color, Run, Violation, check};

/// Legal boards from empty to finished, some with gaps: each item in turn is dropped on the first
/// bin that takes it, looking from a random place on.
pub fn boards(texts: impl Strategy<Value = String>) -> impl Strategy<Value = (Run, Board)> {
    let drops = prop::collection::vec(any::<(Index, Index)>(), 0..48);
    (texts, "[1-7]|3|4|none", drops, 1..8usize).prop_map(|(text, capacity, drops, spread)| {
        let run = run(&text, &capacity);
        let mut tray = run.items().sequence().to_vec();
        let mut board = Board::default();
        for (item, place) in drops.into_iter().take(tray.len()) {
            let from = Spot::Tray(tray.swap_remove(item.index(tray.len())));
            let drop_on = |bin| board.clone().moved(&run, from, Spot::Bin(bin)).ok();
            board = (place.index(spread)..).find_map(drop_on).unwrap();
        }
        (run, board)
    })
}

/// Such boards, with any part of each bin taken back.
fn partial_boards(texts: impl Strategy<Value = String>) -> impl Strategy<Value = (Run, Board)> {
    (boards(texts), prop::collection::vec(0..3usize, 0..6)).prop_map(
        |((run, mut board), removals)| {
            for (bin, removed) in board.bins.iter_mut().rev().zip(removals) {
                bin.truncate(bin.len().saturating_sub(removed));
            }
            (run, board)
        },
    )
}

fn short_texts() -> impl Strategy<Value = String> {
    prop_oneof!["[WBYG]{1,11}", "W{2,7}[BYG]{1,6}", "W{2,6}B{2,6}Y?"]
}

/// A bin's top and its free slots.
type FreeSpace = (Option<Color>, usize);

/// The tray's counts and the free space of each of `bins` bins.
fn remaining(run: &Run, board: &Board, bins: usize) -> (Vec<usize>, Vec<FreeSpace>) {
    let items = run.items();
    let slots = run.capacity().slots().min(99);
    let mut stacks = PartialPacking::new(run, board).bins;
    stacks.retain(|bin| !bin.is_empty());
    stacks.resize(bins, Vec::new());
    let tray = (0..items.labels().len()).map(|color| board.tray(items, color as Color).len());
    (tray.collect(), stacks.iter().map(|bin| (bin.last().copied(), slots - bin.len())).collect())
}

/// Tries every way to fill the bins, knowing only the rules.
fn can_finish(
    tray: Vec<usize>,
    spaces: Vec<FreeSpace>,
    seen: &mut HashSet<(Vec<usize>, Vec<FreeSpace>)>,
) -> bool {
    let Some((&(top, free), rest)) = spaces.split_first() else {
        return tray.iter().all(|&count| count == 0);
    };
    if !seen.insert((tray.clone(), spaces.clone())) {
        return false;
    }
    let fits = |&color: &usize| free > 0 && tray[color] > 0 && top != Some(color as Color);
    can_finish(tray.clone(), rest.to_vec(), seen)
        || (0..tray.len()).filter(fits).any(|color| {
            let mut tray = tray.clone();
            let mut spaces = spaces.clone();
            tray[color] -= 1;
            spaces[0] = (Some(color as Color), free - 1);
            can_finish(tray, spaces, seen)
        })
}

/// Tries every height for each bin from `bin` on.
fn search_take_backs(run: &Run, board: &Board, bin: usize) -> Option<usize> {
    let Some(size) = board.bins.get(bin).map(Vec::len) else {
        return reach(run, board).unwrap().obstacle.is_none().then_some(0);
    };
    let take_back = |count| {
        let mut board = board.clone();
        board.bins[bin].truncate(size - count);
        Some(count + search_take_backs(run, &board, bin + 1)?)
    };
    (0..=size).filter_map(take_back).min()
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn the_fewest_bins_agree_with_exhaustive_search((run, board) in partial_boards(short_texts())) {
        let open = PartialPacking::new(&run, &board).used_bins();
        let searched = (open..).find(|&bins| {
            let (tray, spaces) = remaining(&run, &board, bins);
            can_finish(tray, spaces, &mut HashSet::new())
        });
        let Reach { fewest, obstacle } = reach(&run, &board).unwrap();
        prop_assert_eq!(Some(fewest), searched);
        prop_assert_eq!(obstacle.is_some(), fewest > run.packing().bin_count());
    }

    #[test]
    fn the_fewest_take_backs_agree_with_exhaustive_search((run, board) in boards(short_texts())) {
        prop_assert_eq!(items_to_move(&run, &board), search_take_backs(&run, &board, 0));
    }

    #[test]
    fn an_attempt_is_legal_and_leaves_out_the_shortfall((run, board) in partial_boards(short_texts())) {
        let optimum = run.packing().bin_count();
        let (color, attempt, is_spacing) = match reach(&run, &board).unwrap().obstacle {
            Some(Obstacle::Separators { color, attempt }) => (color, attempt, false),
            Some(Obstacle::Spacing { color, attempt }) => (color, attempt, true),
            Some(Obstacle::TooManyBins { open }) => {
                prop_assert!(open > optimum);
                return Ok(());
            }
            None => return Ok(()),
        };
        let (tray, spaces) = remaining(&run, &board, optimum);
        let own = tray[usize::from(color)];
        let others = tray.iter().sum::<usize>() - own;
        let takes = |&(top, free): &FreeSpace| if top == Some(color) { free / 2 } else { free.div_ceil(2) };
        let open_tops = spaces.iter().filter(|&&(top, free)| free > 0 && top != Some(color)).count();
        let fitted = if is_spacing { spaces.iter().map(takes).sum() } else { others + open_tops };
        prop_assert!(own > fitted);
        prop_assert_eq!(attempt.outside.len(), own - fitted);

        prop_assert_eq!(attempt.bins.iter().filter(|bin| !bin.is_empty()).count(), optimum);
        for (filled, placed) in attempt.bins.iter().zip(&board.bins) {
            prop_assert!(filled.iter().flatten().take(placed.len()).eq(placed));
        }
        let drawn: Vec<_> = attempt.bins.iter().flatten().flatten().chain(&attempt.outside).collect();
        prop_assert_eq!(drawn.iter().collect::<HashSet<_>>().len(), drawn.len());
        prop_assert_eq!(drawn.len(), run.items().len() - if is_spacing { others } else { 0 });
        for bin in &attempt.bins {
            prop_assert!(bin.len() <= run.capacity().slots());
            for touching in bin.split(Option::is_none) {
                let colors = touching.iter().flatten().map(|&item| run.items().sequence()[item as usize]);
                let verdict = check(run.items(), run.capacity(), [colors.collect::<Vec<_>>()]);
                let is_legal = matches!(verdict, Ok(()) | Err(Violation::Missing { .. }));
                prop_assert!(is_legal);
            }
        }
    }
}

/// The fewest bins, then the obstacle with its attempt spelt out.
fn described(text: &str, capacity: &str, link: &str) -> Option<String> {
    let run = run(text, capacity);
    let items = run.items();
    let Reach { fewest, obstacle } = reach(&run, &Board::from_link(items, link).unwrap())?;
    let (name, color, attempt) = match obstacle {
        Some(Obstacle::Separators { color, attempt }) => ("separators", color, attempt),
        Some(Obstacle::Spacing { color, attempt }) => ("spacing", color, attempt),
        Some(Obstacle::TooManyBins { open }) => return Some(format!("{fewest}: {open} open")),
        None => return Some(fewest.to_string()),
    };
    let label = |slot: &Option<u32>| slot.map_or("_", |item| &text[item as usize..][..1]);
    let bins: Vec<String> = attempt.bins.iter().map(|b| b.iter().map(label).collect()).collect();
    let outside = items.label(color).repeat(attempt.outside.len());
    Some(format!("{fewest}: {name} {} + {outside}", bins.join("|")))
}

#[test]
fn each_obstacle_has_its_picture() {
    for (text, capacity, link, expected) in [
        ("WWWBY", "3", "01", "2"),
        ("WWWBY", "3", "0-0-1", "3: 3 open"),
        ("WWWBY", "none", "12", "3: separators BYW + WW"),
        ("WWWWBBBY", "4", "-12", "3: spacing W_W|BYW + W"),
        ("WWWWBBY", "3", "---121", "5: separators W|W||BYB + WW"),
    ] {
        assert_eq!(described(text, capacity, link).unwrap(), expected);
    }
}

#[test]
fn an_illegal_board_has_no_reach() {
    assert_eq!(described("WWWBY", "3", "00"), None);
    assert_eq!(described("WWWBY", "3", "0102"), None);
}
