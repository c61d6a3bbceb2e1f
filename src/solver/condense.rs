//! Condense: the item on top of a full bin separates nothing there, so it can join two others.

use super::sorted_bins::SortedBins;
use super::{Merge, Observer, StepKind};
use crate::{Census, Color, Packing};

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
        match *bin.last()? == max_color {
            true if bin.len() == 1 => Some(Self::M),
            true if capacity - bin.len() >= 2 => Some(Self::P),
            false if bin.len() == capacity => Some(Self::F),
            _ => None,
        }
    }
}

/// Merges bins until no merge is possible. Needs D > 0 and an even L. With L = 4:
///
/// ```text
///           F    F    F    -   M M M M
/// before    WBWB WYWG WBWY WGW W W W W
/// merge 1   WBW  WYWG WBWY WGW WBW W W
/// after     WBW  WYW  WBWY WGW WBW WGW
/// ```
///
/// Invariant: every bin starts on MaxColor and alternates, and only the F-bins end on another
/// color. A merge keeps this, and saves one bin. Only the M-bins and the bin that would receive
/// next have fewer than L/2 MaxColor items, so at the end no F-bin is left, or at most one such bin.
pub(super) fn condense(
    initial: Packing,
    census: Census,
    capacity: usize,
    observer: &mut impl Observer,
) -> Packing {
    let mut bins = SortedBins::classify(initial, census, capacity);
    observer.classified(bins.counts());
    let reason = loop {
        if let Some(reason) = reason_to_stop(&bins, capacity) {
            break reason;
        }
        if !bins.receiver_has_room_for_two() {
            bins.choose_receiver();
            observer.reached(StepKind::Receiver);
        }
        let f_bin = bins.move_top_of_f_bin();
        let m_bin = bins.move_item_of_m_bin();
        observer.merged(Merge { f_bin, m_bin, receiver: bins.receiver() });
    };
    observer.stopped(reason);
    bins.without_empty_bins()
}

/// A merge needs an F-bin, a receiver with room for two, and an M-bin besides the receiver.
fn reason_to_stop(bins: &SortedBins, capacity: usize) -> Option<StopReason> {
    match bins.counts() {
        [0, _, _] => Some(StopReason::NoFBin),
        [_, _, 0] => Some(StopReason::NoMBin),
        _ if capacity == 2 => Some(StopReason::NoRoom),
        [_, 0, 1] if !bins.receiver_has_room_for_two() => Some(StopReason::LastMBin),
        _ => None,
    }
}
