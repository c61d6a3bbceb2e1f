//! JSON: an array of labels, of pairs, of rows or of records, or an object of counts.

use crate::text::literal::json as raw;
pub use raw::{count, label, string, without_trailing_commas};

use foldhash::HashMap;

use super::cells::unquoted;
use super::collector::Collector;
use super::error::{Outcome, Refusal, offset_in, refuse_if};
use super::number::{is_number, is_other_size};
use super::table::{self, Grid, Syntax};
use super::vocabulary::{Word, is_amount, is_header, is_heading};
use super::{Cause, Choice, Parsed, Reading};
use raw::{Member, first_object, for_each_object, is_nested, members};

const DEEPEST: usize = 4;

/// `None` if the text is no JSON, so that `[W, W, B]` and `{'W': 12}` can be read as typed text.
pub fn read<'a>(text: &'a str, choice: Choice) -> Outcome<'a, Option<Parsed>> {
    if !is_nested(text) {
        return Ok(None);
    }
    let mut reader = Reader { has_column: choice.column.is_some(), ..Reader::default() };
    if !reader.take_records(text) {
        let members = match members(text) {
            Err(refusal) if is_typed(text, &refusal) => return Ok(None),
            members => members?,
        };
        if let Some(grid) = rows(&members, choice) {
            let header = table::known_header(&grid, choice);
            return table::read(&grid, header, Syntax::Json, choice).map(Some);
        }
        reader.nest(text, &members, 0)?;
    }
    let reading = if reader.has_counts { Reading::Counts } else { Reading::Names };
    let parsed = reader.to.finish(reading);
    match (reader.records.first(), choice.reading) {
        (Some(array), _) if !parsed.items.is_empty() => {
            Err(Refusal::quoting(array, Cause::NotAnItem))
        }
        (Some(_), _) => {
            let table = table::read(&records(&reader.records)?, Some(0), Syntax::Json, choice)?;
            Ok(Some(Parsed { skipped: [parsed.skipped, table.skipped].concat(), ..table }))
        }
        (None, Some(wanted)) if wanted != reading => Err(Refusal::wrong_reading(wanted)),
        (None, _) => Ok(Some(parsed)),
    }
}

/// Whether a text that fails as JSON was never meant as such.
fn is_typed(text: &str, refusal: &Refusal) -> bool {
    let has_json_inside = is_nested(text[1..].trim_start()) && text.contains('"');
    let has_trailing_comma = refusal.at.is_some_and(|at| {
        at.starts_with([']', '}']) && text[..offset_in(text, at)].trim_end().ends_with(',')
    });
    text.ends_with([']', '}']) && !has_json_inside && !has_trailing_comma
}

#[derive(Default)]
struct Reader<'a> {
    to: Collector,
    has_column: bool,
    has_counts: bool,
    /// The arrays that hold records.
    records: Vec<&'a str>,
}

impl<'a> Reader<'a> {
    /// Sets an array aside if it holds records. They are all alike, so the first tells.
    fn take_records(&mut self, json: &'a str) -> bool {
        let is_field = |&(key, value): &Member| {
            (is_header(unquoted(key)) && !is_amount(unquoted(key))) || !is_number(unquoted(value))
        };
        let is_bin = |&(key, value): &Member| {
            is_nested(value) && matches!(unquoted(key), "items" | "colors")
        };
        let has_records = first_object(json).is_some_and(|fields| {
            (self.has_column || fields.iter().any(is_field)) && !fields.iter().any(is_bin)
        });
        self.records.extend(has_records.then_some(json));
        has_records
    }

