//! Case, normal form and what a person sees as one character. In wasm, JavaScript lends its
//! tables: ours would swell the download.

pub use tables::{normal_form, upper};

pub fn lower(text: &str) -> String {
    if text.is_ascii() { text.to_ascii_lowercase() } else { tables::lower(text) }
}

/// Whether the text is one character as a person sees it. No such character is very long.
pub fn is_one_letter(text: &str) -> bool {
    const MOST_BYTES: usize = 128;
    text.chars().nth(1).is_none()
        || (text.len() <= MOST_BYTES && !text.is_ascii() && tables::is_one_grapheme(text))
}

#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
mod tables {
    use js_sys::JsString;
    use wasm_bindgen::prelude::*;

    #[wasm_bindgen(js_namespace = Intl)]
    extern "C" {
        type Segmenter;
        type Segments;
        type Segment;

        #[wasm_bindgen(constructor)]
        fn new() -> Segmenter;
        #[wasm_bindgen(method)]
        fn segment(this: &Segmenter, text: &str) -> Segments;
        #[wasm_bindgen(method)]
        fn containing(this: &Segments, index: usize) -> Segment;
        #[wasm_bindgen(method, getter)]
        fn index(this: &Segment) -> usize;
    }

    pub fn is_one_grapheme(text: &str) -> bool {
        thread_local!(static SEGMENTER: Segmenter = Segmenter::new());
        let last = text.encode_utf16().count() - 1;
        SEGMENTER.with(|segmenter| segmenter.segment(text).containing(last).index() == 0)
    }

    pub fn lower(text: &str) -> String {
        JsString::from(text).to_lower_case().into()
    }

    pub fn upper(text: &str) -> String {
        JsString::from(text).to_upper_case().into()
    }

    pub fn normal_form(text: &str) -> String {
        JsString::from(text).normalize("NFC").into()
    }
}

#[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
mod tables {
    use unicode_normalization::UnicodeNormalization;
    use unicode_segmentation::UnicodeSegmentation;

    pub fn is_one_grapheme(text: &str) -> bool {
        text.graphemes(true).nth(1).is_none()
    }

    pub fn lower(text: &str) -> String {
        text.to_lowercase()
    }

    pub fn upper(text: &str) -> String {
        text.to_uppercase()
    }

    pub fn normal_form(text: &str) -> String {
        text.nfc().collect()
    }
}
