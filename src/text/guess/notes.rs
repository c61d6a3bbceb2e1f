//! What the guess left out or was unsure of. Each note names the setting that would change it.

use super::vocabulary::is_color;
use crate::text::Rival;
use crate::text::error::excerpt;
use crate::text::literal::BLANK;
use crate::{Parsed, Reading};

pub const SET_DELIMITER: &str = "If only a part of each line is its color, set the delimiter.";
const MOST_LISTED: usize = 10;

#[derive(Default)]
pub struct Notes {
    skipped: Vec<String>,
    headers: Vec<String>,
    sentences: Vec<String>,
    rivals: Vec<Rival>,
    /// The delimiter at which the text was nearly taken for a table.
    pub nearly_split_at: Option<String>,
    /// Whether each line of a list was taken as one name.
    pub has_name_per_line: bool,
}

impl Notes {
    /// Lists text that plainly only heads the items, such as a row of known words.
    pub fn skip_header(&mut self, text: &str) {
        self.skip(text);
        self.headers.push(excerpt(text));
    }

    /// Lists text that is plainly no item.
    pub fn skip(&mut self, text: &str) {
        if self.skipped.len() < MOST_LISTED {
            self.skipped.push(excerpt(text));
        }
    }

    /// Lists text that was left out for this `reason`, and says how to keep it.
    pub fn leave_out(&mut self, text: &str, reason: &str, remedy: &str) {
        if self.skipped.len() < MOST_LISTED {
            self.add(format!("“{}” is left out as {reason}. To keep it, {remedy}.", excerpt(text)));
        }
        self.skip(text);
    }

    /// For a title, or a first row that may be no header.
    pub fn leave_out_top(&mut self, text: &str, reason: &str) {
        self.leave_out(text, reason, "turn the header setting off");
    }

    pub fn add(&mut self, sentence: String) {
        if !self.sentences.contains(&sentence) {
            self.sentences.push(sentence);
        }
    }

    /// A doubt, with the setting that gives the other reading.
    pub fn add_rival(&mut self, sentence: String, rival: Rival) {
        self.add(sentence);
        self.rivals.push(rival);
    }

    /// The result with these notes, and with any that only the items can show.
    pub fn added_to(mut self, parsed: Parsed) -> Parsed {
        let Parsed { items, table, reading, .. } = &parsed;
        let is_list = table.is_none() && *reading == Reading::Names && !self.has_name_per_line;
        if let Some(delimiter) = self.nearly_split_at.take().filter(|_| is_list) {
            let sentence = "Each line is read as several items.";
            self.add_rival(format!("{sentence} {SET_DELIMITER}"), Rival::Delimiter(delimiter));
        }
        let has_choice = table.as_ref().is_some_and(|table| table.columns().len() > 1);
        let remedy = match has_choice {
            true => "If the colors are in another column, choose that column.",
            false => SET_DELIMITER,
        };
        let blank = items.labels().iter().position(|label| label == BLANK);
        if let Some(blank) = blank.filter(|_| table.is_some()) {
            let subject = match items.counts()[blank] {
                1 => "1 item has no color, so it gets".into(),
                count => format!("{count} items have no color, so they share"),
            };
            self.add(format!("{subject} the color “{BLANK}”. {remedy}"));
        }
        // Titles all differ and a playlist's name never does, so neither was meant as the color.
        // A note that names a rival has said more than that.
        let are_colors = items.labels().iter().all(|label| is_color(label));
        if items.len() > 2 && !are_colors && self.rivals.is_empty() {
            let colors = items.labels().len();
            if colors == items.len() && (table.is_some() || self.has_name_per_line) {
                self.add(format!("Every item has a color of its own. {remedy}"));
            } else if colors == 1 && has_choice {
                self.add(format!("Every item has the same color. {remedy}"));
            }
        }
        let Self { skipped, headers, sentences: notes, rivals, .. } = self;
        Parsed { skipped, headers, notes, rivals, ..parsed }
    }
}
