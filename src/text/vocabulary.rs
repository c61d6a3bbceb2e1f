//! Words that hint at what a text means. No reading needs a label to be one of them.

const COLOR_NAMES: &str = "aqua beige black blue brown coral crimson cyan gold gray green grey \
    indigo ivory lavender lime magenta maroon navy olive orange pink purple red salmon silver tan \
    teal turquoise violet white yellow";
const SHADES: &str = "light dark pale bright deep";
const COLOR_HEADERS: &str = "color colors colour colours farbe farben couleur couleurs colore \
    cor kleur kolor färg farve farge väri barva renk цвет Цвет 颜色 色";
const LABEL_HEADERS: &str = "item items label labels name names type category genre";
const COUNT_HEADERS: &str = "count counts quantity qty amount number num frequency freq total \
    anzahl menge nombre quantité cantidad quantità quantidade aantal antal liczba количество Количество 数量";
const INDEX_HEADERS: &str = "id # no no. nr nr. index row position order item";
const TOTALS: &str = "total totals sum summe gesamt";

fn lists(list: &str, word: &str) -> bool {
    list.as_bytes()
        .split(|&byte| byte == b' ')
        .any(|entry| entry.eq_ignore_ascii_case(word.as_bytes()))
}

pub(super) fn is_color_name(word: &str) -> bool {
    lists(COLOR_NAMES, word)
}

pub(super) fn is_shade(word: &str) -> bool {
    lists(SHADES, word)
}

pub(super) fn is_color_initial(c: char) -> bool {
    matches!(c.to_ascii_uppercase(), 'W' | 'B' | 'Y' | 'G' | 'R' | 'K')
}

/// A color's initial or name, with or without a shade: `W`, `red`, `light blue`.
pub(super) fn is_color(label: &str) -> bool {
    let hue =
        label.split_once(' ').filter(|(first, _)| is_shade(first)).map_or(label, |pair| pair.1);
    is_color_name(hue) || (label.len() == 1 && label.starts_with(is_color_initial))
}

pub(super) fn is_color_header(cell: &str) -> bool {
    lists(COLOR_HEADERS, cell)
}

pub(super) fn is_label_header(cell: &str) -> bool {
    is_color_header(cell) || lists(LABEL_HEADERS, cell)
}

pub(super) fn is_count_header(cell: &str) -> bool {
    lists(COUNT_HEADERS, cell)
}

pub(super) fn is_index_header(cell: &str) -> bool {
    lists(INDEX_HEADERS, cell)
}

pub(super) fn is_total(label: &str) -> bool {
    lists(TOTALS, label.trim_end_matches(':'))
}

pub(super) fn is_conjunction(word: &str) -> bool {
    lists("and plus & + / |", word)
}

pub(super) fn is_number_word(word: &str) -> bool {
    lists("one two three four five six seven eight nine ten eleven twelve twenty", word)
}

/// What follows the digits in `10k` or `2 million`.
pub(super) fn is_multiplier(word: &str) -> bool {
    lists("k m % hundred thousand million dozen", word)
}

pub(super) fn is_capacity(label: &str) -> bool {
    lists("capacity limit", label.rsplit(' ').next().unwrap_or(label))
}
