//! The part of a frame, or of a student's board, that is in view.

use serde::Serialize;
use tsify::Tsify;

use crate::classroom::board::Board;
use crate::{BinKind, Color, Frame, Run};

/// What the page has room for.
#[derive(Tsify)]
#[serde(rename_all = "camelCase")]
pub struct View {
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
pub struct Picture {
    bins: Vec<BinPicture>,
    row: Vec<Square>,
    piles: Vec<Pile>,
}

#[derive(Serialize, Tsify)]
pub struct Square {
    item: u32,
    color: Color,
}

#[derive(Serialize, Tsify)]
pub struct Pile {
    color: Color,
    count: usize,
    squares: Vec<Square>,
}

#[derive(Serialize, Tsify)]
pub struct BinPicture {
    /// Its number in the initial packing, which outlasts its place.
    id: usize,
    place: usize,
    size: usize,
    /// How many items lie under the first square.
    below: usize,
    squares: Vec<Square>,
    kind: Option<BinKind>,
    /// Whether it has one more MaxColor item than others, which is then its top one.
    unpaired: bool,
}

fn squares(run: &Run, items: impl IntoIterator<Item = u32>) -> Vec<Square> {
    let square = |item| Square { item, color: run.items().sequence()[item as usize] };
    items.into_iter().map(square).collect()
}

impl Picture {
    /// `id_at` gives the bin that stands at a place.
    pub fn of_frame(run: &Run, frame: &Frame, view: &View, id_at: impl Fn(usize) -> usize) -> Self {
        let max_color = run.census().max_color;
        let bin = |&place: &usize| {
            let id = id_at(place);
            let bin = frame.bin(id);
            let size = bin.len();
            let below = size.saturating_sub(view.slots).min(view.from_slot.unwrap_or(size));
            let shown = (below..size).take(view.slots).filter_map(|slot| bin.item(slot));
            // The solver puts MaxColor in every other slot between two of its items.
            let ends = [0, size.saturating_sub(1)].map(|slot| bin.color(slot));
            let unpaired = ends == [Some(max_color); 2];
            BinPicture {
                id,
                place,
                size,
                below,
                squares: squares(run, shown),
                kind: bin.kind(),
                unpaired,
            }
        };
        let colors = 0..run.items().labels().len() as Color;
        // MaxColor has a pile even where some colors must go without.
        let last_other = view.most_piles - usize::from(usize::from(max_color) >= view.most_piles);
        let piled = colors.filter(|&color| usize::from(color) < last_other || color == max_color);
        Self {
            bins: view.places.iter().map(bin).collect(),
            row: squares(run, frame.row().iter().skip(view.row_from).take(view.row_slots).copied()),
            piles: piled
                .map(|color| pile(run, color, frame.tray(color), view.pile_depth))
                .collect(),
        }
    }

    /// Shows at least `places` bins, whole.
    pub fn of_board(run: &Run, board: &Board, places: usize) -> Self {
        let bin = |place: usize| {
            let squares = squares(run, board.bins.get(place).into_iter().flatten().copied());
            BinPicture {
                id: place,
                place,
                size: squares.len(),
                below: 0,
                squares,
                kind: None,
                unpaired: false,
            }
        };
        let colors = 0..run.items().labels().len() as Color;
        Self {
            bins: (0..places.max(board.bins.len())).map(bin).collect(),
            row: Vec::new(),
            piles: colors
                .map(|color| pile(run, color, &board.tray(run.items(), color), 1))
                .collect(),
        }
    }
}

fn pile(run: &Run, color: Color, items: &[u32], depth: usize) -> Pile {
    Pile { color, count: items.len(), squares: squares(run, items.iter().take(depth).copied()) }
}
