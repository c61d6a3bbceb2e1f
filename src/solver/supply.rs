//! The items that are not yet placed.

use crate::fill::Fill;
use crate::{Census, Color, Items};

/// MaxColor items are all alike, so they are a count. The others are a queue in input order.
pub(super) struct Supply {
    max_color: Color,
    max_left: usize,
    others: Box<[Color]>,
    next: usize,
    /// `others[next..searched]` is known to be all one color, so no search passes an item twice.
    searched: usize,
}

impl Supply {
    #[inline(always)]
    pub fn new(items: &Items, census: Census) -> Self {
        let mut others = Fill::new(census.other_count + 1, 0);
        let (quads, rest) = items.sequence().as_chunks();
        let max_color = census.max_color;
        for &[a, b, c, d] in quads {
            others.push_if(a != max_color, a);
            others.push_if(b != max_color, b);
            others.push_if(c != max_color, c);
            others.push_if(d != max_color, d);
        }
        for &color in rest {
            others.push_if(color != max_color, color);
        }
        let others = others.into_vec().into();
        Self { max_color, max_left: census.max_count, others, next: 0, searched: 0 }
    }

    #[inline(always)]
    pub fn max_left(&self) -> usize {
        self.max_left
    }

    #[inline(always)]
    pub fn others_left(&self) -> usize {
        self.others.len() - self.next
    }

    #[inline(always)]
    pub fn take_max(&mut self) -> Color {
        self.max_left -= 1;
        self.max_color
    }

    #[inline(always)]
    pub fn take_other(&mut self) -> Color {
        self.next += 1;
        self.others[self.next - 1]
    }

    /// Takes `count` MaxColor items and as many others, and gives the others.
    #[inline(always)]
    pub fn take_pairs(&mut self, count: usize) -> &[Color] {
        self.max_left -= count;
        self.next += count;
        &self.others[self.next - count..self.next]
    }

    /// Takes the earliest other whose color is not `previous`. Amortized O(1).
    #[inline(always)]
    pub fn take_other_unlike(&mut self, previous: Color) -> Color {
        if self.others[self.next] == previous {
            if self.searched < self.next {
                self.searched = self.next;
            }
            while self.others[self.searched] == previous {
                self.searched += 1;
            }
            // Everything passed over is one color, so a swap keeps the queue in order.
            self.others[self.next] = self.others[self.searched];
            self.others[self.searched] = previous;
        }
        self.take_other()
    }
}
