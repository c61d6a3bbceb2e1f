//! What the guess left out or was unsure of. Each note names the setting that would change it.

use super::vocabulary::is_color;
use crate::Parsed;
use crate::text::error::excerpt;
use crate::text::literal::BLANK;

const MOST_LISTED: usize = 10;

#[derive(Default)]
pub struct Notes {
    skipped: Vec<String>,
    sentences: Vec<String>,
    /// Whether each line of a list was taken as one name.
    pub has_name_per_line: bool,
}

impl Notes {
    /// Lists text that is plainly no item, such as a header of known words.
    pub fn skip(&mut self, text: &str) {
        if self.skipped.len() < MOST_LISTED {
            self.skipped.push(excerpt(text));
        }
    }

    /// Lists text that was left out for this `reason`, and says how to keep it.
    pub fn leave_out(&mut self, text: &str, reason: &str, remedy: &str) {
        if self.skipped.len() < MOST_LISTED || self.sentences.is_empty() {
            self.add(format!("“{}” is left out as {reason}. To keep it, {remedy}.", excerpt(text)));
        }
        self.skip(text);
    }

    /// For a title, or a first row that may be no header.
    pub fn leave_out_top(&mut self, text: &str, reason: &str) {
        self.leave_out(text, reason, "turn the header setting off");
    }

    pub fn unused_sizes(&mut self, header: &str) {
        self.add(format!(
            "Every item takes one slot, so the sizes in “{}” are not used. \
             To color by them, choose that column.",
            excerpt(header)
        ));
    }

    pub fn add(&mut self, sentence: String) {
        if !self.sentences.contains(&sentence) {
            self.sentences.push(sentence);
        }
    }

    /// The result with these notes, and with any that only the items can show.
    pub fn added_to(mut self, parsed: Parsed) -> Parsed {
        let Parsed { items, table, .. } = &parsed;
        let blank = items.labels().iter().position(|label| label == BLANK);
        if let Some(blank) = blank.filter(|_| table.is_some()) {
            let subject = match items.counts()[blank] {
                1 => "1 item has no color, so it gets".into(),
                count => format!("{count} items have no color, so they share"),
            };
            self.add(format!(
                "{subject} the color “{BLANK}”. To change that, choose another column."
            ));
        }
        // Titles and people's names all differ, so they were hardly meant as the colors.
        let all_differ = items.len() > 2
            && items.labels().len() == items.len()
            && !items.labels().iter().all(|label| is_color(label));
        if all_differ && (table.is_some() || self.has_name_per_line) {
            let remedy = match table.as_ref().is_some_and(|table| table.columns().len() > 1) {
                true => "If the colors are in another column, choose that column",
                false => "If only a part of each line is its color, set the delimiter",
            };
            self.add(format!("Every item has a color of its own. {remedy}."));
        }
        Parsed { skipped: self.skipped, notes: self.sentences, ..parsed }
    }
}
