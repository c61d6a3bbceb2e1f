//! Plain packing: text or color numbers in, typed arrays out, and nothing left in wasm memory.

use js_sys::{JsString, Object, Uint16Array, Uint32Array};
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::recording::Understood;
use super::values::{self, TextSettings, Thrown, to_js};
use crate::{Bounds, Capacity, Items};

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Packed {
    bin_count: usize,
    lower_bound: usize,
    colors: Vec<String>,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint16Array")]
    items: Uint16Array,
    #[serde(with = "serde_wasm_bindgen::preserve")]
    #[tsify(type = "Uint32Array")]
    offsets: Uint32Array,
}

impl Packed {
    fn of(items: &Items, capacity: Capacity) -> Self {
        let packing = crate::pack(items, capacity);
        Self {
            bin_count: packing.bin_count(),
            lower_bound: Bounds::of(items, capacity).best(),
            colors: items.labels().to_vec(),
            items: packing.items().into(),
            offsets: packing.offsets().into(),
        }
    }
}

#[wasm_bindgen(unchecked_return_type = "Packed & Understood")]
pub fn pack(text: &JsString, capacity: &str, settings: Ts<TextSettings>) -> Thrown<Object> {
    let capacity = values::capacity(capacity)?;
    let parsed = values::parsed(text, &settings)?;
    let understood = Understood::of(&parsed);
    let packed = JsValue::from(to_js(&Packed::of(&parsed.items, capacity))?);
    Ok(Object::assign(&packed.into(), &JsValue::from(to_js(&understood)?).into()))
}

#[wasm_bindgen(js_name = packColors)]
pub fn pack_colors(colors: &[u32], capacity: &str) -> Thrown<Ts<Packed>> {
    to_js(&Packed::of(&values::numbered(colors)?, values::capacity(capacity)?))
}

/// The input position of each packed item. It solves anew, so that `pack` need keep nothing for it.
#[wasm_bindgen]
pub fn order(text: &JsString, capacity: &str, settings: Ts<TextSettings>) -> Thrown<Vec<u32>> {
    order_of(&values::parsed(text, &settings)?.items, capacity)
}

#[wasm_bindgen(js_name = orderColors)]
pub fn order_colors(colors: &[u32], capacity: &str) -> Thrown<Vec<u32>> {
    order_of(&values::numbered(colors)?, capacity)
}

fn order_of(items: &Items, capacity: &str) -> Thrown<Vec<u32>> {
    Ok(crate::pack(items, values::capacity(capacity)?).order(items))
}
