//! A recorded run, held in wasm memory for the page to ask about.

use std::cell::OnceCell;

use js_sys::JsString;
use serde::Serialize;
use tsify::{Ts, Tsify};
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d;

use super::arguments::from_js;
use super::overview::Overview;
use super::picture::{Picture, View};
use super::summary::{self, Moment, Summary};
use super::values::{self, Thrown, error, to_js};
use crate::{Frame, Line, Parsed, Reading, Run, parse};

#[wasm_bindgen]
pub struct Recording {
    pub(super) run: Run,
    pub(super) reading: Reading,
    skipped: Vec<String>,
    tallest: OnceCell<usize>,
    /// The bins that Condense does not empty.
    kept: OnceCell<Vec<u32>>,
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
        let run = Run::record(items, capacity);
        Ok(Self { run, reading, skipped, tallest: OnceCell::new(), kept: OnceCell::new() })
    }

    pub fn understood(&self) -> Thrown<Ts<Understood>> {
        to_js(&Understood { reading: self.reading, skipped: self.skipped.clone() })
    }

    pub fn summary(&self) -> Thrown<Ts<Summary>> {
        to_js(&Summary::of(&self.run))
    }

    pub fn moment(&self, step: usize) -> Thrown<Ts<Moment>> {
        to_js(&Moment::of(&self.run, &self.frame(step)?))
    }

    pub fn picture(&self, step: usize, view: Ts<View>) -> Thrown<Ts<Picture>> {
        let frame = self.frame(step)?;
        to_js(&Picture::of_frame(&self.run, &frame, &from_js(&view)?, self.id_at(frame)))
    }

    /// The most items that each bin ever holds. O(bins × log n).
    pub fn peaks(&self) -> Thrown<Vec<usize>> {
        let result = self.frame(self.run.step_count() - 1)?;
        let initial = self.run.initial_packing().bins().enumerate();
        Ok(initial.map(|(bin, items)| items.len().max(result.bin(bin).len())).collect())
    }

    #[wasm_bindgen(js_name = paintOverview)]
    pub fn paint_overview(
        &self,
        step: usize,
        context: &CanvasRenderingContext2d,
        size: &[usize],
        palette: &[u8],
    ) -> Thrown<()> {
        let frame = self.frame(step)?;
        self.overview(frame, size).paint(context, (&self.run, &frame), palette, self.id_at(frame))
    }

    /// The place and the slot at a pixel of the overview, with `y` from the bottom.
    #[wasm_bindgen(js_name = locateInOverview)]
    pub fn locate_in_overview(
        &self,
        step: usize,
        size: &[usize],
        x: usize,
        y: usize,
    ) -> Thrown<Vec<usize>> {
        let (place, slot) = self.overview(self.frame(step)?, size).locate(x, y);
        Ok(vec![place, slot])
    }
}

impl Recording {
    pub(super) fn frame(&self, step: usize) -> Thrown<Frame<'_>> {
        self.run.frame(step).ok_or_else(|| error(format!("There is no step {step}.")))
    }

    /// Bins keep their places until the closing step moves them together.
    fn id_at(&self, frame: Frame<'_>) -> impl Fn(usize) -> usize {
        let find_kept = || {
            (0..frame.opened() as u32).filter(|&bin| !frame.bin(bin as usize).is_empty()).collect()
        };
        let has_gaps = frame.line() == Line::Done && frame.bin_count() < frame.opened();
        let kept = has_gaps.then(|| self.kept.get_or_init(find_kept));
        move |place| {
            kept.map_or(place, |kept| kept.get(place).map_or(usize::MAX, |&id| id as usize))
        }
    }

    fn overview(&self, frame: Frame, size: &[usize]) -> Overview {
        let packing = match frame.line() {
            Line::Done => self.run.packing(),
            _ => self.run.initial_packing(),
        };
        let tallest = *self.tallest.get_or_init(|| summary::tallest(&self.run));
        Overview {
            width: size[0].max(1),
            height: size[1].max(1),
            bins: packing.bin_count(),
            tallest,
        }
    }
}
