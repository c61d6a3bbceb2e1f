//! Where every item is at one step, worked out from the log on demand.

use super::{Action, Run, Step};
use crate::solver::Merge;
use crate::{BinKind, Color, StepKind};

/// How things stand once a step is done. Each item is in the tray, in Split's row or in a bin.
///
/// Bins keep the numbers they have in the initial packing, even once Condense has emptied them.
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a> {
    run: &'a Run,
    step: usize,
    placed: usize,
    opened: usize,
    /// The merges begun. The last one is half done if this step is its first move.
    merges: &'a [(u32, Merge)],
}

/// One bin of a [`Frame`].
#[derive(Clone, Copy, Debug)]
pub struct BinView<'a> {
    frame: Frame<'a>,
    /// What is left of its initial items.
    own: &'a [u32],
    /// The merges that it receives.
    merges: &'a [(u32, Merge)],
    received: usize,
    kind: Option<BinKind>,
}

impl<'a> Frame<'a> {
    pub(super) fn new(run: &'a Run, step: usize) -> Self {
        let log = &run.log;
        let by_now = |at: u32| at as usize <= step;
        Self {
            run,
            step,
            placed: log.placed.partition_point(|&item| by_now(log.placed_at[item as usize])),
            opened: log.opened_at.partition_point(|&at| by_now(at)),
            merges: &log.merges[..log.merges.partition_point(|&(at, _)| by_now(at))],
        }
    }

    /// The line of pseudocode just carried out.
    pub fn line(&self) -> StepKind {
        self.run.log.kinds[self.step]
    }

    /// What the step did. O(log n).
    pub fn step(&self) -> Step {
        let phases = self.run.phases();
        let phase = phases[phases.partition_point(|span| span.last < self.step)].phase;
        Step { index: self.step, phase, line: self.line(), action: self.action() }
    }

    /// How many bins hold an item.
    pub fn bin_count(&self) -> usize {
        self.opened - self.finished_merges().len()
    }

    /// How many bins have been opened, counting those since emptied.
    pub fn opened(&self) -> usize {
        self.opened
    }

