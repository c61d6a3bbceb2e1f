//! Condense's bookkeeping: which bins are left of each kind, and where the moved items go.

use std::iter::repeat_n;
use std::ops::Range;

use super::BinKind;
use crate::{Census, Color, Packing};

/// The initial packing is F-bins, then at most one other bin, then M-bins. M-bins are all alike,
/// so they are taken off its end and only counted. The receiver is then always the last bin, and
/// a move is a push.
///
/// Bins are numbered as in the initial packing, and each kind is used from the left.
pub(super) struct SortedBins {
    packing: Packing,
    max_color: Color,
    capacity: usize,
    f_bins: Range<usize>,
    p_bin: Option<usize>,
    m_bins: Range<usize>,
    receiver: usize,
    /// The receiver's free slots, or 0 before one is chosen.
    room: usize,
}

impl SortedBins {
    pub fn classify(mut packing: Packing, census: Census, capacity: usize) -> Self {
        let max_color = census.max_color;
        let end = packing.bin_count();
        let is = |bin, kind| {
            BinKind::of(&packing.items[packing.span(bin)], max_color, capacity) == Some(kind)
        };
        // Half of each F-bin is others, and they were made for as long as the others lasted.
        let f_bins = 0..census.other_count / (capacity / 2);
        let m_bins = (f_bins.end..end).find(|&bin| is(bin, BinKind::M)).unwrap_or(end)..end;
        let p_bin = (f_bins.end..m_bins.start).find(|&bin| is(bin, BinKind::P));

        packing.items.reserve_exact(f_bins.len().min(m_bins.len()));
        packing.items.truncate(packing.offsets[m_bins.start] as usize);
        // The last bin stays open: its end is marked only when another follows it.
        packing.offsets.truncate(m_bins.start);
        Self { packing, max_color, capacity, f_bins, p_bin, m_bins, receiver: 0, room: 0 }
    }

    /// How many F-, P- and M-bins have neither given nor received.
    pub fn counts(&self) -> [usize; 3] {
        [self.f_bins.len(), self.p_bin.iter().len(), self.m_bins.len()]
    }

    pub fn receiver(&self) -> u32 {
        self.receiver as u32
    }

    pub fn receiver_has_room_for_two(&self) -> bool {
        self.room >= 2
    }

    /// The P-bin, or else the next M-bin.
    // At small capacities every merge calls this, and the call would cost a twentieth of `pack`.
    #[inline(always)]
    pub fn choose_receiver(&mut self) {
        if let Some(p_bin) = self.p_bin.take() {
            self.receiver = p_bin;
            self.room = self.capacity - (self.end() - self.packing.offsets[p_bin]) as usize;
        } else {
            self.packing.offsets.push(self.end());
            self.room = self.capacity;
            self.receiver = self.move_item_of_m_bin() as usize;
        }
    }

    /// Returns the bin that gave. Its top is left in place until `without_empty_bins`.
    pub fn move_top_of_f_bin(&mut self) -> u32 {
        let bin = self.f_bins.next().expect("an F-bin is left");
        self.receive(self.packing.items[(bin + 1) * self.capacity - 1]);
        bin as u32
    }

    /// Returns the bin that gave.
    pub fn move_item_of_m_bin(&mut self) -> u32 {
        let bin = self.m_bins.next().expect("an M-bin is left");
        self.receive(self.max_color);
        bin as u32
    }

    pub fn without_empty_bins(mut self) -> Packing {
        let end = self.end();
        let spares = self.m_bins.len();
        self.packing.items.extend(repeat_n(self.max_color, spares));
        self.packing.offsets.extend(end..end + spares as u32 + 1);
        self.remove_given_tops();
        self.packing
    }

    fn receive(&mut self, color: Color) {
        self.packing.items.push(color);
        self.room -= 1;
    }

    fn end(&self) -> u32 {
        self.packing.items.len() as u32
    }

    fn remove_given_tops(&mut self) {
        let Packing { items, offsets } = &mut self.packing;
        let given = self.f_bins.start;
        let full = self.capacity;
        for bin in 0..given {
            // For bins this short, `copy_within` costs more in calls than it saves.
            for slot in bin * full..(bin + 1) * full - 1 {
                items[slot - bin] = items[slot];
            }
        }
        items.drain(given * (full - 1)..given * full);
        for (bin, offset) in offsets.iter_mut().enumerate() {
            *offset -= bin.min(given) as u32;
        }
    }
}
