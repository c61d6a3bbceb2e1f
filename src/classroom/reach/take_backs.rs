//! How much of a board must be undone before the optimum is in reach.

use std::collections::HashMap;

use super::{Position, Test};
use crate::Color;

/// An amount of each heeded test's slack, then a number of bins.
type Cost = Vec<usize>;

/// How many items to lift off each bin.
type Lifts = Vec<usize>;

impl Position<'_> {
    /// The fewest items to lift off the bins' tops: 0 if the optimum is in reach.
    ///
    /// Heeding every test at once can take minutes, so a test is heeded only after the best
    /// choice without it has failed it. Few ever are.
    pub fn fewest_take_backs(&self) -> usize {
        let mut heeded = Vec::new();
        loop {
            let lifts = self.fewest_lifts_passing(&heeded);
            let kept = self.bins.iter().zip(&lifts).map(|(bin, n)| bin[..bin.len() - n].to_vec());
            match (Self { bins: kept.collect(), ..*self }).worst_failure(self.optimum()) {
                Some(test) => heeded.push(test),
                None => return lifts.iter().sum(),
            }
        }
    }

    /// A knapsack: what is kept must stay within the optimum's bins and each test's slack.
    fn fewest_lifts_passing(&self, tests: &[Test]) -> Lifts {
        let slacks = tests.iter().map(|&test| self.slack(test, self.optimum()));
        let budget: Cost = slacks.chain([self.optimum()]).collect();
        let total = |lifts: &Lifts| lifts.iter().sum::<usize>();

        let mut best = HashMap::from([(budget, Lifts::new())]);
        for bin in &self.bins {
            let choices = self.choices(bin, tests);
            for (budget, lifts) in std::mem::take(&mut best) {
                for (lifted, cost) in &choices {
                    let left = budget.iter().zip(cost).map(|(has, needs)| has.checked_sub(*needs));
                    let Some(left) = left.collect() else { continue };
                    if best.get(&left).is_none_or(|known| total(&lifts) + lifted < total(known)) {
                        best.insert(left, [&lifts[..], &[*lifted]].concat());
                    }
                }
            }
        }
        best.into_values().min_by_key(total).expect("keeping nothing costs nothing")
    }

    /// Each number of items worth lifting off a bin, and the cost of keeping the rest.
    fn choices(&self, bin: &[Color], tests: &[Test]) -> Vec<(usize, Cost)> {
        let choice = |lifted| {
            let kept = &bin[..bin.len() - lifted];
            let wastes = tests.iter().map(|&test| self.waste(test, kept));
            (lifted, wastes.chain([usize::from(!kept.is_empty())]).collect())
        };
        let mut choices: Vec<(usize, Cost)> = (0..=bin.len()).map(choice).collect();
        choices.dedup_by(|(_, a), (_, b)| a == b);
        choices
    }
}
