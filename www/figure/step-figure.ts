// The picture of one step of a run: a function of the problem, the plan and the step.
import type { BinContents, Moment } from "../../pkg/colored_bins.js";
import { type Problem, placeCount, spanOf } from "../problem/problem.js";
import type { Bound } from "../words/proof.js";
import type { BinLook } from "./bins.js";
import { type Cell, clearance, heightOf, slotCorner, widthOf } from "./cell.js";
import { compose, type Drawing } from "./drawing.js";
import { path } from "./path.js";
import type { Plan } from "./plan.js";
import { fixed, line, type Point, type Sprite, text } from "./shapes.js";
import { itemKey, slotBox, UNIT } from "./square.js";
import { drawItems, drawPiles, drawRow } from "./tray.js";
import { GAP, placesAround, placesInAction, type Viewpoint } from "./window.js";

export interface Marks {
  proof?: Bound | undefined;
  chosen?: number[];
  held?: number | undefined;
  lookAt?: Viewpoint | undefined;
}

export function stepFigure(
  problem: Problem,
  plan: Plan,
  moment: Moment,
  marks: Marks = {},
): Drawing {
  const { step } = moment;
  const allCells = cellsInView(problem, plan, moment, marks);
  const cells = allCells.filter((cell) => cell.place !== GAP);
  const row = rowInView(problem, plan, moment);
  const picture = problem.recording.contents(step.index, {
    places: cells.map((cell) => cell.place),
    slots: Math.max(0, ...cells.map((cell) => cell.slots)),
    fromSlot: marks.lookAt?.slot,
    rowSlots: plan.row?.places ?? 0,
    rowFrom: row.skipped,
    pileDepth: plan.itemByItem ? problem.itemCount : 1,
    mostPiles: Math.max(1, plan.itemByItem ? problem.labels.length : plan.tray.places),
  });

  const { maxCount, discrepancy } = problem.census;
  const ringed = step.line === "count" ? maxCount : step.line === "discrepancy" ? discrepancy : 0;
  const hasTray = moment.maxLeft + moment.othersLeft > 0;
  const drawTray = (): Sprite[] =>
    plan.itemByItem
      ? drawItems(problem, plan.tray, picture.piles, ringed)
      : drawPiles(problem, plan.tray, picture.piles);
  const loose = [
    ...(hasTray ? drawTray() : []),
    ...(plan.row
      ? drawRow(problem, plan.row, { ...row, squares: picture.row, length: moment.rowLength })
      : []),
  ];

  const look = (bin: BinContents): BinLook => {
    const isWaiting = bin.id >= moment.opened;
    return {
      state: isWaiting ? "waiting" : bin.size === 0 ? "ghost" : undefined,
      receiver: bin.id === moment.receiver,
      chosen: marks.chosen?.includes(bin.place) === true,
      held: bin.place === marks.held,
      proof: marks.proof,
    };
  };
  const piles = hasTray && !plan.itemByItem ? plan.tray : undefined;
  const drawing = compose(problem, plan.room, { picture, cells, look, loose, piles });
  drawing.backdrop.push(
    ...allCells.filter((cell) => cell.place === GAP).map(ellipsis),
    ...trail(drawing, cells, moment),
  );
  return drawing;
}

function cellsInView(problem: Problem, { bins }: Plan, moment: Moment, { lookAt }: Marks): Cell[] {
  if ("during" in bins) return moment.step.line === "done" ? bins.after : bins.during;
  const total = placeCount(problem, moment.step);
  return bins.cellsFor(
    lookAt
      ? placesAround(lookAt.place, bins.span, total)
      : placesInAction(moment, bins.span, total),
  );
}

/** A short row keeps every item in its place. Of a long one, the end being worked on shows. */
function rowInView(problem: Problem, { row }: Plan, { step, rowLength }: Moment) {
  const lining = spanOf(problem, "row");
  if (!row || !lining) return { skipped: 0, from: 0, showCuts: false };
  const whole = lining.last - lining.first + 1;
  const isCutting = step.phase === "cut";
  if (whole <= row.places) {
    return {
      skipped: 0,
      from: isCutting ? whole - rowLength : 0,
      showCuts: step.index >= lining.last,
    };
  }
  const skipped = isCutting ? 0 : Math.max(0, rowLength - 1 - ((rowLength - 1) % row.places));
  return { skipped, from: 0, showCuts: isCutting };
}

function ellipsis(cell: Cell): Sprite {
  const at: Point = [cell.x + widthOf(cell) / 2, cell.y - heightOf(cell) / 2];
  return fixed(`gap-${cell.x}`, [text(at, "…", cell.size * 0.8, "muted", { bold: true })]);
}

/** The way that Condense's last move went, so that a still picture tells it too. */
function trail({ picture, bins }: Drawing, cells: Cell[], { step: { action } }: Moment): Sprite[] {
  if (action.kind !== "move") return [];
  const at = picture.bins.findIndex((bin) => bin.id === action.from);
  const [cell, giver] = [cells[at], picture.bins[at]];
  const moved = bins.flatMap((bin) => bin.squares).find((one) => one.key === itemKey(action.item));
  if (!cell || !giver || !moved) return [];

  const { size } = cell;
  const [x, y] = slotCorner(cell, Math.min(giver.squares.length, cell.slots - 1));
  const waypoints = path({ x, y, scale: size / UNIT, clearAt: clearance(cell) }, moved);
  const points = waypoints
    .slice(1, -1)
    .map((pose): Point => [pose.x + size / 2, pose.y + size / 2]);
  const [tipX, tipY] = [moved.x + size / 2, moved.y - size * 0.04];
  const pen = { stroke: "accent", weight: Math.max(2, size * 0.045) };
  const barb = size * 0.14;
  return [
    fixed("trail", [
      slotBox([x, y], size, { ...pen, dashed: true }),
      line([[x + size / 2, y + size * 0.08], ...points, [tipX, tipY]], { ...pen, dashed: true }),
      line(
        [
          [tipX - barb, tipY - barb * 1.3],
          [tipX, tipY],
          [tipX + barb, tipY - barb * 1.3],
        ],
        pen,
      ),
    ]),
  ];
}
