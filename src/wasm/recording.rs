//! A recorded run, held in wasm memory for the page to ask about.

use js_sys::JsString;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::values::{self, Thrown, error, to_js};
use crate::view::places::Places;
use crate::{Frame, Parsed, Reading, Run, parse};

#[wasm_bindgen]
pub struct Recording {
    pub(super) run: Run,
    pub(super) places: Places,
    pub(super) reading: Reading,
    skipped: Vec<String>,
}

#[derive(Serialize, Tsify)]
pub struct Understood {
    reading: Reading,
    skipped: Vec<String>,
}

#[wasm_bindgen]
impl Recording {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &JsString, capacity: &str, read_as: Option<String>) -> Thrown<Self> {
        let capacity = values::capacity(capacity)?;
        let Parsed { items, reading, skipped } =
            parse(&values::text(text)?, values::reading(read_as)?)?;
        Ok(Self { run: Run::record(items, capacity), places: Places::default(), reading, skipped })
    }

    pub fn understood(&self) -> Thrown<Ts<Understood>> {
        to_js(&Understood { reading: self.reading, skipped: self.skipped.clone() })
    }
}

impl Recording {
    pub(super) fn frame(&self, step: usize) -> Thrown<Frame<'_>> {
        self.run.frame(step).ok_or_else(|| error(format!("There is no step {step}.")))
    }
}
