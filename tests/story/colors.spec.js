// The colors of the squares, and that they stand out.
import { expect, test } from "@playwright/test";
import { sprites } from "../../www/picture/draw/shapes.js";
import { figureOf } from "../../www/picture/figures/figure-spec.js";
import { swatchesFor } from "../../www/problem/swatches.js";
import { RunStory } from "../../www/story/run-story.js";
import { itemSquares, problems, useSolver, withExtras } from "./problems.js";

useSolver();

const PROJECTOR = { width: 1016, height: 552, purpose: "story" };
const fillsOf = (names) => swatchesFor(names.split(" ")).map(({ fill }) => fill);

test("the eight basic colors are known in the main languages", () => {
  const english = fillsOf("white yellow orange green red blue purple black");
  for (const names of [
    "blanco amarillo naranja verde rojo azul morado negro",
    "Blancas amarillas naranjas verdes rojos azules morados negras",
    "blanc jaune orange vert rouge bleu violet noir",
    "Weiß Gelb Orange Grün Rot Blau Lila Schwarz",
    "branco amarelo laranja verde vermelho azul roxo preto",
    "bianco giallo arancione verde rosso blu viola nero",
    "белый жёлтый оранжевый зелёный красный синий фиолетовый чёрный",
    "白 黄 橙 绿 红 蓝 紫 黑",
    "白色 黃色 橙色 綠色 紅色 藍色 紫色 黑色",
    "白 黄色 オレンジ 緑 赤 青 紫 黒",
    "흰색 노란색 주황색 초록색 빨간색 파란색 보라색 검은색",
    "أبيض أصفر برتقالي أخضر أحمر أزرق بنفسجي أسود",
    "सफ़ेद पीला नारंगी हरा लाल नीला बैंगनी काला",
  ]) {
    expect(fillsOf(names), names).toEqual(english);
  }
});

test("from the first item to the result, an item has its full color", () => {
  for (const [problem, story, name] of problems(30, [8, 30, 60])) {
    const fills = problem.swatches.map(({ fill }) => fill);
    const beats = [...withExtras(problem, story), ...new RunStory(problem).beats];
    for (const { spec, show } of beats.filter(({ show }) => show !== "space")) {
      const faces = itemSquares(figureOf(problem, spec, PROJECTOR)).map(({ shapes }) => shapes[0]);
      const pale = faces.filter(({ fill, opacity = 1 }) => opacity < 1 || !fills.includes(fill));
      if (pale.length > 0) expect(pale, `${name} ${show}`).toEqual([]);
    }
  }
});

test("an empty slot is far smaller than an item", () => {
  for (const [problem, story] of problems(
    0,
    [0],
    [
      ["12 W, 7 B", "4"],
      ["5 W, 6 B", "3"],
    ],
  )) {
    const holders = sprites(figureOf(problem, story.at(6).spec, PROJECTOR)).filter(({ key }) =>
      /^(bin-|row$)/.test(key),
    );
    const [{ side }] = itemSquares(figureOf(problem, story.at(6).spec, PROJECTOR)).slice(-1);
    const slots = holders.flatMap(({ shapes, scale }) =>
      shapes.filter(({ fill }) => fill && fill !== "ground").map(({ width }) => width * scale),
    );
    expect(slots.length).toBeGreaterThanOrEqual(3);
    expect(Math.max(...slots)).toBeLessThan(side / 3);
  }
});

test("what is left in the tray after each bin shows D, with its label beside it", () => {
  const chosen = [
    ["9 W, 3 B, 3 Y", "3"],
    ["9 W, 2 B, 2 Y", "5"],
    ["12 W, 7 B", "4"],
    ["13 W, 5 B, 6 Y", "5"],
  ];
  for (const [problem, , name] of problems(0, [0], chosen)) {
    for (const { step, spec } of new RunStory(problem).beats.slice(1)) {
      const figure = figureOf(problem, spec, PROJECTOR);
      const tray = itemSquares(figure).filter(({ holder }) => holder === "tray");
      if (tray.length === 0) continue;
      const { maxLeft, othersLeft } = problem.recording.moment(step);
      const unpaired = tray.filter(
        (one) => !tray.some((other) => other !== one && other.x === one.x),
      );
      expect(unpaired, `${name} at ${step}`).toHaveLength(maxLeft - othersLeft);
      const columns = new Set(tray.map(({ x }) => x));
      const [left, right] = [Math.min(...columns), Math.max(...columns) + tray[0].side];
      expect(right - left).toBeCloseTo(columns.size * tray[0].side);
      const [x] = figure.loose.find(({ key }) => key === "tray-label").shapes[0].at;
      expect(x > left - tray[0].side && x < right + tray[0].side, `${name} at ${step}`).toBe(true);
    }
  }
});
