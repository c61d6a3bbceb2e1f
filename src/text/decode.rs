//! From a file's bytes to text.

use std::borrow::Cow;

use super::error::Refusal;
use super::{Cause, MAX_TEXT_BYTES, ParseError};

/// Binary formats that can begin with plain ASCII, or that pass for UTF-16.
const BINARY_SIGNATURES: [&[u8]; 4] = [b"PK\x03\x04", b"\xD0\xCF\x11\xE0", b"%PDF-", b"{\\rtf"];

/// Bytes 0x80 to 0x9F of Windows-1252. Its other bytes are their own code points.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252. O(length).
///
/// ```
/// assert_eq!(colored_bins::decode(b"gr\xFCn;3")?, "grün;3");
/// assert!(colored_bins::decode(b"PK\x03\x04").is_err());
/// # Ok::<(), colored_bins::ParseError>(())
/// ```
///
/// # Errors
/// If the file is binary or damaged, in some other encoding, or larger than [`MAX_TEXT_BYTES`].
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, ParseError> {
    if bytes.len() > MAX_TEXT_BYTES {
        return Err(Cause::TooMuchText.into());
    }
    let text = match bytes {
        _ if BINARY_SIGNATURES.iter().any(|signature| bytes.starts_with(signature)) => {
            return Err(Cause::Binary.into());
        }
        [0xEF, 0xBB, 0xBF, rest @ ..] => String::from_utf8_lossy(rest),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if mostly_zero(bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if mostly_zero(bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ if is_mostly_utf8(bytes) => String::from_utf8_lossy(bytes),
        _ if has_foreign_word(bytes) && !bytes.iter().copied().any(is_control) => {
            return Err(Cause::UnknownEncoding.into());
        }
        _ => windows_1252(bytes),
    };
    match text.bytes().position(is_control) {
        None => Ok(text),
        // Sound UTF-8 is a text with a stray character, such as a terminal's color code.
        Some(at) if matches!(text, Cow::Borrowed(_)) => {
            let cause = Cause::Unreadable(char::from(text.as_bytes()[at]));
            Err(Refusal::new(&text[at..], cause).located_in(&text))
        }
        Some(_) => Err(Cause::Binary.into()),
    }
}

fn is_control(byte: u8) -> bool {
    // 0x1A ends a DOS text file.
    byte < 0x20 && !matches!(byte, b'\t'..=b'\r' | 0x1A)
}

/// Unmarked UTF-16 gives itself away by the zero half of each Latin character.
fn mostly_zero(bytes: &[u8], half: usize) -> bool {
    let (pairs, _) = bytes[..bytes.len().min(512)].as_chunks::<2>();
    pairs.iter().filter(|pair| pair[half] == 0).count() * 4 > pairs.len()
}

/// A stray byte does not make it Windows-1252. It becomes U+FFFD, whose place the parser names.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut sound = 0;
    let mut stray = 0;
    for chunk in bytes.utf8_chunks() {
        sound += chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count();
        stray += chunk.invalid().len();
    }
    stray <= sound
}

/// Western text never has four different accented letters in a row; Cyrillic or Chinese does.
fn has_foreign_word(bytes: &[u8]) -> bool {
    bytes
        .windows(4)
        .any(|four| (0..4).all(|at| four[at] >= 0x80 && !four[..at].contains(&four[at])))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Cow<'static, str> {
    let (pairs, odd_byte) = bytes.as_chunks::<2>();
    char::decode_utf16(pairs.iter().map(|&pair| unit(pair)))
        .map(|decoded| decoded.unwrap_or(char::REPLACEMENT_CHARACTER))
        .chain(odd_byte.iter().map(|_| char::REPLACEMENT_CHARACTER))
        .collect()
}

fn windows_1252(bytes: &[u8]) -> Cow<'static, str> {
    let decode = |&byte: &u8| match byte {
        0x80..=0x9F => WINDOWS_1252[usize::from(byte - 0x80)],
        _ => char::from(byte),
    };
    bytes.iter().map(decode).collect()
}
