//! The things to pack.

use std::hash::Hash;

use foldhash::HashMap;

/// A color, as an index into [`Items::labels`].
#[cfg_attr(feature = "wasm", tsify::declare)]
pub type Color = u16;

/// The most items one problem may have.
pub const MAX_ITEMS: usize = 2_000_000;

/// The most colors one problem may have.
pub const MAX_COLORS: usize = 4_096;

/// More than one problem may have.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum LimitError {
    /// More than [`MAX_ITEMS`].
    #[error("There are more items than the limit of 2,000,000.")]
    TooManyItems,
    /// More than [`MAX_COLORS`].
    #[error("There are more colors than the limit of 4,096.")]
    TooManyColors,
}

/// Colored items in the order given. Colors are numbered as they first appear.
///
/// ```
/// use colored_bins::Items;
///
/// let playlist: Items = "rock, jazz, Rock".parse()?;
/// assert_eq!(playlist.labels(), ["rock", "jazz"]);
/// assert_eq!(playlist.sequence(), [0, 1, 0]);
/// assert_eq!(playlist.counts(), [2, 1]);
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Items {
    labels: Vec<String>,
    sequence: Vec<Color>,
    counts: Vec<usize>,
}

impl Items {
    /// One item for each label. Labels are taken exactly as given, so `a` and `A` differ. O(n).
    ///
    /// ```
    /// use colored_bins::Items;
    ///
    /// let items = Items::from_labels(["a", "A", "a"])?;
    /// assert_eq!(items.labels(), ["a", "A"]);
    /// assert_eq!(items.sequence(), [0, 1, 0]);
    /// # Ok::<(), colored_bins::LimitError>(())
    /// ```
    ///
    /// # Errors
    /// If there are too many items or colors.
    pub fn from_labels<L>(labels: impl IntoIterator<Item = L>) -> Result<Self, LimitError>
    where
        L: Eq + Hash + ToString,
    {
        let mut names = Vec::new();
        let mut sequence = Vec::new();
        let mut colors = HashMap::default();
        for label in labels {
            sequence.push(*colors.entry(label).or_insert_with_key(|label| {
                names.push(label.to_string());
                (names.len() - 1) as Color
            }));
            if names.len() > MAX_COLORS {
                return Err(LimitError::TooManyColors);
            }
            if sequence.len() > MAX_ITEMS {
                return Err(LimitError::TooManyItems);
            }
        }
        Ok(Self::new(names, sequence))
    }

    /// `sequence` must use every label, and first use them in order.
    pub(crate) fn new(labels: Vec<String>, sequence: Vec<Color>) -> Self {
        // With one counter a color, each addition would wait for the one before. So neighbors take
        // turns among four.
        let mut counters = vec![[0; 4]; labels.len()];
        let (fours, rest) = sequence.as_chunks::<4>();
        let mut count = |colors: &[Color]| {
            for (turn, &color) in colors.iter().enumerate() {
                counters[usize::from(color)][turn] += 1;
            }
        };
        fours.iter().for_each(|four| count(four));
        count(rest);
        let counts = counters.iter().map(|four| four.iter().sum()).collect();
        Self { labels, sequence, counts }
    }

    /// Like `new`, for a `sequence` that uses any of the labels in any order.
    #[cfg(feature = "wasm")]
    pub(crate) fn renumbered(labels: &[String], mut sequence: Vec<Color>) -> Self {
        let mut numbers = vec![None; labels.len()];
        let mut used = Vec::new();
        for color in &mut sequence {
            let old = usize::from(*color);
            *color = *numbers[old].get_or_insert_with(|| {
                used.push(labels[old].clone());
                (used.len() - 1) as Color
            });
        }
        Self::new(used, sequence)
    }

    /// What each color is called.
    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    /// What one color is called.
    ///
    /// # Panics
    /// If these items have no such color.
    pub fn label(&self, color: Color) -> &str {
        &self.labels[usize::from(color)]
    }

    /// The color of each item.
    pub fn sequence(&self) -> &[Color] {
        &self.sequence
    }

    /// How many items each color has.
    pub fn counts(&self) -> &[usize] {
        &self.counts
    }

    /// The number of items, the paper's n.
    pub fn len(&self) -> usize {
        self.sequence.len()
    }

    /// Whether there is nothing to pack.
    pub fn is_empty(&self) -> bool {
        self.sequence.is_empty()
    }
}
