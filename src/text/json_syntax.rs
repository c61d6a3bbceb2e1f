//! Walks JSON without building a tree, so that each value stays a slice and knows its place.
//!
//! serde_json can do the same, but its number tables would add a tenth to the wasm.

use super::error::{Fault, Outcome};
use super::{Cause, number};

const DEEPEST: usize = 32;

/// Takes a key (empty in an array) and a value, both still JSON.
type Visit<'a, 'v> = &'v mut dyn FnMut(&'a str, &'a str) -> Outcome<'a, ()>;

pub(super) fn validate(text: &str) -> Outcome<'_, ()> {
    match split_value(text, 0, &mut |_, _| Ok(()))?.1.trim_start() {
        "" => Ok(()),
        rest => Err(broken(rest)),
    }
}

pub(super) fn for_each_member<'a>(json: &'a str, visit: Visit<'a, '_>) -> Outcome<'a, ()> {
    split_value(json, 0, visit).map(|_| ())
}

/// The text that a JSON string stands for.
pub(super) fn string(json: &str) -> Option<String> {
    let mut chars = json.strip_prefix('"')?.strip_suffix('"')?.chars();
    let mut units = Vec::new();
    while let Some(c) = chars.next() {
        match if c == '\\' { (true, chars.next()?) } else { (false, c) } {
            (true, 'u') => {
                let (hex, rest) = chars.as_str().split_at_checked(4)?;
                units.push(u16::from_str_radix(hex, 16).ok()?);
                chars = rest.chars();
            }
            (true, 'n' | 'r' | 't' | 'f') => units.push(b' '.into()),
            (false, c) | (true, c @ ('"' | '\\' | '/')) => {
                units.extend(&*c.encode_utf16(&mut [0; 2]))
            }
            (true, _) => return None,
        }
    }
    String::from_utf16(&units).ok()
}

fn broken(at: &str) -> Fault<'_> {
    Fault::new(at, Cause::BrokenJson)
}

/// The value that `text` starts with, and what follows it.
fn split_value<'a>(
    text: &'a str,
    depth: usize,
    visit: Visit<'a, '_>,
) -> Outcome<'a, (&'a str, &'a str)> {
    let text = text.trim_start();
    let length = match text.bytes().next() {
        Some(b'[' | b'{') if depth < DEEPEST => {
            Some(text.len() - after_members(text, depth, visit)?.len())
        }
        Some(b'"') => string_length(text),
        _ => {
            let word = text.split(|c: char| c.is_whitespace() || ",]}".contains(c)).next();
            word.filter(|&word| {
                number::is_number(word)
                    || matches!(word, "true" | "false" | "null" | "NaN" | "Infinity")
            })
            .map(str::len)
        }
    };
    length.map(|length| text.split_at(length)).ok_or(broken(text))
}

fn after_members<'a>(text: &'a str, depth: usize, visit: Visit<'a, '_>) -> Outcome<'a, &'a str> {
    let close = if text.starts_with('[') { ']' } else { '}' };
    let past =
        |text: &'a str, mark| text.trim_start().strip_prefix(mark).ok_or(broken(text.trim_start()));
    let member = |text| split_value(text, depth + 1, &mut |_, _| Ok(()));
    let mut rest = &text[1..];
    // A comma before the closing bracket is let pass.
    while past(rest, close).is_err() {
        let mut key = "";
        if close == '}' {
            (key, rest) = member(rest)?;
            rest = past(rest, ':')?;
        }
        let (value, after) = member(rest)?;
        visit(key, value)?;
        rest = if past(after, close).is_ok() { after } else { past(after, ',')? };
    }
    past(rest, close)
}

fn string_length(text: &str) -> Option<usize> {
    let mut end = 1;
    loop {
        match text.as_bytes().get(end)? {
            b'"' => return Some(end + 1),
            b'\\' => end += 2,
            _ => end += 1,
        }
    }
}
