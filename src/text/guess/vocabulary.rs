//! Words that tell what a text means. No reading needs a label to be one of them.

use std::sync::LazyLock;

use foldhash::HashMap;

use crate::text::literal::unicode::lower;

/// A kind of word. Each has a paragraph in `vocabulary.txt`, in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Word {
    Color,
    Genre,
    Artist,
    Label,
    Name,
    /// A name that can head a list of any items.
    List,

    Count,
    /// A count in a tally, but maybe not beside other columns.
    Amount,
    Size,
    Index,
    /// Any other header.
    Detail,
    Total,
    /// Those words of `Genre` that are not as vague as `type` or `group`.
    MusicGenre,
    Capacity,
    /// A word that leaves a total or a capacity what it is: `Grand Total`, `bin capacity`.
    Qualifier,
    ColorName,
    Conjunction,
    Prose,
    Numeral,
    Multiplier,
    Ordinal,
    Tag,
}

use Word::*;

/// The headers that mark a column of colors, the surest first.
pub const COLOR_HEADERS: [Word; 4] = [Color, Genre, Artist, Label];

/// Each word, with a bit for each of its kinds.
static KINDS: LazyLock<HashMap<&str, u32>> = LazyLock::new(|| {
    let mut kinds = HashMap::default();
    for (paragraph, kind) in include_str!("vocabulary.txt").split('[').skip(1).zip(0..) {
        for word in paragraph.split_whitespace().skip(1) {
            *kinds.entry(word).or_default() |= 1 << kind;
        }
    }
    kinds
});

impl Word {
    pub fn is(self, text: &str) -> bool {
        kinds_of(text) & (1 << self as u32) != 0
    }

    /// Whether it is the text or one of its words, as in `Favorite color` or `itemSize`.
    pub fn is_in(self, text: &str) -> bool {
        words(text).any(|word| self.is(word))
    }

    /// Whether the text says nothing else. `Total votes` is a total, but `dim sum` is not.
    pub fn is_whole(self, text: &str) -> bool {
        let is_allowed = |word| [self, Qualifier, Count, Amount, Name].iter().any(|k| k.is(word));
        self.is(text) || (self.is_in(text) && words(text).all(is_allowed))
    }
}

fn kinds_of(text: &str) -> u32 {
    const LONGEST: usize = 32;
    if text.len() > LONGEST { 0 } else { KINDS.get(lower(text).as_str()).copied().unwrap_or(0) }
}

/// The words of a header, which a capital in mid-word also parts, as in `itemSize`.
fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).flat_map(|word| {
        let hump =
            word.as_bytes().windows(2).rposition(|w| w[0] >= b'a' && w[1].is_ascii_uppercase());
        let (first, second) = word.split_at(hump.map_or(0, |at| at + 1));
        [first, second].into_iter().filter(|part| !part.is_empty())
    })
}

/// Whether every word is one that heads columns: `genre`, `Track Name`, `Count of Genre`.
pub fn is_header(cell: &str) -> bool {
    // The kinds of header are the first ones.
    let is_known = |word| kinds_of(word).trailing_zeros() <= Detail as u32;
    let mut words = words(cell);
    is_known(cell)
        || (words.next().is_some_and(is_known)
            && words.all(|word| is_known(word) || Prose.is(word)))
}

/// Whether the cells are a header by themselves. One unknown word among five does not spoil it.
pub fn are_headers<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    let known = cells.clone().filter(|cell| is_header(cell)).count();
    known > 0 && 5 * known >= 4 * cells.filter(|cell| !cell.trim().is_empty()).count()
}

/// Whether it heads a list of items.
pub fn is_heading(text: &str) -> bool {
    let is_label = |word| List.is(word) || COLOR_HEADERS.iter().any(|kind| kind.is(word));
    is_header(text) && words(text).any(is_label)
}

/// Whether a header could mean a count: `Count of Genre`, `Votes`, `Songs`, not `Track number`.
pub fn is_amount(header: &str) -> bool {
    let is_numbering =
        words(header).skip(1).last().is_some_and(|last| last.eq_ignore_ascii_case("number"));
    let is_plural = Name.is(header) && header.ends_with(['s', 'S']);
    (Count.is_in(header) || Amount.is_in(header) || is_plural) && !is_numbering
}

/// Whether it can only be a total, so that a wrong sum beside it is a mistake.
pub fn is_total(label: &str) -> bool {
    let mut words = words(label).filter(|word| !word.eq_ignore_ascii_case("grand")).peekable();
    words.peek().is_some() && words.all(|word| Total.is(word))
}

pub fn is_color_initial(c: char) -> bool {
    matches!(c.to_ascii_uppercase(), 'W' | 'B' | 'Y' | 'G' | 'R' | 'K')
}

/// A color's initial or name, with or without a shade: `W`, `red`, `light blue`.
pub fn is_color(label: &str) -> bool {
    let color_name =
        label.split_once(' ').filter(|(first, _)| is_shade(first)).map_or(label, |p| p.1);
    ColorName.is(color_name) || (label.len() == 1 && label.starts_with(is_color_initial))
}

/// Quicker than a look-up, since every word of a long list is asked.
pub fn is_shade(word: &str) -> bool {
    ["light", "dark", "pale", "bright", "deep"].iter().any(|shade| shade.eq_ignore_ascii_case(word))
}
