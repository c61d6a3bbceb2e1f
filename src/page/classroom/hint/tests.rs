use proptest::prelude::*;

use super::{Hint, Idea, hint};
use crate::page::classroom::board::{Assessment, Board, Spot};
use crate::page::classroom::reach::tests::boards;
use crate::page::classroom::reach::{PartialPacking, reach};
use crate::page::classroom::tests::{PAPER, run, seeded};
use crate::{Action, Color, Run, StepKind};

/// Each hint with the board it was given for. It fails unless they end in an optimal packing,
/// with each item taken back and placed once at most.
fn apply_hints(run: &Run, mut board: Board) -> Vec<(Board, Hint)> {
    let mut given = Vec::new();
    while let Some(hint) = hint(run, &board) {
        let next = board.clone().moved(run, hint.from, hint.to).expect("a legal move");
        given.push((std::mem::replace(&mut board, next), hint));
        assert!(given.len() <= 2 * run.items().len());
    }
    assert_eq!(board.assess(run), Assessment::Packed { bins: run.packing().bin_count(), spare: 0 });
    given
}

fn ideas(text: &str, capacity: &str, link: &str) -> Vec<Idea> {
    let run = run(text, capacity);
    let board = Board::from_link(run.items(), link).unwrap();
    apply_hints(&run, board).into_iter().map(|(_, hint)| hint.idea).collect()
}

/// Each color that may go from the tray onto `bin`, and whether that keeps the optimum in reach.
fn choices(run: &Run, board: &Board, bin: usize) -> Vec<(Color, bool)> {
    let colors = 0..run.items().labels().len() as Color;
    let outcome = |color| {
        let next = board.clone().moved(run, Spot::Tray(color), Spot::Bin(bin)).ok()?;
        (next != *board).then(|| (color, reach(run, &next).unwrap().obstacle.is_none()))
    };
    colors.filter(|&color| !board.tray(run.items(), color).is_empty()).filter_map(outcome).collect()
}

fn texts() -> impl Strategy<Value = String> {
    prop_oneof!["[WBYGRK]{1,24}", "W{3,16}[BYG]{0,12}", "W{3,10}B{3,10}[YG]{0,3}"]
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn hints_reach_the_optimum_and_take_back_no_more_than_they_must((run, board) in boards(texts())) {
        let fewest = PartialPacking::new(&run, &board).fewest_take_backs();
        let hints = apply_hints(&run, board);
        let taken_back = hints.iter().filter(|(_, hint)| matches!(hint.from, Spot::Bin(_))).count();
        prop_assert_eq!(taken_back, fewest);
    }

    #[test]
    fn an_idea_for_placing_is_true_of_its_board((run, board) in boards(texts())) {
        for (board, Hint { idea, to, .. }) in apply_hints(&run, board) {
            let Spot::Bin(to) = to else { continue };
            let tight = match idea {
                Idea::OpenBin { tight } => {
                    for bin in (0..board.bins.len()).filter(|&bin| !board.bins[bin].is_empty()) {
                        prop_assert!(choices(&run, &board, bin).iter().all(|&(_, keeps)| !keeps));
                    }
                    tight
                }
                Idea::Tight { color, .. } => Some(color),
                Idea::Separate { .. } | Idea::KeepFilling { .. } => None,
                _ => continue,
            };
            for (color, keeps) in choices(&run, &board, to) {
                prop_assert_eq!(keeps, tight.is_none_or(|tight| tight == color));
            }
        }
    }

    #[test]
    fn from_the_initial_packing_hints_are_the_moves_of_condense(
        text in "W{13,26}[BYG]{1,12}",
        capacity in "2|4|6|8",
    ) {
        let run = run(&text, &capacity);
        let initial = run.frames().find(|frame| frame.line() == StepKind::Classify).unwrap();
        let merges = run.frames().filter_map(|frame| match frame.step().action {
            Action::Move { from, to, .. } => Some(Some((from, to))),
            _ => None,
        });
        let hinted = apply_hints(&run, Board::of_frame(&initial)).into_iter().map(|(_, hint)| {
            let (Spot::Bin(from), Spot::Bin(to)) = (hint.from, hint.to) else { return None };
            Some((from, to))
        });
        prop_assert_eq!(hinted.collect::<Vec<_>>(), merges.collect::<Vec<_>>());
    }
}

#[test]
fn an_empty_board_is_filled_from_the_left() {
    use Idea::*;
    let bin =
        |bin| [OpenBin { tight: Some(0) }, Separate { color: 0, bin }, Tight { color: 0, bin }];
    assert_eq!(ideas("WWWWWWBYG", "3", "")[..6], [bin(0), bin(1)].concat());
    assert_eq!(ideas("WBY", "3", "")[..2], [OpenBin { tight: None }, KeepFilling { bin: 0 }]);
}

#[test]
fn a_merge_frees_a_separator_and_then_empties_a_bin() {
    let merge = [Idea::FreeSeparator { color: 0, bin: 0 }, Idea::EmptyBin { bin: 5 }];
    assert_eq!(ideas(PAPER, "4", "0101-0203-0102-030-0-0-0-0")[..2], merge);
}

#[test]
fn where_every_top_is_alike_an_item_goes_back_to_the_tray() {
    let ideas = ideas(PAPER, "4", "1010-2030-1020-030-0-0-0-0");
    assert_eq!(ideas[0], Idea::TakeBack { bin: 2 });
}

#[test]
fn a_bin_that_breaks_a_rule_is_mended_first() {
    let mend = |bin| Idea::Mend { bin };
    assert_eq!(ideas("WWWBY", "3", "1-002")[..2], [mend(1), mend(1)]);
    assert_eq!(ideas("WWWBY", "3", "0102")[0], mend(0));
}
