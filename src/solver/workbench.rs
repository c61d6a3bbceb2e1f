//! The moves that Zero-Weight, Split and Unit-Weight are written in.

use super::supply::Supply;
use super::{Line, Observer};
use crate::fill::Fill;
use crate::{Capacity, Census, Color, Items, Packing};

/// Items are laid end to end in the order placed. Closing or cutting a bin only marks its end.
pub(super) struct Workbench<'a, O> {
    pub census: Census,
    pub capacity: usize,
    pub supply: Supply,
    observer: &'a mut O,
    placed: Fill<Color>,
    offsets: Fill<u32>,
}

impl<'a, O: Observer> Workbench<'a, O> {
    #[inline(always)]
    pub fn new(items: &Items, census: Census, capacity: Capacity, observer: &'a mut O) -> Self {
        let mut offsets = Fill::new(census.most_bins(capacity) + 1, 0);
        offsets.push(0);
        Self {
            census,
            capacity: capacity.slots(),
            supply: Supply::new(items, census),
            observer,
            placed: Fill::new(items.len(), 0),
            offsets,
        }
    }

    #[inline(always)]
    pub fn reach(&mut self, line: Line) {
        self.observer.reached(line);
    }

    #[inline(always)]
    pub fn place(&mut self, line: Line, color: Color) {
        self.placed.push(color);
        self.observer.placed(line, color);
    }

    #[inline(always)]
    pub fn place_max(&mut self, line: Line) {
        let color = self.supply.take_max();
        self.place(line, color);
    }

    #[inline(always)]
    pub fn place_other(&mut self, line: Line) {
        let color = self.supply.take_other();
        self.place(line, color);
    }

    /// Places `count` pairs of MaxColor and the next other, each in the order that `arrange` gives.
    #[inline(always)]
    pub fn place_pairs(
        &mut self,
        count: usize,
        arrange: impl Fn(Color, Color) -> [(Line, Color); 2],
    ) {
        let (slots, _) = self.placed.grow(2 * count).as_chunks_mut();
        for (slots, &other) in slots.iter_mut().zip(self.supply.take_pairs(count)) {
            let [first, second] = arrange(self.census.max_color, other);
            *slots = [first.1, second.1];
            self.observer.placed(first.0, first.1);
            self.observer.placed(second.0, second.1);
        }
    }

    #[inline(always)]
    pub fn open_bin(&mut self) {
        self.observer.opening_bin();
    }

    #[inline(always)]
    pub fn close_bin(&mut self) {
        self.offsets.push(self.placed.len() as u32);
    }

    /// One bin of MaxColor, other, MaxColor, …, until it is full or the others run out.
    #[inline(always)]
    pub fn alternating_bin(&mut self) {
        self.open_bin();
        self.place_max(Line::Open);
        let pairs = ((self.capacity - 1) / 2).min(self.supply.others_left());
        self.place_pairs(pairs, |max, other| [(Line::Separate, other), (Line::Cover, max)]);
        if self.capacity.is_multiple_of(2) && self.supply.others_left() > 0 {
            self.place_other(Line::Separate);
        }
        self.close_bin();
    }

    /// A bin each for whatever is left, MaxColor first.
    #[inline(always)]
    pub fn single_bins(&mut self) {
        let (spares, others) = (self.supply.max_left(), self.supply.others_left());
        let first_end = self.placed.len() as u32 + 1;
        let slots = self.placed.grow(spares + others).iter_mut();
        for (at, (slot, end)) in slots.zip(self.offsets.grow(spares + others)).enumerate() {
            *slot = if at < spares { self.supply.take_max() } else { self.supply.take_other() };
            *end = first_end + at as u32;
            self.observer.opening_bin();
            self.observer.placed(Line::Alone, *slot);
        }
    }

    /// How many items are placed but in no bin yet: the row that Split cuts.
    #[inline(always)]
    pub fn row_length(&self) -> usize {
        self.placed.len() - self.row_start()
    }

    /// Makes a bin of the first L items of the row, or of all if there are fewer.
    #[inline(always)]
    pub fn cut(&mut self) {
        let size =
            if self.row_length() < self.capacity { self.row_length() } else { self.capacity };
        self.open_bin();
        self.offsets.push((self.row_start() + size) as u32);
        self.reach(Line::Cut);
    }

    #[inline(always)]
    fn row_start(&self) -> usize {
        self.offsets.at(self.offsets.len() - 1) as usize
    }

    #[inline(always)]
    pub fn finish(self) -> (Packing, &'a mut O) {
        let packing = Packing { items: self.placed.into_vec(), offsets: self.offsets.into_vec() };
        self.observer.packed(&packing);
        (packing, self.observer)
    }
}
