//! Which column gives the color, which the count, and which the item's name.

use foldhash::HashMap;

use super::{Evidence, Header, is_numeric, repeats};
use crate::ascii::is_digit;
use crate::text::error::{Outcome, Refusal, excerpt};
use crate::text::guess::vocabulary::{COLOR_HEADERS, Word, is_amount, is_color, is_header};
use crate::text::literal::grid::{Grid, cell};
use crate::text::literal::label;
use crate::text::literal::number::{self, is_number};
use crate::{Cause, Column, Reading, Settings};

/// A table's columns, numbered from 0.
pub struct Columns<'g, 'a> {
    grid: &'g Grid<'a>,
    header: Header,
    /// One for each column, empty where it has none.
    headers: Vec<String>,
    /// How many columns have each header.
    times_headed: HashMap<String, usize>,
    /// The columns that hold anything, if only a header.
    pub used: Vec<usize>,
    numbers: Vec<usize>,
    /// The columns of neither numbers nor percentages.
    words: Vec<usize>,
}

impl<'g, 'a> Columns<'g, 'a> {
    pub fn of(grid: &'g Grid<'a>, header: Header) -> Self {
        let value = |at| header.row.map(|row| grid.syntax.value(cell(grid.row(row), at)));
        let headers: Vec<String> =
            (0..grid.width).map(|at| label::trim(&value(at).unwrap_or_default()).into()).collect();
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
        let color = self.color(settings)?;
        // Items of differing sizes are another problem than ours: `weight,color⏎4,red`.
        let sizes = self.sizes(Some(color));
        let has_only_sizes = sizes.len() + 1 == self.used.len() && settings.column.is_none();
        let other_sizes = self.unused_sizes(Some(color));
        if let Some(at) = other_sizes.filter(|_| has_only_sizes) {
            return Err(self.refusal(at, Cause::Sizes(excerpt(&self.headers[at]))));
        }
        let count = self.count(color, settings)?;
        // Programs were told `counts` for sizes that are all 1, and for a data frame's numbered rows.
        let has_unit_sizes =
            other_sizes.is_none() && sizes.iter().any(|at| self.numbers.contains(at));
        let is_frame =
            self.headers.first().is_some_and(String::is_empty) && self.cells(0).next() == Some("0");
        let reading = match (settings.reading, count.is_some() || has_unit_sizes) {
            (Some(Reading::Counts), false) => {
                return Err(Cause::WrongReading(Reading::Counts).into());
            }
            (None, has_counts) if has_counts || is_frame => Reading::Counts,
            (reading, _) => reading.unwrap_or(Reading::Names),
        };
        Ok((color, count, reading))
    }

    /// The chosen column, or else that of the first rule to find any, if it finds just one.
    pub fn color(&self, settings: &Settings) -> Outcome<'a, usize> {
        if let Some(name) = &settings.column {
            return self.chosen(name);
        }
        let is_known = self.header.row.is_some() && self.header.evidence == Evidence::Known;
        let count = self.headed(|header| Word::Count.is(header)).first().copied();
        let among_words = |test: &dyn Fn(usize) -> bool| {
            self.words.iter().copied().filter(|&at| test(at)).collect()
        };

