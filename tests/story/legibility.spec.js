// Every figure can be read: by eye in both themes and when zoomed, and by ear.
import { readFileSync } from "node:fs";
import { expect, test } from "@playwright/test";
import { sprites, TONES } from "../../www/picture/draw/shapes.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { contentLines } from "../../www/picture/screen-reader.js";
import { swatchesFor } from "../../www/problem/swatches.js";
import { overlap } from "./overlap.js";
import { problems, useSolver, withExtras } from "./problems.js";

useSolver();

const VIEWPORT = { width: 1000, height: 540, purpose: "story" };
const CLASS_SIZE = [
  ["12 W, 3 B, 2 Y, 2 G", "4"],
  ["8 W, 3 B, 2 Y, 2 K", "5"],
  ["4 R, 3 O, 2 P", "3"],
];

const styles = readFileSync(new URL("../../www/styles/base.css", import.meta.url), "utf8");
const tonesIn = (rule) =>
  Object.fromEntries([...rule.matchAll(/--(\w+): (#\w{6})/g)].map((match) => match.slice(1)));
const THEMES = {
  export: TONES,
  light: tonesIn(/\.sheet \{.*?\}/s.exec(styles)[0]),
  dark: tonesIn(/:root\.dark \{.*?\}/s.exec(styles)[0]),
};

/** By WCAG 2.2, with the 0.05 that its ratio adds. */
function luminance(rgb) {
  const [red, green, blue] = rgb
    .map((value) => value / 255)
    .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05;
}

/** Each text with its contrast against the boxes that were painted under its middle. */
function contrasts(figure, tones) {
  const rgb = (paint) => (tones[paint] ?? paint).match(/\w\w/g).map((hex) => Number(`0x${hex}`));
  const over = (ground, { fill, opacity = 1 }) =>
    rgb(fill).map((value, at) => value * opacity + ground[at] * (1 - opacity));
  const boxes = [];
  return sprites(figure).flatMap(({ x, y, scale, shapes }) =>
    shapes.flatMap((shape) => {
      if (shape.kind !== "text" && shape.fill) {
        const corners = shape.points ?? [
          [shape.x, shape.y],
          [shape.x + shape.width, shape.y + shape.height],
        ];
        const xs = corners.map((point) => x + point[0] * scale);
        const ys = corners.map((point) => y + point[1] * scale);
        const [left, top, right, bottom] = [
          Math.min(...xs),
          Math.min(...ys),
          Math.max(...xs),
          Math.max(...ys),
        ];
        boxes.push({ ...shape, left, top, right, bottom });
      }
      if (shape.kind !== "text" || !shape.text) return [];
      const [across, down] = [x + shape.at[0] * scale, y + shape.at[1] * scale];
      const ground = boxes
        .filter((box) => across > box.left && across < box.right)
        .filter((box) => down > box.top && down < box.bottom)
        .reduce(over, rgb("paper"));
      const ratio = luminance(over(ground, shape)) / luminance(ground);
      return { text: shape.text, ratio: Math.max(ratio, 1 / ratio) };
    }),
  );
}

test("every letter and number keeps 4.5:1, in both themes and in exports", () => {
  for (const [problem, story, name] of problems(25, [8, 30, 60], CLASS_SIZE)) {
    for (const { spec, step } of withExtras(problem, story)) {
      const figure = figureOf(problem, spec, VIEWPORT);
      for (const [theme, tones] of Object.entries(THEMES)) {
        const faint = contrasts(figure, tones).filter(({ ratio }) => ratio < 4.5);
        if (faint.length > 0) expect(faint, `${name}, step ${step}, ${theme}`).toEqual([]);
      }
    }
  }
});

test("a white item stands out from its bin by 1.5:1, and so does a black one", () => {
  const of = (hex) => luminance(hex.match(/\w\w/g).map((pair) => Number(`0x${pair}`)));
  for (const { fill } of swatchesFor(["white", "black"])) {
    for (const [theme, { ground, lit }] of Object.entries(THEMES)) {
      for (const ratio of [of(fill) / of(ground), of(fill) / of(lit)]) {
        expect(Math.max(ratio, 1 / ratio), `${fill}, ${theme}`).toBeGreaterThan(1.5);
      }
    }
  }
});

const wordsIn = (figure) =>
  sprites(figure)
    .filter(({ key }) => !/^(item|rule|shape-\w+-\d|to-come|between|\w+-item)-/.test(key))
    .flatMap(({ key, x, y, shapes, scale }) =>
      shapes.flatMap(({ text, size, at, anchor, angle }) => {
        if (!text) return [];
        // About as narrow as any font sets it.
        // A turned text is stood for by its middle letter.
        const width = (angle ? 1 : text.length) * size * scale * 0.52;
        const left = x + at[0] * scale - width * ({ start: 0, end: 1 }[anchor] ?? 0.5);
        const height = angle ? width : size * scale * 0.8;
        const box = { x: left, y: y + at[1] * scale - height / 2, width, height };
        return { key, text, size: size * scale, ...box };
      }),
    );

for (const [zoom, width, height] of [
  [200, 462, 259],
  ["a laptop's 200", 462, 170],
  [400, 296, 352],
]) {
  test(`at ${zoom}% zoom, no word in a figure shrinks below 11 px, or lies on another`, () => {
    const faults = new Set();
    for (const [problem, story] of problems(0, [0], CLASS_SIZE)) {
      for (const { spec } of withExtras(problem, story)) {
        const words = wordsIn(figureOf(problem, spec, { width, height, purpose: "story" }));
        for (const [at, word] of words.entries()) {
          if (words.slice(0, at).some((other) => overlap(word, other)))
            faults.add(`${spec.kind}: ${word.text} lies on other words`);
        }
        // One letter is the label of a square, or of a sign that fits in one.
        for (const { text, size } of words.filter(
          ({ text, size }) => size < 10.99 && !/^\p{L}$/u.test(text),
        ))
          faults.add(`${spec.kind}: ${text} at ${size.toFixed(1)}`);
      }
    }
    expect([...faults]).toEqual([]);
  });
}

test("the numbers and the longer words that a figure draws are in its description", () => {
  const missing = new Set();
  for (const [problem, story] of problems(0, [0], CLASS_SIZE)) {
    for (const { spec } of withExtras(problem, story)) {
      const figure = figureOf(problem, spec, VIEWPORT);
      const spoken = [...figure.description, ...contentLines(problem, figure)].join(" ");
      const drawn = wordsIn(figure).filter(({ key }) => !/number|tray-label/.test(key));
      for (const word of drawn.flatMap(({ text }) => text.match(/\d+|\p{L}{4,}/gu) ?? []))
        if (!spoken.toLowerCase().includes(word.toLowerCase()))
          missing.add(`${spec.kind}: ${word}`);
    }
  }
  expect([...missing]).toEqual([]);
});
