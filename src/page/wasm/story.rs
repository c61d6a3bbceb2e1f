//! Bindings for the proof of optimality and for the operation counts.

use std::hint::black_box;

use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::recording::Recording;
use super::values::{Thrown, from_js, to_js};
use crate::page::classroom::proof::{self, Bound};
use crate::page::classroom::work::{Work, resampled};
use crate::page::view::contents::{Contents, Portion};
use crate::{Run, pack};

/// A handle, so that an attempt of a million items is not copied to JavaScript.
#[wasm_bindgen]
pub struct Attempt(proof::Attempt);

/// A larger or smaller problem with the same proportions of colors.
#[wasm_bindgen]
pub struct Sample(Run);

#[wasm_bindgen]
impl Recording {
    pub fn attempt(&self, bound: Ts<Bound>) -> Thrown<Attempt> {
        Ok(Attempt(proof::Attempt::new(&self.run, from_js(&bound)?)))
    }

    #[wasm_bindgen(js_name = attemptContents)]
    pub fn attempt_contents(&self, attempt: &Attempt, part: Ts<Portion>) -> Thrown<Ts<Contents>> {
        to_js(&Contents::of_attempt(&self.run, &attempt.0, &from_js(&part)?))
    }

    pub fn sample(&self, count: usize) -> Sample {
        Sample(Run::record(resampled(self.run.items(), count), self.run.capacity()))
    }
}

#[wasm_bindgen]
impl Attempt {
    pub fn sizes(&self) -> Vec<usize> {
        self.0.bins.iter().map(Vec::len).collect()
    }
}

#[wasm_bindgen]
impl Sample {
    pub fn work(&self) -> Thrown<Ts<Work>> {
        to_js(&Work::of(&self.0))
    }

    /// Packs the items again, for the caller to time.
    pub fn solve(&self) {
        black_box(pack(self.0.items(), self.0.capacity()));
    }
}
