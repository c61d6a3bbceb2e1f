//! The items that are not yet placed.

use std::iter::repeat_n;

use crate::{Census, Color, Items};

/// MaxColor items are all alike, so they are a count. The others are a queue in input order.
pub(super) struct Unplaced {
    max_color: Color,
    max_left: usize,
    others: Vec<Color>,
    next: usize,
    /// `others[next..searched]` is known to be all one color, so no search passes an item twice.
    searched: usize,
}

impl Unplaced {
    pub fn new(items: &Items, census: Census) -> Self {
        let max_color = census.max_color;
        // Every item is written, and only the others are kept. A filter would branch on each item,
        // which on shuffled input makes all of `pack` half as slow again.
        let mut others = vec![0; census.other_count + 1];
        let mut kept = 0;
        for &color in items.sequence() {
            others[kept] = color;
            kept += usize::from(color != max_color);
        }
        others.truncate(kept);
        Self { max_color, max_left: census.max_count, others, next: 0, searched: 0 }
    }

    pub fn max_left(&self) -> usize {
        self.max_left
    }

    pub fn others_left(&self) -> usize {
        self.others.len() - self.next
    }

    pub fn take_max(&mut self) -> Color {
        self.max_left -= 1;
        self.max_color
    }

    pub fn take_other(&mut self) -> Color {
        self.next += 1;
        self.others[self.next - 1]
    }

    /// Takes whatever is left, MaxColor first.
    pub fn take_all(&mut self) -> impl Iterator<Item = Color> {
        let spares = repeat_n(self.max_color, std::mem::take(&mut self.max_left));
        spares.chain(self.others.drain(self.next..))
    }

    /// Takes the earliest other whose color is not `previous`. Amortized O(1).
    pub fn take_other_unlike(&mut self, previous: Color) -> Color {
        if self.others[self.next] == previous {
            self.searched = self.searched.max(self.next);
            while self.others[self.searched] == previous {
                self.searched += 1;
            }
            // Everything passed over is one color, so a swap keeps the queue in order.
            self.others.swap(self.next, self.searched);
        }
        self.take_other()
    }
}
