//! Entries among counts that are no items: a total, or the capacity.

use foldhash::HashSet;

use super::Notes;
use super::vocabulary::{Word, is_total};
use crate::Cause;
use crate::text::error::{Outcome, Refusal, refuse_if};
use crate::text::literal::cells::{is_quoted, unquoted};
use crate::text::literal::{Entry, Syntax};

/// Adds up counts, in order to know a total of them.
#[derive(Default)]
pub struct Totals<'a> {
    pub sum: usize,
    sum_at_last_total: usize,
    /// Labels that are known to be neither, which spares looking each up again.
    ordinary: HashSet<&'a str>,
}

impl<'a> Totals<'a> {
    /// Whether this is the total of all counts so far, or of those since the last total.
    pub fn is_total(&mut self, label: &'a str, count: usize) -> Outcome<'a, bool> {
        if !self.ordinary.contains(label) {
            refuse_if(Word::Capacity.is_whole(label), label, Cause::CapacityAmongItems)?;
            let adds_up = count == self.sum || count == self.sum - self.sum_at_last_total;
            if adds_up && Word::Total.is_whole(label) {
                self.sum_at_last_total = self.sum;
                return Ok(true);
            } else if is_total(label) {
                return Err(Refusal::new(
                    label,
                    Cause::WrongTotal { stated: count, sum: self.sum },
                ));
            }
            self.ordinary.insert(label);
        }
        self.sum = self.sum.saturating_add(count);
        Ok(false)
    }
}

/// The entries less any total. Quotes keep a typed label, but in JSON every label has them.
pub fn without_totals<'a>(
    entries: Vec<Entry<'a>>,
    syntax: Syntax,
    notes: &mut Notes,
) -> Outcome<'a, Vec<Entry<'a>>> {
    let remedy = if syntax == Syntax::Json { "rename it" } else { "put it in double quotes" };
    let mut totals = Totals::default();
    let mut kept = Vec::with_capacity(entries.len());
    for entry in entries {
        let label = unquoted(entry.label);
        let count = syntax.count(entry)?;
        let is_protected =
            entry.count.is_none() || (syntax == Syntax::Typed && is_quoted(entry.label));
        match totals.is_total(if is_protected { "" } else { label }, count)? {
            true => notes.leave_out(label, "a total", remedy),
            false => kept.push(entry),
        }
    }
    Ok(kept)
}
