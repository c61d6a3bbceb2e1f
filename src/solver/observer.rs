//! How the solver reports its work, so that what a class watches is the code that is tested.

use super::StopReason;
use crate::{Color, Packing};

/// What a step does. Each kind carries out one line of the pseudocode.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub enum StepKind {
    /// Nothing has happened yet.
    Start,
    /// Count the colors and pick MaxColor.
    Count,
    /// Work out D.
    Discrepancy,
    /// Choose the branch.
    Branch,
    /// Zero-Weight: place one of the −D others that no MaxColor item needs.
    Lead,
    /// Zero-Weight: place the MaxColor item of a pair.
    PairMax,
    /// Zero-Weight: place the other item of a pair.
    PairOther,
    /// Split: cut a bin off the row.
    Cut,
    /// Start an alternating bin with MaxColor.
    Open,
    /// Put another color on a MaxColor item.
    Separate,
    /// Put MaxColor on that separator.
    Cover,
    /// Give an item a bin of its own.
    Alone,
    /// The odd branch has brought D down to 0.
    Balanced,
    /// Condense: sort the bins into F, P and M.
    Classify,
    /// Condense: choose the bin that receives.
    Receiver,
    /// Condense: move the top item of an F-bin.
    MoveSeparator,
    /// Condense: move the item of an M-bin.
    MoveMax,
    /// Condense: nothing more can merge.
    Stop,
    /// Drop the emptied bins and return the rest.
    Done,
}

/// The three bins of one Condense merge, numbered as in the initial packing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Merge {
    pub f_bin: u32,
    pub m_bin: u32,
    pub receiver: u32,
}

/// Every method does nothing unless overridden, so plain packing pays nothing for them.
pub(crate) trait Observer {
    /// A step that moves no item.
    fn reached(&mut self, _kind: StepKind) {}
    /// The next step makes a new bin.
    fn opening_bin(&mut self) {}
    fn placed(&mut self, _kind: StepKind, _color: Color) {}
    /// Every item is in a bin, and Condense has not yet run.
    fn packed(&mut self, _initial: &Packing) {}
    /// Condense has found this many F-, P- and M-bins.
    fn classified(&mut self, _counts: [usize; 3]) {}
    fn merged(&mut self, _merge: Merge) {}
    fn stopped(&mut self, _reason: StopReason) {}
}

impl Observer for () {}
