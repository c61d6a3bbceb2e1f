// A story as one SVG that plays by CSS alone, so that it works in an <img> too.

import { range, sum } from "../math.js";
import type { Shape } from "../picture/draw/shapes.js";
import { shapeSvg, svgAround, svgFile, transform } from "../picture/draw/svg.js";
import { endOf } from "../picture/flight-schedule.js";
import { type Piece, pieceAt, spansOf } from "../picture/transition.js";
import type { Problem } from "../problem/problem.js";
import type { Beat } from "../story/beat.js";
import { svg } from "../ui/html.js";
import { PRODUCT } from "../words/controls.js";
import { plain } from "../words/sentence.js";
import { type Scene, scenesOf } from "./scenes.js";
import { SLIDE } from "./slide.js";

/** The straight stretches that a flight is made of. */
const TWEENS = 14;

/** One look of one sprite, and what it does in each scene that it is in. */
interface Track {
  shapes: Shape[];
  /** Higher is in front. */
  layer: number;
  pieces: Map<number, Piece>;
}

function styleAt(piece: Piece, ms: number): string {
  const { opacity, ...pose } = pieceAt(piece, ms);
  return `opacity:${Number(opacity.toFixed(2))};transform:${transform(pose, "px")}`;
}

/** The moments between which a piece changes evenly. */
function momentsOf(piece: Piece): number[] {
  const { flight } = piece;
  const tweens = flight
    ? range(TWEENS).map((at) => flight.delay + (flight.duration * at) / TWEENS)
    : [];
  const ends = spansOf(piece).flatMap((span) => [span.delay, endOf(span)]);
  return [...new Set([0, ...tweens, ...ends])].sort((a, b) => a - b);
}

function tracksOf(scenes: Scene[]): Track[] {
  const tracks: Track[] = [];
  const latest = new Map<string, Track>();
  for (const [at, { figure, pieces }] of scenes.entries()) {
    // What fades from one place to another is in both at once, so it goes on in a new track.
    for (const piece of pieces.toSorted((a, b) => Number(!a.fadeOut) - Number(!b.fadeOut))) {
      const { sprite, shapes } = piece;
      const look = sprite.key + JSON.stringify(shapes);
      let track = latest.get(look);
      if (!track || track.pieces.has(at)) {
        const isMark = shapes[0] === sprite.shapes[sprite.bodyLength ?? 0];
        const layer = Number(isMark) + (figure.backdrop.includes(sprite) ? 0 : 2);
        track = { shapes, layer, pieces: new Map() };
        tracks.push(track);
        latest.set(look, track);
      }
      track.pieces.set(at, piece);
    }
  }
  return tracks.sort((a, b) => a.layer - b.layer);
}

export function animatedSvg(problem: Problem, beats: Beat[]): string {
  const scenes = scenesOf(problem, beats);
  const tracks = tracksOf(scenes);
  const times = scenes.map(({ ms }) => ms);
  const length = sum(times);

  /** A look is held from keyframe to keyframe, except while it changes. */
  function keyframes({ pieces }: Track): string {
    const frames = [...pieces].flatMap(([at, piece]) => {
      const moments = momentsOf(piece);
      if (moments.length === 1 && pieces.has(at - 1)) return [];
      return moments.map((ms, index) => {
        const share = ((sum(times.slice(0, at)) + ms) / length) * 100;
        const easing = index < moments.length - 1 ? ";animation-timing-function:linear" : "";
        return `${share.toFixed(4)}%{${styleAt(piece, ms)}${easing}}`;
      });
    });
    return frames.join("");
  }

  const style = tracks.map((track, id) => `@keyframes a${id}{${keyframes(track)}}`).join("\n");
  // Where nothing animates, the attributes show the first beat.
  const groups = tracks.map(({ shapes, pieces }, id) => {
    const [opening] = pieces.values();
    return svg`<g
      opacity=${Number(pieces.has(0))} transform=${opening && transform(opening.sprite)}
      style="animation:a${id} ${Math.round(length)}ms step-end infinite"
    >${shapes.map(shapeSvg)}</g>`;
  });
  const told = beats.flatMap(({ caption }, at) => [
    plain(caption),
    ...(scenes[at]?.figure.description ?? []),
  ]);
  const file = svgFile(svgAround(SLIDE, groups), PRODUCT, told);
  return file.replace("</desc>", () => `</desc><style>${style}</style>`);
}
