//! Digits and punctuation of other scripts, such as `４` and `、`, as the ASCII `4` and `,`.

/// The zero of each script whose ten digits stand in a row, in order.
const ZEROS: [char; 25] = [
    '٠', '۰', '߀', '०', '০', '੦', '૦', '୦', '௦', '౦', '೦', '൦', '෦', '๐', '໐', '༠', '၀', '႐', '០',
    '᠐', '᥆', '᧐', '᭐', '᱐', '₀',
];

/// The ASCII character that does the same job, or else `c` itself.
pub(crate) fn to_ascii(c: char) -> char {
    if c.is_ascii() { c } else { ascii_equivalent(c).unwrap_or(c) }
}

fn ascii_equivalent(c: char) -> Option<char> {
    match c {
        '、' | '､' | '،' | '፣' | '၊' | '﹐' | '﹑' => Some(','),
        '؛' | '፤' | '\u{37e}' => Some(';'),
        '。' | '｡' | '।' | '۔' | '።' | '٫' => Some('.'),
        '・' | '･' | '│' => Some('|'),
        '٬' => Some('_'),
        '−' | '–' | '—' => Some('-'),
        '⁰' | '⁴'..='⁹' => char::from_digit(u32::from(c) - u32::from('⁰'), 10),
        '¹' => Some('1'),
        '²' => Some('2'),
        '³' => Some('3'),
        '٠'..='₉' => {
            let zero = ZEROS[ZEROS.partition_point(|&zero| zero <= c) - 1];
            char::from_digit(Some(u32::from(c) - u32::from(zero)).filter(|&digit| digit < 10)?, 10)
        }
        _ => narrow(c),
    }
}

/// The `W` of a full-width `Ｗ`.
pub(crate) fn narrow(c: char) -> Option<char> {
    ('！'..='～').contains(&c).then(|| char::from_u32(u32::from(c) - 0xFEE0))?
}

pub(crate) fn is_digit(c: char) -> bool {
    to_ascii(c).is_ascii_digit()
}

/// The text with every character folded, or `None` if it mixes two kinds of digit, as `10²` does.
pub(crate) fn number_to_ascii(text: &str) -> Option<String> {
    let mut digits = text.chars().filter(|&c| is_digit(c)).map(|c| c.is_ascii());
    let first = digits.next();
    digits.all(|kind| Some(kind) == first).then(|| text.chars().map(to_ascii).collect())
}
