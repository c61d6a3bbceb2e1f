//! The moves that Zero-Weight, Split and Unit-Weight are written in.

use super::unplaced::Unplaced;
use super::{Observer, StepKind};
use crate::{Capacity, Census, Color, Items, Packing};

/// Items are laid end to end in the order placed. Closing or cutting a bin only marks its end.
pub(super) struct Packer<'a, O> {
    pub census: Census,
    pub capacity: usize,
    pub unplaced: Unplaced,
    observer: &'a mut O,
    placed: Vec<Color>,
    offsets: Vec<u32>,
}

impl<'a, O: Observer> Packer<'a, O> {
    pub fn new(items: &Items, census: Census, capacity: Capacity, observer: &'a mut O) -> Self {
        let mut offsets = Vec::with_capacity(census.most_bins(capacity) + 1);
        offsets.push(0);
        Self {
            census,
            capacity: capacity.slots(),
            unplaced: Unplaced::new(items, census),
            observer,
            placed: Vec::with_capacity(items.len()),
            offsets,
        }
    }

    pub fn reach(&mut self, kind: StepKind) {
        self.observer.reached(kind);
    }

    pub fn place(&mut self, kind: StepKind, color: Color) {
        self.placed.push(color);
        self.observer.placed(kind, color);
    }

    pub fn place_max(&mut self, kind: StepKind) {
        let color = self.unplaced.take_max();
        self.place(kind, color);
    }

    pub fn place_other(&mut self, kind: StepKind) {
        let color = self.unplaced.take_other();
        self.place(kind, color);
    }

    pub fn open_bin(&mut self) {
        self.observer.opening_bin();
    }

    pub fn close_bin(&mut self) {
        self.offsets.push(self.placed.len() as u32);
    }

    /// One bin of MaxColor, other, MaxColor, …, until it is full or the others run out.
    // Small bins call this every few items. Without inlining, the calls alone make the benchmark
    // miss its target for letters.
    #[inline(always)]
    pub fn alternating_bin(&mut self) {
        self.open_bin();
        self.place_max(StepKind::Open);
        let mut room = self.capacity - 1;
        while room > 0 && self.unplaced.others_left() > 0 {
            self.place_other(StepKind::Separate);
            if room > 1 {
                self.place_max(StepKind::Cover);
            }
            room = room.saturating_sub(2);
        }
        self.close_bin();
    }

    /// A bin each for whatever is left, MaxColor first.
    pub fn single_bins(&mut self) {
        let first = self.placed.len();
        self.placed.extend(self.unplaced.take_all());
        self.offsets.extend((first..self.placed.len()).map(|item| item as u32 + 1));
        for &color in &self.placed[first..] {
            self.observer.opening_bin();
            self.observer.placed(StepKind::Alone, color);
        }
    }

    /// How many items are placed but in no bin yet: the row that Split cuts.
    pub fn row_length(&self) -> usize {
        self.placed.len() - self.row_start()
    }

    /// Makes a bin of the first L items of the row, or of all if there are fewer.
    pub fn cut(&mut self) {
        let size = self.row_length().min(self.capacity);
        self.open_bin();
        self.offsets.push((self.row_start() + size) as u32);
        self.reach(StepKind::Cut);
    }

    fn row_start(&self) -> usize {
        self.offsets[self.offsets.len() - 1] as usize
    }

    pub fn finish(self) -> (Packing, &'a mut O) {
        let packing = Packing { items: self.placed, offsets: self.offsets };
        self.observer.packed(&packing);
        (packing, self.observer)
    }
}
