//! A whole packing in one strip of pixels, however many bins it has.

use serde::Deserialize;
use tsify::Tsify;

use super::places::Places;
use crate::{Color, Frame, Run};

/// How many neighboring bins or slots are blended into one pixel. Taking only one would make the
/// strip flicker from step to step.
const SAMPLES: usize = 6;
/// The opacity, out of 255, of an item that is still in Split's row.
const UNCUT_ALPHA: usize = 110;

/// The strip to paint. Its bins are columns, or rows if `lying` is set.
#[derive(Deserialize, Tsify)]
pub struct Overview {
    pub width: usize,
    pub height: usize,
    pub lying: bool,
    pub bins: usize,
    pub slots: usize,
}

impl Overview {
    /// Red, green, blue and alpha for each pixel. `palette` has the first three for each color.
    pub fn pixels(&self, run: &Run, frame: &Frame, places: &Places, palette: &[u8]) -> Vec<u8> {
        let (across, along) =
            if self.lying { (self.height, self.width) } else { (self.width, self.height) };
        let scaled = |at: usize, to: usize, of: usize| (at as u64 * to as u64 / of as u64) as usize;
        let slots_a_pixel = (self.slots / along.max(1)).clamp(1, SAMPLES);
        let bins_a_pixel = (self.bins / across.max(1)).clamp(1, SAMPLES / slots_a_pixel);

        let mut pixels = vec![0; self.width * self.height * 4];
        let mut sums = vec![[0; 4]; along];
        for line in 0..across {
            sums.fill([0; 4]);
            for place in (scaled(line, self.bins, across)..self.bins).take(bins_a_pixel) {
                let id = places.bin_at(frame, place);
                let bin = frame.bin(id);
                let uncut = uncut_part(run, frame, id);
                let shade = |slot| match bin.color(slot) {
                    Some(color) => Some((color, 255)),
                    None => uncut.get(slot).map(|&color| (color, UNCUT_ALPHA)),
                };
                for (at, sum) in sums.iter_mut().enumerate() {
                    let slots = (scaled(at, self.slots, along)..).take(slots_a_pixel);
                    for (color, alpha) in slots.filter_map(shade) {
                        let rgb = &palette[3 * usize::from(color)..][..3];
                        (0..3).for_each(|part| sum[part] += usize::from(rgb[part]) * alpha);
                        sum[3] += alpha;
                    }
                }
            }
            for (at, &[red, green, blue, alpha]) in sums.iter().enumerate() {
                let (x, y) = if self.lying { (at, line) } else { (line, along - 1 - at) };
                let [red, green, blue] = [red, green, blue].map(|part| part / alpha.max(1));
                let pixel = [red, green, blue, alpha / (bins_a_pixel * slots_a_pixel)];
                pixels[(y * self.width + x) * 4..][..4].copy_from_slice(&pixel.map(|n| n as u8));
            }
        }
        pixels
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
