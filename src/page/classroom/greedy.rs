//! Two greedy methods to compare with. Neither ever moves an item again.

use std::cmp::Reverse;

use super::board::Board;
use crate::{Capacity, Items};

/// Puts each item, as it comes, into the first bin that may take it. O(items × bins).
pub fn first_fit(items: &Items, capacity: Capacity) -> Board {
    let mut bins: Vec<Vec<u32>> = Vec::new();
    for (item, &color) in (0..).zip(items.sequence()) {
        let may_take = |bin: &&mut Vec<u32>| {
            let top = bin.last().map(|&top| items.sequence()[top as usize]);
            bin.len() < capacity.slots() && top != Some(color)
        };
        match bins.iter_mut().find(may_take) {
            Some(bin) => bin.push(item),
            None => bins.push(vec![item]),
        }
    }
    Board { bins }
}

/// Fills one bin at a time, each slot with the most frequent color left that may go there.
/// A tie goes to the color typed first. O(items × colors).
pub fn most_frequent_first(items: &Items, capacity: Capacity) -> Board {
    // Each pile has its earliest item last.
    let mut piles = vec![Vec::new(); items.labels().len()];
    for (item, &color) in (0..items.len() as u32).zip(items.sequence()).rev() {
        piles[usize::from(color)].push(item);
    }
    let mut bins = Vec::new();
    while piles.iter().any(|pile| !pile.is_empty()) {
        let mut bin = Vec::new();
        let mut last = None;
        while bin.len() < capacity.slots() {
            let allowed = (0..piles.len()).filter(|&color| Some(color) != last);
            last = allowed.min_by_key(|&color| Reverse(piles[color].len()));
            let Some(item) = last.and_then(|color| piles[color].pop()) else { break };
            bin.push(item);
        }
        bins.push(bin);
    }
    Board { bins }
}
