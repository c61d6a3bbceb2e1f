//! Generates small random problems that take a chosen branch of the algorithm.

use serde::Serialize;
use tsify::Tsify;

use super::random::Random;
use crate::{Branch, Capacity, Phase, Run};

/// A problem as it would be typed.
#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Fresh {
    pub text: String,
    pub capacity: String,
}

/// A worksheet is stored as its seed, so the order and ranges of the random draws must not change.
pub fn problem(branch: Branch, seed: u32) -> Fresh {
    let capacities: &[&str] = match branch {
        Branch::Empty => return Fresh { text: String::new(), capacity: "4".into() },
        Branch::OneBin | Branch::Spares => &["none"],
        Branch::Singles => &["1"],
        Branch::Split => &["3", "4", "5"],
        Branch::Condense => &["4", "6"],
        Branch::OddThenSplit | Branch::OddWithSpares => &["3", "5"],
    };
    let mut random = Random::new(seed);
    // Each branch skips ahead by its own amount, so that one seed's problems differ.
    for _ in 0..1000 * branch as usize {
        random.within(0..=1);
    }
    loop {
        let capacity = capacities[random.within(0..=capacities.len() - 1)];
        let mut letters = ["W", "B", "Y", "G", "R"];
        random.shuffle(&mut letters);
        let mut runs: Vec<String> = (0..random.within(3..=4))
            .map(|color| {
                letters[color].repeat(random.within(if color == 0 { 3..=14 } else { 1..=4 }))
            })
            .collect();
        random.shuffle(&mut runs);
        let text = runs.concat();
        if is_instructive(&text, capacity, branch) {
            return Fresh { text, capacity: capacity.into() };
        }
    }
}

/// Whether the problem takes the branch, shows what the branch is for, and fits a worksheet.
fn is_instructive(text: &str, capacity: &str, branch: Branch) -> bool {
    let (Ok(items), Ok(capacity)) = (text.parse(), capacity.parse::<Capacity>()) else {
        return false;
    };
    let run = Run::record(items, capacity);
    let census = run.census();
    let initial = run.initial_packing();
    let is_typical = match branch {
        Branch::OneBin | Branch::Split => census.discrepancy < 0,
        Branch::Spares => census.discrepancy > 1,
        Branch::Condense => run.packing().bin_count() < initial.bin_count(),
        Branch::OddThenSplit => run.phases().iter().any(|span| span.phase == Phase::Cut),
        _ => true,
    };
    census.branch(capacity) == branch
        && is_typical
        && initial.bin_count() <= 8
        && initial.bins().all(|bin| bin.len() <= 9)
}
