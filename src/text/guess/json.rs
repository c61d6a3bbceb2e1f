//! Which part of JSON is the items: an array of labels, pairs, rows or records, or an object of counts.

use super::vocabulary::{Word, is_amount, is_header, is_heading};
use super::{Notes, Shape, table, totals};
use crate::text::error::{Outcome, Refusal, refuse_if};
use crate::text::literal::cells::unquoted;
use crate::text::literal::grid::Grid;
use crate::text::literal::json::{self, Member, is_nested, members};
use crate::text::literal::number::{is_number, is_other_size};
use crate::text::literal::{Entry, Layout, Syntax};
use crate::{Cause, Reading, Settings};

const DEEPEST: usize = 4;

/// `None` if the text is no JSON, so that `[W, W, B]` and `{'W': 12}` can be read as typed text.
pub fn shape<'a>(
    text: &'a str,
    settings: &Settings,
    notes: &mut Notes,
) -> Outcome<'a, Option<Shape<'a>>> {
    if !is_nested(text) {
        return Ok(None);
    }
    let (inside, is_object) = match members(text) {
        Ok(inside) => (inside, text.starts_with('{')),
        Err(_) if is_json_lines(text) => (json::lines(text)?, false),
        Err(refusal) if is_typed(text, &refusal) => return Ok(None),
        Err(refusal) => return Err(refusal),
    };
    if !is_object && let Some(grid) = rows(text, &inside, settings) {
        return Ok(Some(Shape::Table(grid)));
    }
    let has_column = settings.column.is_some();
    let mut found = Found { entries: Vec::new(), records: Vec::new(), has_column, notes };
    if is_object { found.in_object(&inside, 0) } else { found.in_array(&inside, 0) }?;
    let Found { entries, records, .. } = found;
    if let Some(record) = records.first() {
        refuse_if(!entries.is_empty(), record, Cause::NotAnItem)?;
        return Ok(Some(Shape::Table(Grid::of_records(text, &records)?)));
    }
    let (entries, reading) = match entries.iter().any(|entry| entry.count.is_some()) {
        true => (totals::without_totals(entries, Syntax::Json, notes)?, Reading::Counts),
        false => (entries, Reading::Names),
    };
    match settings.reading {
        Some(wanted) if wanted != reading => Err(Cause::WrongReading(wanted).into()),
        _ => Ok(Some(Shape::Json(Layout::List(entries, Syntax::Json, reading)))),
    }
}

/// JSON Lines has a whole value on its first line.
fn is_json_lines(text: &str) -> bool {
    text.split_once(['\n', '\r']).is_some_and(|(first, _)| members(first).is_ok())
}

/// `{W: 12}` was never meant as JSON. A text that is cut off, or is JSON in parts, was.
fn is_typed(text: &str, refusal: &Refusal) -> bool {
    let has_json_inside = is_nested(text[1..].trim_start()) && text.contains('"');
    let fails_at_its_end = refusal.at.is_some_and(|at| at.starts_with([']', '}']));
    text.ends_with([']', '}']) && !has_json_inside && !fails_at_its_end
}

/// The items met so far on a walk through the JSON.
struct Found<'n, 'a> {
    entries: Vec<Entry<'a>>,
    records: Vec<&'a str>,
    has_column: bool,
    notes: &'n mut Notes,
}

