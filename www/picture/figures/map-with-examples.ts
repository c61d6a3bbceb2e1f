// The map on the stage. Where there is room, a result from each region stands beside it.
import { type Problem, solve } from "../../problem/problem.js";
import { exampleIn, MAP } from "../../words/map.js";
import { box, fixed, LEADING, sprites, text, textWidth } from "../draw/shapes.js";
import { areaOf, inset, noteFont, type Rect, splitLeft } from "../layout/geometry.js";
import { type MapFigure, mapFigure, toneOf } from "./map.js";
import { mapExtent } from "./map-grid.js";
import { thumbnailFigure, thumbnailOf } from "./thumbnail.js";
import type { Viewport } from "./viewport.js";

/** In ems: the least and the most width for the examples, and the least height for each. */
const EXAMPLES = { least: 21, most: 28, lowest: 5 };
/** In ems. On a smaller map the regions' labels would run into each other. */
const LEAST_SIDE = 19;

export function mapWithExamples(
  problem: Problem,
  viewport: Viewport,
  extent = mapExtent(problem),
): MapFigure {
  const whole = areaOf(viewport);
  const font = noteFont(viewport);
  const spare = whole.width - whole.height - font;
  const hasRoom = spare >= font * EXAMPLES.least && whole.height >= 3 * font * EXAMPLES.lowest;
  if (!hasRoom)
    return mapFigure(
      problem,
      viewport,
      whole,
      extent,
      Math.min(font, Math.min(whole.width, whole.height) / LEAST_SIDE),
    );

  const width = Math.min(spare, font * EXAMPLES.most);
  const block = { ...whole, x: whole.x + (spare - width) / 2, width: whole.height + font + width };
  const [square, rest] = splitLeft(block, whole.height);
  const figure = mapFigure(problem, viewport, square, extent, font);
  const { plot, regions } = figure;
  const height = (plot.height + font / 2) / regions.length;
  for (const [at, region] of regions.toReversed().entries()) {
    const card: Rect = {
      x: rest.x + font,
      y: plot.y + at * height,
      width,
      height: height - font / 2,
    };
    const example = solve(exampleIn(region));
    const words = MAP.example(region, example);
    const inside = inset(card, font * 0.6);
    const wordsWidth = Math.max(...words.map((one) => textWidth(one, font)));
    const [label, room] = splitLeft(inside, wordsWidth + font / 2);
    const picture = thumbnailFigure(thumbnailOf(example, example.lastStep, ""), room);
    example.recording.free();
    const middle = label.y + label.height / 2;
    const corner = { x: room.x + room.width - picture.width, y: middle - picture.height / 2 };
    figure.backdrop.push(
      fixed(`example-${at}`, [
        box(card, font / 2, { fill: toneOf(region) }),
        ...words.map((one, row) =>
          text([label.x, middle + (row - 1) * font * LEADING * 1.1], one, font, "ink", {
            anchor: "start",
            bold: row === 0,
          }),
        ),
      ]),
      ...sprites(picture).map((sprite) => ({
        ...sprite,
        key: `example-${at}-bins`,
        x: sprite.x + corner.x,
        y: sprite.y + corner.y,
      })),
    );
    figure.description.push(`${words[0]} ${words[1]}, as with ${words[2]}.`);
  }
  return figure;
}
