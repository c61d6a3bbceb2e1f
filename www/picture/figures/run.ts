// The tray, the row and the bins at one step of the run.
import type { BinContents, BinKind, Moment, Square } from "../../../pkg/colored_bins.js";
import { range } from "../../math.js";
import { type Problem, placeCount, resultOf, spanOf } from "../../problem/problem.js";
import { LABELS } from "../../words/labels.js";
import type { Headline } from "../../words/proof.js";
import { numeral } from "../../words/sentence.js";
import { drawBins } from "../draw/bin.js";
import { drawRow } from "../draw/row.js";
import { blankFigure, type Figure, fixed, type Paint } from "../draw/shapes.js";
import { ellipsis } from "../draw/square.js";
import type { TrayStyle } from "../draw/tray.js";
import { type BinBox, slotCorner } from "../layout/bin-box.js";
import { layOutBins } from "../layout/bins.js";
import { areaOf, noteFont, type Rect, spacingIn, splitTop } from "../layout/geometry.js";
import {
  chooseWindow,
  GAP,
  placesAround,
  placesShowing,
  type Viewpoint,
} from "../layout/window.js";
import { drawHeadline, type Move, movesToCome, noteOnSlot } from "./pointers.js";
import {
  binNeeds,
  binsPortion,
  drawTray,
  finishedNeeds,
  NO_PORTION,
  planOf,
  trayPortion,
  type Viewport,
} from "./viewport.js";

/** What the figure points at. Bins are given by their places. */
export interface Highlights {
  ring?: ((bin: BinContents, square: Square) => boolean) | undefined;
  outline?: ((bin: BinContents) => Paint | undefined) | undefined;
  /** The bins that the caption is about. The rest are dimmed. */
  focus?: ((bin: BinContents) => boolean) | undefined;
  /** A few words under a bin. */
  badge?: (bin: BinContents) => string | undefined;
  /** The kinds of bin whose labels show. All do, unless this is set. */
  kinds?: BinKind[];
  moves?: Move[];
  /** Words beside the top of the first bin. */
  note?: string;
  headline?: Headline;
  tray?: TrayStyle["squares"];
  ringInRow?: ((square: Square) => boolean) | undefined;
  /** Marks where the row will be cut. Once cutting has begun, that always shows. */
  showsCuts?: boolean;
  /** The bins to keep in view, where they do not all fit. */
  inView?: number[];
  held?: number | undefined;
  /** Where the viewer has chosen to look instead. */
  lookAt?: Viewpoint | undefined;
}

/** A long bin that is being filled gets its slots this many at a time. */
const SLOTS_AT_A_TIME = 12;
/** Up to this length, a row's items keep their places. A longer row grows by this many at a time. */
const SHORT_ROW = 24;

export function runFigure(
  problem: Problem,
  step: number,
  viewport: Viewport,
  highlights: Highlights = {},
): Figure {
  const plan = planOf(problem, viewport);
  const moment = problem.recording.moment(step);
  const figure = blankFigure(
    viewport,
    problem.recording.contents(step, trayPortion(problem, plan)),
  );
  let area = areaOf(viewport);
  if (plan.overviewHeight > 0) [, area] = splitTop(area, plan.overviewHeight + spacingIn(viewport));
  const tappable = viewport.purpose === "exercise";
  area = drawTray(figure, problem, plan, area, { squares: highlights.tray, tappable });
  if (highlights.headline) area = drawHeadline(figure, area, highlights.headline);
  const binArea = drawRowIn(figure, problem, viewport, area, moment, highlights);
  if (binArea) drawRunBins(figure, problem, viewport, binArea, moment, highlights);
  return figure;
}

/** Draws Split's row, if there is one now. Returns what is left for bins, unless there are none. */
function drawRowIn(
  figure: Figure,
  problem: Problem,
  viewport: Viewport,
  area: Rect,
  { step, rowLength, opened }: Moment,
  { ringInRow, showsCuts = false }: Highlights,
): Rect | undefined {
  const span = spanOf(problem, "row");
  if (!span || (rowLength === 0 && opened > 0)) return area;
  const whole = span.last - span.first + 1;
  const isCutting = step.phase === "cut";
  const ahead = SHORT_ROW * Math.ceil((rowLength + 1) / SHORT_ROW);
  const length = isCutting && whole > SHORT_ROW ? rowLength : Math.min(whole, ahead);
  // Of a row too long to draw, a few lines show: the end that is being worked on.
  const inView = Math.floor(area.width / 48) * (opened > 0 ? 1 : Math.ceil(area.height / 130));
  const places = planOf(problem, viewport).isWhole ? length : Math.min(length, inView || 1);
  const rowFrom =
    isCutting || showsCuts ? 0 : Math.max(0, rowLength - 1 - ((rowLength - 1) % places));
  const portion = { ...NO_PORTION, rowSlots: places, rowFrom };
  figure.contents.row = problem.recording.contents(step.index, portion).row;

  const share = 0.2 + (isCutting ? 0.25 : 0.35) * (places / problem.itemCount);
  const [rowArea, rest] = splitTop(area, area.height * (opened > 0 ? share : 1));
  drawRow(figure, problem, rowArea, {
    places,
    from: isCutting ? Math.max(0, places - rowLength) : 0,
    length: rowLength,
    showsCuts: isCutting || showsCuts,
    squares: (square) => (ringInRow?.(square) ? "ringed" : "plain"),
  });
  return opened > 0 ? rest : undefined;
}