impl<'a> Found<'_, 'a> {
    fn in_value(&mut self, json: &'a str, depth: usize) -> Outcome<'a, ()> {
        match json.as_bytes()[0] {
            b'{' if depth < DEEPEST => self.in_object(&members(json)?, depth),
            b'[' if depth < DEEPEST => self.in_array(&members(json)?, depth),
            b'{' | b'[' => Err(Refusal::quoting(json, Cause::Nested)),
            b't' | b'f' => Err(Refusal::quoting(json, Cause::NotAnItem)),
            _ => {
                self.entries.push(Entry { label: json, count: None });
                Ok(())
            }
        }
    }

    fn in_array(&mut self, inside: &[Member<'a>], depth: usize) -> Outcome<'a, ()> {
        match *inside {
            [(_, a), (_, b)] if depth > 0 && is_pair(a, b) => {
                let (label, count) = if is_number(a) { (b, a) } else { (a, b) };
                self.entries.push(Entry { label, count: Some(count) });
            }
            [(_, first), ..] if self.is_record(first) => {
                self.records.extend(inside.iter().map(|&(_, record)| record))
            }
            _ => inside.iter().try_for_each(|&(_, value)| self.in_value(value, depth + 1))?,
        }
        Ok(())
    }

    /// `{"color": "W"}` describes an item. `{"W": 2}` is counts, and `{"items": […]}` is a bin.
    fn is_record(&self, json: &str) -> bool {
        let is_field = |&(key, value): &Member| {
            (is_header(unquoted(key)) && !is_amount(unquoted(key))) || !is_number(unquoted(value))
        };
        let is_bin = |&(key, value): &Member| {
            is_nested(value) && matches!(unquoted(key), "items" | "colors")
        };
        json.starts_with('{')
            && members(json).is_ok_and(|fields| {
                (self.has_column || fields.iter().any(is_field)) && !fields.iter().any(is_bin)
            })
    }

    /// Counts, or else the one member that holds the items.
    fn in_object(&mut self, inside: &[Member<'a>], depth: usize) -> Outcome<'a, ()> {
        let mut lists = Vec::new();
        for &(key, value) in inside.iter().filter(|(_, value)| is_nested(value)) {
            let key = unquoted(key);
            // `{"songs": [{…}]}`, `{"colors": […]}` or `{"counts": {…}}`.
            let has_records = value[1..].trim_start().starts_with('{');
            let holds_items =
                has_records || is_heading(key) || is_amount(key) || matches!(key, "bins" | "data");
            if Word::Size.is_in(key) {
                let has_sizes = members(value)?.iter().any(|(_, size)| is_other_size(size));
                refuse_if(has_sizes, key, Cause::Sizes)?;
            } else if holds_items {
                lists.push((key, value));
            }
        }
        // The command's own `--json` has `colors` beside `bins`.
        if lists.iter().any(|&(key, _)| key == "bins") {
            lists.retain(|&(key, _)| key == "bins");
        }
        match lists[..] {
            [] => {
                // Before any other fault, since `"name": "Mix"` beside it is no count either.
                if let Some(&(_, nested)) = inside.iter().find(|(_, value)| is_nested(value)) {
                    return Err(Refusal::quoting(nested, Cause::Nested));
                }
                let counts =
                    inside.iter().map(|&(label, count)| Entry { label, count: Some(count) });
                self.entries.extend(counts);
            }
            [(name, list)] => {
                let others = inside.iter().map(|(key, _)| unquoted(key)).filter(|&key| key != name);
                others.for_each(|key| self.notes.skip(key));
                self.in_value(list, depth + 1)?;
            }
            [_, (second, _), ..] => return Err(Refusal::quoting(second, Cause::SecondList)),
        }
        Ok(())
    }
}

/// A string beside a number is a label and its count: `["W", 2]`.
fn is_pair(a: &str, b: &str) -> bool {
    a.starts_with('"') != b.starts_with('"')
}

/// Arrays in an array are a table by the rules for lines, unless they could be pairs or bins.
fn rows<'a>(text: &str, arrays: &[Member<'a>], settings: &Settings) -> Option<Grid<'a>> {
    let mut grid = Grid::new(text, Syntax::Json, None);
    for &(_, array) in arrays {
        let cells = array.starts_with('[').then(|| members(array).ok())??;
        let row: Vec<_> = cells.iter().map(|&(_, cell)| json::without_null(cell)).collect();
        let starts_with_pair = grid.len() == 0 && matches!(row[..], [a, b] if is_pair(a, b));
        if row.is_empty() || (starts_with_pair && !settings.asks_for_table()) {
            return None;
        }
        grid.push(&row).ok()?;
    }
    // In a packing, such as `[["W","B"],["W","B"],["W","B"]]`, no column names the rows.
    let could_be_bins = || {
        grid.rows().flatten().all(|cell| cell.starts_with('"'))
            && (grid.len() < 3 || (0..grid.width).all(|column| table::repeats(&grid, column, 0)))
    };
    let is_table = settings.asks_for_table()
        || table::known_header(&grid, settings).is_some()
        || (!could_be_bins() && table::is_table(&grid, settings, true));
    is_table.then_some(grid)
}
