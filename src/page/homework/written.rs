//! A packing as a program prints it: `WBW WY`, `W B W / W Y` or `[['W', 'B', 'W'], ['W', 'Y']]`.
//!
//! The colors are known, so nothing about them is guessed. The text is a row of their names with
//! gaps between, and the strongest kind of gap divides the bins.

use foldhash::HashMap;

use super::verdict::GivenPacking;
use crate::text::literal::label::{key, tidy};
use crate::text::literal::letters::is_separator;
use crate::text::literal::unicode::is_one_letter;
use crate::{Color, Items, MAX_COLORS, MAX_ITEMS};

/// What stands between two items, weakest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Gap {
    Nothing,
    /// Such as a dash or a quote.
    Mark,
    Comma,
    Space,
    /// A comma and a space, or two spaces.
    Wide,
    Slash,
    Line,
    Bracket,
}

impl Gap {
    fn and(self, mark: char) -> Self {
        let gap = match mark {
            '[' | ']' | '(' | ')' | '{' | '}' => Self::Bracket,
            '\n' => Self::Line,
            '/' | '|' | ';' => Self::Slash,
            ',' => Self::Comma,
            _ if mark.is_whitespace() => Self::Space,
            _ => Self::Mark,
        };
        let is_small = |gap| matches!(gap, Self::Comma | Self::Space);
        if is_small(self) && is_small(gap) { Self::Wide } else { self.max(gap) }
    }
}

/// The items of a text, not yet divided into bins.
pub struct Written {
    labels: Vec<String>,
    /// Each item, with the gap before it.
    row: Vec<(Gap, Color)>,
    is_letters: bool,
    is_nested: bool,
}

impl Written {
    /// O(length).
    pub fn read(items: &Items, text: &str) -> Self {
        let is_letters = items.labels().iter().all(|label| is_one_letter(label));
        let mut names = Names::of(items);
        let lower = text.to_ascii_lowercase();
        let (mut row, mut gap, mut at) = (Vec::new(), Gap::Nothing, 0);
        // One item more than any problem has is enough to find a fault.
        while let Some(next) = text[at..].chars().next().filter(|_| row.len() <= MAX_ITEMS) {
            let rest = &text[at..];
            let (length, color) = match names.label_at(&lower[at..], is_letters) {
                Some(found) => found,
                None if is_separator(next) => {
                    (gap, at) = (gap.and(next), at + next.len_utf8());
                    continue;
                }
                None => {
                    let word = || rest.find(is_separator).unwrap_or(rest.len());
                    let length = if is_letters { next.len_utf8() } else { word() };
                    (length, names.color(&rest[..length]))
                }
            };
            row.push((gap, color));
            (gap, at) = (Gap::Nothing, at + length);
        }
        let mut marks = text.chars().filter(|c| !c.is_whitespace());
        let is_nested = marks.next() == Some('[') && matches!(marks.next(), Some('[' | '('));
        Self { labels: names.labels, row, is_letters, is_nested }
    }

    /// Whether it names only the problem's colors.
    pub fn has_only_colors_of(&self, items: &Items) -> bool {
        self.labels.len() == items.labels().len()
    }

    /// Whether it has just these items, in any order.
    pub fn has_exactly(&self, items: &Items) -> bool {
        let mut counts = vec![0; self.labels.len()];
        self.row.iter().for_each(|&(_, color)| counts[usize::from(color)] += 1);
        counts == items.counts()
    }

    /// The weakest gap that divides bins in texts that one program printed. They are judged
    /// together because `W B W` is one bin if another line is `W B / W`, and otherwise three.
    pub fn divider<'a>(texts: impl IntoIterator<Item = &'a Self>) -> Gap {
        let mut divider = Gap::Comma;
        for text in texts {
            for &(gap, _) in text.row.iter().skip(1) {
                if gap == Gap::Nothing {
                    // Letters run together, so each word is a bin.
                    return Gap::Mark;
                }
                divider = divider.max(gap);
            }
            if text.is_nested {
                divider = Gap::Bracket;
            } else if !text.is_letters {
                divider = divider.max(Gap::Slash);
            }
        }
        divider
    }

    pub fn divided(self, divider: Gap) -> GivenPacking {
        let bins = self.row.chunk_by(|_, &(gap, _)| gap < divider);
        let bins = bins.map(|bin| bin.iter().map(|&(_, color)| color).collect()).collect();
        GivenPacking { labels: self.labels, bins }
    }
}

/// One packing of these items.
pub fn read(items: &Items, text: &str) -> GivenPacking {
    let unescaped = without_json_escapes(text);
    let written = Written::read(items, unescaped.as_deref().unwrap_or(text));
    let divider = Written::divider([&written]);
    written.divided(divider)
}

/// Python's `json.dumps` writes `ü` as `\u00fc`. This reads a whole list as if it were one string.
fn without_json_escapes(text: &str) -> Option<String> {
    if !text.trim_start().starts_with('[') || !text.contains('\\') {
        return None;
    }
    let mut string = String::from('"');
    for c in text.chars() {
        if c == '"' && !string.ends_with('\\') {
            string.push('\\');
        }
        string.push(if c.is_control() { ' ' } else { c });
    }
    string.push('"');
    serde_json::from_str(&string).ok()
}

/// Numbers the colors that a text names: first the problem's, and then any others.
pub struct Names {
    pub labels: Vec<String>,
    /// By each label's `key` and every spelling that has been met, with ASCII in lower case.
    spellings: HashMap<String, Color>,
    /// The lengths in bytes of the problem's labels, longest first.
    lengths: Vec<usize>,
}

impl Names {
    pub fn of(items: &Items) -> Self {
        let (mut spellings, mut lengths) = (HashMap::default(), Vec::new());
        for (label, color) in items.labels().iter().zip(0..) {
            spellings.insert(key(label).to_ascii_lowercase(), color);
            // The command prints a quote in a name twice.
            for spelling in [label, &label.replace('"', "\"\"")] {
                if let Err(at) = lengths.binary_search_by(|other| spelling.len().cmp(other)) {
                    lengths.insert(at, spelling.len());
                }
                spellings.insert(spelling.to_ascii_lowercase(), color);
            }
        }
        Self { labels: items.labels().to_vec(), spellings, lengths }
    }

    /// The longest label that `lower` starts with. It may hold marks of its own, as `AC/DC` does.
    fn label_at(&self, lower: &str, is_letters: bool) -> Option<(usize, Color)> {
        self.lengths.iter().find_map(|&length| {
            let (name, after) = lower.split_at_checked(length)?;
            let ends = is_letters || after.chars().next().is_none_or(is_separator);
            Some((length, *ends.then(|| self.spellings.get(name))??))
        })
    }

    pub fn color(&mut self, name: &str) -> Color {
        let spelling = name.to_ascii_lowercase();
        if let Some(&color) = self.spellings.get(&spelling) {
            return color;
        }
        let known = self.spellings.get(&key(&tidy(name)).to_ascii_lowercase()).copied();
        // Only the first unknown color is reported, so the last ones can share a number.
        let color = match known {
            Some(color) => color,
            None if self.labels.len() > MAX_COLORS => return MAX_COLORS as Color,
            None => {
                self.labels.push(name.to_owned());
                (self.labels.len() - 1) as Color
            }
        };
        self.spellings.insert(spelling, color);
        color
    }
}