function drawRunBins(
  figure: Figure,
  problem: Problem,
  viewport: Viewport,
  area: Rect,
  moment: Moment,
  highlights: Highlights,
): void {
  const { isWhole } = planOf(problem, viewport);
  const inView = isWhole
    ? wholeBoxes(problem, viewport, area, moment, highlights)
    : windowBoxes(problem, area, moment, highlights);
  const boxes = inView.filter(({ place }) => place !== GAP);
  const portion = { ...binsPortion(boxes), fromSlot: isWhole ? 0 : highlights.lookAt?.slot };
  const { bins } = problem.recording.contents(moment.step.index, portion);
  Object.assign(figure.contents, { bins, isPartial: bins.length < moment.binCount });

  drawBins(figure, problem, boxes, (bin) => {
    const isReceiver = bin.id === moment.receiver;
    // A screen reader hears no more than the picture shows.
    if (bin.kind && highlights.kinds?.includes(bin.kind) === false) bin.kind = undefined;
    return {
      ghost: bin.size === 0 && bin.id < moment.opened,
      dimmed: highlights.focus?.(bin) === false,
      outline: highlights.outline?.(bin) ?? (isReceiver ? "accent" : undefined),
      badge: isReceiver ? LABELS.receiver : (bin.kind ?? highlights.badge?.(bin)),
      held: bin.place === highlights.held,
      squares: (square) => (highlights.ring?.(bin, square) ? "ringed" : "plain"),
    };
  });
  const gaps = inView
    .filter(({ place }) => place === GAP)
    .map((gap) => ellipsis(slotCorner(gap, (gap.slots - 1) / 2), gap.size));
  figure.backdrop.push(fixed("gaps", gaps));
  figure.loose.push(...movesToCome(problem, bins, boxes, highlights.moves ?? []));
  const [first] = boxes;
  if (highlights.note && first?.place === 0) {
    figure.backdrop.push(noteOnSlot(first, first.slots - 1, highlights.note, viewport));
  }
}

/** The bins opened so far, each with the room that it needs now. One stands ready from the start. */
function wholeBoxes(
  problem: Problem,
  viewport: Viewport,
  area: Rect,
  { step, opened, receiver }: Moment,
  { moves = [], note, badge, headline }: Highlights,
): BinBox[] {
  const { initialSizes, peaks, lying, size } = planOf(problem, viewport);
  if (step.line === "done") {
    const sizes = resultOf(problem).bins.map((bin) => bin.length);
    // Under a headline the squares may shrink, so that the bins keep the shape of the result's.
    const needs = (headline ? binNeeds : finishedNeeds)(problem, viewport, sizes);
    return layOutBins({ ...needs, lying }, area);
  }
  const { bins } = problem.recording.boardAt(step.index);
  const isCondensing = step.phase === "condense";
  const sizes = range(Math.max(1, opened)).map((place) => {
    const [now = 0, initial = 0] = [bins[place]?.length, initialSizes[place]];
    const ahead = SLOTS_AT_A_TIME * Math.ceil((now + 2) / SLOTS_AT_A_TIME);
    if (!isCondensing) return Math.min(initial, ahead);
    if (place === receiver || moves.some(({ to }) => to === place)) {
      return Math.min(peaks[place] ?? 0, ahead);
    }
    // A mixed bin shows whether it has the two free slots that a merge needs.
    return now > 1 ? Math.min(problem.limit, now + 2) : initial;
  });
  const badgeLength = isCondensing
    ? 1
    : badge
      ? LABELS.surplus(problem.census.discrepancy).length
      : 0;
  // Condense's arrows pass above the bins, and the note on a lying bin stands below it.
  const [, rest] = splitTop(area, isCondensing ? size * 0.5 : 0);
  const height = rest.height - (note && lying ? noteFont(viewport) * 3 : 0);
  const needs = { ...binNeeds(problem, viewport, sizes), lying, badge: badgeLength };
  return layOutBins(needs, { ...rest, height });
}

function windowBoxes(
  problem: Problem,
  area: Rect,
  { step, opened }: Moment,
  { inView, lookAt }: Highlights,
): BinBox[] {
  const { initialBins: bins, tallest, limit } = problem;
  const labels = { digits: numeral(bins).length, badge: 1 };
  // Condense's arrows pass above the bins.
  const [, rest] = splitTop(area, step.phase === "condense" ? area.height * 0.07 : 0);
  const { span, boxesFor } = chooseWindow({ bins, tallest, limit, ...labels }, rest);
  const total = Math.min(placeCount(problem, step), Math.max(1, opened));
  const wanted = inView ?? [step.line === "done" ? 0 : total - 1];
  return boxesFor(
    lookAt ? placesAround(lookAt.place, span, total) : placesShowing(wanted, span, total),
  );
}
