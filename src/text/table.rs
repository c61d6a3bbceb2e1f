//! Cells from a spreadsheet: a color and its count in each row, or one item in each row.

use super::cells::{self, bare};
use super::collector::Collector;
use super::error::{Fault, Outcome};
use super::rows::{Row, body_start, cell, filled, is_across, is_numbered, rows};
use super::vocabulary::{is_color, is_color_header, is_count_header, is_index_header, is_total};
use super::{Cause, Parsed, Reading, number};

pub(super) struct Table<'a> {
    text: &'a str,
    delimiter: char,
    /// The titles, then the header if there is one.
    top: Vec<Row<'a>>,
    first_row: Row<'a>,
    has_one_row: bool,
    /// Whether the rows go 1, 2, 3 while their labels repeat: a numbered list, not counts.
    is_numbered: bool,
}

impl<'a> Table<'a> {
    pub fn find(text: &'a str, read_as: Option<Reading>) -> Option<Self> {
        let sample = cells::sample(text);
        if !sample.trim_start().contains(cells::is_line_end) {
            return None;
        }
        ['\t', ';', '|', ','].into_iter().filter(|&c| sample.contains(c)).find_map(|delimiter| {
            let mut top: Vec<Row> = rows(sample, delimiter).map_while(Result::ok).collect();
            let across = matches!(&top[..], [.., labels, counts] if is_across(labels, counts));
            let start = if across { top.len() - 1 } else { body_start(&top, sample, read_as)? };
            let body = top.split_off(start);
            let first_row = body.iter().find(|row| across || filled(row).any(number::is_number));
            let first_row = first_row.or(body.first()).cloned().unwrap_or_default();
            Some(Self {
                text,
                delimiter,
                top,
                first_row,
                has_one_row: body.len() == 1,
                is_numbered: is_numbered(&body),
            })
        })
    }

    pub fn read(&self, read_as: Option<Reading>) -> Outcome<'a, Parsed> {
        let mut collector = Collector::default();
        let across =
            self.top.last().filter(|top| self.has_one_row && is_across(top, &self.first_row));
        for row in &self.top[..self.top.len() - usize::from(across.is_some())] {
            collector.skip(&filled(row).collect::<Vec<_>>().join(", "));
        }
        let reading = match across {
            Some(_) if read_as == Some(Reading::Names) => Err(Fault::wrong_reading(Reading::Names)),
            Some(_) => self.read_across(&mut collector),
            None => self.read_down(read_as, &mut collector),
        };
        Ok(collector.finish(reading.map_err(|fault| Fault { in_table: true, ..fault })?))
    }

    /// Colors in one row, and their counts in the next.
    fn read_across(&self, collector: &mut Collector) -> Outcome<'a, Reading> {
        let mut rows = rows(self.text, self.delimiter).skip(self.top.len() - 1);
        let (labels, counts) = (rows.next().transpose()?, rows.next().transpose()?);
        let (labels, counts) = (labels.unwrap_or_default(), counts.unwrap_or_default());
        if let Some(more) = rows.next() {
            return Err(Fault::new(more?[0], Cause::TwoCounts));
        }
        let heads_rows = !number::is_number(bare(counts[0])) && !is_color(bare(labels[0]));
        for column in usize::from(heads_rows)..labels.len().max(counts.len()) {
            add(cell(&labels, column), cell(&counts, column), collector)?;
        }
        Ok(Reading::Counts)
    }

    fn read_down(&self, read_as: Option<Reading>, to: &mut Collector) -> Outcome<'a, Reading> {
        let header = self.top.last().filter(|row| filled(row).count() > 1);
        let header = header.map_or(&[][..], Vec::as_slice);
        let count_column = self.count_column(header)?;
        let label_column = self.label_column(header, count_column);
        let is_list = self.is_numbered && !header.iter().any(|cell| is_count_header(bare(cell)));
        let one_a_row = read_as.map_or(is_list && count_column == Some(0), |r| r == Reading::Names);
        let count_column = count_column.filter(|_| !one_a_row);
        if count_column.is_none() && read_as == Some(Reading::Counts) {
            return Err(Fault::wrong_reading(Reading::Counts));
        }
        for row in rows(self.text, self.delimiter).skip(self.top.len()) {
            let row = row?;
            let label = cell(&row, label_column);
            let Some(count_column) = count_column else {
                to.add(&cells::unquote(label), 1, row[0])?;
                continue;
            };
            // An unquoted 1,000 has spilt into a cell that no header names.
            let named = |column| !header.is_empty() && column < header.len();
            let used = |column| named(column) || column == count_column || column == label_column;
            if (0..row.len()).any(|column| !used(column) && number::is_number(bare(row[column]))) {
                return Err(Fault::new(row[0], Cause::TwoCounts));
            }
            add(label, cell(&row, count_column), to)?;
        }
        Ok(if count_column.is_some() { Reading::Counts } else { Reading::Names })
    }

    fn count_column(&self, header: &[&str]) -> Outcome<'a, Option<usize>> {
        if let Some(column) = header.iter().position(|cell| is_count_header(bare(cell))) {
            return Ok(Some(column));
        }
        let is_no_count = |name| is_index_header(name) || is_color_header(name) || name.is_empty();
        let row = &self.first_row;
        let numeric: Vec<_> = (0..row.len())
            .filter(|&column| number::is_number(bare(row[column])))
            .filter(|&column| !header.get(column).is_some_and(|name| is_no_count(bare(name))))
            .collect();
        match numeric[..] {
            [] => Ok(None),
            [column] => Ok(Some(column)),
            // Numbers as labels, as in `1,12`.
            [_, column] if filled(row).count() == 2 => Ok(Some(column)),
            _ => Err(Fault::new(row[0], Cause::TwoCounts)),
        }
    }

    fn label_column(&self, header: &[&str], count_column: Option<usize>) -> usize {
        let find = |row: &[&str], test: &dyn Fn(&str) -> bool| {
            (0..row.len()).find(|&column| Some(column) != count_column && test(bare(row[column])))
        };
        find(header, &is_color_header)
            .or_else(|| find(&self.first_row, &is_color))
            .or_else(|| find(&self.first_row, &|cell| !cell.is_empty() && !number::is_number(cell)))
            .or_else(|| find(&self.first_row, &|cell| !cell.is_empty()))
            .unwrap_or(usize::from(count_column == Some(0)))
    }
}

fn add<'a>(label: &'a str, count: &'a str, collector: &mut Collector) -> Outcome<'a, ()> {
    match (bare(label), bare(count)) {
        ("", "") => Ok(()),
        (label, "") => Err(Fault::quoting(label, Cause::NoCount)),
        ("", count) => Err(Fault::quoting(count, Cause::NoColor)),
        (name, count) if is_total(name) => {
            let (stated, sum) = (number::count(count)?, collector.sequence.len());
            collector.skip(name);
            if stated == sum {
                Ok(())
            } else {
                Err(Fault::new(count, Cause::WrongTotal { stated, sum }))
            }
        }
        (_, count) => collector.add(&cells::unquote(label), number::count(count)?, count),
    }
}
