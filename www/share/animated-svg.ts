// A story as one SVG that plays by CSS alone, so that it works in an <img> too.

import { range, sum } from "../math.js";
import {
  IN_THE_AIR,
  momentsOf,
  type Piece,
  pieceAt,
  spansOf,
} from "../picture/animation/pieces.js";
import type { Shape } from "../picture/draw/shapes.js";
import { isItem } from "../picture/draw/square.js";
import { shapeSvg, svgAround, svgFile, transform } from "../picture/draw/svg.js";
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
function keyMoments(piece: Piece): number[] {
  const { flight } = piece;
  const tweens = flight
    ? range(TWEENS).map((at) => flight.delay + (flight.duration * at) / TWEENS)
    : [];
  return [...new Set([0, ...tweens, ...momentsOf(spansOf(piece))])].sort((a, b) => a - b);
}

function tracksOf(scenes: Scene[]): Track[] {
  const tracks: Track[] = [];
  const latest = new Map<string, Track>();
  for (const [at, { transition }] of scenes.entries()) {
    // What is there from the start goes on in its track. A second of the same look needs a new one.
    for (const piece of transition.pieces.toSorted(
      (a, b) => Number(!b.fadeIn) - Number(!a.fadeIn),
    )) {
      const { sprite, shapes } = piece;
      const look = [sprite.key, piece.depth === IN_THE_AIR, JSON.stringify(shapes)].join();
      let track = latest.get(look);
      if (!track || track.pieces.has(at)) {
        const layer =
          piece.depth === IN_THE_AIR ? 4 : Number(!piece.isBody) + (isItem(sprite) ? 2 : 0);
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
      const moments = keyMoments(piece);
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
  const told = scenes.flatMap(({ caption, figure }) => [plain(caption), ...figure.description]);
  const file = svgFile(svgAround(SLIDE, groups), PRODUCT, told);
  return file.replace("</desc>", () => `</desc><style>${style}</style>`);
}
