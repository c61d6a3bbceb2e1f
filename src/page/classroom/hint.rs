//! The next move towards an optimal packing, and the idea behind it.
//!
//! Following hints always ends. While the board cannot end optimal, each hint lowers by one the
//! number of items that must be taken back. After that, each places an item from the tray.

#[cfg(test)]
mod tests;

use std::cmp::Reverse;

use serde::Serialize;
use tsify::Tsify;

use super::board::{Assessment, Board, Spot};
use super::reach::PartialPacking;
use crate::{Color, Run, Violation};

#[derive(Debug, Serialize, Tsify)]
pub struct Hint {
    pub idea: Idea,
    pub from: Spot,
    pub to: Spot,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Idea {
    /// No bin in use can take an item and keep the optimum. The new one must start with the
    /// `tight` color, if there is one.
    OpenBin { tight: Option<Color> },
    /// Any color but `color` on `bin` would lose the optimum.
    Tight { color: Color, bin: usize },
    /// `color` is on top of `bin` and has the most items in the tray, so it needs a separator.
    Separate { color: Color, bin: usize },
    /// Any item that may go on `bin` keeps the optimum.
    KeepFilling { bin: usize },
    /// The only item of `bin` fits on another bin.
    EmptyBin { bin: usize },
    /// The top of the full `bin` separates nothing there, but can on another bin topped by `color`.
    FreeSeparator { color: Color, bin: usize },
    /// The top of `bin` cannot stay, and has a place on another bin.
    MoveTop { bin: usize },
    /// No move between bins helps: the top of `bin` must go back to the tray.
    TakeBack { bin: usize },
    /// `bin` breaks a rule.
    Mend { bin: usize },
}

/// `None` if the board is finished and optimal.
pub fn hint(run: &Run, board: &Board) -> Option<Hint> {
    let hinter = Hinter { run, board, packing: PartialPacking::new(run, board) };
    match board.assess(run) {
        Assessment::Illegal {
            violation:
                Violation::OverCapacity { bin, .. }
                | Violation::SameColor { bin, .. }
                | Violation::Extra { bin, .. },
        } => hinter.take_back(Idea::Mend { bin }, bin),
        _ => match hinter.packing.fewest_take_backs() {
            0 => hinter.place(),
            take_backs => hinter.recover(take_backs),
        },
    }
}

struct Hinter<'a> {
    run: &'a Run,
    board: &'a Board,
    packing: PartialPacking<'a>,
}

impl Hinter<'_> {
    /// Fills the leftmost bin that can be filled, and opens one only when none can.
    fn place(&self) -> Option<Hint> {
        let left = |color| self.board.tray(self.run.items(), color).len();
        let colors = 0..self.run.items().labels().len() as Color;
        let piles: Vec<Color> = colors.filter(|&color| left(color) > 0).collect();
        let most_left = piles.iter().map(|&color| left(color)).max();

        self.destinations().find_map(|bin| {
            let outcome = |&color| {
                Some((color, self.after(Spot::Tray(color), Spot::Bin(bin))?.unpackable_color()))
            };
            let outcomes: Vec<_> = piles.iter().filter_map(outcome).collect();
            let largest_pile = |is_safe: bool| {
                let piles = outcomes.iter().filter(|(_, stuck)| stuck.is_none() == is_safe);
                piles.min_by_key(|&&(color, _)| Reverse(left(color)))
            };
            let &(color, _) = largest_pile(true)?;
            let tight = largest_pile(false).and_then(|&(_, stuck)| stuck);
            let idea = match (self.top(bin), tight) {
                (None, _) => Idea::OpenBin { tight },
                (_, Some(color)) => Idea::Tight { color, bin },
                (Some(top), _) if Some(left(top)) == most_left => {
                    Idea::Separate { color: top, bin }
                }
                _ => Idea::KeepFilling { bin },
            };
            Some(Hint { idea, from: Spot::Tray(color), to: Spot::Bin(bin) })
        })
    }

    /// Moves an item that cannot stay: to another bin if that helps, or else to the tray.
    fn recover(&self, take_backs: usize) -> Option<Hint> {
        let helps = |from, to| {
            self.after(Spot::Bin(from), to).is_some_and(|p| p.fewest_take_backs() < take_backs)
        };
        // The color 0 is a placeholder: as a destination, `Spot::Tray` ignores its color.
        let misplaced = self.bins_in_use().filter(|&bin| helps(bin, Spot::Tray(0)));
        // Try bins of one item first, then the rest from the left, which is Condense's order.
        let (alone, stacked): (Vec<_>, Vec<_>) =
            misplaced.partition(|&bin| self.packing.bins[bin].len() == 1);
        let mut sources = alone.iter().chain(&stacked).filter(|&&bin| self.is_first_copy(bin));
        let between_bins = sources.find_map(|&from| {
            let to = self.destinations().find(|&to| helps(from, Spot::Bin(to)))?;
            let idea = self.idea_of_moving(from, to);
            Some(Hint { idea, from: Spot::Bin(from), to: Spot::Bin(to) })
        });
        // The rightmost is likeliest to be the student's last move.
        let &bin = stacked.last().or(alone.last())?;
        between_bins.or_else(|| self.take_back(Idea::TakeBack { bin }, bin))
    }

    fn idea_of_moving(&self, bin: usize, to: usize) -> Idea {
        let is_full = self.packing.bins[bin].len() == self.run.capacity().slots();
        match self.packing.bins[bin][..] {
            [_] => Idea::EmptyBin { bin },
            [.., color, _] if is_full && self.top(to) == Some(color) => {
                Idea::FreeSeparator { color, bin }
            }
            _ => Idea::MoveTop { bin },
        }
    }

    fn take_back(&self, idea: Idea, bin: usize) -> Option<Hint> {
        Some(Hint { idea, from: Spot::Bin(bin), to: Spot::Tray(self.top(bin)?) })
    }

    /// `None` if the move is illegal.
    fn after(&self, from: Spot, to: Spot) -> Option<PartialPacking<'_>> {
        let board = self.board.clone().moved(self.run, from, to).ok()?;
        Some(PartialPacking::new(self.run, &board))
    }

    fn top(&self, bin: usize) -> Option<Color> {
        self.packing.bins.get(bin)?.last().copied()
    }

    fn bins_in_use(&self) -> impl Iterator<Item = usize> {
        (0..self.packing.bins.len()).filter(|&bin| self.top(bin).is_some())
    }

    /// Whether no earlier bin has the same colors. Equal bins give equal outcomes, so one is tried.
    fn is_first_copy(&self, bin: usize) -> bool {
        !self.packing.bins[..bin].contains(&self.packing.bins[bin])
    }

    /// The bins in use, then the first empty one.
    fn destinations(&self) -> impl Iterator<Item = usize> {
        let in_use = self.bins_in_use().filter(|&bin| self.is_first_copy(bin));
        in_use.chain((0..).find(|&bin| self.top(bin).is_none()))
    }
}
