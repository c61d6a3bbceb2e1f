//! First Fit, a baseline to compare with. It takes the items as they come and may not reorder them.

use super::board::Board;
use crate::{Capacity, Items};

/// Puts each item into the first bin that may take it. O(items × bins).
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
