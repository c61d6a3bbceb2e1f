//! The boundary with JavaScript. It converts values and decides nothing.

mod arguments;
mod exercises;
mod overview;
mod pack;
mod picture;
mod recording;
mod summary;
mod values;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}
