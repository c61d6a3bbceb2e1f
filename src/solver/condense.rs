//! Condense: the item on top of a full bin separates nothing there, so it can join two others.

use super::stacks::Stacks;
use super::{Line, Merge, Observer};
use crate::{Color, Packing};

/// The paper's three kinds of bin. A bin one item short of full is none of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub enum BinKind {
    /// Full, and topped with another color than MaxColor.
    F,
    /// Partly full of mixed colors, topped with MaxColor, with room for two more.
    P,
    /// One MaxColor item alone.
    M,
}

/// Why Condense can merge no more.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub enum StopReason {
    /// No F-bin is left to give a separator.
    NoFBin,
    /// No M-bin is left to empty.
    NoMBin,
    /// The one M-bin left would have to be the receiver.
    LastMBin,
    /// L = 2, so no bin has room for two more.
    NoRoom,
}

impl BinKind {
    pub(crate) fn of(bin: &[Color], max_color: Color, capacity: usize) -> Option<Self> {
        Self::by_top(bin.len(), *bin.last()? == max_color, capacity)
    }

    #[inline(always)]
    fn by_top(size: usize, topped_with_max: bool, capacity: usize) -> Option<Self> {
        match topped_with_max {
            true if size == 1 => Some(Self::M),
            true if capacity - size >= 2 => Some(Self::P),
            false if size == capacity => Some(Self::F),
            _ => None,
        }
    }
}

pub(super) fn condense(
    initial: Packing,
    max_color: Color,
    capacity: usize,
    observer: &mut impl Observer,
) -> Packing {
    let mut bins = Stacks::from(initial);
    // The initial packing is F-bins, then at most one other bin, then M-bins.
    let kind = |bin| BinKind::by_top(bins.size(bin), bins.top(bin) == max_color, capacity);
    let first_not_f = bins.partition_point(|bin| kind(bin) == Some(BinKind::F));
    let first_m = bins.partition_point(|bin| kind(bin) != Some(BinKind::M));
    let mut p_bin = (first_not_f..first_m).find(|&bin| kind(bin) == Some(BinKind::P));
    let (mut f_bins, mut m_bins) = (0..first_not_f, first_m..bins.count());
    observer.classified([f_bins.len(), p_bin.iter().len(), m_bins.len()]);

    let mut current = None;
    let reason = loop {
        let Some(f_bin) = f_bins.next() else { break StopReason::NoFBin };
        let receiver = match current {
            Some(bin) if capacity - bins.size(bin) >= 2 => bin,
            _ => match p_bin.take().or_else(|| m_bins.next()) {
                Some(bin) => bin,
                None => break StopReason::NoMBin,
            },
        };
        if capacity - bins.size(receiver) < 2 {
            break StopReason::NoRoom;
        }
        let Some(m_bin) = m_bins.next() else {
            break if bins.size(receiver) == 1 { StopReason::LastMBin } else { StopReason::NoMBin };
        };
        if current != Some(receiver) {
            current = Some(receiver);
            observer.reached(Line::Receiver);
        }
        bins.move_top(f_bin, receiver);
        bins.move_top(m_bin, receiver);
        observer.merged(Merge { f_bin, m_bin, receiver });
    };
    observer.stopped(reason);
    bins.without_empty_bins()
}
