//! JavaScript's values and errors, to and from the crate's.

use js_sys::{JsString, Reflect, Uint8Array};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use crate::{
    Capacity, Cause, Items, MAX_ITEMS, MAX_TEXT_BYTES, ParseError, Parsed, Reading, Settings,
    parse_with,
};

/// What JavaScript gets, or the `Error` it catches.
pub type Thrown<T> = Result<T, JsValue>;

pub fn error(message: impl ToString) -> JsValue {
    js_sys::Error::new(&message.to_string()).into()
}

impl From<ParseError> for JsValue {
    fn from(refusal: ParseError) -> Self {
        let error = error(&refusal);
        if let Some(place) = refusal.place {
            // Setting a property on a new Error cannot fail.
            _ = Reflect::set(&error, &"line".into(), &place.line.into());
            _ = Reflect::set(&error, &"column".into(), &place.column.into());
        }
        if let Cause::UnclearColumn(columns) | Cause::NoSuchColumn(_, columns) = &refusal.cause {
            let columns = serde_wasm_bindgen::to_value(columns).unwrap_or_default();
            _ = Reflect::set(&error, &"columns".into(), &columns);
        }
        error
    }
}

pub fn to_js<T: Tsify + Serialize>(value: &T) -> Thrown<Ts<T>> {
    Ts::from_rust(value).map_err(error)
}

pub fn from_js<T: Tsify<JsType: Clone> + DeserializeOwned>(value: &Ts<T>) -> Thrown<T> {
    value.to_rust().map_err(error)
}

#[wasm_bindgen]
extern "C" {
    type TextEncoder;
    type Progress;

    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;
    #[wasm_bindgen(method, js_name = encodeInto)]
    fn encode_into(this: &TextEncoder, text: &JsString, bytes: &mut [u8]) -> Progress;
    #[wasm_bindgen(method, getter)]
    fn read(this: &Progress) -> usize;
    #[wasm_bindgen(method, getter)]
    fn written(this: &Progress) -> usize;
}

/// Copies the text into wasm memory, unless it is too large. wasm-bindgen's own copy is slower, and
/// would take a text of any size, which matters because wasm memory never shrinks.
pub fn text(text: &JsString) -> Thrown<String> {
    if !text.is_string() {
        return Err(error("The items must be given as text."));
    }
    let units = text.length() as usize;
    check_file_size(units as f64)?;
    // ASCII needs one byte for each UTF-16 unit, so that is tried first. Other text needs up to three.
    for room in [units, MAX_TEXT_BYTES.min(3 * units)] {
        let mut bytes = vec![0; room];
        let progress = TextEncoder::new().encode_into(text, &mut bytes);
        if progress.read() == units {
            bytes.truncate(progress.written());
            return String::from_utf8(bytes).map_err(error);
        }
    }
    Err(ParseError::from(Cause::TooMuchText).into())
}

/// [`Settings`] as JavaScript names them. Whichever is left out is guessed.
#[derive(Deserialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct TextSettings {
    #[tsify(optional, type = "string | undefined")]
    read_as: Option<String>,
    #[tsify(optional, type = "string | undefined")]
    column: Option<String>,
    #[tsify(optional, type = "string | undefined")]
    delimiter: Option<String>,
    #[tsify(optional, type = "boolean | undefined")]
    header: Option<bool>,
}

pub fn settings(given: &Ts<TextSettings>) -> Thrown<Settings> {
    let TextSettings { read_as, column, delimiter, header } = from_js(given)?;
    Ok(Settings { reading: reading(read_as)?, delimiter, header, column })
}

pub fn parsed(text: &JsString, given: &Ts<TextSettings>) -> Thrown<Parsed> {
    let settings = settings(given)?;
    Ok(parse_with(&self::text(text)?, &settings)?)
}

/// Items whose colors JavaScript has told apart and numbered.
pub fn numbered(colors: &[u32]) -> Thrown<Items> {
    Items::from_labels(colors).map_err(error)
}

/// Where JavaScript may stop taking values from an iterator that could be endless.
#[wasm_bindgen(js_name = maxItems)]
pub fn max_items() -> usize {
    MAX_ITEMS
}

/// A number, or the word `none`, in the form it was typed.
pub fn capacity(typed: &str) -> Thrown<Capacity> {
    typed.parse().map_err(error)
}

/// The number in a capacity, whatever digits it is typed in. Nothing for `none` or a refusal.
#[wasm_bindgen(js_name = capacityNumber)]
pub fn capacity_number(typed: &str) -> Option<f64> {
    Some(typed.parse::<Capacity>().ok()?.limit()? as f64)
}

pub fn reading(name: Option<String>) -> Thrown<Option<Reading>> {
    let Some(name) = name else { return Ok(None) };
    [Reading::Letters, Reading::Names, Reading::Counts]
        .into_iter()
        .find(|reading| reading.to_string() == name)
        .map(Some)
        .ok_or_else(|| {
            error(format!("The reading must be letters, names or counts, not “{name}”."))
        })
}

/// Refuses a file by its size, so that nobody has to load it first.
#[wasm_bindgen(js_name = checkFileSize)]
pub fn check_file_size(bytes: f64) -> Thrown<()> {
    if bytes > MAX_TEXT_BYTES as f64 {
        Err(ParseError::from(Cause::TooMuchText).into())
    } else {
        Ok(())
    }
}

/// The text in a file.
#[wasm_bindgen]
pub fn decode(bytes: &Uint8Array) -> Thrown<String> {
    check_file_size(bytes.length().into())?;
    Ok(crate::decode(&bytes.to_vec())?.into_owned())
}
