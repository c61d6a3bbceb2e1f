//! A whole packing in one strip of pixels, however many bins it has.

use wasm_bindgen::Clamped;
use web_sys::{CanvasRenderingContext2d, ImageData};

use super::values::Thrown;
use crate::{Color, Frame, Run};

/// Neighboring bins blended into one pixel column. With one alone, the strip would shimmer.
const SAMPLES: usize = 6;

/// Bins run left to right and slots bottom to top. Where there are columns to spare, a bin too
/// tall for the strip is folded into several, as on the stage.
pub struct Overview {
    pub width: usize,
    pub height: usize,
    pub bins: usize,
    pub tallest: usize,
}

impl Overview {
    /// The place of the bin, and the slot in it, at a pixel. `y` counts from the bottom.
    pub fn locate(&self, x: usize, y: usize) -> (usize, usize) {
        let (place, bottom, slots_a_pixel) = self.column(x);
        (place, (bottom + y as f64 * slots_a_pixel) as usize)
    }

    /// A pixel column's bin, its lowest slot, and how many slots each pixel stands for.
    fn column(&self, x: usize) -> (usize, f64, f64) {
        let spare_columns = self.width / self.bins.max(1);
        let folds = spare_columns.clamp(1, self.tallest.div_ceil(self.height).max(1));
        let column = (x as u64 * (self.bins * folds) as u64 / self.width as u64) as usize;
        let slots_a_fold = self.tallest as f64 / folds as f64;
        (column / folds, (column % folds) as f64 * slots_a_fold, slots_a_fold / self.height as f64)
    }

    /// `palette` has red, green and blue for each color. `id_at` gives the bin at a place.
    pub fn paint(
        &self,
        context: &CanvasRenderingContext2d,
        (run, frame): (&Run, &Frame),
        palette: &[u8],
        id_at: impl Fn(usize) -> usize,
    ) -> Thrown<()> {
        let mut pixels = vec![0; self.width * self.height * 4];
        let samples = (self.bins / self.width).clamp(1, SAMPLES);
        let mut sums = vec![[0; 4]; self.height];
        for x in 0..self.width {
            sums.fill([0; 4]);
            let (first, bottom, slots_a_pixel) = self.column(x);
            for id in (first..self.bins).take(samples).map(&id_at) {
                let (bin, uncut) = (frame.bin(id), uncut_part(run, frame, id));
                for (y, sum) in sums.iter_mut().enumerate() {
                    let slot = (bottom + y as f64 * slots_a_pixel) as usize;
                    let in_row = || uncut.get(slot).map(|&color| (color, 110));
                    let Some((color, alpha)) = bin.color(slot).map(|c| (c, 255)).or_else(in_row)
                    else {
                        break;
                    };
                    let rgb = &palette[3 * usize::from(color)..][..3];
                    (0..3).for_each(|channel| sum[channel] += usize::from(rgb[channel]) * alpha);
                    sum[3] += alpha;
                }
            }
            for (y, &[red, green, blue, alpha]) in sums.iter().enumerate().filter(|(_, s)| s[3] > 0)
            {
                let pixel = [red / alpha, green / alpha, blue / alpha, alpha / samples];
                let start = ((self.height - 1 - y) * self.width + x) * 4;
                pixels[start..start + 4].copy_from_slice(&pixel.map(|channel| channel as u8));
            }
        }
        let image = ImageData::new_with_u8_clamped_array(Clamped(&pixels), self.width as u32)?;
        context.put_image_data(&image, 0.0, 0.0)
    }
}

/// What Split's row holds so far of a bin still to be cut. It is painted faintly in that bin's place.
fn uncut_part<'a>(run: &'a Run, frame: &Frame, bin: usize) -> &'a [Color] {
    let initial = run.initial_packing();
    let row_end = initial.offsets()[frame.opened()] as usize + frame.row().len();
    let span = initial.span(bin);
    let uncut = initial.items().get(span.start..span.end.min(row_end));
    uncut.filter(|_| bin >= frame.opened()).unwrap_or_default()
}
