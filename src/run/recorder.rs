//! The observer that writes the run down. Every list is in step order, for binary search.

use super::{Phase, PhaseSpan};
use crate::solver::{Merge, Observer};
use crate::{Color, Items, Packing, StepKind, StopReason};

#[derive(Clone, Debug)]
pub(super) struct Log {
    /// The kind of each step.
    pub kinds: Vec<StepKind>,
    pub phases: Vec<PhaseSpan>,
    /// Item numbers grouped by color, each group in input order.
    pub by_color: Box<[u32]>,
    /// Where each color's group ends in `by_color`.
    pub color_ends: Box<[u32]>,
    /// Item numbers in the order placed, which is their order in `initial`.
    pub placed: Vec<u32>,
    /// The step at which each item is placed, by item number.
    pub placed_at: Box<[u32]>,
    /// The step at which each bin is opened or cut.
    pub opened_at: Vec<u32>,
    pub initial: Packing,
    pub classified: Option<[usize; 3]>,
    /// Each merge, with the step of its first move.
    pub merges: Vec<(u32, Merge)>,
    pub stop: Option<StopReason>,
}

/// A [`Log`] in the making.
pub(super) struct Recorder {
    kinds: Vec<StepKind>,
    by_color: Box<[u32]>,
    /// Where each color's next item is in `by_color`.
    next_of_color: Box<[u32]>,
    placed: Vec<u32>,
    placed_at: Box<[u32]>,
    opened_at: Vec<u32>,
    initial: Packing,
    classified: Option<[usize; 3]>,
    merges: Vec<(u32, Merge)>,
    stop: Option<StopReason>,
}

impl Recorder {
    pub fn new(items: &Items, most_bins: usize) -> Self {
        let starts = items.counts().iter().scan(0, |end, &count| {
            *end += count as u32;
            Some(*end - count as u32)
        });
        let next_of_color: Box<[u32]> = starts.collect();
        let mut by_color: Box<[u32]> = vec![0; items.len()].into();
        let mut next = next_of_color.clone();
        for (item, &color) in items.sequence().iter().enumerate() {
            by_color[next[color as usize] as usize] = item as u32;
            next[color as usize] += 1;
        }
        // A step for each item, at most two for each bin (a cut, or half a merge), and a few more.
        let mut kinds = Vec::with_capacity(items.len() + 2 * most_bins + 8);
        kinds.push(StepKind::Start);
        Self {
            kinds,
            by_color,
            next_of_color,
            placed: Vec::with_capacity(items.len()),
            placed_at: vec![0; items.len()].into(),
            opened_at: Vec::with_capacity(most_bins),
            initial: Packing::empty(),
            classified: None,
            merges: Vec::new(),
            stop: None,
        }
    }

    /// Adds the closing step and marks out the phases.
    pub fn finish(mut self) -> Log {
        self.reached(StepKind::Done);
        Log {
            phases: phases(&self.kinds),
            kinds: self.kinds,
            by_color: self.by_color,
            color_ends: self.next_of_color,
            placed: self.placed,
            placed_at: self.placed_at,
            opened_at: self.opened_at,
            initial: self.initial,
            classified: self.classified,
            merges: self.merges,
            stop: self.stop,
        }
    }

    fn next_step(&self) -> u32 {
        self.kinds.len() as u32
    }
}

fn phases(kinds: &[StepKind]) -> Vec<PhaseSpan> {
    let has_row = kinds[kinds.len() - 2] == StepKind::Cut;
    let phase_of = |kind: &StepKind| Phase::of(*kind, has_row);
    let mut phases = Vec::new();
    let mut first = 0;
    while let Some(phase) = kinds.get(first).map(phase_of) {
        let length = kinds[first..].partition_point(|kind| phase_of(kind) == phase);
        phases.push(PhaseSpan { phase, first, last: first + length - 1 });
        first += length;
    }
    phases
}

impl Observer for Recorder {
    fn reached(&mut self, kind: StepKind) {
        self.kinds.push(kind);
    }

    fn opening_bin(&mut self) {
        self.opened_at.push(self.next_step());
    }

    /// The solver always takes the earliest unplaced item of a color, which says which item it is.
    fn placed(&mut self, kind: StepKind, color: Color) {
        let next = &mut self.next_of_color[color as usize];
        let item = self.by_color[*next as usize];
        *next += 1;
        self.placed.push(item);
        self.placed_at[item as usize] = self.next_step();
        self.reached(kind);
    }

    fn packed(&mut self, initial: &Packing) {
        self.initial = initial.clone();
    }

    fn classified(&mut self, counts @ [f, _, m]: [usize; 3]) {
        self.classified = Some(counts);
        self.merges.reserve_exact(f.min(m));
        self.reached(StepKind::Classify);
    }

    fn merged(&mut self, merge: Merge) {
        self.merges.push((self.next_step(), merge));
        self.reached(StepKind::MoveSeparator);
        self.reached(StepKind::MoveMax);
    }

    fn stopped(&mut self, reason: StopReason) {
        self.stop = Some(reason);
        self.reached(StepKind::Stop);
    }
}
