//! What each column of a table is for.

use super::grid::{Grid, cell};
use super::{Syntax, shape};
use crate::Column;
use crate::text::error::{Outcome, Refusal, excerpt};
use crate::text::number::{self, is_number};
use crate::text::vocabulary::{COLOR_HEADERS, Word, is_amount, is_color, is_header};
use crate::text::{Cause, Choice, Reading, label};

pub struct Columns<'g, 'a> {
    grid: &'g Grid<'a>,
    pub header_row: Option<usize>,
    /// Whether that row is surely a header.
    is_known: bool,
    /// The first row of items.
    pub body: usize,
    /// One for each column, empty where it has none.
    pub headers: Vec<String>,
    /// The columns that hold anything.
    pub used: Vec<usize>,
    numbers: Vec<usize>,
    /// The columns of neither numbers nor percentages.
    words: Vec<usize>,
}

impl<'g, 'a> Columns<'g, 'a> {
    pub fn of(grid: &'g Grid<'a>, known_header: Option<usize>, syntax: Syntax) -> Self {
        let header_row = known_header.or_else(|| shape::unknown_header(grid));
        let top = header_row.unwrap_or_else(|| shape::first_row(grid));
        let body = header_row.map_or(top, |row| row + 1);
        let header = |at| header_row.map(|row| syntax.value(cell(grid.row(row), at)));
        let headers = (0..grid.width).map(|at| label::trim(&header(at).unwrap_or_default()).into());
        let used: Vec<_> =
            (0..grid.width).filter(|&at| grid.column(at, top).next().is_some()).collect();
        let (numbers, mut words): (_, Vec<_>) =
            used.iter().partition(|&&at| grid.is_numeric(at, body));
        words.retain(|&at| !grid.column(at, body).all(|cell| cell.ends_with('%')));
        let is_known = known_header.is_some();
        Self { grid, header_row, is_known, body, headers: headers.collect(), used, numbers, words }
    }

    pub fn choice(&self, column: usize) -> Column {
        let (header, number) = (&self.headers[column], (column + 1).to_string());
        if header.is_empty() {
            let first = excerpt(self.cells(column).next().unwrap_or_default());
            return Column { name: format!("column {number} ({first})"), value: number };
        }
        let is_unique = self.headed(&|other| other == header).len() == 1 && !is_number(header);
        Column { name: header.clone(), value: if is_unique { header.clone() } else { number } }
    }

