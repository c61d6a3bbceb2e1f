//! The best try at the optimum that a failing test allows, for the page to draw.

use serde::Serialize;
use tsify::Tsify;

use super::{Bound, Position, Test};
use crate::Color;
use crate::classroom::board::Board;

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Attempt {
    /// The board's bins in their places, filled on top. New bins take the first empty places, and
    /// any other place stays empty. A slot with no item is a hole between two of the color.
    pub bins: Vec<Vec<Option<u32>>>,
    /// The items of the color that find no slot.
    pub outside: Vec<u32>,
}

impl Attempt {
    pub(super) fn new(position: &Position, board: &Board, test: Test) -> Self {
        let items = position.run.items();
        let tray = |color| board.tray(items, color);
        let mut waiting = tray(test.color).into_iter();
        let other_colors = (0..items.labels().len() as Color).filter(|&color| color != test.color);
        let mut others = other_colors.flat_map(tray);
        let mut next_separator = || match test.bound {
            Bound::Separators => others.next().map(Some),
            Bound::Spacing => Some(None),
        };

        let mut bins: Vec<Vec<_>> =
            board.bins.iter().map(|bin| bin.iter().copied().map(Some).collect()).collect();
        bins.resize(bins.len().max(position.optimum()), Vec::new());
        let mut new_bins = position.open()..position.optimum();
        for (place, bin) in bins.iter_mut().enumerate() {
            if bin.is_empty() && new_bins.next().is_none() {
                continue;
            }
            let top = position.bins.get(place).and_then(|colors| colors.last());
            if bin.len() < position.capacity && top != Some(&test.color) {
                bin.push(waiting.next());
            }
            while bin.len() + 2 <= position.capacity
                && let Some(separator) = next_separator()
            {
                bin.extend([separator, waiting.next()]);
            }
        }
        while bins.pop_if(|bin| bin.is_empty()).is_some() {}
        Self { bins, outside: waiting.collect() }
    }
}
