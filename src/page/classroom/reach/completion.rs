//! Fills a student's bins as far as a violated constraint allows, to show what is left over.

use std::iter::from_fn;

use serde::Serialize;
use tsify::Tsify;

use super::{ColorBound, Constraint, PartialPacking};
use crate::Color;
use crate::page::classroom::board::Board;
use crate::page::classroom::proof::push_pairs;

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub struct Completion {
    /// The board's bins in their places, filled on top. New bins take the first empty places, and
    /// any other place stays empty. `None` is a gap between two items of the color.
    pub bins: Vec<Vec<Option<u32>>>,
    /// The items of the color that find no slot.
    pub outside: Vec<u32>,
}

impl Completion {
    pub(super) fn new(packing: &PartialPacking, board: &Board, constraint: Constraint) -> Self {
        let items = packing.run.items();
        let tray = |color| board.tray(items, color);
        let mut waiting = tray(constraint.color).into_iter();
        let other_colors =
            (0..items.labels().len() as Color).filter(|&color| color != constraint.color);
        let mut others = other_colors.flat_map(tray);
        let mut separators = from_fn(|| match constraint.bound {
            ColorBound::Separators => others.next().map(Some),
            ColorBound::Spacing => Some(None),
        });

        let mut bins: Vec<Vec<_>> =
            board.bins.iter().map(|bin| bin.iter().copied().map(Some).collect()).collect();
        bins.resize(bins.len().max(packing.optimum()), Vec::new());
        let mut new_bins = packing.used_bins()..packing.optimum();
        for (place, bin) in bins.iter_mut().enumerate() {
            if bin.is_empty() && new_bins.next().is_none() {
                continue;
            }
            let top = packing.bins.get(place).and_then(|colors| colors.last());
            if bin.len() < packing.capacity && top != Some(&constraint.color) {
                bin.push(waiting.next());
            }
            push_pairs(bin, packing.capacity, &mut separators, &mut waiting);
        }
        while bins.pop_if(|bin| bin.is_empty()).is_some() {}
        Self { bins, outside: waiting.collect() }
    }
}