    pub fn chosen(&self, name: &str) -> Outcome<'a, usize> {
        let by_number = number::count(label::trim(name)).ok().and_then(|n| n.checked_sub(1));
        (by_number.filter(|column| self.used.contains(column)))
            .or_else(|| self.headed(&|header| header == name).first().copied())
            .or_else(|| self.headed(&|header| label::same(header, name)).first().copied())
            .ok_or_else(|| self.refusal(0, Cause::NoSuchColumn(excerpt(name), self.choices())))
    }

    /// The first rule that finds any column must find just one.
    pub fn color(&self) -> Outcome<'a, usize> {
        let by_header = COLOR_HEADERS.into_iter().filter(|_| self.is_known).flat_map(|kind| {
            let mut mentions = self.headed(&|header| kind.is_in(header) && !is_amount(header));
            mentions.retain(|at| self.words.contains(at) || is_header(&self.headers[*at]));
            [self.headed(&|header| kind.is(header)), mentions]
        });
        let count = self.headed(&|header| Word::Count.is(header)).first().copied();
        let is_beside_names = |at| {
            let is_named = self.name(at).is_some_and(|name| Word::Name.is_in(&self.headers[name]));
            self.is_known && self.words.len() == 2 && is_named && self.grid.repeats(at, self.body)
        };
        // A header that we only suspect could be a row with an unusual color.
        let is_certain = self.is_known || self.header_row.is_none();
        let by_cells: [&dyn Fn(usize) -> bool; 4] = [
            &|_| self.words.len() == 1,
            &|at| {
                self.cells(at).all(is_color) && (is_certain || Word::Color.is_in(&self.headers[at]))
            },
            &|at| count.is_some_and(|count| at < count),
            &is_beside_names,
        ];
        let by_cells =
            by_cells.iter().map(|rule| self.words.iter().copied().filter(|&at| rule(at)).collect());
        // Numbers as labels, as in `1,12`.
        let is_pairs = self.words.is_empty() && self.used.len() <= 2;
        let by_place = self.used.iter().copied().find(|&at| is_pairs && Some(at) != count);
        let mut found = by_header.chain(by_cells).chain([Vec::from_iter(by_place)]);
        match found.find(|columns| !columns.is_empty()).as_deref() {
            Some(&[column]) => Ok(column),
            _ => Err(self.refusal(0, Cause::UnclearColumn(self.choices()))),
        }
    }

    /// The column that says which item a row is.
    pub fn name(&self, color: usize) -> Option<usize> {
        let rank = |&column: &usize| {
            let header = self.headers[column].as_str();
            let is_other = [Word::Index, Word::Detail]
                .iter()
                .chain(&COLOR_HEADERS)
                .any(|kind| kind.is_in(header));
            (!Word::Name.is(header), is_other, !Word::Name.is_in(header))
        };
        self.words.iter().copied().filter(|&column| column != color).min_by_key(rank)
    }

    pub fn count(&self, color: usize, choice: Choice) -> Outcome<'a, Option<usize>> {
        let headed =
            self.headed(&|header| Word::Count.is(header)).into_iter().find(|&at| at != color);
        if headed.is_some() || choice.reading == Some(Reading::Names) {
            return Ok(headed.filter(|_| choice.reading != Some(Reading::Names)));
        }
        let is_wanted = choice.reading == Some(Reading::Counts);
        let mut numbers = self.numbers.clone();
        numbers.retain(|&at| at != color && !Word::Size.is_in(&self.headers[at]));
        if numbers.len() > 1 || !is_wanted {
            numbers.retain(|&at| !self.is_index(at, color));
        }
        if numbers.iter().any(|&at| is_amount(&self.headers[at])) {
            numbers.retain(|&at| is_amount(&self.headers[at]));
        }
        let Some(&column) = numbers.first() else { return Ok(None) };
        let header = self.headers[column].as_str();
        let is_narrow = self.words.iter().all(|&at| at == color);
        // A tally names each color once, and has only notes after the count.
        let is_tally = self.words.iter().all(|&at| at == color || at > column)
            && !self.grid.repeats(color, self.body);
        let is_by_header = COLOR_HEADERS.iter().any(|kind| kind.is_in(&self.headers[color]));
        let (is_count, is_doubtful) = match self.header_row {
            Some(_) if is_amount(header) => (is_narrow || is_tally, Word::Amount.is(header)),
            Some(_) if Word::Detail.is(header) && is_by_header => (false, false),
            Some(_) => (false, is_narrow && is_tally),
            None if is_narrow => (!self.cells(column).all(number::is_year), true),
            None => (is_tally && self.cells(color).all(is_color), true),
        };
        match is_count || is_wanted {
            true if numbers.len() > 1 => Err(self.refusal(0, Cause::TwoCounts)),
            true => Ok(Some(column)),
            false if is_doubtful && choice.column.is_none() => {
                Err(self.refusal(column, Cause::UnclearCount(excerpt(&self.choice(column).name))))
            }
            false => Ok(None),
        }
    }

    /// Whether there are sizes, which must all be 1.
    pub fn has_unit_sizes(&self, color: Option<usize>) -> Outcome<'a, bool> {
        let mut sizes =
            self.headed(&|header| Word::Size.is_in(header) && !Word::Index.is_in(header));
        sizes.retain(|&at| Some(at) != color);
        match sizes.iter().find(|&&at| self.cells(at).any(number::is_other_size)) {
            Some(&at) => Err(self.refusal(at, Cause::Sizes(excerpt(&self.headers[at])))),
            None => Ok(sizes.iter().any(|at| self.numbers.contains(at))),
        }
    }

    fn is_index(&self, column: usize, color: usize) -> bool {
        let header = self.headers[column].as_str();
        let is_numbering = || {
            let repeats = self.used.len() > 2 || self.grid.repeats(color, self.body);
            number::is_numbering(self.cells(column), repeats)
        };
        match self.used[0] == column {
            _ if Word::Name.is(header) => !is_amount(header),
            true if self.is_known && header.is_empty() => true,
            true => Word::Index.is(header) || (!is_amount(header) && is_numbering()),
            false => Word::Index.is(header) && (column < color || self.used.len() > 2),
        }
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.grid.column(column, self.body)
    }

    fn headed(&self, test: &dyn Fn(&str) -> bool) -> Vec<usize> {
        self.used.iter().copied().filter(|&column| test(&self.headers[column])).collect()
    }

    fn choices(&self) -> Vec<Column> {
        self.used.iter().map(|&column| self.choice(column)).collect()
    }

    fn refusal(&self, column: usize, cause: Cause) -> Refusal<'a> {
        Refusal::new(cell(self.grid.row(self.header_row.unwrap_or(self.body)), column), cause)
    }
}
