//! The variables of the paper's Condense at each of its steps, read from the recorded merges.

use std::ops::Range;

use serde::Serialize;
use tsify::Tsify;

use crate::{Action, Frame, Phase, Run, StepKind, StopReason};

/// Neighboring bins, numbered as in the initial packing.
#[derive(Serialize, Tsify)]
pub struct BinRange {
    first: usize,
    count: usize,
}

impl From<Range<usize>> for BinRange {
    fn from(bins: Range<usize>) -> Self {
        Self { first: bins.start, count: bins.len() }
    }
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct CondenseValues {
    /// The bins that are still on each list.
    f_bins: BinRange,
    p_bins: BinRange,
    m_bins: BinRange,
    current: Option<usize>,
    current_size: usize,
    /// How many merges have begun.
    merges: usize,
    /// The last of them went into another bin than the one before it.
    has_switched: bool,
}

impl CondenseValues {
    /// Nothing unless Condense is running.
    pub fn of(run: &Run, frame: &Frame) -> Option<Self> {
        let step = frame.step();
        if step.phase != Phase::Condense {
            return None;
        }
        let start = run.phases().iter().find(|span| span.phase == Phase::Condense)?.first;
        let Action::Classify { f, p, m } = run.frame(start)?.step().action else { return None };
        let end = run.initial_packing().bin_count();
        let (p_bins, m_bins) = (f..f + p, end - m..end);

        let (last, before_last) = (frame.merges().next_back(), frame.merges().nth_back(1));
        let current = match step.action {
            Action::Classify { .. } => None,
            _ if run.capacity().slots() == 2 => None,
            Action::Stop { reason: StopReason::LastMBin } => m_bins.clone().last(),
            // The paper picks `current` before it tests its loop, and so even where nothing merges.
            Action::Stop { .. } => (last.map(|merge| merge.receiver as usize))
                .or(p_bins.clone().chain(m_bins.clone()).next()),
            _ => frame.receiver(),
        };
        let emptied = if step.line == StepKind::MoveSeparator { before_last } else { last };
        let used = current.max(emptied.map(|merge| merge.m_bin as usize));
        Some(Self {
            f_bins: after(last.map(|merge| merge.f_bin as usize), 0..f),
            p_bins: after(current, p_bins),
            m_bins: after(used, m_bins),
            current,
            current_size: current.map_or(0, |bin| frame.bin(bin).len()),
            merges: frame.merges().len(),
            has_switched: last.zip(before_last).is_some_and(|(a, b)| a.receiver != b.receiver),
        })
    }
}

/// Each list is used from the left, so what is left of it follows the last bin `used`.
fn after(used: Option<usize>, bins: Range<usize>) -> BinRange {
    (used.map_or(0, |bin| bin + 1).max(bins.start)..bins.end).into()
}
