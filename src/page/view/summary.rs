//! The numbers that the page's sentences are made of.

use serde::Serialize;
use tsify::Tsify;

use super::condense::CondenseValues;
use crate::page::classroom::proof::Bound;
use crate::page::classroom::work::Work;
use crate::page::classroom::{Excess, excesses};
use crate::{Bounds, Branch, Census, Color, Frame, PhaseSpan, Run, Step};

/// What holds for a whole run.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Summary {
    labels: Vec<String>,
    counts: Vec<usize>,
    item_count: usize,
    census: Census,
    branch: Branch,
    bounds: Bounds,
    /// The bound that proves the result.
    deciding: Bound,
    /// For each bound, how many items would be left over with one bin fewer than the optimum.
    shortfalls: Bounds,
    work: Work,
    /// The capacity as text, since a JavaScript number would round a very large one.
    capacity: Option<String>,
    /// How many alternating bins the others can supply.
    alternating_bins: usize,
    initial_bins: usize,
    final_bins: usize,
    /// The most items that any bin ever holds.
    tallest: usize,
    step_count: usize,
    phases: Vec<PhaseSpan>,
    /// Whether Predict and Pack take this run.
    by_hand: bool,
    excesses: Vec<Excess>,
}

impl Summary {
    pub fn of(run: &Run) -> Self {
        let census = run.census();
        let bounds = Bounds::of(run.items(), run.capacity());
        let [space, separators, spacing] = Bound::ALL.map(|bound| bound.shortfall(run));
        Self {
            labels: run.items().labels().to_vec(),
            counts: run.items().counts().to_vec(),
            item_count: run.items().len(),
            census,
            branch: census.branch(run.capacity()),
            bounds,
            deciding: Bound::deciding(run),
            shortfalls: Bounds { space, separators, spacing },
            work: Work::of(run),
            capacity: run.capacity().limit().map(|limit| limit.to_string()),
            alternating_bins: census.alternating_bins(run.capacity()),
            initial_bins: run.initial_packing().bin_count(),
            final_bins: run.packing().bin_count(),
            tallest: tallest(run),
            step_count: run.step_count(),
            phases: run.phases().to_vec(),
            by_hand: !run.items().is_empty() && excesses(run).is_empty(),
            excesses: excesses(run),
        }
    }
}

/// The most items that each bin ever holds. O(bins × log n).
pub fn peaks(run: &Run) -> Vec<usize> {
    let result = run.frames().next_back();
    let at_the_end = |bin| result.map_or(0, |frame| frame.bin(bin).len());
    let initial = run.initial_packing().bins().enumerate();
    initial.map(|(bin, items)| items.len().max(at_the_end(bin))).collect()
}

fn tallest(run: &Run) -> usize {
    let bins = run.initial_packing().bins().chain(run.packing().bins());
    bins.map(<[Color]>::len).max().unwrap_or(0)
}

/// What holds at one step.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Moment {
    step: Step,
    bin_count: usize,
    opened: usize,
    max_left: usize,
    others_left: usize,
    row_length: usize,
    receiver: Option<usize>,
    condense: Option<CondenseValues>,
}

impl Moment {
    pub fn of(run: &Run, frame: &Frame) -> Self {
        let mut max_left = 0;
        let mut others_left = 0;
        for color in 0..run.items().labels().len() as Color {
            let is_max = color == run.census().max_color;
            *(if is_max { &mut max_left } else { &mut others_left }) += frame.tray(color).len();
        }
        Self {
            step: frame.step(),
            bin_count: frame.bin_count(),
            opened: frame.opened(),
            max_left,
            others_left,
            row_length: frame.row().len(),
            receiver: frame.receiver(),
            condense: CondenseValues::of(run, frame),
        }
    }
}
