// A story as a GIF, which slide programs play.
import { GIFEncoder, nearestColorIndex, quantize } from "gifenc";
import { range } from "../math.js";
import { pieceAt } from "../picture/animation/pieces.js";
import { durationOf } from "../picture/animation/transition.js";
import { hexOf, sprites, TONES } from "../picture/draw/shapes.js";
import { hasMoved } from "../picture/layout/path.js";
import type { Problem } from "../problem/problem.js";
import { channels } from "../problem/swatches.js";
import type { Beat } from "../story/beat.js";
import { paint, rasterize } from "./raster.js";
import { type Scene, scenesOf } from "./scenes.js";
import { SLIDE } from "./slide.js";

const FRAME_MS = 50;
/** For the edges of shapes, besides the colors that are drawn. Fewer make a smaller file. */
const BLENDS = 40;
/** A GIF has 256, of which one is kept for pixels that do not change. */
const MOST_DRAWN = 255 - BLENDS;
const KEEP_PREVIOUS = 1;

const pixelsOf = (context: CanvasRenderingContext2D): Uint8ClampedArray =>
  context.getImageData(0, 0, SLIDE.width, SLIDE.height).data;

/** Lets the page draw, and answer keys. Unlike a timer, a message is not delayed in a hidden tab. */
function nextTask(): Promise<unknown> {
  const { port1, port2 } = new MessageChannel();
  port2.postMessage(null);
  return new Promise((resolve) => Object.assign(port1, { onmessage: resolve }));
}

/** What shows at each frame, and for how long. A fade would be most of the file, so it is a cut. */
function framesOf({ transition, ms }: Scene) {
  const moments = range(Math.floor(durationOf(transition) / FRAME_MS) + 1, 1);
  const frames = moments.map((count) =>
    transition.pieces
      .map((piece) => ({ shapes: piece.shapes, pose: pieceAt(piece, count * FRAME_MS) }))
      .filter(({ pose }) => pose.opacity >= 0.5),
  );
  const isRepeat = (at: number): boolean =>
    frames[at]?.length === frames[at - 1]?.length &&
    (frames[at] ?? []).every(({ shapes, pose }, index) => {
      const before = frames[at - 1]?.[index];
      return before?.shapes === shapes && !hasMoved(before.pose, pose);
    });
  const starts = range(frames.length).filter((at) => !isRepeat(at));
  return starts.map((at, index) => ({
    shown: frames[at] ?? [],
    delay: Math.max(FRAME_MS, (starts[index + 1] ?? ms / FRAME_MS) * FRAME_MS - at * FRAME_MS),
  }));
}

/** Fills come first, in case there are too many. Some scenes show other items than the problem's. */
function drawnColors(scenes: Scene[]): string[] {
  const shapes = scenes.flatMap(({ figure }) => sprites(figure).flatMap(({ shapes }) => shapes));
  const fills = shapes.flatMap(({ fill }) => fill ?? []);
  const strokes = shapes.flatMap((shape) => (shape.kind !== "text" && shape.stroke) || []);
  const all = [...Object.values(TONES), ...fills, ...strokes].map(hexOf);
  return [...new Set(all)].slice(0, MOST_DRAWN);
}

export async function gif(
  problem: Problem,
  beats: Beat[],
  progress: (share: number) => void,
): Promise<Blob> {
  const scenes = scenesOf(problem, beats);
  // A picture with every item and a mark on it, for the blends.
  const busiest = scenes.findLast(({ figure }) => figure.bins.length > 0) ?? scenes[0];
  const context = rasterize((busiest as Scene).figure, 1);
  const exact = drawnColors(scenes).map(channels);
  const colors = [...exact, ...quantize(pixelsOf(context), BLENDS)];
  // Pixels of this index keep what the frame before had, which is what keeps the file small.
  const unchanged = colors.length;
  const indexes = new Map<number, number>();
  function indexOf(pixel: number): number {
    const red = pixel & 255;
    const green = (pixel >> 8) & 255;
    const blue = (pixel >> 16) & 255;
    const index = indexes.get(pixel) ?? nearestColorIndex(colors, [red, green, blue]);
    indexes.set(pixel, index);
    return index;
  }

  const encoder = GIFEncoder();
  let previous: Int32Array | undefined;
  for (const [at, scene] of scenes.entries()) {
    progress(at / scenes.length);
    for (const { shown, delay } of framesOf(scene)) {
      for (const { pose, shapes } of shown) paint(context, pose, shapes);
      const pixels = new Int32Array(pixelsOf(context).buffer);
      const changes = new Uint8Array(pixels.length).fill(unchanged);
      for (let pixel = 0; pixel < pixels.length; pixel++) {
        if (pixels[pixel] !== previous?.[pixel]) changes[pixel] = indexOf(pixels[pixel] as number);
      }
      encoder.writeFrame(changes, SLIDE.width, SLIDE.height, {
        palette: previous ? undefined : range(256).map((index) => colors[index] ?? [0, 0, 0]),
        delay,
        transparent: previous !== undefined,
        transparentIndex: unchanged,
        dispose: KEEP_PREVIOUS,
      });
      previous = pixels;
      await nextTask();
    }
  }
  encoder.finish();
  return new Blob([encoder.bytes()], { type: "image/gif" });
}
