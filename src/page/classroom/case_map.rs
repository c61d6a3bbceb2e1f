//! The map of all problems at one capacity. A problem's case and its number of bins depend only
//! on how many items are MaxColor and how many are not, so each such pair is a cell.

use serde::Serialize;
use tsify::Tsify;

use super::proof::Bound;
use crate::{Bounds, Branch, Capacity, Census};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MapCell {
    pub branch: Branch,
    /// The lower bound that the result meets.
    pub bound: Bound,
    pub bins: usize,
}

impl MapCell {
    /// It solves nothing. O(1).
    pub fn of(max_count: usize, other_count: usize, capacity: Capacity) -> Self {
        let discrepancy = max_count as isize - other_count as isize;
        let census = Census { max_color: 0, max_count, other_count, discrepancy };
        Self {
            branch: census.branch(capacity),
            bound: Bound::deciding_for(census, capacity),
            bins: Bounds::of_census(census, capacity).best(),
        }
    }
}

/// The cells that have one case and one deciding bound.
#[derive(Debug, Serialize, Tsify)]
pub struct Region {
    branch: Branch,
    bound: Bound,
    /// In each column, how many rows lie in this region or below it.
    tops: Vec<usize>,
}

/// The regions from the bottom up. Row r has (r + 1) × `step` MaxColor items, and column c has
/// c × `step` others, so there is one more column than there are `rows`.
pub fn regions(rows: usize, step: usize, capacity: Capacity) -> Vec<Region> {
    let mut regions: Vec<Region> = Vec::new();
    for column in 0..=rows {
        for row in 1..=rows {
            let MapCell { branch, bound, .. } = MapCell::of(row * step, column * step, capacity);
            let known = regions.iter().position(|one| (one.branch, one.bound) == (branch, bound));
            let at = known.unwrap_or_else(|| {
                regions.push(Region { branch, bound, tops: vec![0; rows + 1] });
                regions.len() - 1
            });
            regions[at].tops[column] = row;
        }
    }
    regions.sort_by_key(|region| height_of(region.branch, region.bound));
    for above in 1..regions.len() {
        for column in 0..=rows {
            let below = regions[above - 1].tops[column];
            regions[above].tops[column] = regions[above].tops[column].max(below);
        }
    }
    regions
}

/// The order in which a column passes through the regions, as MaxColor grows.
fn height_of(branch: Branch, bound: Bound) -> u8 {
    match (branch, bound) {
        (Branch::OneBin | Branch::Split, _) => 0,
        (_, Bound::Separators) => 2,
        _ => 1,
    }
}

/// Counts for a cell. The others keep their shares of `counts` as far as they can without
/// outnumbering MaxColor. If they cannot, more colors follow.
pub fn counts_at(
    counts: &[usize],
    max_color: usize,
    max_count: usize,
    others: usize,
) -> Vec<usize> {
    let mut shares = counts.to_vec();
    shares[max_color] = 0;
    let total = shares.iter().sum::<usize>().max(1) as u64;
    let (mut shared, mut given) = (0, 0);
    for share in &mut shares {
        shared += *share as u64;
        let due = ((shared * others as u64 + total / 2) / total) as usize;
        *share = (due - given).min(max_count);
        given = due;
    }
    let mut left = others - shares.iter().sum::<usize>();
    shares[max_color] = max_count;
    let mut color = 0;
    while left > 0 && max_count > 0 {
        if color == shares.len() {
            shares.push(0);
        }
        let more = left.min(max_count - shares[color]);
        shares[color] += more;
        left -= more;
        color += 1;
    }
    shares
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Items, Run};

    const SIDE: usize = 30;

    fn capacities() -> impl Iterator<Item = Capacity> {
        (1..=10).map(|limit| Capacity::new(limit).unwrap()).chain(["none".parse().unwrap()])
    }

    /// The case, told from the steps that the solver took.
    fn case_of(run: &Run) -> Branch {
        use crate::StepKind::{Balanced, Classify, Cut, PairMax};
        let took = |kind| run.frames().any(|frame| frame.line() == kind);
        match run.capacity().limit() {
            None if took(PairMax) => Branch::OneBin,
            None => Branch::Spares,
            Some(_) if took(Classify) => Branch::Condense,
            Some(_) if took(Balanced) => Branch::OddThenSplit,
            Some(_) if took(Cut) => Branch::Split,
            Some(1) => Branch::Singles,
            Some(_) => Branch::OddWithSpares,
        }
    }

    #[test]
    fn every_cell_has_the_case_and_the_bins_that_the_solver_gives() {
        for capacity in capacities() {
            let regions = regions(SIDE, 1, capacity);
            for (max_count, others) in (1..=SIDE).flat_map(|m| (0..=SIDE).map(move |o| (m, o))) {
                let counts = counts_at(&[12, 3, 2, 2], 0, max_count, others);
                let named =
                    counts.iter().enumerate().map(|(at, &count)| vec![at.to_string(); count]);
                let run = Run::record(Items::from_labels(named.flatten()).unwrap(), capacity);
                let name = format!("{max_count} and {others} at {capacity:?}");
                let Census { max_count: most, other_count, .. } = run.census();
                assert_eq!((most, other_count), (max_count, others), "{name}");

                let cell = MapCell::of(max_count, others, capacity);
                assert_eq!(
                    (cell.branch, cell.bins),
                    (case_of(&run), run.packing().bin_count()),
                    "{name}"
                );
                assert_eq!(cell.bound.least_bins(&run), cell.bins, "{name}");
                let region = regions.iter().find(|one| max_count <= one.tops[others]).unwrap();
                assert_eq!((region.branch, region.bound), (cell.branch, cell.bound), "{name}");
            }
        }
    }

    #[test]
    fn a_color_is_added_only_when_one_would_outnumber_max_color() {
        let own = [3, 12, 2, 2];
        assert_eq!(counts_at(&own, 1, 12, 7), own);
        assert_eq!(counts_at(&own, 1, 12, 14), [6, 12, 4, 4]);
        assert_eq!(counts_at(&own, 1, 4, 12), [4, 4, 4, 4]);
        assert_eq!(counts_at(&own, 1, 4, 13), [4, 4, 4, 4, 1]);
        assert_eq!(counts_at(&[5], 0, 2, 3), [2, 2, 1]);
    }
}
