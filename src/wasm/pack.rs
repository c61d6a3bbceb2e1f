//! Plain packing: text in, typed arrays out, and nothing left in wasm memory.

use js_sys::{JsString, Uint16Array, Uint32Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::values::{self, Thrown, to_js};
use crate::{Bounds, Reading, parse};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Packed {
    /// The number of bins.
    bin_count: usize,
    /// No packing can have fewer bins than this.
    lower_bound: usize,
    /// The labels, in the order they first appear.
    colors: Vec<String>,
    /// Indexes into `colors`, bin after bin, each bottom to top.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint16Array")]
    items: Uint16Array,
    /// Where each bin starts in `items`, then where the last one ends.
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint32Array")]
    offsets: Uint32Array,
    /// How the text was read.
    reading: Reading,
    /// Titles, headers and totals that were not taken as items.
    skipped: Vec<String>,
}

#[wasm_bindgen]
pub fn pack(text: &JsString, capacity: &str, read_as: Option<String>) -> Thrown<Ts<Packed>> {
    let capacity = values::capacity(capacity)?;
    let parsed = parse(&values::text(text)?, values::reading(read_as)?)?;
    let packing = crate::pack(&parsed.items, capacity);
    to_js(&Packed {
        bin_count: packing.bin_count(),
        lower_bound: Bounds::of(&parsed.items, capacity).best(),
        colors: parsed.items.labels().to_vec(),
        items: packing.items().into(),
        offsets: packing.offsets().into(),
        reading: parsed.reading,
        skipped: parsed.skipped,
    })
}
