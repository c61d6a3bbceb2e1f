//! Whether rows are a table, and where its header is.

use std::cmp::Reverse;

use foldhash::{HashMap, HashSet};

use super::grid::{Grid, Row, cell, filled};
use crate::text::cells::{self, Delimiter, unquoted};
use crate::text::error::{Outcome, offset_in};
use crate::text::list::count_distinct;
use crate::text::number::{self, is_number};
use crate::text::vocabulary::{Word, is_color, is_header};
use crate::text::{Choice, Reading, label, letters};

/// In order of trial. Each is taken exactly, since one of another script may be inside a cell.
const DELIMITERS: [char; 9] = ['\t', ';', '|', ',', '；', '，', '、', '؛', '،'];
/// A table starts within this many rows.
const TOP: usize = 10;

/// The table that the text is, if it is one, with its colors running down.
pub fn find<'a>(text: &'a str, choice: Choice) -> Outcome<'a, Option<Grid<'a>>> {
    let is_empty_table = || cells::has_lines(text) && is_header(text);
    if !cells::has_lines(label::trim(text)) && !is_empty_table() {
        return Ok(None);
    }
    let is_filled =
        |line: &&str| line.contains(|c| !label::is_blank(c) && !DELIMITERS.contains(&c));
    let lines: Vec<_> = text.split(cells::is_line_end).filter(is_filled).take(TOP).collect();
    let used = DELIMITERS.into_iter().filter(|&c| lines.iter().any(|line| line.contains(c)));
    let mut delimiters: Vec<_> = used.map(Delimiter::Exactly).collect();
    if delimiters.is_empty() && is_spaced_table(&lines) {
        delimiters.push(Delimiter::Blank);
    }
    let top_of = |by| Some((by, Grid::cut(text, by, TOP).ok().filter(|top| top.width > 1)?));
    let tops: Vec<_> = delimiters.into_iter().filter_map(top_of).collect();
    // A cell may hold another delimiter, so the one whose header is best known goes first.
    let rank = |top: &Grid| {
        let row = known_header(top, choice)?;
        Some((Reverse(filled(top.row(row)).filter(|cell| is_header(cell)).count()), row))
    };
    let headed =
        tops.iter().filter(|(_, top)| rank(top).is_some()).min_by_key(|(_, top)| rank(top));

    for &(by, ref top) in headed.into_iter().chain(&tops) {
        if headed.is_none() && choice.column.is_none() && has_only_thousands(text, top) {
            continue;
        }
        let grid = match Grid::cut(text, by, usize::MAX) {
            Ok(grid) if is_sideways(&grid) => turned(&grid)?,
            Err(_) if headed.is_none() => continue,
            grid => grid?,
        };
        let is_typed =
            top.rows(0).flatten().any(|cell| text[..offset_in(text, cell)].ends_with(' '));
        if is_table(&grid, choice, is_typed) {
            return Ok(Some(grid));
        }
    }
    let lone_column = choice.column.map(|_| Grid::cut(text, Delimiter::Line, usize::MAX));
    Ok(lone_column.transpose()?.filter(|grid| grid.len() > 0))
}

/// Whether the numbers that seem to be cells are only halves of `1,000 W` or `W: 1,000`.
fn has_only_thousands(text: &str, top: &Grid) -> bool {
    let is_half =
        |cell: &&str| number::is_thousands_comma(text, offset_in(text, cell) + cell.len());
    let mut numbered =
        top.rows(0).filter(|row| filled(row).count() > 1 && filled(row).any(is_number)).peekable();
    numbered.peek().is_some() && numbered.all(|row| row.iter().any(is_half)) && !is_sideways(top)
}

/// `song genre` over rows of words. `Team name` and `Favorite color` head one column, and under
/// `color count` the rows read as typed counts do.
fn is_spaced_table(lines: &[&str]) -> bool {
    let Some(header) = lines.first() else { return false };
    label::words(header).all(|word| is_header(word) && !Word::Count.is_in(word))
        && !header.trim_end().ends_with([':', '='])
        && !header.trim_end().to_ascii_lowercase().ends_with(" name")
        && !label::words(header).take(1).any(|first| Word::Detail.is(first))
        && lines.iter().all(|line| label::words(line).count() > 1)
}

/// Rows that are `typed`, with a space after each comma, need more to be taken for a table.
pub fn is_table(grid: &Grid, choice: Choice, is_typed: bool) -> bool {
    choice.column.is_some()
        || known_header(grid, choice).is_some()
        || has_counts(grid, choice)
        || (choice.reading.is_none() && keeps_to_columns(grid, is_typed))
}

/// The first row that is no title, which has one cell. A color with no count is a broken row.
pub fn first_row(grid: &Grid) -> usize {
    let is_value = |cell: &str| is_color(cell) || is_number(cell);
    let starts = |row: Row| filled(row).count() > 1 || filled(row).any(is_value);
    grid.rows(0).take(TOP).position(starts).filter(|_| grid.width > 1).unwrap_or(0)
}

