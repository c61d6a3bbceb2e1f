// Where things go, with no browser.
import { expect, test } from "@playwright/test";
import { slotCorner, slotEnd } from "../../www/picture/layout/bin-box.js";
import { layOutBins } from "../../www/picture/layout/bins.js";
import { inset } from "../../www/picture/layout/geometry.js";
import { abridged, shareOut } from "../../www/picture/layout/line-up.js";
import { path, poseAt } from "../../www/picture/layout/path.js";
import { GAP, layOutWindow, placesShowing } from "../../www/picture/layout/window.js";
import { expectEqual } from "./expect-equal.js";
import { overlap } from "./overlap.js";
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

function shelved(sizes, limit, area, lying) {
  const needs = { sizes, limit, lying, traffic: "merging", digits: 2, badge: 1, largest: 110 };
  return layOutBins(needs, area);
}

test("bins stay in their area, apart, each with room for its items", () => {
  const random = seeded(7);
  for (let round = 0; round < 300; round++) {
    const [area, limit] = [AREAS[random(3)], [1, 2, 4, 7, 25, Number.POSITIVE_INFINITY][random(6)]];
    const peaks = Array.from({ length: 1 + random(14) }, () => 1 + random(Math.min(limit, 25)));
    const boxes = shelved(peaks, limit, area, random(2) === 0);
    const name = `${peaks} at ${limit} in ${area.width}`;
    expectEqual(boxes.every(isWithin(area)), true, name);
    expectEqual(
      boxes.some((a, at) => boxes.slice(0, at).some((b) => overlap(a, b))),
      false,
      name,
    );
    const hasRoom = (box, at) => {
      const [x, y] = slotCorner(box, peaks[at] - 1);
      return isWithin(box)({ x, y, width: box.size, height: box.size });
    };
    expectEqual(boxes.every(hasRoom), true, name);
  }
});

test("on one shelf, a square goes from any bin to any other without touching a third", () => {
  const random = seeded(3);
  for (let round = 0; round < 100; round++) {
    const limit = [4, 6][random(2)];
    const sizes = Array.from({ length: 3 + random(8) }, () => [1, limit][random(2)]);
    const boxes = shelved(sizes, limit, AREAS[0], false);
    const [from, to] = [boxes[0], boxes[1 + random(sizes.length - 1)]];
    const waypoints = path(slotEnd(from, sizes[0] - 1), slotEnd(to, 0));
    const others = boxes.filter((box) => box !== from && box !== to);
    const touched = Array.from({ length: 100 }, (_, at) => poseAt(waypoints, at / 99))
      .map(({ x, y }) => inset({ x, y, width: to.size, height: to.size }, to.size * 0.06))
      .filter((square) => others.some((box) => overlap(square, box)));
    expectEqual(touched, [], `${sizes} at ${limit}`);
  }
});

test("from shelf to shelf, an arrow passes between the bins", () => {
  const boxes = shelved(Array(14).fill(4), 4, AREAS[1], false);
  const from = boxes[1];
  const below = boxes.filter(({ y }) => y > from.y + 1);
  expect(below.length).toBeGreaterThan(4);
  for (const to of below) {
    const waypoints = path(slotEnd(from, 3), slotEnd(to, 1));
    const others = boxes.filter((box) => box !== from && box !== to);
    const crossings = Array.from({ length: 200 }, (_, at) => poseAt(waypoints, at / 199))
      .map(({ x, y }) => ({ x: x + to.size / 2, y: y + to.size / 2, width: 0.1, height: 0.1 }))
      .filter((center) => others.some((box) => overlap(center, box)));
    expectEqual(crossings, [], `to bin ${to.place + 1}`);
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
    const digits = bins.toLocaleString("en").length;
    const needs = { limit, digits, badge: 1, lying: random(2) === 0, traffic: "merging" };
    const boxes = layOutWindow(needs, bins, limit, area);
    const receiver = random(bins);
    const wanted = [random(bins), receiver, Math.min(bins - 1, receiver + random(limit / 2))];
    const places = placesShowing(wanted, boxes.length, bins);
    const name = `${wanted} of ${bins} in ${boxes.length}`;
    expect(places, name).toEqual(expect.arrayContaining(wanted));
    expectEqual(
      places.every((place) => place === GAP || place < bins),
      true,
      name,
    );
    expectEqual(boxes.every(isWithin(area)), true, name);
  }
});

test("a line that is too long is abridged, and a short group never is", () => {
  expect(abridged(3, 5)).toEqual([0, 1, 2]);
  expect(abridged(100, 5)).toEqual([0, 1, 2, undefined, 3]);
  expect(shareOut(1000, 2, 12)).toEqual([10, 2]);
  expect(shareOut(500, 500, 12)).toEqual([6, 6]);
});
