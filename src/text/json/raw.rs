//! JSON values taken raw, so that each stays a slice of the text and knows its place.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::text::cells::bare;
use crate::text::error::{Fault, Outcome};
use crate::text::{Cause, label, number};

/// A key, which is empty in an array, and its value.
pub(super) type Member<'a> = (&'a str, &'a str);

pub(super) fn is_nested(json: &str) -> bool {
    json.starts_with(['[', '{'])
}

#[inline]
pub(in crate::text) fn label(json: &str) -> Outcome<'_, Cow<'_, str>> {
    match json.bytes().next() {
        Some(b'"') => Ok(string(json)),
        Some(b'[' | b'{' | b'n') => Err(Fault::quoting(json, Cause::NotAnItem)),
        _ => Ok(json.into()),
    }
}

/// The text that a JSON string stands for. Half a surrogate pair is a damaged character.
#[inline]
pub(in crate::text) fn string(json: &str) -> Cow<'_, str> {
    match json.bytes().any(|byte| byte == b'\\') {
        true => serde_json::from_str(json).map_or("\u{fffd}".into(), Cow::Owned),
        false => json[1..json.len() - 1].into(),
    }
}

/// In JSON a full stop is always the decimal one, so `12.000` is twelve.
pub(in crate::text) fn count(json: &str) -> Outcome<'_, usize> {
    match json.split_once('.') {
        Some((whole, zeros)) if zeros.bytes().all(|byte| byte == b'0') => number::count(whole),
        Some((_, fraction)) if number::is_digits(fraction) && !json.starts_with('-') => {
            Err(Fault::quoting(json, Cause::NotWhole))
        }
        _ => number::count(bare(json)),
    }
}

pub(super) fn members(json: &str) -> Outcome<'_, Vec<Member<'_>>> {
    let mut members = Vec::new();
    for_each_member(json, |member| members.push(member))?;
    Ok(members)
}

pub(super) fn for_each_member<'a>(json: &'a str, visit: impl FnMut(Member<'a>)) -> Outcome<'a, ()> {
    let mut parser = serde_json::Deserializer::from_str(json);
    let parsed = match json.starts_with('[') {
        true => parser.deserialize_seq(EachMember(visit)),
        false => parser.deserialize_map(EachMember(visit)),
    };
    parsed.and_then(|()| parser.end()).map_err(|error| {
        let line: usize = json.split_inclusive('\n').take(error.line() - 1).map(str::len).sum();
        let at =
            if error.is_eof() { json.len() } else { (line + error.column()).saturating_sub(1) };
        Fault::new((0..=at).rev().find_map(|at| json.get(at..)).unwrap_or(json), Cause::BrokenJson)
    })
}

struct EachMember<F>(F);

impl<'a, F: FnMut(Member<'a>)> Visitor<'a> for EachMember<F> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut array: A) -> Result<(), A::Error> {
        while let Some(value) = array.next_element::<&RawValue>()? {
            self.0(("", value.get()));
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut object: A) -> Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry::<&RawValue, &RawValue>()? {
            self.0((key.get(), value.get()));
        }
        Ok(())
    }
}

/// JSON with a space for each comma before a closing bracket, which JavaScript and Python allow.
pub(in crate::text) fn without_trailing_commas(text: &str) -> Cow<'_, str> {
    let mut mended = Cow::from(text);
    let json = label::trim(text);
    let is_trailing = |at: usize| text[..at].trim_ascii_end().strip_suffix(',').map(str::len);
    if is_nested(json)
        && [']', '}']
            .iter()
            .any(|&close| text.match_indices(close).any(|(at, _)| is_trailing(at).is_some()))
    {
        let (mut in_string, mut escaped) = (false, false);
        for (at, byte) in text.bytes().enumerate() {
            in_string ^= byte == b'"' && !escaped;
            escaped = byte == b'\\' && !escaped;
            if let (false, b']' | b'}') = (in_string, byte)
                && let Some(comma) = is_trailing(at)
            {
                mended.to_mut().replace_range(comma..=comma, " ");
            }
        }
    }
    mended
}
