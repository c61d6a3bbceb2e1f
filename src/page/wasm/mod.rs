//! The boundary with JavaScript. It converts values and decides nothing.

mod coach;
mod exercises;
mod homework;
mod pack;
mod recording;
mod story;
mod values;
mod view;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
