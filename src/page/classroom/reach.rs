//! The fewest bins that a partial packing can still end in, and why that exceeds the optimum.
//!
//! Two of the lower bounds limit how many items of one color fit in a number of bins. A color's
//! slack is that limit less its count, and items already placed may waste some of the slack. The
//! packing can be finished when no color wastes more than its slack. That this is sufficient is
//! not proved; the tests compare it with exhaustive search.
//!
//! The third bound, total space, cannot fail: no bin is ever closed, so the optimal number of
//! bins always has a slot for every item.

mod completion;
mod take_backs;
#[cfg(test)]
pub(super) mod tests;

use serde::Serialize;
use tsify::Tsify;

use super::board::{Assessment, Board};
use crate::{Color, Run};
use completion::Completion;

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
    Separators { color: Color, attempt: Completion },
    /// Too few slots are left that `color` can take.
    Spacing { color: Color, attempt: Completion },
}

/// `None` if the board breaks a rule.
pub fn reach(run: &Run, board: &Board) -> Option<Reach> {
    if let Assessment::Illegal { .. } = board.assess(run) {
        return None;
    }
    let packing = PartialPacking::new(run, board);
    let open = packing.used_bins();
    let optimum = packing.optimum();
    let fewest = (open.max(optimum)..).find(|&bins| packing.worst_violation(bins).is_none())?;
    let obstacle = if open > optimum {
        Some(Obstacle::TooManyBins { open })
    } else {
        packing.worst_violation(optimum).map(|constraint| {
            let color = constraint.color;
            let attempt = Completion::new(&packing, board, constraint);
            match constraint.bound {
                ColorBound::Separators => Obstacle::Separators { color, attempt },
                ColorBound::Spacing => Obstacle::Spacing { color, attempt },
            }
        })
    };
    Some(Reach { fewest, obstacle })
}

/// The fewest packed items that must move for the board to end optimal. `None` if it breaks a rule.
pub fn items_to_move(run: &Run, board: &Board) -> Option<usize> {
    let is_legal = !matches!(board.assess(run), Assessment::Illegal { .. });
    is_legal.then(|| PartialPacking::new(run, board).fewest_take_backs())
}

/// The lower bounds that limit the items of a single color.
#[derive(Clone, Copy, PartialEq)]
enum ColorBound {
    /// A bin holds at most one more item of a color than of all the others.
    Separators,
    /// A color takes at most every other slot.
    Spacing,
}

/// One bound, applied to one color.
#[derive(Clone, Copy)]
struct Constraint {
    bound: ColorBound,
    color: Color,
}

/// A legal board, with each item replaced by its color.
pub(super) struct PartialPacking<'a> {
    run: &'a Run,
    /// An unlimited capacity counts as 2n + 1, where n items fit even with a gap on each side.
    capacity: usize,
    pub bins: Vec<Vec<Color>>,
}

impl<'a> PartialPacking<'a> {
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
    pub fn unpackable_color(&self) -> Option<Color> {
        self.worst_violation(self.optimum()).map(|constraint| constraint.color)
    }

    fn optimum(&self) -> usize {
        self.run.packing().bin_count()
    }

    fn used_bins(&self) -> usize {
        self.bins.iter().filter(|bin| !bin.is_empty()).count()
    }

    fn constraints(&self) -> impl Iterator<Item = Constraint> {
        let colors = 0..self.run.items().labels().len() as Color;
        colors.flat_map(|color| {
            [ColorBound::Spacing, ColorBound::Separators].map(|bound| Constraint { bound, color })
        })
    }

    /// The violated constraint that leaves the most items out of that many bins, so that its
    /// completion can obey the others. Separators wins a tie, because its completion has no gaps.
    fn worst_violation(&self, bins: usize) -> Option<Constraint> {
        let violated =
            self.constraints().filter(|&constraint| self.shortfall(constraint, bins) > 0);
        violated.max_by_key(|&constraint| self.shortfall(constraint, bins))
    }

    fn shortfall(&self, constraint: Constraint, bins: usize) -> usize {
        let wasted: usize = self.bins.iter().map(|bin| self.waste(constraint, bin)).sum();
        wasted.saturating_sub(self.slack(constraint, bins))
    }

    /// How many more items of the color than there are the bound allows in that many empty bins.
    /// `bins` must be at least the optimum.
    fn slack(&self, constraint: Constraint, bins: usize) -> usize {
        let count = self.run.items().counts()[usize::from(constraint.color)];
        match constraint.bound {
            ColorBound::Separators => bins + (self.run.items().len() - count) - count,
            ColorBound::Spacing => bins * self.capacity.div_ceil(2) - count,
        }
    }

    /// How much of the slack this bin's items use up. Adding an item never lowers it.
    fn waste(&self, constraint: Constraint, bin: &[Color]) -> usize {
        let own = bin.iter().filter(|&&color| color == constraint.color).count();
        let free = self.capacity - bin.len();
        let fits_on_top = usize::from(free > 0 && bin.last() != Some(&constraint.color));
        match constraint.bound {
            ColorBound::Separators => 1 + (bin.len() - own) - (own + fits_on_top),
            ColorBound::Spacing => self.capacity.div_ceil(2) - (own + (free + fits_on_top) / 2),
        }
    }
}
