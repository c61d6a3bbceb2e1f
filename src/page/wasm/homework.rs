//! Bindings for checking a packing, or a program's whole output.

use js_sys::JsString;
use tsify::Ts;
use wasm_bindgen::prelude::*;

use super::recording::Recording;
use super::values::{self, Thrown, to_js};
use crate::Color;
use crate::page::homework::problems;
use crate::page::homework::report::{Report, report};
use crate::page::homework::verdict::{GivenPacking, Judgment, judge};
use crate::page::homework::written::{self, Names};

#[wasm_bindgen]
impl Recording {
    #[wasm_bindgen(js_name = readAnswer)]
    pub fn read_answer(&self, packing: &JsString) -> Thrown<Ts<GivenPacking>> {
        to_js(&written::read(self.run.items(), &values::text(packing)?))
    }

    pub fn check(&self, packing: &JsString) -> Thrown<Ts<Judgment>> {
        self.judged(&written::read(self.run.items(), &values::text(packing)?))
    }

    /// `packed` holds indexes into `labels`, bin after bin, and `sizes` how many each bin has.
    /// With `are_numbered`, the labels already start with this problem's colors, in their order.
    #[wasm_bindgen(js_name = checkBins)]
    pub fn check_bins(
        &self,
        labels: Vec<String>,
        packed: &[u32],
        sizes: &[u32],
        are_numbered: bool,
    ) -> Thrown<Ts<Judgment>> {
        let mut names = Names::of(self.run.items());
        let mut colors = packed.iter().map(|&at| match are_numbered {
            true => at as Color,
            false => names.color(&labels[at as usize]),
        });
        let bins =
            sizes.iter().map(|&size| colors.by_ref().take(size as usize).collect()).collect();
        self.judged(&GivenPacking {
            bins,
            labels: if are_numbered { labels } else { names.labels },
        })
    }

    fn judged(&self, packing: &GivenPacking) -> Thrown<Ts<Judgment>> {
        to_js(&judge(self.run.items(), self.run.capacity(), packing))
    }
}

#[wasm_bindgen(js_name = testProblems)]
pub fn test_problems() -> String {
    problems::TEXT.to_owned()
}

#[wasm_bindgen(js_name = checkOutput)]
pub fn check_output(output: &JsString) -> Thrown<Ts<Report>> {
    to_js(&report(&values::text(output)?))
}
