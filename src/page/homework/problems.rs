//! The test problems, and the case of the algorithm that each one tests.

use crate::{Branch, Capacity, Items, Run};

/// One a line, smallest first. Students keep this file, so a later release must not change it.
pub const TEXT: &str = include_str!("problems.txt");

pub const CASES: [&str; 8] = [
    "Zero-Weight, D ≤ 0",
    "Zero-Weight, D > 0",
    "Split",
    "Capacity 1, D > 0",
    "Odd capacity, then Split",
    "Odd capacity, lone items left",
    "Even capacity, nothing to merge",
    "Condense",
];

pub struct TestProblem {
    pub letters: &'static str,
    /// A number, or `none`.
    pub limit: &'static str,
    pub items: Items,
    pub capacity: Capacity,
}

pub fn all() -> Vec<TestProblem> {
    let read = |line: &'static str| {
        let (letters, limit) = line.split_once(' ')?;
        let items = crate::parse(letters, Some(crate::Reading::Letters)).ok()?.items;
        Some(TestProblem { letters, limit, items, capacity: limit.parse().ok()? })
    };
    TEXT.lines().map(|line| read(line).expect("each line is a problem")).collect()
}

impl TestProblem {
    /// An index into [`CASES`].
    pub fn case(&self) -> usize {
        let run = Run::record(self.items.clone(), self.capacity);
        match run.census().branch(self.capacity) {
            Branch::Empty | Branch::OneBin => 0,
            Branch::Spares => 1,
            Branch::Split => 2,
            Branch::Singles => 3,
            Branch::OddThenSplit => 4,
            Branch::OddWithSpares => 5,
            Branch::Condense if run.initial_packing().bin_count() == run.packing().bin_count() => 6,
            Branch::Condense => 7,
        }
    }
}
