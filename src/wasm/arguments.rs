//! Reads the plain objects that the page passes in.
//!
//! `serde::Deserialize` would do it, but its error messages link in float formatting, and the two
//! together are a tenth of the download.

use js_sys::{Array, Reflect};
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;

use super::picture::View;
use super::values::{Thrown, error};
use crate::classroom::board::{Board, Spot};
use crate::classroom::edit::Edit;
use crate::classroom::quiz::Answer;
use crate::{Branch, Color};

pub trait Argument: Sized {
    fn read(value: &JsValue) -> Option<Self>;
}

pub fn from_js<T: Argument + Tsify>(value: &Ts<T>) -> Thrown<T> {
    T::read(&value.js_value()).ok_or_else(|| error("An argument does not have its declared type."))
}

fn field<T: Argument>(object: &JsValue, name: &str) -> Option<T> {
    T::read(&Reflect::get(object, &name.into()).ok()?)
}

macro_rules! numbers {
    ($($number:ty),*) => {$(
        impl Argument for $number {
            fn read(value: &JsValue) -> Option<Self> {
                value.as_f64().map(|number| number as Self)
            }
        }
    )*};
}
numbers!(Color, u32, i32, usize);

impl<T: Argument> Argument for Vec<T> {
    fn read(value: &JsValue) -> Option<Self> {
        value.dyn_ref::<Array>()?.iter().map(|member| T::read(&member)).collect()
    }
}

impl Argument for Branch {
    fn read(value: &JsValue) -> Option<Self> {
        use Branch::*;
        [Empty, OneBin, Spares, Split, Singles, Condense, OddThenSplit, OddWithSpares]
            .into_iter()
            .find(|branch| serde_wasm_bindgen::to_value(branch).is_ok_and(|name| name == *value))
    }
}

impl Argument for View {
    fn read(view: &JsValue) -> Option<Self> {
        Some(Self {
            places: field(view, "places")?,
            slots: field(view, "slots")?,
            from_slot: field(view, "fromSlot"),
            row_slots: field(view, "rowSlots")?,
            row_from: field(view, "rowFrom")?,
            pile_depth: field(view, "pileDepth")?,
            most_piles: field(view, "mostPiles")?,
        })
    }
}

impl Argument for Board {
    fn read(board: &JsValue) -> Option<Self> {
        Some(Self { bins: field(board, "bins")? })
    }
}

impl Argument for Spot {
    fn read(spot: &JsValue) -> Option<Self> {
        field(spot, "tray").map(Self::Tray).or(field(spot, "bin").map(Self::Bin))
    }
}

impl Argument for Edit {
    fn read(edit: &JsValue) -> Option<Self> {
        (*edit == "newColor")
            .then_some(Self::NewColor)
            .or(field(edit, "more").map(Self::More))
            .or(field(edit, "fewer").map(Self::Fewer))
            .or(field(edit, "shuffle").map(Self::Shuffle))
    }
}

impl Argument for Answer {
    fn read(answer: &JsValue) -> Option<Self> {
        let as_move = |bins: Vec<usize>| Some(Self::Move(*bins.first()?, *bins.get(1)?));
        field(answer, "color")
            .map(Self::Color)
            .or(field(answer, "number").map(Self::Number))
            .or(field(answer, "branch").map(Self::Branch))
            .or(field(answer, "bins").map(Self::Bins))
            .or(field(answer, "move").and_then(as_move))
    }
}
