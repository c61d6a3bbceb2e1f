//! How many items must be taken back before the packing can still end optimal.

use std::collections::HashMap;

use super::{Constraint, PartialPacking};
use crate::Color;

/// The slack used under each enforced constraint, followed by the number of bins used.
type Cost = Vec<usize>;

/// How many items to take off each bin.
type Removals = Vec<usize>;

impl PartialPacking<'_> {
    /// The fewest items to take off the bins' tops: 0 if the packing can already end optimal.
    ///
    /// Enforcing every constraint at once can take minutes. So this starts with none, and adds one
    /// only when the best solution so far violates it. Few are ever added.
    pub fn fewest_take_backs(&self) -> usize {
        let mut enforced = Vec::new();
        loop {
            let removals = self.fewest_removals(&enforced);
            let kept =
                self.bins.iter().zip(&removals).map(|(bin, n)| bin[..bin.len() - n].to_vec());
            match (Self { bins: kept.collect(), ..*self }).worst_violation(self.optimum()) {
                Some(constraint) => enforced.push(constraint),
                None => return removals.iter().sum(),
            }
        }
    }

    /// Solves a knapsack problem: the items kept must stay within the optimal number of bins
    /// and within each constraint's slack.
    fn fewest_removals(&self, constraints: &[Constraint]) -> Removals {
        let slacks = constraints.iter().map(|&constraint| self.slack(constraint, self.optimum()));
        let budget: Cost = slacks.chain([self.optimum()]).collect();
        let total = |removals: &Removals| removals.iter().sum::<usize>();

        let mut best = HashMap::from([(budget, Removals::new())]);
        for bin in &self.bins {
            let choices = self.choices(bin, constraints);
            for (budget, removals) in std::mem::take(&mut best) {
                for (removed, cost) in &choices {
                    let left = budget.iter().zip(cost).map(|(has, needs)| has.checked_sub(*needs));
                    let Some(left) = left.collect() else { continue };
                    if best.get(&left).is_none_or(|known| total(&removals) + removed < total(known))
                    {
                        best.insert(left, [&removals[..], &[*removed]].concat());
                    }
                }
            }
        }
        best.into_values().min_by_key(total).expect("keeping nothing costs nothing")
    }

    /// Each number of items worth taking off a bin, and the cost of keeping the rest.
    fn choices(&self, bin: &[Color], constraints: &[Constraint]) -> Vec<(usize, Cost)> {
        let choice = |removed| {
            let kept = &bin[..bin.len() - removed];
            let wastes = constraints.iter().map(|&constraint| self.waste(constraint, kept));
            (removed, wastes.chain([usize::from(!kept.is_empty())]).collect())
        };
        let mut choices: Vec<(usize, Cost)> = (0..=bin.len()).map(choice).collect();
        choices.dedup_by(|(_, a), (_, b)| a == b);
        choices
    }
}
