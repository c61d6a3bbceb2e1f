// Where things go, with no browser.
import { expect, test } from "@playwright/test";
import { mouthOf, slotCorner } from "../../www/picture/layout/bin-box.js";
import { layOutBins } from "../../www/picture/layout/bins.js";
import { abridged, shareOut } from "../../www/picture/layout/line-up.js";
import { path } from "../../www/picture/layout/path.js";
import { chooseWindow, GAP, placesShowing } from "../../www/picture/layout/window.js";
import { seeded } from "./random.js";

const AREAS = [
  { x: 2, y: 80, width: 1000, height: 440 },
  { x: 2, y: 120, width: 360, height: 460 },
  { x: 2, y: 60, width: 580, height: 200 },
];

const isWithin = (area) => (box) =>
  box.x >= area.x - 0.5 &&
  box.y >= area.y - 0.5 &&
  box.x + box.width <= area.x + area.width + 0.5 &&
  box.y + box.height <= area.y + area.height + 0.5;

const overlap = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) > Math.max(a.x, b.x) &&
  Math.min(a.y + a.height, b.y + b.height) > Math.max(a.y, b.y);

function shelved(sizes, limit, area) {
  return layOutBins({ sizes, limit, digits: 2, badge: 1, largest: 110 }, area);
}

test("bins stay in their area, apart, each with room for its items", () => {
  const random = seeded(7);
  for (let round = 0; round < 300; round++) {
    const [area, limit] = [AREAS[random(3)], [1, 2, 4, 7, 25, Number.POSITIVE_INFINITY][random(6)]];
    const peaks = Array.from({ length: 1 + random(14) }, () => 1 + random(Math.min(limit, 25)));
    const boxes = shelved(peaks, limit, area);
    const name = `${peaks} at ${limit} in ${area.width}`;
    expect(boxes.every(isWithin(area)), name).toBe(true);
    expect(
      boxes.some((a, at) => boxes.slice(0, at).some((b) => overlap(a, b))),
      name,
    ).toBe(false);
    const hasRoom = (box, at) => {
      const [x, y] = slotCorner(box, peaks[at] - 1);
      return isWithin(box)({ x, y, width: box.size, height: box.size });
    };
    expect(boxes.every(hasRoom), name).toBe(true);
  }
});

test("short bins stand, and tall ones lie only on a wide stage", () => {
  const lies = (peaks, limit, area) => shelved(peaks, limit, area)[0].lying;
  expect(lies(Array(8).fill(4), 4, AREAS[0])).toBe(false);
  expect(lies(Array(6).fill(25), 25, AREAS[0])).toBe(true);
  expect(lies(Array(6).fill(25), 25, AREAS[1])).toBe(false);
});

test("a square goes from bin to bin without crossing a wall", () => {
  for (const area of AREAS) {
    const boxes = shelved(Array(8).fill(4), 4, area);
    const end = (box, slot) => {
      const [x, y] = slotCorner(box, slot);
      return { x, y, scale: box.size / 100, mouth: mouthOf(box, slot), holder: box.place };
    };
    for (const to of boxes.slice(1)) {
      const { waypoints } = path(end(boxes[0], 3), end(to, 1));
      const centers = waypoints.map(({ x, y }) => ({
        x: x + to.size / 2,
        y: y + to.size / 2,
        width: 1,
        height: 1,
      }));
      expect(centers.slice(1, -1).filter((one) => boxes.some((box) => overlap(one, box)))).toEqual(
        [],
      );
    }
  }
});

test("a window shows the three bins of any merge", () => {
  const random = seeded(11);
  for (let round = 0; round < 500; round++) {
    const [area, bins, limit] = [
      AREAS[random(3)],
      50 + random(10 ** (1 + random(6))),
      [4, 30, 5000][random(3)],
    ];
    const needs = {
      bins,
      limit,
      tallest: limit,
      digits: bins.toLocaleString("en").length,
      badge: 1,
    };
    const window = chooseWindow(needs, area);
    const receiver = random(bins);
    const wanted = [random(bins), receiver, Math.min(bins - 1, receiver + random(limit / 2))];
    const places = placesShowing(wanted, window.span, bins);
    const name = `${wanted} of ${bins} in ${window.span}`;
    expect(places, name).toEqual(expect.arrayContaining(wanted));
    expect(
      places.every((place) => place === GAP || place < bins),
      name,
    ).toBe(true);
    expect(window.boxesFor(places).every(isWithin(area)), name).toBe(true);
  }
});

test("a line that is too long is abridged, and a short group never is", () => {
  expect(abridged(3, 5)).toEqual([0, 1, 2]);
  expect(abridged(100, 5)).toEqual([0, 1, 2, undefined, 3]);
  expect(shareOut(1000, 2, 12)).toEqual([10, 2]);
  expect(shareOut(500, 500, 12)).toEqual([6, 6]);
});
