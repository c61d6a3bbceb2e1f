//! The rows that the items came from.

use std::ops::Range;

/// A column that could give the color.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
pub struct Column {
    /// Its header, or else its number and its first cell.
    pub name: String,
    /// What chooses it: its header, or else its number from 1.
    pub value: String,
}

/// The table that items were read from, with each item's row.
///
/// ```
/// let parsed = colored_bins::parse("song,genre\nHelp,rock\nSo What,jazz", None)?;
/// let table = parsed.table.unwrap();
/// assert_eq!(table.color_column().name, "genre");
/// assert_eq!(table.name(1), Some("So What"));
/// assert!(table.row(1).eq(["So What", "jazz"]));
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    pub(crate) columns: Vec<Column>,
    /// An index into `columns`.
    pub(crate) color: usize,
    pub(crate) count: Option<Column>,
    pub(crate) header: Vec<String>,
    /// The index into a row of each cell that names it.
    pub(crate) name: Vec<usize>,
    pub(crate) rows: Rows,
}

impl Table {
    /// The columns that could give the color.
    pub fn columns(&self) -> &[Column] {
        &self.columns
    }

    /// The column that gave it.
    pub fn color_column(&self) -> &Column {
        &self.columns[self.color]
    }

    /// The column that said how many items each row is, unless each is one.
    pub fn count_column(&self) -> Option<&Column> {
        self.count.as_ref()
    }

    /// What each cell of a [`row`](Self::row) is called.
    pub fn header(&self) -> &[String] {
        &self.header
    }

    /// The cells of an item's row, less any count: the item is one of those counted. O(log n).
    ///
    /// # Panics
    /// If there is no such item.
    pub fn row(&self, item: usize) -> impl Iterator<Item = &str> {
        self.rows.cells_of(item)
    }

    /// What an item's row is called, such as the title of a song. O(log n).
    ///
    /// # Panics
    /// If there is no such item.
    pub fn name(&self, item: usize) -> Option<&str> {
        self.rows.cells_of(item).nth(*self.name.first()?).filter(|name| !name.is_empty())
    }

    /// Like `name`, with a first and a last name joined. `None` only if no row has a name.
    #[cfg(feature = "wasm")]
    pub(crate) fn full_name(&self, item: usize) -> Option<String> {
        let parts: Vec<_> = self.name.iter().filter_map(|&at| self.row(item).nth(at)).collect();
        (!parts.is_empty()).then(|| parts.join(" "))
    }
}

/// Every cell in one string, since a million rows as strings of their own would take far longer.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rows {
    text: String,
    /// Where each cell ends in `text`.
    cell_ends: Vec<u32>,
    /// Where each row ends in `cell_ends`.
    row_ends: Vec<u32>,
    /// How many items there are up to the end of each row.
    item_ends: Vec<u32>,
}

impl Rows {
    pub fn push_cell(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.cell_ends.push(self.text.len() as u32);
    }

    pub fn end_row(&mut self, items_so_far: usize) {
        self.row_ends.push(self.cell_ends.len() as u32);
        self.item_ends.push(items_so_far as u32);
    }

    /// The length of an item's cells, with a delimiter after each.
    #[cfg(feature = "wasm")]
    pub fn bytes_of(&self, item: usize) -> usize {
        let cells = self.cell_numbers(item);
        cells.len() + span(&self.cell_ends, cells.end - 1).end
            - span(&self.cell_ends, cells.start).start
    }

    fn cells_of(&self, item: usize) -> impl Iterator<Item = &str> {
        self.cell_numbers(item).map(|cell| &self.text[span(&self.cell_ends, cell)])
    }

    fn cell_numbers(&self, item: usize) -> Range<usize> {
        span(&self.row_ends, self.item_ends.partition_point(|&end| end as usize <= item))
    }
}

/// Where part `index` lies, given where each part ends.
fn span(ends: &[u32], index: usize) -> Range<usize> {
    index.checked_sub(1).map_or(0, |before| ends[before] as usize)..ends[index] as usize
}
