//! A step as data. Putting it into words is the page's job.

use crate::{Color, StepKind, StopReason};

/// One step of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Step {
    /// Its number, from 0.
    pub index: usize,
    /// The phase it belongs to.
    pub phase: Phase,
    /// The line of pseudocode it carries out.
    pub line: StepKind,
    /// The items and bins it touches.
    pub action: Action,
}

/// What a step does. Items are numbered in input order, bins as in the initial packing, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(tag = "kind", rename_all = "camelCase"))]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant's line explains its fields")]
pub enum Action {
    /// Nothing moves: the line says it all.
    Decide,
    /// `item` goes from the tray to `slot` of `bin`, or of Split's row if there is no bin.
    Place { item: u32, color: Color, bin: Option<usize>, slot: usize },
    /// The first `size` items of the row become `bin`.
    Cut { bin: usize, size: usize },
    /// There are `f` F-bins, `p` P-bins and `m` M-bins.
    Classify { f: usize, p: usize, m: usize },
    /// `bin` receives from now on, in place of `previous`.
    Receive { bin: usize, previous: Option<usize> },
    /// `item` goes from the top of bin `from` to the top of bin `to`.
    Move { item: u32, color: Color, from: usize, to: usize },
    /// Condense ends, for this `reason`.
    Stop { reason: StopReason },
}

/// A stretch of a run.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "camelCase"))]
#[non_exhaustive]
pub enum Phase {
    /// Counting, and choosing the branch.
    Count,
    /// Items go straight into bins.
    Initial,
    /// Split lines the items up.
    Row,
    /// Split cuts the row.
    Cut,
    /// Condense merges bins.
    Condense,
    /// The result.
    Done,
}

/// The steps that one phase covers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub struct PhaseSpan {
    /// Which phase.
    pub phase: Phase,
    /// Its first step.
    pub first: usize,
    /// Its last step.
    pub last: usize,
}

impl Phase {
    /// Zero-Weight's lines fill a bin, unless Split called it for a row.
    pub(super) fn of(line: StepKind, has_row: bool) -> Self {
        use StepKind::*;
        match line {
            Start | Count | Discrepancy | Branch => Self::Count,
            Lead | PairMax | PairOther if has_row => Self::Row,
            Lead | PairMax | PairOther | Open | Separate | Cover | Alone | Balanced => {
                Self::Initial
            }
            Cut => Self::Cut,
            Classify | Receiver | MoveSeparator | MoveMax | Stop => Self::Condense,
            Done => Self::Done,
        }
    }
}
