//! JSON: an array of labels, an object of counts, or an array of pairs or records.

use super::collector::Collector;
use super::error::{Fault, Outcome};
use super::json_syntax::{self, for_each_member};
use super::vocabulary::{is_color_header, is_count_header, is_label_header};
use super::{Cause, Parsed, Reading, cells, number};

const DEEPEST: usize = 4;

/// `None` if the text is no JSON, so that `[W, W, B]` and `{'W': 12}` can be read as typed text.
pub(super) fn read(text: &str, read_as: Option<Reading>) -> Outcome<'_, Option<Parsed>> {
    if !text.starts_with(['[', '{']) {
        return Ok(None);
    }
    if let Err(fault) = json_syntax::validate(text) {
        let nested = text[1..].trim_start().starts_with(['[', '{']);
        if text.ends_with([']', '}']) && !(nested && cells::sample(text).contains('"')) {
            return Ok(None);
        }
        return Err(fault);
    }
    let mut reader = Reader { collector: Collector::default(), reading: Reading::Names };
    reader.value(text, 0)?;
    match read_as {
        Some(wanted) if wanted != reader.reading => Err(Fault::wrong_reading(wanted)),
        _ => Ok(Some(reader.collector.finish(reader.reading))),
    }
}

struct Reader {
    collector: Collector,
    reading: Reading,
}

impl Reader {
    fn value<'a>(&mut self, json: &'a str, depth: usize) -> Outcome<'a, ()> {
        if !json.starts_with(['[', '{']) {
            return self.collector.add(&label(json)?, 1, json);
        }
        if depth == DEEPEST {
            return Err(Fault::quoting(json, Cause::NotAnItem));
        }
        let mut first = Vec::new();
        for_each_member(json, &mut |key, value| {
            if first.len() < 16 {
                first.push((key.trim_matches('"'), value));
            }
            Ok(())
        })?;
        let is_string = |value: &str| value.starts_with('"');
        if json.starts_with('[') {
            return match first[..] {
                [(_, a), (_, b)] if depth > 0 && is_string(a) != is_string(b) => {
                    if is_string(a) {
                        self.counted(a, b)
                    } else {
                        self.counted(b, a)
                    }
                }
                _ => for_each_member(json, &mut |_, value| self.value(value, depth + 1)),
            };
        }

        let field = |is_key: &dyn Fn(&str) -> bool| first.iter().find(|(key, _)| is_key(key));
        let named = field(&is_color_header).or(field(&is_label_header));
        let list = field(&|key| key == "bins").or(named).or(field(&is_count_header));
        match (list, named) {
            (Some(&(name, list)), _) if list.starts_with(['[', '{']) => {
                let others = first.iter().filter(|(key, _)| *key != name);
                others.for_each(|(key, _)| self.collector.skip(key));
                self.value(list, depth + 1)
            }
            (_, Some(&(_, label))) if depth > 0 => match field(&is_count_header) {
                Some(&(_, count)) => self.counted(label, count),
                // A number under any other key may be the count, so it is not dropped.
                None => {
                    match first.iter().find(|(k, v)| *k != "id" && *v != label && !is_string(v)) {
                        Some(_) => Err(Fault::quoting(label, Cause::NoCount)),
                        None => self.value(label, depth + 1),
                    }
                }
            },
            _ => for_each_member(json, &mut |key, count| self.counted(key, count)),
        }
    }

    fn counted<'a>(&mut self, name: &'a str, count: &'a str) -> Outcome<'a, ()> {
        self.reading = Reading::Counts;
        self.collector.add(&label(name)?, number::count(count.trim_matches('"'))?, name)
    }
}

fn label(json: &str) -> Outcome<'_, String> {
    if number::is_number(json) {
        return Ok(json.to_owned());
    }
    json_syntax::string(json).ok_or_else(|| Fault::quoting(json, Cause::NotAnItem))
}
