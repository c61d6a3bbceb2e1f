// A story as a GIF, which slide programs play.
import { applyPalette, GIFEncoder, quantize } from "gifenc";
import { range } from "../math.js";
import { type Figure, type Sprite, TONES } from "../picture/draw/shapes.js";
import { WORK_PAINTS } from "../picture/draw/square.js";
import { landingTime } from "../picture/flight-plan.js";
import type { Problem } from "../problem/problem.js";
import { channels } from "../problem/swatches.js";
import type { Beat } from "../story/beat.js";
import { rasterize } from "./raster.js";
import { poseAfter, type Scene, scenesOf } from "./scenes.js";
import { SLIDE } from "./slide.js";

const FRAME_MS = 70;
/** The index of pixels that keep what the frame before had, which is what keeps the file small. */
const UNCHANGED = 255;
const KEEP_PREVIOUS = 1;

function inFlight({ figure, flights }: Scene, ms: number): Figure {
  const isFlying = (sprite: Sprite): boolean => flights.has(sprite.key);
  const moved = (sprite: Sprite): Sprite => {
    const flight = flights.get(sprite.key);
    return flight ? { ...sprite, ...poseAfter(flight, ms) } : sprite;
  };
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

export async function gif(
  problem: Problem,
  beats: Beat[],
  progress: (share: number) => void,
): Promise<Blob> {
  const scenes = scenesOf(problem, beats);
  const fills = problem.swatches.slice(0, 100).map(({ fill }) => fill);
  const exact = [...Object.values(TONES), ...WORK_PAINTS, ...fills].map(channels);
  // A beat with every item and a mark on it, for the blends at the edges of shapes.
  const busiest = (scenes[beats.findIndex(({ topic }) => topic === "optimal")] ??
    scenes[0]) as Scene;
  const colors = [...exact, ...quantize(await pixelsOf(busiest.figure), UNCHANGED - exact.length)];
  const palette = range(UNCHANGED + 1).map((index) => colors[index] ?? [0, 0, 0]);

  const encoder = GIFEncoder();
  let previous: Uint8Array | undefined;
  for (const [at, scene] of scenes.entries()) {
    progress(at / scenes.length);
    const tweens = Math.floor(landingTime(scene.flights.values()) / FRAME_MS);
    for (const frame of range(tweens + 1)) {
      const indexes = applyPalette(await pixelsOf(inFlight(scene, (frame + 1) * FRAME_MS)), colors);
      const changes = indexes.map((index, pixel) =>
        index === previous?.[pixel] ? UNCHANGED : index,
      );
      encoder.writeFrame(changes, SLIDE.width, SLIDE.height, {
        palette: previous ? undefined : palette,
        delay: frame < tweens ? FRAME_MS : Math.max(FRAME_MS, scene.ms - tweens * FRAME_MS),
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
