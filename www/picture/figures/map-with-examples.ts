// The map on the stage. Where there is room, a result from each region stands beside it.
import type { Region } from "../../../pkg/colored_bins.js";
import { type Input, type Problem, withSolved } from "../../problem/problem.js";
import { EXAMPLE_OTHERS, exampleIn, exampleWith, MAP } from "../../words/map.js";
import { box, fixed, LEADING, sprites, text, textWidth } from "../draw/shapes.js";
import { areaOf, middleOf, noteFont, type Rect, splitLeft, splitTop } from "../layout/geometry.js";
import { type MapFigure, mapFigure, toneOf } from "./map.js";
import { mapExtent } from "./map-grid.js";
import { thumbnailFigure, thumbnailOf } from "./thumbnail.js";
import type { Viewport } from "./viewport.js";

/** In ems: the least and the most width for the examples, the least height for each, and its words' width. */
const EXAMPLES = { least: 21, most: 32, lowest: 5, words: 13 };
/** In ems: the width of the bar that has an example's region's color. */
const SWATCH = 0.6;
/** In ems. On a smaller map the regions' labels would run into each other. */
const LEAST_SIDE = 19;

/** The rows of a map that has every region in the examples' column, whatever the capacity. */
const EXAMPLE_ROWS = 20;
/** How far up in its region an example lies, if there is room. */
const EXAMPLE_DEPTH = 2;

export interface MapSpec {
  kind: "map";
  extent?: number;
  /** In a lesson, the examples are ones that the class has seen, at whatever capacity that was. */
  isReview?: boolean;
}

/** Each region from the top down, with a problem in it. */
function examplesOf({ recording, input }: Problem, isReview = false): [Region, Input][] {
  const regions = recording.regions(EXAMPLE_ROWS, 1);
  const topOf = (at: number): number => regions[at]?.tops[EXAMPLE_OTHERS.length] ?? 0;
  const onMap = (at: number): Input =>
    exampleWith(Math.min(topOf(at), topOf(at - 1) + EXAMPLE_DEPTH), input.capacity);
  return regions
    .map((one, at): [Region, Input] => [one, isReview ? exampleIn(one) : onMap(at)])
    .reverse();
}

export function mapWithExamples(
  problem: Problem,
  viewport: Viewport,
  { extent = mapExtent(problem), isReview }: MapSpec,
): MapFigure {
  const font = noteFont(viewport);
  const [whole] = splitTop(areaOf(viewport), areaOf(viewport).height - font / 2);
  const spare = whole.width - whole.height - 2 * font;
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
  const block = {
    ...whole,
    x: whole.x + (spare - width) / 2,
    width: whole.height + 2 * font + width,
  };
  const [square, beside] = splitLeft(block, whole.height);
  const figure = mapFigure(problem, viewport, square, extent, font);
  const { plot } = figure;
  const examples = examplesOf(problem, isReview);
  const height = (plot.height + font / 2) / examples.length;
  for (const [at, [region, input]] of examples.entries()) {
    const card: Rect = {
      x: beside.x + 2 * font,
      y: plot.y + at * height,
      width,
      height: height - font / 2,
    };
    const { words, thumbnail } = withSolved(input, (example) => ({
      words: MAP.example(region, example),
      thumbnail: thumbnailOf(example, example.lastStep, ""),
    }));
    const [swatch, rest] = splitLeft(card, font * SWATCH);
    const wordsWidth = Math.max(...words.map((one) => textWidth(one, font)), font * EXAMPLES.words);
    const [label, room] = splitLeft(middleOf(rest, font * SWATCH), wordsWidth + font / 2);
    const picture = thumbnailFigure(thumbnail, room);
    const middle = label.y + label.height / 2;
    const corner = { x: room.x, y: middle - picture.height / 2 };
    figure.backdrop.push(
      fixed(`example-${at}`, [
        box(swatch, swatch.width / 2, { fill: toneOf(region) }),
        ...words.map((one, row) =>
          text(
            [label.x, middle + (row - 1) * font * LEADING * 1.1],
            one,
            font,
            row < 2 ? "ink" : "muted",
            {
              anchor: "start",
              bold: row === 0,
            },
          ),
        ),
      ]),
      ...sprites(picture).map((sprite) => ({
        ...sprite,
        key: `example-${at}-bins`,
        x: sprite.x + corner.x,
        y: sprite.y + corner.y,
      })),
    );
    figure.description.push(`${words[0]}: ${words[1]}, as with ${words[2]}.`);
  }
  return figure;
}