        // A header says so, as `genre` does, or else one of its words does, as in `Favorite color`.
        let by_header = COLOR_HEADERS.into_iter().filter(|_| is_known).flat_map(|kind| {
            let mut mentions = self.headed(|header| kind.is_in(header) && !is_amount(header));
            mentions.retain(|at| self.words.contains(at) || is_header(&self.headers[*at]));
            [self.headed(|header| kind.is(header)), mentions]
        });
        // An export may leave every genre empty, and then the artist is the better color.
        let is_filled =
            |&at: &usize| self.cells(at).next().is_some() || self.header.body == self.grid.len();
        let by_header = by_header.map(|columns| columns.into_iter().filter(is_filled).collect());
        // `fruit,count`: nothing else could be a label.
        let only_words = among_words(&|_| self.words.len() == 1);
        // `Ann,red⏎Bob,blue`, unless a doubtful header could be a row with an unusual color.
        let color_names = among_words(&|at| {
            self.cells(at).all(is_color)
                && (self.header.evidence == Evidence::Known || Word::Color.is_in(&self.headers[at]))
        });
        // `item,qty,notes`: a tally's label comes before its count.
        let before_count = among_words(&|at| count.is_some_and(|count| at < count));
        // `name,city`: beside the names, the one other column that repeats.
        let beside_names = among_words(&|at| {
            is_known
                && self.words.len() == 2
                && self.name(at).is_some_and(|name| Word::Name.is_in(&self.headers[name]))
                && repeats(self.grid, at, self.header.body)
                && !self.cells(at).all(is_timestamp)
        });
        // `1,12⏎2,3`: numbers are the labels, and they come first.
        let is_pairs = self.words.is_empty() && self.used.len() <= 2;
        let first_number =
            Vec::from_iter(self.used.iter().copied().find(|&at| is_pairs && Some(at) != count));

