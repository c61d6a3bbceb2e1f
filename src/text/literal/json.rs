//! JSON values taken raw, so that each stays a slice of the text and knows its place.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::cells::unquoted;
use super::number;
use crate::Cause;
use crate::text::error::{Outcome, Refusal};

/// A key, which is empty in an array, and its value.
pub type Member<'a> = (&'a str, &'a str);

pub fn is_nested(json: &str) -> bool {
    matches!(json.bytes().next(), Some(b'[' | b'{'))
}

/// A table's cell, which is empty if it is `null`.
pub fn without_null(json: &str) -> &str {
    if json == "null" { &json[..0] } else { json }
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

/// What an array or an object holds, in order.
pub fn members(json: &str) -> Outcome<'_, Vec<Member<'_>>> {
    let mut parser = serde_json::Deserializer::from_str(json);
    let members = parser.deserialize_any(Members);
    members.and_then(|members| parser.end().map(|()| members)).map_err(|e| broken(json, &e))
}

/// The values of JSON Lines, as if they were in an array.
pub fn lines(json: &str) -> Outcome<'_, Vec<Member<'_>>> {
    let values = serde_json::Deserializer::from_str(json).into_iter::<&RawValue>();
    values.map(|value| Ok(("", value.map_err(|error| broken(json, &error))?.get()))).collect()
}

fn broken<'a>(json: &'a str, error: &serde_json::Error) -> Refusal<'a> {
    let line: usize = json.split_inclusive('\n').take(error.line() - 1).map(str::len).sum();
    let at = if error.is_eof() { json.len() } else { (line + error.column()).saturating_sub(1) };
    Refusal::new((0..=at).rev().find_map(|at| json.get(at..)).unwrap_or(json), Cause::BrokenJson)
}

struct Members;

impl<'a> Visitor<'a> for Members {
    type Value = Vec<Member<'a>>;

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut array: A) -> Result<Self::Value, A::Error> {
        let values = std::iter::from_fn(|| array.next_element::<&RawValue>().transpose());
        values.map(|value| Ok(("", value?.get()))).collect()
    }

    fn visit_map<A: MapAccess<'a>>(self, mut object: A) -> Result<Self::Value, A::Error> {
        let entries =
            std::iter::from_fn(|| object.next_entry::<&RawValue, &RawValue>().transpose());
        entries.map(|entry| entry.map(|(key, value)| (key.get(), value.get()))).collect()
    }
}

/// JSON with a space for each comma before a closing bracket, which JavaScript and Python allow.
pub fn without_trailing_commas(json: &str) -> String {
    let mut mended = json.to_owned();
    let mut in_string = false;
    let mut escaped = false;
    for (at, byte) in json.bytes().enumerate() {
        in_string ^= byte == b'"' && !escaped;
        escaped = byte == b'\\' && !escaped;
        if !in_string && byte == b',' && json[at + 1..].trim_start().starts_with([']', '}']) {
            mended.replace_range(at..=at, " ");
        }
    }
    mended
}
