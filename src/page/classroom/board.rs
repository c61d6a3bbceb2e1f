//! A packing made by hand: its legal moves, its assessment, and its form in a link.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::problem::check::check_bin;
use crate::{Color, Frame, Items, Run, Violation, check};

/// The most bins in a link, empty ones included. A student may leave gaps, so the number of items
/// is no limit. The page offers a further bin only when none is empty, and so stays below this.
const MOST_BINS: usize = 200;

/// Bins of item numbers. An emptied bin keeps its place; an item in no bin is in the tray.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, Tsify)]
pub struct Board {
    pub bins: Vec<Vec<u32>>,
}

/// Where an item is taken from or put.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub enum Spot {
    /// The pile of this color. An item put in the tray goes to its own pile.
    Tray(Color),
    /// The top of this bin.
    Bin(usize),
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "camelCase")]
pub enum Assessment {
    Unfinished {
        left: usize,
        bins: usize,
    },
    Illegal {
        violation: Violation,
    },
    /// `spare` is how many bins it has beyond the optimum.
    Packed {
        bins: usize,
        spare: usize,
    },
}

#[derive(Debug, PartialEq, thiserror::Error)]
pub enum PackingLinkError {
    #[error("The packing in this link has “{0}” in bin {1}, which is no color of these items.")]
    NoSuchColor(char, usize),
    #[error("The packing in this link has one “{0}” too many, in bin {1}.")]
    TooMany(String, usize),
    #[error("The packing in this link has more than {MOST_BINS} bins.")]
    TooManyBins,
}

impl Board {
    pub fn of_frame(frame: &Frame) -> Self {
        let bins = (0..frame.opened()).map(|bin| frame.bin(bin));
        Self {
            bins: bins.map(|bin| (0..bin.len()).filter_map(|s| bin.item(s)).collect()).collect(),
        }
    }

    /// The numbers of the items of `color` that are in no bin.
    pub fn tray(&self, items: &Items, color: Color) -> Vec<u32> {
        let is_packed = |item: &u32| self.bins.iter().any(|bin| bin.contains(item));
        let of_color = (0..).zip(items.sequence()).filter(|(_, other)| **other == color);
        of_color.map(|(item, _)| item).filter(|item| !is_packed(item)).collect()
    }

    /// The board after the move, or the rule that the move breaks.
    pub fn moved(mut self, run: &Run, from: Spot, to: Spot) -> Result<Self, Violation> {
        let item = match from {
            Spot::Tray(color) => self.tray(run.items(), color).first().copied(),
            Spot::Bin(bin) => self.bins.get_mut(bin).and_then(Vec::pop),
        };
        if let (Some(item), Spot::Bin(bin)) = (item, to) {
            self.bins.resize(self.bins.len().max(bin + 1), Vec::new());
            self.bins[bin].push(item);
            check_bin(bin, &colors(run.items(), &self.bins[bin]), run.capacity())?;
        }
        while self.bins.pop_if(|bin| bin.is_empty()).is_some() {}
        Ok(self)
    }

    pub fn assess(&self, run: &Run) -> Assessment {
        let bins = self.bins.iter().filter(|bin| !bin.is_empty()).count();
        let packed: usize = self.bins.iter().map(Vec::len).sum();
        match check(
            run.items(),
            run.capacity(),
            self.bins.iter().map(|bin| colors(run.items(), bin)),
        ) {
            Ok(()) => Assessment::Packed { bins, spare: bins - run.packing().bin_count() },
            Err(Violation::Missing { .. }) => {
                Assessment::Unfinished { left: run.items().len() - packed, bins }
            }
            Err(violation) => Assessment::Illegal { violation },
        }
    }

    /// A base-36 digit for each item's color, and a dash between bins: `010-020`.
    pub fn to_link(&self, items: &Items) -> String {
        let digit = |color: Color| char::from_digit(color.into(), 36).unwrap_or('?');
        let encode = |bin: &Vec<u32>| colors(items, bin).into_iter().map(digit).collect();
        self.bins.iter().map(encode).collect::<Vec<String>>().join("-")
    }

    /// Also accepts a packing that breaks the rules, so that whoever marks it can see it.
    pub fn from_link(items: &Items, link: &str) -> Result<Self, PackingLinkError> {
        let mut board = Self::default();
        for (bin, digits) in link.split_terminator('-').enumerate() {
            if bin >= MOST_BINS {
                return Err(PackingLinkError::TooManyBins);
            }
            board.bins.push(Vec::new());
            for digit in digits.chars() {
                let color = digit.to_digit(36).filter(|&n| (n as usize) < items.labels().len());
                let color = color.ok_or(PackingLinkError::NoSuchColor(digit, bin + 1))? as Color;
                let too_many = || PackingLinkError::TooMany(items.label(color).to_owned(), bin + 1);
                let item = *board.tray(items, color).first().ok_or_else(too_many)?;
                board.bins[bin].push(item);
            }
        }
        Ok(board)
    }
}

fn colors(items: &Items, bin: &[u32]) -> Vec<Color> {
    bin.iter().map(|&item| items.sequence()[item as usize]).collect()
}
