//! The solver against a search that knows only the rules: no MaxColor, no discrepancy, no formula.

mod common;

use std::collections::HashMap;

use colored_bins::{Bounds, Branch, Run, StepKind, check, pack};
use common::{capacity, letters};

const COLORS: usize = 5;
const MOST_ITEMS: usize = 16;
type Counts = [usize; COLORS];

/// Tries every way to go on: any item on the open bin, or any item in a new one.
struct Search {
    limit: usize,
    known: HashMap<(Counts, usize, usize), usize>,
}

impl Search {
    fn more_bins(&mut self, left: Counts, top: usize, room: usize) -> usize {
        if let Some(&bins) = self.known.get(&(left, top, room)) {
            return bins;
        }
        let mut options = Vec::new();
        for color in (0..COLORS).filter(|&color| left[color] > 0) {
            let mut after = left;
            after[color] -= 1;
            options.push(1 + self.more_bins(after, color, self.limit - 1));
            if room > 0 && color != top {
                options.push(self.more_bins(after, color, room - 1));
            }
        }
        let fewest = options.into_iter().min().unwrap_or(0);
        self.known.insert((left, top, room), fewest);
        fewest
    }
}

fn all_counts() -> Vec<Counts> {
    (0..COLORS).fold(vec![[0; COLORS]], |so_far, color| {
        let extend = |counts: Counts| {
            (0..=MOST_ITEMS - counts.iter().sum::<usize>()).map(move |count| {
                let mut more = counts;
                more[color] = count;
                more
            })
        };
        so_far.into_iter().flat_map(extend).collect()
    })
}

#[test]
fn no_packing_of_any_small_instance_has_fewer_bins() {
    let instances = all_counts();
    assert_eq!(instances.len(), 20_349);
    for limit in (1..=9).map(Some).chain([None]) {
        let mut search = Search { limit: limit.unwrap_or(MOST_ITEMS), known: HashMap::new() };
        let capacity = capacity(limit.map(|limit| limit as u64));
        for &counts in &instances {
            let runs = ["W", "B", "Y", "G", "R"].iter().zip(counts);
            let text: String = runs.map(|(letter, count)| letter.repeat(count)).collect();
            let items = letters(&text);
            let packing = pack(&items, capacity);
            let fewest = search.more_bins(counts, 0, 0);
            assert_eq!(packing.bin_count(), fewest, "{text} at {limit:?}");
            assert_eq!(Bounds::of(&items, capacity).best(), fewest, "{text} at {limit:?}");
            assert_eq!(check(&items, capacity, packing.bins()), Ok(()), "{text} at {limit:?}");
        }
    }
}

#[test]
fn the_census_foretells_the_steps_that_the_solver_takes() {
    use StepKind::{Balanced, Classify, Cut};
    let counts = (1..=14).flat_map(|max| (0..=max).map(move |others| (max, others)));
    for ((max, others), limit) in counts.flat_map(|pair| (1..=9).map(move |limit| (pair, limit))) {
        let run =
            Run::record(letters(&("W".repeat(max) + &"B".repeat(others))), capacity(Some(limit)));
        let has = |kind| run.frames().any(|frame| frame.line() == kind);
        let taken = match [Classify, Balanced, Cut].map(has) {
            [true, _, _] => Branch::Condense,
            [_, true, _] => Branch::OddThenSplit,
            [_, _, true] => Branch::Split,
            _ if limit == 1 => Branch::Singles,
            _ => Branch::OddWithSpares,
        };
        assert_eq!(run.census().branch(run.capacity()), taken, "{max} W, {others} B at {limit}");
    }
}
