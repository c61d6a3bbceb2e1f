//! JSON values taken raw, so that each stays a slice of the text and knows its place.

use std::borrow::Cow;
use std::fmt;

use serde::de::{DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::text::cells::unquoted;
use crate::text::error::{Outcome, Refusal};
use crate::text::{Cause, number};

/// A key, which is empty in an array, and its value.
pub type Member<'a> = (&'a str, &'a str);

pub fn is_nested(json: &str) -> bool {
    matches!(json.bytes().next(), Some(b'[' | b'{'))
}

pub fn label(json: &str) -> Outcome<'_, Cow<'_, str>> {
    match json.bytes().next() {
        Some(b'"') => Ok(string(json)),
        Some(b'[' | b'{' | b'n') => Err(Refusal::quoting(json, Cause::NotAnItem)),
        _ => Ok(json.into()),
    }
}

/// The text that a JSON string stands for. Half a surrogate pair is a damaged character.
pub fn string(json: &str) -> Cow<'_, str> {
    match json.bytes().any(|byte| byte == b'\\') {
        true => serde_json::from_str(json).map_or("\u{fffd}".into(), Cow::Owned),
        false => json[1..json.len() - 1].into(),
    }
}

/// In JSON a full stop is always the decimal one, so `12.000` is twelve.
pub fn count(json: &str) -> Outcome<'_, usize> {
    match json.split_once('.') {
        Some((whole, zeros)) if zeros.bytes().all(|byte| byte == b'0') => number::count(whole),
        Some((_, fraction)) if number::is_digits(fraction) && !json.starts_with('-') => {
            Err(Refusal::quoting(json, Cause::NotWhole))
        }
        _ => number::count(unquoted(json)),
    }
}

pub fn members(json: &str) -> Outcome<'_, Vec<Member<'_>>> {
    let mut members = Vec::new();
    visit(json, Members(&mut members))?;
    Ok(members)
}

/// The members of the object that an array starts with, if it does.
pub fn first_object(array: &str) -> Option<Vec<Member<'_>>> {
    let first = array.strip_prefix('[')?.trim_start();
    let mut members = Vec::new();
    let mut parser = serde_json::Deserializer::from_str(first);
    (first.starts_with('{') && Members(&mut members).deserialize(&mut parser).is_ok())
        .then_some(members)
}

/// Takes an array's objects apart in one pass.
pub fn for_each_object<'a>(array: &'a str, take: Take<'_, 'a>) -> Outcome<'a, ()> {
    visit(array, Objects(take))?
}

type Take<'t, 'a> = &'t mut dyn FnMut(&[Member<'a>]) -> Outcome<'a, ()>;

fn visit<'a, V: Visitor<'a>>(json: &'a str, visitor: V) -> Outcome<'a, V::Value> {
    let mut parser = serde_json::Deserializer::from_str(json);
    let visited = match json.starts_with('[') {
        true => parser.deserialize_seq(visitor),
        false => parser.deserialize_map(visitor),
    };
    visited.and_then(|value| parser.end().map(|()| value)).map_err(|error| {
        let line: usize = json.split_inclusive('\n').take(error.line() - 1).map(str::len).sum();
        let at =
            if error.is_eof() { json.len() } else { (line + error.column()).saturating_sub(1) };
        let rest = (0..=at).rev().find_map(|at| json.get(at..)).unwrap_or(json);
        Refusal::new(rest, if error.is_data() { Cause::NotARecord } else { Cause::BrokenJson })
    })
}

struct Members<'m, 'a>(&'m mut Vec<Member<'a>>);

impl<'a> Visitor<'a> for Members<'_, 'a> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut array: A) -> Result<(), A::Error> {
        while let Some(value) = array.next_element::<&RawValue>()? {
            self.0.push(("", value.get()));
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            self.0.push((key.get(), value.get()));
        }
        Ok(())
    }
}

impl<'a> DeserializeSeed<'a> for Members<'_, 'a> {
    type Value = ();

    fn deserialize<D: Deserializer<'a>>(self, object: D) -> Result<(), D::Error> {
        object.deserialize_map(self)
    }
}

struct Objects<'t, 'a>(Take<'t, 'a>);

impl<'a> Visitor<'a> for Objects<'_, 'a> {
    type Value = Outcome<'a, ()>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array of objects")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut array: A) -> Result<Self::Value, A::Error> {
        let (mut members, mut outcome) = (Vec::new(), Ok(()));
        while array.next_element_seed(Members(&mut members))?.is_some() {
            outcome = outcome.and_then(|()| self.0(&members));
            members.clear();
        }
        Ok(outcome)
    }
}

/// JSON with a space for each comma before a closing bracket, which JavaScript and Python allow.
pub fn without_trailing_commas(json: &str) -> String {
    let mut mended = json.to_owned();
    let (mut in_string, mut escaped) = (false, false);
    for (at, byte) in json.bytes().enumerate() {
        in_string ^= byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        if !in_string && byte == b',' && json[at + 1..].trim_start().starts_with([']', '}']) {
            mended.replace_range(at..=at, " ");
        }
    }
    mended
}
