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
        let mut room = self.capacity - 1;
        while room > 0 && self.supply.others_left() > 0 {
            self.place_other(Line::Separate);
            room -= 1;
            if room > 0 {
                self.place_max(Line::Cover);
                room -= 1;
            }
        }
        self.close_bin();
    }

    /// A bin each for whatever is left, MaxColor first.
    #[inline(always)]
    pub fn single_bins(&mut self) {
        while self.supply.max_left() + self.supply.others_left() > 0 {
            self.open_bin();
            match self.supply.max_left() {
                0 => self.place_other(Line::Alone),
                _ => self.place_max(Line::Alone),
            }
            self.close_bin();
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
