//! Gathers items for every reading: one place that matches labels and enforces the limits.

use foldhash::HashMap;

use super::label;
use crate::text::error::{Outcome, Refusal};
use crate::{Cause, Color, Items, MAX_COLORS, MAX_ITEMS, Parsed, Reading};

#[derive(Default)]
pub struct Collector {
    labels: Vec<String>,
    by_key: HashMap<String, Color>,
    /// Spellings met before, which spares folding the case of every item.
    by_spelling: HashMap<String, Color>,
    pub sequence: Vec<Color>,
    /// Whether a control character in a label becomes U+FFFD rather than a refusal.
    pub accepts_damage: bool,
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

    /// The color called `spelling`, made anew if this is its first item.
    pub fn color<'a>(&mut self, spelling: &str, at: &'a str) -> Outcome<'a, Color> {
        if let Some(&color) = self.by_spelling.get(spelling) {
            return Ok(color);
        }
        let mut label = label::tidy(spelling);
        if self.accepts_damage {
            label = label.replace(char::is_control, "\u{fffd}");
        } else if let Some(c) = label.chars().find(|&c| c.is_control() || c == '\u{fffd}') {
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

    pub fn finish(mut self, reading: Reading) -> Parsed {
        if reading == Reading::Letters {
            self.labels = self.labels.iter().map(|letter| label::capital(letter)).collect();
        }
        Parsed::of(Items::new(self.labels, self.sequence), reading)
    }
}