/// The first row if it has a known header, a later one if it has two, or the one with the chosen.
pub fn known_header(grid: &Grid, choice: Choice) -> Option<usize> {
    let first = first_row(grid);
    let is_chosen = |cell| choice.column.is_some_and(|c| !is_number(c) && label::same(c, cell));
    let is_header_row = |&index: &usize| {
        let row = grid.row(index);
        let known = filled(row).filter(|&cell| is_header(cell)).count();
        let has_body = || {
            let cells: HashSet<_> = filled(row).collect();
            let mut below = grid.rows(index + 1).take(TOP).filter(|&other| other != row).peekable();
            below.peek().is_some_and(|next| next.len() >= row.len().min(2))
                && !below.flat_map(filled).any(|cell| cells.contains(cell))
        };
        // A data frame leaves the cell over its row numbers empty.
        let is_over_index = index + 1 == first && row.len() == 2 && unquoted(row[0]).is_empty();
        let is_wide = filled(row).count() > 1 || choice.column.is_some();
        let is_top = is_over_index || (index == first && is_wide && !filled(row).any(is_number));

        (is_top && filled(row).all(is_header) && known == count_distinct(filled(row)))
            || (known > usize::from(!is_top) && has_body())
            || ((is_top || index >= first) && filled(row).any(is_chosen))
    };
    let mut found = (0..grid.len().min(TOP)).filter(is_header_row);
    // A title may hold such a word too.
    found.clone().find(|&index| filled(grid.row(index)).all(is_header)).or_else(|| found.next())
}

/// A first row of words that never recur is a header over numbers, colors or repeating values.
pub fn unknown_header(grid: &Grid) -> Option<usize> {
    let first = Some(first_row(grid)).filter(|first| first + 1 < grid.len() && grid.width > 1)?;
    let (row, body) = (grid.row(first), first + 1);
    let recurs = |at| grid.column(at, body).any(|below| below == unquoted(row[at]));
    let is_unlike = |at| {
        grid.is_numeric(at, body) || grid.column(at, body).all(is_color) || grid.repeats(at, body)
    };
    let is_words = !filled(row).any(|cell| is_number(cell) || is_color(cell));
    (is_words && !(0..row.len()).any(recurs) && (0..row.len()).any(is_unlike)).then_some(first)
}

/// Whether labels stand beside a column of numbers.
fn has_counts(grid: &Grid, choice: Choice) -> bool {
    let is_data = |row: Row| {
        let has_label = !filled(row).all(is_number) || choice.reading == Some(Reading::Counts);
        filled(row).count() > 1 && has_label && filled(row).any(is_number)
    };
    let first = first_row(grid);
    // Titles do not outnumber the rows.
    2 * first <= grid.len() + 1
        && grid.rows(0).take(TOP).any(is_data)
        && (0..grid.width).any(|at| grid.is_numeric(at, first))
}

/// In a wrapped list the same names turn up in any column, or all are of one kind.
fn keeps_to_columns(grid: &Grid, is_typed: bool) -> bool {
    let first = first_row(grid);
    let rows = grid.rows(first);
    let full = rows.clone().filter(|row| filled(row).count() > 1).count();
    let ragged = rows.clone().filter(|row| row.len() != grid.row(first).len()).count();
    let most_ragged = if is_typed { 0 } else { full / 2 };
    let is_counted = |cell: &str| cell.contains([':', '=']) || label::words(cell).any(is_number);
    let kinds = [is_color, letters::is_run, is_counted];
    if full < 2
        || ragged > most_ragged
        || kinds.iter().any(|kind| rows.clone().flat_map(filled).all(kind))
    {
        return false;
    }
    // Each value's column, or `None` once it has been in two.
    let mut homes = HashMap::default();
    let (mut kept, mut strayed) = (0, 0);
    for column in 0..grid.width {
        for value in grid.column(column, first) {
            let update = |home: &mut Option<usize>| match *home == Some(column) {
                true => kept += 1,
                false => strayed += usize::from(home.take().is_some()),
            };
            homes.entry(value).and_modify(update).or_insert(Some(column));
        }
    }
    let has_colors = (0..grid.width).any(|column| grid.column(column, first).all(is_color));
    // A song may share its name with a genre, so a few strays are let pass.
    4 * strayed < homes.len() && kept + usize::from(has_colors || !is_typed) > strayed
}

/// Whether the headers run down the first column, or labels stand over one row of counts.
fn is_sideways(grid: &Grid) -> bool {
    let first = first_row(grid);
    if !(2..=TOP).contains(&(grid.len() - first)) {
        return false;
    }
    let (labels, counts) = (filled(grid.row(first)), filled(grid.row(first + 1)));
    let is_headed =
        grid.width > 2 && grid.rows(first).all(|row| filled(row).next().is_some_and(is_header));
    let is_tally = grid.len() == first + 2
        && !labels.clone().any(is_number)
        && counts.clone().skip(1).all(is_number)
        && counts.filter(|cell| is_number(cell)).count() > 1;
    (is_headed || is_tally)
        && labels.clone().count() > 1
        && labels.skip(1).all(|cell| {
            !is_header(cell) || Word::Total.is(cell) || (is_tally && Word::Name.is(cell))
        })
}

fn turned<'a>(grid: &Grid<'a>) -> Outcome<'a, Grid<'a>> {
    let first = first_row(grid);
    let mut turned = Grid::default();
    grid.rows(0).take(first).try_for_each(|title| turned.push(title))?;
    // Whatever else heads a row of counts, such as `Class A`, is no header of ours.
    let heading = filled(grid.row(first + 1)).next().filter(|&c| !is_number(c) && !is_header(c));
    for column in 0..grid.width {
        let row: Vec<_> = grid.rows(first).map(|row| cell(row, column)).collect();
        if filled(&row).last().is_some_and(|last| Some(last) != heading) {
            turned.push(&row)?;
        }
    }
    Ok(turned)
}
