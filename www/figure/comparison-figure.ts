// Two titled packings at one scale. Only the first counts as the stage's bins.
import type { Contents } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { compose, type Drawing, largestSquare } from "./drawing.js";
import { clamp, fixed, line, type Point, type Rect, type Size, sprites, text } from "./shapes.js";
import { arrange, chooseShelving } from "./shelves.js";

export interface Side {
  title: string;
  picture: Contents;
}

/** One above the other is easier to compare, so side by side must gain this much in size. */
const BESIDE_PENALTY = 0.75;

export function comparisonFigure(problem: Problem, first: Side, second: Side, room: Size): Drawing {
  const { width, height } = room;
  const font = clamp(Math.min(width / 46, height / 18), 15, 34);
  const [firstBins, secondBins] = [first.picture.bins.length, second.picture.bins.length];
  const split = width * clamp(firstBins / (firstBins + secondBins), 0.3, 0.5);

  function fit({ title, picture }: Side, x: number, y: number, outer: Size) {
    const area: Rect = {
      x: x + 8,
      y: y + font * 1.9,
      width: outer.width - 16,
      height: outer.height - font * 2.1,
    };
    const peaks = picture.bins.map((bin) => bin.size);
    const demand = {
      peaks,
      limit: problem.limit,
      badges: false,
      leastPitch: 0,
      largestSize: largestSquare(room),
    };
    const shelving = chooseShelving(demand, area);
    const heading = text([x + outer.width / 2, y + font * 1.1], title, font, "ink", { bold: true });
    const draw = (size: number): Drawing => {
      const cells = arrange(demand, { ...shelving, size }, area);
      return compose(problem, room, {
        picture,
        cells,
        look: () => ({}),
        loose: [fixed("title", [heading])],
      });
    };
    return { size: shelving.size, draw };
  }

  function layout(beside: boolean) {
    const [x, y] = beside ? [split, 0] : [0, height / 2];
    const ours = fit(first, 0, 0, { width: x || width, height: y || height });
    const theirs = fit(second, x, y, { width: width - x, height: height - y });
    const divider: Point[] = [[x, y], beside ? [x, height] : [width, y]];
    return { ours, theirs, divider, size: Math.min(ours.size, theirs.size) };
  }

  const [stacked, beside] = [layout(false), layout(true)];
  const { ours, theirs, divider, size } =
    beside.size * BESIDE_PENALTY > stacked.size ? beside : stacked;
  const drawing = ours.draw(size);
  for (const { label: _, ...sprite } of sprites(theirs.draw(size))) {
    drawing.loose.push({ ...sprite, key: `other-${sprite.key}` });
  }
  drawing.backdrop.push(fixed("divider", [line(divider, { stroke: "faint", weight: 1.5 })]));
  return drawing;
}
