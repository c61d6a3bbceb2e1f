//! Which items are where, for as much as the page has room to show.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::places::Places;
use crate::page::classroom::board::Board;
use crate::page::classroom::proof::Attempt;
use crate::{BinKind, Color, Frame, Phase, Run};

/// What the page has room for.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Portion {
    /// The places of the bins to show, from 0.
    pub places: Vec<usize>,
    /// The most items to show of one bin: its top ones, unless `from_slot` is lower.
    pub slots: usize,
    pub from_slot: Option<usize>,
    /// The most items to show of Split's row, from `row_from`.
    pub row_slots: usize,
    pub row_from: usize,
    /// The most items to show of each color in the tray.
    pub pile_depth: usize,
    pub most_piles: usize,
}

#[derive(Serialize, Tsify)]
pub struct Contents {
    pub bins: Vec<BinContents>,
    pub row: Vec<Square>,
    pub piles: Vec<Pile>,
}

#[derive(Serialize, Tsify)]
pub struct Square {
    pub item: u32,
    pub color: Color,
    /// Its position in its bin, row or pile.
    pub slot: usize,
}

#[derive(Serialize, Tsify)]
pub struct Pile {
    pub color: Color,
    pub count: usize,
    pub squares: Vec<Square>,
}

#[derive(Default, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct BinContents {
    /// Its number in the initial packing. Unlike `place`, it never changes.
    pub id: usize,
    pub place: usize,
    pub size: usize,
    /// How many slots lie under those in view.
    pub below: usize,
    pub squares: Vec<Square>,
    pub kind: Option<BinKind>,
    /// From this slot up, the items came from Split's row or from another bin.
    pub moved_from: usize,
}

impl Square {
    fn new(run: &Run, item: u32, slot: usize) -> Self {
        Self { item, color: run.items().sequence()[item as usize], slot }
    }
}

impl Portion {
    /// The part in view of a bin that is filled up to `size`. A slot may be a hole.
    fn bin(
        &self,
        run: &Run,
        place: usize,
        size: usize,
        item_at: impl Fn(usize) -> Option<u32>,
    ) -> BinContents {
        let below = self.slots_below(run, size).min(self.from_slot.unwrap_or(size));
        let square = |slot| Some(Square::new(run, item_at(slot)?, slot));
        let squares = (below..size).take(self.slots).filter_map(square).collect();
        BinContents { id: place, place, size, below, squares, ..BinContents::default() }
    }

    /// The view of a long bin turns by half a page, so that its items stand still in between.
    /// It ends on a free slot unless the bin is full.
    fn slots_below(&self, run: &Run, size: usize) -> usize {
        let hidden = (size + 1).saturating_sub(self.slots);
        let last_page = run.capacity().slots().saturating_sub(self.slots);
        hidden.next_multiple_of(self.slots.div_ceil(2).max(1)).min(last_page)
    }

    /// The piles in view. MaxColor has one even where some colors must go without.
    fn piles<'a>(&self, run: &Run, items_of: impl Fn(Color) -> &'a [u32]) -> Vec<Pile> {
        let max_color = run.census().max_color;
        let is_beyond = usize::from(max_color) >= self.most_piles;
        let others = self.most_piles.saturating_sub(usize::from(is_beyond));
        let pile = |color| Pile {
            color,
            count: items_of(color).len(),
            squares: squares(run, items_of(color), 0, self.pile_depth),
        };
        let colors = 0..run.items().labels().len() as Color;
        colors
            .filter(|&color| usize::from(color) < others || color == max_color)
            .map(pile)
            .collect()
    }
}

fn squares(run: &Run, items: &[u32], from: usize, most: usize) -> Vec<Square> {
    let shown = items.iter().enumerate().skip(from).take(most);
    shown.map(|(slot, &item)| Square::new(run, item, slot)).collect()
}

impl Contents {
    pub fn of_frame(run: &Run, frame: &Frame, places: &Places, portion: &Portion) -> Self {
        let initial = run.initial_packing();
        let cuts = run.phases().iter().find(|span| span.phase == Phase::Cut);
        let first_cut = initial.bin_count() - cuts.map_or(0, |span| span.last + 1 - span.first);
        let bin = |&place: &usize| {
            let id = places.bin_at(frame, place);
            let bin = frame.bin(id);
            BinContents {
                id,
                kind: bin.kind(),
                moved_from: if id < first_cut { initial.span(id).len() } else { 0 },
                ..portion.bin(run, place, bin.len(), |slot| bin.item(slot))
            }
        };
        Self {
            bins: portion.places.iter().map(bin).collect(),
            row: squares(run, frame.row(), portion.row_from, portion.row_slots),
            piles: portion.piles(run, |color| frame.tray(color)),
        }
    }

    pub fn of_attempt(run: &Run, attempt: &Attempt, portion: &Portion) -> Self {
        let bin = |&place: &usize| {
            let slots = attempt.bins.get(place).map_or(&[][..], Vec::as_slice);
            portion.bin(run, place, slots.len(), |slot| slots[slot])
        };
        Self {
            bins: portion.places.iter().map(bin).collect(),
            row: Vec::new(),
            piles: portion.piles(run, |color| &attempt.outside[usize::from(color)]),
        }
    }

    /// Shows at least `places` bins, whole.
    pub fn of_board(run: &Run, board: &Board, places: usize) -> Self {
        let bin = |place: usize| {
            let items = board.bins.get(place).map_or(&[][..], Vec::as_slice);
            let squares = squares(run, items, 0, items.len());
            BinContents { id: place, place, size: items.len(), squares, ..BinContents::default() }
        };
        let pile = |color| {
            let items = board.tray(run.items(), color);
            Pile { color, count: items.len(), squares: squares(run, &items, 0, items.len()) }
        };
        Self {
            bins: (0..places.max(board.bins.len())).map(bin).collect(),
            row: Vec::new(),
            piles: (0..run.items().labels().len() as Color).map(pile).collect(),
        }
    }
}
