//! A table's columns: what each holds, what it is called, and what it is used for.

use foldhash::HashMap;

use super::{Header, color, count, is_numeric, repeats};
use crate::text::error::{Outcome, Refusal, excerpt};
use crate::text::guess::vocabulary::Word;
use crate::text::literal::grid::{Grid, cell};
use crate::text::literal::number::{self, is_number};
use crate::text::literal::{Syntax, label};
use crate::{Cause, Column, Reading, Settings};

/// A table's columns, numbered from 0.
pub struct Columns<'g, 'a> {
    pub grid: &'g Grid<'a>,
    pub header: Header,
    /// One for each column, empty where it has none.
    pub headers: Vec<String>,
    /// How many columns have each header.
    times_headed: HashMap<String, usize>,
    /// The columns that hold anything, if only a header.
    pub used: Vec<usize>,
    pub numbers: Vec<usize>,
    /// The columns of neither numbers nor percentages.
    pub words: Vec<usize>,
}

impl<'g, 'a> Columns<'g, 'a> {
    pub fn of(grid: &'g Grid<'a>, header: Header) -> Self {
        let value = |at| header.row.map(|row| grid.syntax.value(cell(grid.row(row), at)));
        let headers: Vec<String> = (0..grid.width.max(1))
            .map(|at| label::trim(&value(at).unwrap_or_default()).into())
            .collect();
        let mut times_headed = HashMap::default();
        headers.iter().for_each(|header| *times_headed.entry(header.clone()).or_default() += 1);
        let top = header.row.unwrap_or(header.body);
        let used: Vec<_> =
            (0..grid.width).filter(|&at| grid.column(at, top).next().is_some()).collect();
        let (numbers, mut words): (_, Vec<_>) =
            used.iter().partition(|&&at| is_numeric(grid, at, header.body));
        words.retain(|&at| !grid.column(at, header.body).all(|cell| cell.ends_with('%')));
        Self { grid, header, headers, times_headed, used, numbers, words }
    }

    /// The color's column, the count's column, and the reading that they make.
    pub fn uses(&self, settings: &Settings) -> Outcome<'a, (usize, Option<usize>, Reading)> {
        let color = color::find(self, settings)?;
        // Items of differing sizes are another problem than ours: `weight,color⏎4,red`.
        let (sizes, varying) = self.sizes(Some(color));
        let has_only_sizes = sizes.len() + 1 == self.used.len() && settings.column.is_none();
        if let Some(at) = varying.filter(|_| has_only_sizes) {
            return Err(self.refusal(at, Cause::Sizes(excerpt(&self.headers[at]))));
        }
        let count = count::find(self, color, settings)?;
        // Released programs are told `counts` for sizes that are all 1, and for a data frame.
        let has_unit_sizes = varying.is_none() && sizes.iter().any(|at| self.numbers.contains(at));
        let is_frame = self.headers[0].is_empty() && self.cells(0).next() == Some("0");
        let reading = match (settings.reading, count.is_some() || has_unit_sizes) {
            (Some(Reading::Counts), false) => {
                return Err(Cause::WrongReading(Reading::Counts).into());
            }
            (None, has_counts) if has_counts || is_frame => Reading::Counts,
            (reading, _) => reading.unwrap_or(Reading::Names),
        };
        Ok((color, count, reading))
    }

    /// The columns headed as sizes, and the first of them whose sizes are not all 1.
    pub fn sizes(&self, except: Option<usize>) -> (Vec<usize>, Option<usize>) {
        let mut sizes = self.headed(|header| Word::Size.is_in(header));
        sizes.retain(|&at| Some(at) != except);
        let varying = sizes.iter().copied().find(|&at| self.cells(at).any(number::is_other_size));
        (sizes, varying)
    }

    /// A column as it is offered to the user.
    pub fn choice(&self, column: usize) -> Column {
        let header = self.headers[column].as_str();
        let number = (column + 1).to_string();
        if header.is_empty() {
            let first = excerpt(self.cells(column).next().unwrap_or_default());
            return Column { name: format!("column {number} ({first})"), value: number };
        }
        let is_unique = self.times_headed[header] == 1 && !is_number(header);
        Column { name: header.into(), value: if is_unique { header.into() } else { number } }
    }

    /// A column's header in the CSV of the result.
    pub fn title(&self, column: usize, color: usize) -> String {
        match self.headers[column].as_str() {
            "" if column == color => "color".into(),
            "" => format!("column {}", column + 1),
            header => header.into(),
        }
    }

    pub fn choices(&self) -> Vec<Column> {
        self.used.iter().map(|&column| self.choice(column)).collect()
    }

    pub fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.grid.column(column, self.header.body)
    }

    pub fn repeats(&self, column: usize) -> bool {
        repeats(self.grid, column, self.header.body)
    }

    /// The first cell that is a JSON object.
    pub fn object_in(&self, column: usize) -> Option<&'a str> {
        let is_json = self.grid.syntax == Syntax::Json;
        is_json.then(|| self.cells(column).find(|cell| cell.starts_with('{')))?
    }

    pub fn headed(&self, test: impl Fn(&str) -> bool) -> Vec<usize> {
        self.used.iter().copied().filter(|&column| test(&self.headers[column])).collect()
    }

    pub fn refusal(&self, column: usize, cause: Cause) -> Refusal<'a> {
        let top = self.grid.row(self.header.row.unwrap_or(self.header.body));
        Refusal::new(cell(top, column), cause)
    }
}
