//! How few bins a part-made packing can still end in, and what keeps it from the optimum.
//!
//! The lower bounds hold for a part-made packing too. Each leaves a color some slack, a bin's
//! items may waste some of it, and the packing can be finished when no slack is overspent. That
//! this suffices is not proved; the tests hold it to exhaustive search.
//!
//! Space needs no test. No bin is ever closed, so the optimum's bins always have a slot for
//! every item.

mod attempt;
mod take_backs;
#[cfg(test)]
pub(super) mod tests;

use serde::Serialize;
use tsify::Tsify;

use super::board::{Assessment, Board};
use crate::{Color, Run};
use attempt::Attempt;

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Reach {
    /// The fewest bins to end in, if nothing is taken back.
    pub fewest: usize,
    /// Why that is more than the optimum.
    pub obstacle: Option<Obstacle>,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Obstacle {
    /// More bins hold items than the optimum has.
    TooManyBins { open: usize },
    /// Too few other items are left to go between those of `color`.
    Separators { color: Color, attempt: Attempt },
    /// Too few slots are left that `color` can take.
    Spacing { color: Color, attempt: Attempt },
}

/// Nothing, if the board breaks a rule.
pub fn reach(run: &Run, board: &Board) -> Option<Reach> {
    if let Assessment::Illegal { .. } = board.assess(run) {
        return None;
    }
    let position = Position::new(run, board);
    let (open, optimum) = (position.open(), position.optimum());
    let fewest = (open.max(optimum)..).find(|&bins| position.worst_failure(bins).is_none())?;
    let obstacle = if open > optimum {
        Some(Obstacle::TooManyBins { open })
    } else {
        position.worst_failure(optimum).map(|test| {
            let (color, attempt) = (test.color, Attempt::new(&position, board, test));
            match test.bound {
                Bound::Separators => Obstacle::Separators { color, attempt },
                Bound::Spacing => Obstacle::Spacing { color, attempt },
            }
        })
    };
    Some(Reach { fewest, obstacle })
}

#[derive(Clone, Copy, PartialEq)]
enum Bound {
    /// A bin holds at most one more item of a color than of all the others.
    Separators,
    /// A color takes at most every other slot.
    Spacing,
}

#[derive(Clone, Copy)]
struct Test {
    bound: Bound,
    color: Color,
}

/// A legal board, as colors.
pub(super) struct Position<'a> {
    run: &'a Run,
    /// No limit counts as 2n + 1, which leaves every item a slot with a gap on each side.
    capacity: usize,
    pub bins: Vec<Vec<Color>>,
}

impl<'a> Position<'a> {
    pub fn new(run: &'a Run, board: &Board) -> Self {
        let color = |&item: &u32| run.items().sequence()[item as usize];
        Self {
            run,
            capacity: run.capacity().slots().min(2 * run.items().len() + 1),
            bins: board.bins.iter().map(|bin| bin.iter().map(color).collect()).collect(),
        }
    }

    /// A color that cannot all be packed in the optimum's bins. There is at most one, since it
    /// would have to outnumber the rest of the tray or need over half of the free slots.
    pub fn stranded_color(&self) -> Option<Color> {
        self.worst_failure(self.optimum()).map(|test| test.color)
    }

    fn optimum(&self) -> usize {
        self.run.packing().bin_count()
    }

    fn open(&self) -> usize {
        self.bins.iter().filter(|bin| !bin.is_empty()).count()
    }

    fn tests(&self) -> impl Iterator<Item = Test> {
        let colors = 0..self.run.items().labels().len() as Color;
        colors.flat_map(|color| {
            [Bound::Spacing, Bound::Separators].map(|bound| Test { bound, color })
        })
    }

    /// The test that leaves the most items out of that many bins, so that no other spoils its
    /// picture. A tie goes to the last, separators, whose picture has no holes to explain.
    fn worst_failure(&self, bins: usize) -> Option<Test> {
        let failing = self.tests().filter(|&test| self.shortfall(test, bins) > 0);
        failing.max_by_key(|&test| self.shortfall(test, bins))
    }

    fn shortfall(&self, test: Test, bins: usize) -> usize {
        let wasted: usize = self.bins.iter().map(|bin| self.waste(test, bin)).sum();
        wasted.saturating_sub(self.slack(test, bins))
    }

    /// How many more items of the color the bound allows in empty bins, the optimum's or more.
    fn slack(&self, test: Test, bins: usize) -> usize {
        let count = self.run.items().counts()[usize::from(test.color)];
        match test.bound {
            Bound::Separators => bins + (self.run.items().len() - count) - count,
            Bound::Spacing => bins * self.capacity.div_ceil(2) - count,
        }
    }

    /// How many of those a bin has given up. Adding an item never lowers it.
    fn waste(&self, test: Test, bin: &[Color]) -> usize {
        let own = bin.iter().filter(|&&color| color == test.color).count();
        let free = self.capacity - bin.len();
        let fits_on_top = usize::from(free > 0 && bin.last() != Some(&test.color));
        match test.bound {
            Bound::Separators => 1 + (bin.len() - own) - (own + fits_on_top),
            Bound::Spacing => self.capacity.div_ceil(2) - (own + (free + fits_on_top) / 2),
        }
    }
}
