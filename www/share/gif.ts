// The whole run as a GIF, which slide programs play.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { type Figure, range, type Sprite, TONES } from "../figure/shapes.js";
import type { Problem } from "../problem/problem.js";
import { channels } from "../problem/swatches.js";
import { film, type Shot } from "./film.js";
import { rasterize } from "./raster.js";
import { SLIDE } from "./slide.js";

const FRAME_MS = 50;
/** The index of pixels that keep what the frame before had, which is what keeps the file small. */
const UNCHANGED = 255;
const KEEP_PREVIOUS = 1;

function inFlight({ figure, pose, flying }: Shot, time: number): Figure {
  const isFlying = (sprite: Sprite): boolean => flying.has(sprite.key);
  const moved = (sprite: Sprite): Sprite => ({ ...sprite, ...pose(sprite, time) });
  const squares = [...figure.bins.flatMap((bin) => bin.squares), ...figure.loose];
  const onTop = [
    ...squares.filter((sprite) => !isFlying(sprite)),
    ...squares.filter(isFlying).map(moved),
  ];
  return { ...figure, backdrop: figure.backdrop.map(moved), bins: [], loose: onTop };
}

async function pixelsOf(figure: Figure): Promise<Uint8ClampedArray> {
  return (await rasterize(figure, 1)).getImageData(0, 0, SLIDE.width, SLIDE.height).data;
}

export async function gif(problem: Problem, progress: (share: number) => void): Promise<Blob> {
  const shots = film(problem);
  const exact = [
    ...Object.values(TONES),
    ...problem.swatches.slice(0, 100).map(({ fill }) => fill),
  ].map(channels);
  // The step with the most on it, for the blends at the edges of shapes.
  const busiest =
    shots.findLast((shot, step) => shot.flightMs > 0 && step < problem.lastStep) ??
    (shots[0] as Shot);
  const colors = [...exact, ...quantize(await pixelsOf(busiest.figure), UNCHANGED - exact.length)];
  const palette = range(UNCHANGED + 1).map((index) => colors[index] ?? [0, 0, 0]);

  const encoder = GIFEncoder();
  let previous: Uint8Array | undefined;
  for (const [step, shot] of shots.entries()) {
    progress(step / shots.length);
    const tweens = Math.floor(shot.flightMs / FRAME_MS);
    for (const frame of range(tweens + 1)) {
      const indexes = applyPalette(
        await pixelsOf(inFlight(shot, (frame + 1) / (tweens + 1))),
        colors,
      );
      const changes = indexes.map((index, at) => (index === previous?.[at] ? UNCHANGED : index));
      encoder.writeFrame(changes, SLIDE.width, SLIDE.height, {
        palette: previous ? undefined : palette,
        delay: frame < tweens ? FRAME_MS : Math.max(FRAME_MS, shot.ms - tweens * FRAME_MS),
        transparent: previous !== undefined,
        transparentIndex: UNCHANGED,
        dispose: KEEP_PREVIOUS,
      });
      previous = indexes;
      // Lets the page draw, and answer keys.
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}
