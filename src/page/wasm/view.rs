//! A recording's numbers and contents, as the page asks for them.

use tsify::Ts;
use wasm_bindgen::Clamped;
use wasm_bindgen::prelude::*;
use web_sys::{CanvasRenderingContext2d, ImageData};

use super::recording::Recording;
use super::values::{Thrown, from_js, to_js};
use crate::page::view::contents::{Contents, Portion};
use crate::page::view::overview::Overview;
use crate::page::view::summary::{self, Moment, Summary};

#[wasm_bindgen]
impl Recording {
    pub fn summary(&self) -> Thrown<Ts<Summary>> {
        to_js(&Summary::of(&self.run))
    }

    pub fn moment(&self, step: usize) -> Thrown<Ts<Moment>> {
        to_js(&Moment::of(&self.run, &self.frame(step)?))
    }

    pub fn contents(&self, step: usize, portion: Ts<Portion>) -> Thrown<Ts<Contents>> {
        let frame = self.frame(step)?;
        let portion = from_js(&portion)?;
        to_js(&Contents::of_frame(&self.run, &frame, &self.places, &portion))
    }

    pub fn peaks(&self) -> Vec<usize> {
        summary::peaks(&self.run)
    }

    #[wasm_bindgen(js_name = paintOverview)]
    pub fn paint_overview(
        &self,
        step: usize,
        context: &CanvasRenderingContext2d,
        overview: Ts<Overview>,
        palette: &[u8],
    ) -> Thrown<()> {
        let overview = from_js(&overview)?;
        let pixels = overview.pixels(&self.run, &self.frame(step)?, &self.places, palette);
        let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), overview.width as u32)?;
        context.put_image_data(&image, 0.0, 0.0)
    }
}
