//! Case and normal form. In wasm, JavaScript lends its tables: ours would swell the download.

pub(super) use tables::{lower, normal_form, upper};

#[cfg(all(feature = "wasm", target_arch = "wasm32"))]
mod tables {
    use js_sys::JsString;

    pub fn lower(text: &str) -> String {
        if text.is_ascii() {
            return text.to_ascii_lowercase();
        }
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
