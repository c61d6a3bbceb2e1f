// A story as one SVG that plays by CSS alone, so that it works in an <img> too.

import { range, sum } from "../math.js";
import { type Shape, type Sprite, sprites } from "../picture/draw/shapes.js";
import { shapeSvg, svgAround, svgFile, transform } from "../picture/draw/svg.js";
import type { Pose } from "../picture/layout/geometry.js";
import { hasMoved } from "../picture/layout/path.js";
import type { Problem } from "../problem/problem.js";
import type { Beat } from "../story/beat.js";
import { svg } from "../ui/html.js";
import { poseAfter, scenesOf } from "./scenes.js";
import { SLIDE } from "./slide.js";

const TWEENS = 12;

/** One look of one sprite, and the scenes that it is in. */
interface Track {
  shapes: Shape[];
  /** Higher is in front. */
  layer: number;
  appearances: Map<number, Sprite>;
}

export function animatedSvg(problem: Problem, beats: Beat[]): string {
  const scenes = scenesOf(problem, beats);
  const tracks = new Map<string, Track>();
  for (const [at, { figure }] of scenes.entries()) {
    for (const [index, sprite] of sprites(figure).entries()) {
      const look = sprite.key + JSON.stringify(sprite.shapes);
      const isBackdrop = index < figure.backdrop.length;
      const layer = isBackdrop ? Number(!/^(ground|bin-)/.test(sprite.key)) : 2;
      const track = tracks.get(look) ?? { shapes: sprite.shapes, layer, appearances: new Map() };
      tracks.set(look, track);
      track.appearances.set(at, sprite);
    }
  }

  const times = scenes.map(({ ms }) => ms);
  const length = sum(times);
  const frame = (ms: number, rule: string): string =>
    `${((ms / length) * 100).toFixed(4)}%{${rule}}`;
  const shown = (pose: Pose): string => `opacity:1;transform:${transform(pose, "px")}`;

  /** Poses are held from keyframe to keyframe, except during a flight. */
  function keyframes({ appearances }: Track): string {
    const frames = scenes.flatMap(({ flights }, at) => {
      const [sprite, before] = [appearances.get(at), appearances.get(at - 1)];
      const start = sum(times.slice(0, at));
      if (!sprite) return at === 0 || before ? frame(start, "opacity:0") : [];
      const flight = flights.get(sprite.key);
      if (!flight) return before && !hasMoved(before, sprite) ? [] : frame(start, shown(sprite));
      const tweens = range(TWEENS).map((tween) => {
        const ms = flight.delay + (flight.duration * tween) / TWEENS;
        return frame(
          start + ms,
          `${shown(poseAfter(flight, ms))};animation-timing-function:linear`,
        );
      });
      const waiting = flight.delay > 0 ? [frame(start, shown(poseAfter(flight, 0)))] : [];
      return [...waiting, ...tweens, frame(start + flight.delay + flight.duration, shown(sprite))];
    });
    return frames.join("");
  }

  const layers = [...tracks.values()].sort((a, b) => a.layer - b.layer);
  const style = layers.map((track, id) => `@keyframes a${id}{${keyframes(track)}}`).join("\n");
  // Where nothing animates, the attributes show the first beat.
  const groups = layers.map(({ shapes, appearances }, id) => {
    const [opening] = appearances.values();
    return svg`<g
      opacity=${Number(appearances.has(0))} transform=${opening && transform(opening)}
      style="animation:a${id} ${Math.round(length)}ms step-end infinite"
    >${shapes.map(shapeSvg)}</g>`;
  });
  return svgFile(svgAround(SLIDE, groups)).replace(">", () => `><style>${style}</style>`);
}
