//! Gathers items for every reading: one place that matches labels and enforces the limits.

use foldhash::HashMap;

use super::error::{Outcome, Refusal, excerpt};
use super::vocabulary::{Word, is_total};
use super::{Cause, Parsed, Reading, label};
use crate::ascii::is_digit;
use crate::{Color, Items, MAX_COLORS, MAX_ITEMS};

#[derive(Default)]
pub struct Collector {
    labels: Vec<String>,
    by_key: HashMap<String, Color>,
    /// Spellings met before, which spares folding the case of every item.
    by_spelling: HashMap<String, Color>,
    pub sequence: Vec<Color>,
    /// How many items there were at the last total.
    totalled: usize,
    skipped: Vec<String>,
}

impl Collector {
    /// Adds `count` items called `label`. Any refusal points `at` that part of the text.
    pub fn add<'a>(&mut self, label: &str, count: usize, at: &'a str) -> Outcome<'a, ()> {
        if count > MAX_ITEMS - self.sequence.len() {
            return Err(Refusal::new(at, Cause::TooManyItems));
        }
        if count > 0 {
            let color = self.color(label, at)?;
            self.sequence.resize(self.sequence.len() + count, color);
        }
        Ok(())
    }

    /// The same, unless this is a total of the items before it, or the capacity.
    pub fn add_counted<'a>(&mut self, label: &str, count: usize, at: &'a str) -> Outcome<'a, ()> {
        if self.by_spelling.contains_key(label) {
            return self.add(label, count, at);
        }
        let sum = self.sequence.len();
        if Word::Capacity.is(label.rsplit([' ', '_']).next().unwrap_or(label)) {
            Err(Refusal::new(at, Cause::CapacityAmongItems(excerpt(label))))
        } else if Word::Total.is_in(label)
            && !label.contains(is_digit)
            && (count == sum || count == sum - self.totalled)
        {
            self.totalled = sum;
            self.skip(label);
            Ok(())
        } else if is_total(label) {
            Err(Refusal::new(at, Cause::WrongTotal { stated: count, sum }))
        } else {
            self.add(label, count, at)
        }
    }

    /// The color called `spelling`, made anew if this is its first item.
    pub fn color<'a>(&mut self, spelling: &str, at: &'a str) -> Outcome<'a, Color> {
        self.by_spelling.get(spelling).copied().map_or_else(|| self.learn(spelling, at), Ok)
    }

    fn learn<'a>(&mut self, spelling: &str, at: &'a str) -> Outcome<'a, Color> {
        let label = label::tidy(spelling);
        if let Some(c) = label.chars().find(|&c| c.is_control() || c == '\u{fffd}') {
            return Err(Refusal::new(at, Cause::Unreadable(c)));
        }
        if label.is_empty() {
            return Err(Refusal::quoting(at, Cause::NoColor));
        }
        let new_color = self.labels.len() as Color;
        let color = *self.by_key.entry(label::key(&label)).or_insert(new_color);
        if color == new_color {
            if self.labels.len() == MAX_COLORS {
                return Err(Refusal::new(at, Cause::TooManyColors));
            }
            self.labels.push(label);
        }
        if self.by_spelling.len() < 4 * MAX_COLORS {
            self.by_spelling.insert(spelling.to_owned(), color);
        }
        Ok(color)
    }

    /// Notes text that was not taken as items, so that nothing is dropped in silence.
    pub fn skip(&mut self, text: &str) {
        if self.skipped.len() < 10 {
            self.skipped.push(excerpt(text));
        }
    }

    pub fn finish(mut self, reading: Reading) -> Parsed {
        if reading == Reading::Letters {
            self.labels = self.labels.iter().map(|letter| label::capital(letter)).collect();
        }
        let items = Items::new(self.labels, self.sequence);
        Parsed { items, reading, skipped: self.skipped, table: None }
    }
}