    /// The numbers of the items in Split's row, from left to right.
    pub fn row(&self) -> &'a [u32] {
        let start = self.run.log.initial.offsets[self.opened] as usize;
        &self.run.log.placed[start.min(self.placed)..self.placed]
    }

    /// The numbers of the items of one color still in the tray, in input order. O(log n).
    ///
    /// # Panics
    /// If the items have no such color.
    pub fn tray(&self, color: Color) -> &'a [u32] {
        let log = &self.run.log;
        let end = log.color_ends[usize::from(color)] as usize;
        let all = &log.by_color[end - self.run.items.counts()[usize::from(color)]..end];
        &all[all.partition_point(|&item| log.placed_at[item as usize] as usize <= self.step)..]
    }

    /// The bin that Condense is filling.
    pub fn receiver(&self) -> Option<usize> {
        let merge = match self.line() {
            StepKind::Receiver => self.run.log.merges.get(self.merges.len()),
            StepKind::MoveSeparator | StepKind::MoveMax => self.merges.last(),
            _ => None,
        };
        merge.map(|(_, merge)| merge.receiver as usize)
    }

    /// One bin, which is empty if it is not opened yet. O(log n).
    pub fn bin(&self, bin: usize) -> BinView<'a> {
        let mut view = BinView { frame: *self, own: &[], merges: &[], received: 0, kind: None };
        if bin >= self.opened {
            return view;
        }
        // Condense goes left to right, so the merges are sorted by each of their three bins.
        let number = bin as u32;
        let gave = self.merges.binary_search_by_key(&number, |(_, merge)| merge.f_bin).is_ok()
            || self.finished_merges().binary_search_by_key(&number, |(_, m)| m.m_bin).is_ok();
        let first = self.merges.partition_point(|(_, merge)| merge.receiver < number);
        let end = self.merges.partition_point(|(_, merge)| merge.receiver <= number);
        let half_done = self.line() == StepKind::MoveSeparator && self.receiver() == Some(bin);

        let span = self.run.log.initial.span(bin);
        view.own = &self.run.log.placed[span.start..span.end.min(self.placed) - usize::from(gave)];
        view.merges = &self.merges[first..end];
        view.received = 2 * view.merges.len() - usize::from(half_done);
        if self.is_condensing() && !gave && view.received == 0 {
            view.kind = self.initial_kind(bin);
        }
        view
    }

    /// The merges begun, in order.
    #[cfg(feature = "wasm")]
    pub(crate) fn merges(&self) -> impl DoubleEndedIterator<Item = Merge> + ExactSizeIterator {
        self.merges.iter().map(|&(_, merge)| merge)
    }

    fn is_condensing(&self) -> bool {
        use StepKind::*;
        matches!(self.line(), Classify | Receiver | MoveSeparator | MoveMax | Stop)
    }

    fn finished_merges(&self) -> &'a [(u32, Merge)] {
        &self.merges[..self.merges.len() - usize::from(self.line() == StepKind::MoveSeparator)]
    }

    fn initial_kind(&self, bin: usize) -> Option<BinKind> {
        let Run { log, census, capacity, .. } = self.run;
        BinKind::of(&log.initial.items[log.initial.span(bin)], census.max_color, capacity.slots())
    }

    fn initial_top(&self, bin: u32) -> u32 {
        self.run.log.placed[self.run.log.initial.span(bin as usize).end - 1]
    }

    fn color_of(&self, item: u32) -> Color {
        self.run.items.sequence()[item as usize]
    }

    fn action(&self) -> Action {
        use StepKind::*;
        let log = &self.run.log;
        let last_merge = self.merges.last().map(|&(_, merge)| merge);
        let action = match self.line() {
            Lead | PairMax | PairOther | Open | Separate | Cover | Alone => Some(self.placement()),
            Cut => {
                let bin = self.opened - 1;
                Some(Action::Cut { bin, size: log.initial.span(bin).len() })
            }
            Classify => log.classified.map(|[f, p, m]| Action::Classify { f, p, m }),
            Receiver => self.receiver().map(|bin| Action::Receive {
                bin,
                previous: last_merge.map(|merge| merge.receiver as usize),
            }),
            MoveSeparator => last_merge.map(|merge| self.movement(merge.f_bin, merge.receiver)),
            MoveMax => last_merge.map(|merge| self.movement(merge.m_bin, merge.receiver)),
            Stop => log.stop.map(|reason| Action::Stop { reason }),
            Start | Count | Discrepancy | Branch | Balanced | Done => None,
        };
        action.unwrap_or(Action::Decide)
    }

    fn placement(&self) -> Action {
        let item = self.run.log.placed[self.placed - 1];
        let (bin, size) = match self.row().len() {
            0 => (Some(self.opened - 1), self.bin(self.opened - 1).len()),
            length => (None, length),
        };
        Action::Place { item, color: self.color_of(item), bin, slot: size - 1 }
    }

    fn movement(&self, from: u32, to: u32) -> Action {
        let item = self.initial_top(from);
        Action::Move { item, color: self.color_of(item), from: from as usize, to: to as usize }
    }
}

impl BinView<'_> {
    /// How many items it holds.
    pub fn len(&self) -> usize {
        self.own.len() + self.received
    }

    /// Whether it holds none.
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// Its kind, while Condense runs and has not yet changed it.
    pub fn kind(&self) -> Option<BinKind> {
        self.kind
    }

    /// The number of the item at `slot`, counted from the bottom. O(1).
    pub fn item(&self, slot: usize) -> Option<u32> {
        match slot.checked_sub(self.own.len()) {
            None => Some(self.own[slot]),
            Some(arrival) if arrival < self.received => {
                let (_, merge) = self.merges[arrival / 2];
                Some(self.frame.initial_top([merge.f_bin, merge.m_bin][arrival % 2]))
            }
            Some(_) => None,
        }
    }

    /// The color of the item at `slot`. O(1).
    pub fn color(&self, slot: usize) -> Option<Color> {
        self.item(slot).map(|item| self.frame.color_of(item))
    }

    /// Its colors, bottom to top.
    pub fn colors(&self) -> impl Iterator<Item = Color> {
        (0..self.len()).filter_map(|slot| self.color(slot))
    }
}
