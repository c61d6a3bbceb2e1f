// The tray, the row and the bins at one step of the run.
import type { BinContents, BinKind, Moment, Square } from "../../../pkg/colored_bins.js";
import { type Problem, placeCount, spanOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import type { Headline } from "../../words/proof.js";
import { drawBin } from "../draw/bin.js";
import { blankFigure, type Figure, fixed, type Paint } from "../draw/shapes.js";
import { ellipsis } from "../draw/square.js";
import { drawRow, drawTray } from "../draw/tray.js";
import { type BinBox, slotCorner } from "../layout/bin-box.js";
import type { Layout } from "../layout/stage.js";
import { GAP, placesAround, placesShowing, type Viewpoint } from "../layout/window.js";
import { portionFor, runLayout, type Viewport } from "./layouts.js";
import { headline, type Move, movesToCome, noteOnTop } from "./pointers.js";

/** What the figure points at. Bins are given by their places. */
export interface Highlights {
  ring?: ((bin: BinContents, square: Square) => boolean) | undefined;
  outline?: ((bin: BinContents) => Paint | undefined) | undefined;
  /** The kinds of bin whose labels show. All do, unless this is set. */
  kinds?: BinKind[];
  moves?: Move[];
  /** Words beside the top of the first bin. */
  note?: string;
  headline?: Headline;
  /** The bins to keep in view, where they do not all fit. */
  inView?: number[];
  held?: number | undefined;
  /** The color to ring in the tray. */
  pile?: number;
  /** Where the viewer has chosen to look instead. */
  lookAt?: Viewpoint | undefined;
}

export function runFigure(
  problem: Problem,
  step: number,
  viewport: Viewport,
  highlights: Highlights = {},
): Figure {
  const layout = runLayout(problem, viewport);
  const moment = problem.recording.moment(step);
  const inView = boxesInView(problem, layout, moment, highlights);
  // Bins appear as they are opened, but one stands ready from the start.
  const boxes = inView.filter(({ place }) => place !== GAP && place < Math.max(1, moment.opened));
  const row = rowInView(problem, layout, moment);
  const figure = blankFigure(
    viewport,
    problem.recording.contents(step, {
      ...portionFor(problem, layout, boxes),
      fromSlot: highlights.lookAt?.slot,
      rowSlots: layout.row?.places ?? 0,
      rowFrom: row.skipped,
    }),
  );

  drawTray(figure, problem, layout, {
    squares: ({ color }) => (color === highlights.pile ? "ringed" : "plain"),
  });
  if (layout.row) drawRow(figure, problem, layout.row, { ...row, length: moment.rowLength });
  for (const [at, bin] of figure.contents.bins.entries()) {
    const isReceiver = bin.id === moment.receiver;
    // A screen reader hears no more than the picture shows.
    if (bin.kind && highlights.kinds?.includes(bin.kind) === false) bin.kind = undefined;
    drawBin(figure, problem, bin, boxes[at] as BinBox, {
      ghost: bin.size === 0 && bin.id < moment.opened,
      outline: highlights.outline?.(bin) ?? (isReceiver ? "accent" : undefined),
      badge: isReceiver ? LABELS.receiver : bin.kind,
      held: bin.place === highlights.held,
      squares: (square) => (highlights.ring?.(bin, square) ? "ringed" : "plain"),
    });
  }
  const gaps = inView.filter(({ place }) => place === GAP);
  figure.backdrop.push(
    fixed(
      "gaps",
      gaps.map((gap) => ellipsis(slotCorner(gap, (gap.slots - 1) / 2), gap.size)),
    ),
    ...movesToCome(problem, figure.contents.bins, boxes, highlights.moves ?? []),
    ...(highlights.note && boxes[0]?.place === 0
      ? [noteOnTop(boxes[0], highlights.note, viewport)]
      : []),
    ...(highlights.headline ? [headline(layout, highlights.headline)] : []),
  );
  return figure;
}

function boxesInView(
  problem: Problem,
  { bins }: Layout,
  moment: Moment,
  highlights: Highlights,
): BinBox[] {
  const isDone = moment.step.line === "done";
  if ("during" in bins) return isDone ? bins.after : bins.during;
  const total = placeCount(problem, moment.step);
  const wanted = highlights.inView ?? [isDone ? 0 : Math.max(0, moment.opened - 1)];
  return bins.boxesFor(
    highlights.lookAt
      ? placesAround(Math.min(highlights.lookAt.place, moment.opened), bins.span, total)
      : placesShowing(wanted, bins.span, total),
  );
}

/** A short row keeps every item in its place. Of a long one, the end being worked on shows. */
function rowInView(problem: Problem, { row }: Layout, { step, rowLength }: Moment) {
  const rowSpan = spanOf(problem, "row");
  if (!row || !rowSpan) return { skipped: 0, from: 0, slots: 0, showsCuts: false };
  const whole = rowSpan.last - rowSpan.first + 1;
  const isCutting = step.phase === "cut";
  const isLining = step.index >= rowSpan.first - 1 && step.index <= rowSpan.last;
  const slots = isLining ? Math.min(whole, row.places) : 0;
  if (whole <= row.places) {
    const from = isCutting ? whole - rowLength : 0;
    return { skipped: 0, from, slots, showsCuts: step.index >= rowSpan.last };
  }
  const skipped = isCutting ? 0 : Math.max(0, rowLength - 1 - ((rowLength - 1) % row.places));
  return { skipped, from: 0, slots, showsCuts: isCutting };
}