        let mut found =
            by_header.chain([only_words, color_names, before_count, beside_names, first_number]);
        match found.find(|columns: &Vec<_>| !columns.is_empty()).as_deref() {
            Some(&[column]) => Ok(column),
            _ if self.grid.len() == 0 => Ok(0),
            _ => Err(self.refusal(0, Cause::UnclearColumn(self.choices()))),
        }
    }

    fn chosen(&self, name: &str) -> Outcome<'a, usize> {
        let by_number = number::count(label::trim(name)).ok().and_then(|n| n.checked_sub(1));
        (by_number.filter(|column| self.used.contains(column)))
            .or_else(|| self.headed(|header| header == name).first().copied())
            .or_else(|| self.headed(|header| label::same(header, name)).first().copied())
            .or(by_number.filter(|&column| column < self.grid.width))
            .or((self.grid.len() == 0).then_some(0))
            .ok_or_else(|| self.refusal(0, Cause::NoSuchColumn(excerpt(name), self.choices())))
    }

    fn count(&self, color: usize, settings: &Settings) -> Outcome<'a, Option<usize>> {
        let headed =
            self.headed(|header| Word::Count.is(header)).into_iter().find(|&at| at != color);
        if headed.is_some() || settings.reading == Some(Reading::Names) {
            return Ok(headed.filter(|_| settings.reading != Some(Reading::Names)));
        }
        let is_wanted = settings.reading == Some(Reading::Counts);
        let mut numbers = self.numbers.clone();
        numbers.retain(|&at| at != color && !Word::Size.is_in(&self.headers[at]));
        if numbers.len() > 1 || !is_wanted {
            numbers.retain(|&at| !self.numbers_the_rows(at, color));
        }
        if numbers.iter().any(|&at| is_amount(&self.headers[at])) {
            numbers.retain(|&at| is_amount(&self.headers[at]));
        }
        let Some(&column) = numbers.first() else { return Ok(None) };
        let header = self.headers[column].as_str();
        let has_no_other_words = self.words.iter().all(|&at| at == color);
        let color_repeats = repeats(self.grid, color, self.header.body);
        // A tally names each color once, and has only notes after the count.
        let is_tally = self.words.iter().all(|&at| at == color || at > column) && !color_repeats;
        let is_by_header = COLOR_HEADERS.iter().any(|kind| kind.is_in(&self.headers[color]));
        let (is_count, is_doubtful) = match self.header.row {
            // Several numbers beside a color that repeats are measurements: `5.1,3.5,setosa`.
            _ if has_no_other_words
                && ((numbers.len() > 2 && color_repeats)
                    || (numbers.len() > 1 && settings.column.is_some())) =>
            {
                (false, false)
            }
            // `Party,Votes` is a tally, but `date,category,amount` may be a list of purchases.
            Some(_) if is_amount(header) => {
                (has_no_other_words || is_tally, Word::Amount.is(header))
            }
            // `genre,year`: both headers are known, and neither means a count.
            Some(_) if Word::Detail.is(header) && is_by_header => (false, false),
            // `name,age` has the shape of a tally, under a header that is no count.
            Some(_) => (false, has_no_other_words && is_tally),
            // `rock,3` is a count, but `Help,1965` may be a year.
            None if has_no_other_words => (!self.cells(column).all(number::is_year), true),
            // `W,12,note` is a tally with notes, but `Ann,12,rock` may be an age.
            None => (is_tally && self.cells(color).all(is_color), true),
        };
        match is_count || is_wanted {
            true if numbers.len() > 1 => Err(self.refusal(0, Cause::TwoCounts)),
            true => Ok(Some(column)),
            false if is_doubtful && settings.column.is_none() => {
                Err(self.refusal(column, Cause::UnclearCount(excerpt(&self.choice(column).name))))
            }
            false => Ok(None),
        }
    }

    /// The numbers of `id,color` or of `1,W⏎2,B⏎3,W` count nothing.
    fn numbers_the_rows(&self, column: usize, color: usize) -> bool {
        let header = self.headers[column].as_str();
        let is_wide = self.used.len() > 2;
        let goes_up_by_one = || {
            number::is_numbering(
                self.cells(column),
                is_wide || repeats(self.grid, color, self.header.body),
            )
        };
        match self.used[0] == column {
            _ if Word::Name.is(header) => !is_amount(header),
            true if self.header.row.is_some()
                && self.header.evidence == Evidence::Known
                && header.is_empty() =>
            {
                true
            }
            true => Word::Index.is(header) || (!is_amount(header) && goes_up_by_one()),
            false => Word::Index.is(header) && (column < color || is_wide),
        }
    }

    /// The column that says which item a row is: one headed `title`, or else the first other words.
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

    /// The first column of sizes that are not all 1, other than the `chosen` one.
    pub fn unused_sizes(&self, chosen: Option<usize>) -> Option<usize> {
        self.sizes(chosen).into_iter().find(|&at| self.cells(at).any(number::is_other_size))
    }

    fn sizes(&self, except: Option<usize>) -> Vec<usize> {
        let sizes = self.headed(|header| Word::Size.is_in(header) && !Word::Index.is_in(header));
        sizes.into_iter().filter(|&at| Some(at) != except).collect()
    }

    /// A column as it is offered to the user.
    pub fn choice(&self, column: usize) -> Column {
        let (header, number) =
            (self.headers.get(column).map_or("", String::as_str), (column + 1).to_string());
        if header.is_empty() {
            let first = excerpt(self.cells(column).next().unwrap_or_default());
            return Column { name: format!("column {number} ({first})"), value: number };
        }
        let is_unique = self.times_headed[header] == 1 && !is_number(header);
        Column { name: header.into(), value: if is_unique { header.into() } else { number } }
    }

    /// A column's header in the CSV of the result.
    pub fn title(&self, column: usize, color: usize) -> String {
        match self.headers.get(column).map_or("", String::as_str) {
            "" if column == color => "color".into(),
            "" => format!("column {}", column + 1),
            header => header.into(),
        }
    }

    fn choices(&self) -> Vec<Column> {
        self.used.iter().map(|&column| self.choice(column)).collect()
    }

    fn cells(&self, column: usize) -> impl Iterator<Item = &'a str> + Clone {
        self.grid.column(column, self.header.body)
    }

    fn headed(&self, test: impl Fn(&str) -> bool) -> Vec<usize> {
        self.used.iter().copied().filter(|&column| test(&self.headers[column])).collect()
    }

    fn refusal(&self, column: usize, cause: Cause) -> Refusal<'a> {
        Refusal::new(
            cell(self.grid.row(self.header.row.unwrap_or(self.header.body)), column),
            cause,
        )
    }
}

/// Answers to a form that came in the same second are no group: `1/2/2024 9:00:01`.
fn is_timestamp(cell: &str) -> bool {
    cell.starts_with(is_digit)
        && cell.contains(':')
        && cell.contains(['/', '-', '.'])
        && cell.len() > 11
}