    fn nest(&mut self, json: &'a str, inside: &[Member<'a>], depth: usize) -> Outcome<'a, ()> {
        match *inside {
            _ if depth == DEEPEST => Err(Refusal::quoting(json, Cause::NotAnItem)),
            _ if json.starts_with('{') => self.object(inside, depth),
            [(_, a), (_, b)] if depth > 0 && is_pair(a, b) && is_number(a) => self.counted(b, a),
            [(_, a), (_, b)] if depth > 0 && is_pair(a, b) => self.counted(a, b),
            _ if self.take_records(json) => Ok(()),
            _ => inside.iter().try_for_each(|&(_, value)| match value.as_bytes()[0] {
                b'{' | b'[' => self.nest(value, &members(value)?, depth + 1),
                b't' | b'f' => Err(Refusal::quoting(value, Cause::NotAnItem)),
                _ => self.to.add(&label(value)?, 1, value),
            }),
        }
    }

    /// Counts, or else the one member that holds the items.
    fn object(&mut self, inside: &[Member<'a>], depth: usize) -> Outcome<'a, ()> {
        let mut lists = Vec::new();
        for &(key, value) in inside.iter().filter(|(_, value)| is_nested(value)) {
            let (key, values) = (unquoted(key), members(value)?);
            let has_objects = values.first().is_some_and(|(_, first)| first.starts_with('{'));
            if Word::Size.is_in(key) && values.iter().all(|(_, size)| is_number(size)) {
                refuse_if(values.iter().any(|(_, size)| is_other_size(size)), key, Cause::Sizes)?;
            } else if has_objects
                || is_heading(key)
                || is_amount(key)
                || matches!(key, "bins" | "data")
            {
                lists.push((key, value, values));
            }
        }
        if lists.iter().any(|&(key, ..)| key == "bins") {
            lists.retain(|&(key, ..)| key == "bins");
        }
        match &lists[..] {
            [] => inside.iter().try_for_each(|&(key, count)| self.counted(key, count)),
            [(name, json, values)] => {
                let others = inside.iter().map(|(key, _)| unquoted(key)).filter(|key| key != name);
                others.for_each(|key| self.to.skip(key));
                self.nest(json, values, depth + 1)
            }
            [_, (second, ..), ..] => Err(Refusal::quoting(second, Cause::SecondList)),
        }
    }

    fn counted(&mut self, name: &'a str, amount: &'a str) -> Outcome<'a, ()> {
        self.has_counts = true;
        self.to.add_counted(&label(name)?, count(amount)?, name)
    }
}

fn is_pair(a: &str, b: &str) -> bool {
    a.starts_with('"') != b.starts_with('"') && !is_nested(a) && !is_nested(b)
}

/// Arrays in an array are a table by the rules for lines, unless they could be pairs or bins.
fn rows<'a>(arrays: &[Member<'a>], choice: Choice) -> Option<Grid<'a>> {
    let mut grid = Grid::default();
    for &(key, array) in arrays {
        let cells = (key.is_empty() && array.starts_with('[')).then(|| members(array).ok())??;
        let row: Vec<_> = cells.iter().map(|&(_, cell)| cell).collect();
        let is_counted = grid.len() == 0 && matches!(row[..], [a, b] if is_pair(a, b));
        if row.len() < 2 || is_counted || row.iter().any(|cell| is_nested(cell)) {
            return None;
        }
        grid.push(&row).ok()?;
    }
    let could_be_bins = grid.rows(0).flatten().all(|cell| cell.starts_with('"'))
        && (grid.len() < 3
            || (0..grid.width).all(|column| grid.repeats(column, 0))
            || grid.rows(0).flatten().any(|cell| is_number(unquoted(cell))));
    let is_headed = choice.column.is_some() || table::known_header(&grid, choice).is_some();
    let is_table =
        grid.len() > 1 && (is_headed || (!could_be_bins && table::is_table(&grid, choice, true)));
    is_table.then_some(grid)
}

/// A row for each record, under a header of every key that any has.
fn records<'a>(arrays: &[&'a str]) -> Outcome<'a, Grid<'a>> {
    let (mut keys, mut columns) = (Vec::new(), HashMap::default());
    let (mut grid, mut row) = (Grid::default(), Vec::new());
    for array in arrays {
        for_each_object(array, &mut |fields| {
            let Some((first, _)) = fields.first() else {
                return Err(Refusal::new(array, Cause::NoColor("{}".into())));
            };
            row.clear();
            for &(key, value) in fields {
                let is_next = keys.get(row.len()) == Some(&key);
                let column =
                    if is_next { row.len() } else { *columns.entry(key).or_insert(keys.len()) };
                if column == keys.len() {
                    keys.push(key);
                }
                row.resize(row.len().max(column + 1), &first[..0]);
                row[column] = if value == "null" { &value[..0] } else { value };
            }
            grid.push(&row)
        })?;
    }
    grid.push_front(&keys);
    Ok(grid)
}
