// The whole run as one SVG that plays by CSS alone, so that it works in an <img> too.
import { svg } from "lit-html";
import { range, type Shape, type Sprite, sprites } from "../figure/shapes.js";
import { shapeSvg, svgAround, svgFile, transform } from "../figure/svg.js";
import type { Problem } from "../problem/problem.js";
import { film } from "./film.js";
import { SLIDE } from "./slide.js";

const TWEENS = 12;

/** One look of one sprite, and the shots that it is in. */
interface Actor {
  shapes: Shape[];
  isBackdrop: boolean;
  appearances: Map<number, Sprite>;
}

export function animatedSvg(problem: Problem): string {
  const shots = film(problem);
  const actors = new Map<string, Actor>();
  for (const [step, { figure }] of shots.entries()) {
    for (const sprite of sprites(figure)) {
      const look = sprite.key + JSON.stringify(sprite.shapes);
      const actor = actors.get(look) ?? {
        shapes: sprite.shapes,
        isBackdrop: figure.backdrop.includes(sprite),
        appearances: new Map(),
      };
      actors.set(look, actor);
      actor.appearances.set(step, sprite);
    }
  }

  const starts = shots.map((_, step) => shots.slice(0, step).reduce((sum, { ms }) => sum + ms, 0));
  const length = shots.reduce((sum, { ms }) => sum + ms, 0);
  const at = (ms: number, rule: string): string => `${((ms / length) * 100).toFixed(4)}%{${rule}}`;

  /** Poses are held from keyframe to keyframe, except during a flight. */
  function keyframes({ appearances }: Actor): string {
    const frames = shots.flatMap((shot, step) => {
      const [sprite, start] = [appearances.get(step), starts[step] ?? 0];
      if (!sprite) return step === 0 || appearances.has(step - 1) ? at(start, "opacity:0") : [];
      const pose = (time: number): string =>
        `opacity:1;transform:${transform(shot.pose(sprite, time), "px")}`;
      if (!shot.flying.has(sprite.key)) return appearances.has(step - 1) ? [] : at(start, pose(1));
      const tweens = range(TWEENS).map((tween) =>
        at(
          start + (shot.flightMs * tween) / TWEENS,
          `${pose(tween / TWEENS)};animation-timing-function:linear`,
        ),
      );
      return [...tweens, at(start + shot.flightMs, pose(1))];
    });
    return frames.join("");
  }

  const cast = [...actors.values()].sort((a, b) => Number(b.isBackdrop) - Number(a.isBackdrop));
  const style = cast.map((actor, id) => `@keyframes a${id}{${keyframes(actor)}}`).join("\n");
  // Where nothing animates, the attributes show the first step.
  const groups = cast.map(({ shapes, appearances }, id) => {
    const [opening] = appearances.values();
    return svg`<g opacity=${Number(appearances.has(0))} transform=${opening && transform(opening)} style="animation:a${id} ${Math.round(length)}ms step-end infinite">${shapes.map(shapeSvg)}</g>`;
  });
  return svgFile(svgAround(SLIDE, groups)).replace(">", () => `><style>${style}</style>`);
}
