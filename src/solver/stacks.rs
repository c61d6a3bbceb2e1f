//! Bins that can give and take items, without an allocation for each.

use crate::fill::Fill;
use crate::{Color, Packing};

/// Each bin is what it kept of its initial items, then what it has received. Condense fills its
/// receivers one at a time from left to right, so the received items need only one list.
pub(super) struct Stacks {
    initial: Box<[Color]>,
    offsets: Box<[u32]>,
    sizes: Box<[u32]>,
    received: Fill<Color>,
}

impl From<Packing> for Stacks {
    #[inline(always)]
    fn from(packing: Packing) -> Self {
        let offsets: Box<[u32]> = packing.offsets.into();
        let ends = offsets[1..].iter();
        let sizes: Box<[u32]> = ends.zip(&offsets).map(|(end, start)| end - start).collect();
        Self { received: Fill::new(sizes.len(), 0), initial: packing.items.into(), offsets, sizes }
    }
}

impl Stacks {
    #[inline(always)]
    pub fn count(&self) -> u32 {
        self.sizes.len() as u32
    }

    #[inline(always)]
    pub fn size(&self, bin: u32) -> usize {
        self.sizes[bin as usize] as usize
    }

    /// The top item of a bin that has not received any.
    #[inline(always)]
    pub fn top(&self, bin: u32) -> Color {
        self.initial[self.offsets[bin as usize] as usize + self.size(bin) - 1]
    }

    /// The first bin that fails `test`, given that all which pass it come first.
    #[inline(always)]
    pub fn partition_point(&self, test: impl Fn(u32) -> bool) -> u32 {
        let (mut low, mut high) = (0, self.count());
        while low < high {
            let middle = low.midpoint(high);
            (low, high) = if test(middle) { (middle + 1, high) } else { (low, middle) };
        }
        low
    }

    #[inline(always)]
    pub fn move_top(&mut self, from: u32, to: u32) {
        self.received.push(self.top(from));
        self.sizes[from as usize] -= 1;
        self.sizes[to as usize] += 1;
    }

    #[inline(always)]
    pub fn without_empty_bins(self) -> Packing {
        let mut items = Fill::new(self.initial.len() + 4, 0);
        let mut offsets = Fill::new(self.offsets.len() + 1, 0);
        offsets.push(0);
        let received = self.received.into_vec();
        let (mut start, mut next_received) = (0, 0);
        for (&size, &end) in self.sizes.iter().zip(&self.offsets[1..]) {
            let (size, end) = (size as usize, end as usize);
            let kept = size.min(end - start);
            items.push_first(&self.initial[start..], kept);
            if size > kept {
                items.push_first(&received[next_received..], size - kept);
                next_received += size - kept;
            }
            offsets.push_if(size > 0, items.len() as u32);
            start = end;
        }
        Packing { items: items.into_vec(), offsets: offsets.into_vec() }
    }
}
