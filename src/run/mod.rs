//! A run of the solver, recorded so that any moment of it can be looked at.

mod frame;
mod recorder;
mod step;

pub use frame::{BinView, Frame};
pub use step::{Action, Phase, PhaseSpan, Step};

use crate::solver::solve;
use crate::{Capacity, Census, Items, Packing};
use recorder::{Log, Recorder};

/// Every decision and move that [`pack`](crate::pack) makes on one input.
///
/// It stores when each item moved, not a picture for each step: O(n) time and memory in all.
///
/// ```
/// use colored_bins::{Capacity, StepKind, Run};
///
/// let run = Run::record("12 W, 3 B, 2 Y, 2 G".parse()?, Capacity::new(4)?);
/// let before_condense = run.frames().find(|frame| frame.line() == StepKind::Classify).unwrap();
/// assert_eq!(before_condense.bin_count(), 8);
/// assert_eq!(run.packing().bin_count(), 6);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
pub struct Run {
    items: Items,
    capacity: Capacity,
    census: Census,
    log: Log,
    packing: Packing,
}

impl Run {
    /// Solves the problem and keeps every step. O(n).
    pub fn record(items: Items, capacity: Capacity) -> Self {
        let census = Census::of(&items);
        let mut recorder = Recorder::new(&items, census.most_bins(capacity));
        let packing = solve(&items, capacity, &mut recorder);
        Self { items, capacity, census, log: recorder.finish(), packing }
    }

    /// The items that were packed.
    pub fn items(&self) -> &Items {
        &self.items
    }

    /// The capacity they were packed at.
    pub fn capacity(&self) -> Capacity {
        self.capacity
    }

    /// MaxColor and the counts.
    pub fn census(&self) -> Census {
        self.census
    }

    /// The bins before Condense. In the other branches, the same as the result.
    pub fn initial_packing(&self) -> &Packing {
        &self.log.initial
    }

    /// The result.
    pub fn packing(&self) -> &Packing {
        &self.packing
    }

    /// The number of steps, from step 0, where nothing has happened, to the result.
    pub fn step_count(&self) -> usize {
        self.log.kinds.len()
    }

    /// The phases in order, which together cover every step.
    pub fn phases(&self) -> &[PhaseSpan] {
        &self.log.phases
    }

    /// How things stand once `step` is done, if the run has such a step. O(log n).
    pub fn frame(&self, step: usize) -> Option<Frame<'_>> {
        (step < self.step_count()).then(|| Frame::new(self, step))
    }

    /// Every frame in order.
    pub fn frames(&self) -> impl DoubleEndedIterator<Item = Frame<'_>> {
        (0..self.step_count()).map(|step| Frame::new(self, step))
    }
}
