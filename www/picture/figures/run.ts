// The tray, the row and the bins at one step of the run, each at its place in the run's layout.

import type { BinContents, BinKind, Moment, Square } from "../../../pkg/colored_bins.js";
import { mergedAt, type Problem, placeCount } from "../../problem/problem.js";
import { DESCRIBE } from "../../words/descriptions.js";
import { LABELS } from "../../words/labels.js";
import { terms } from "../../words/sentence.js";
import { type BinStyle, drawBins, drawUnusedBins } from "../draw/bin.js";
import { drawRow, type RowLayout } from "../draw/row.js";
import { blankFigure, type Figure, fixed } from "../draw/shapes.js";
import { drawTray } from "../draw/sorted-tray.js";
import { ellipsis } from "../draw/square.js";
import { drawPiles, type TrayStyle } from "../draw/tray.js";
import { type BinBox, slotCorner } from "../layout/bin-box.js";
import { GAP, placesAround, placesShowing, type Viewpoint } from "../layout/window.js";
import type { RunSpec } from "./figure-spec.js";
import { type Move, movesToCome, noteOnSlot } from "./pointers.js";
import type { ResultLayout } from "./result-layout.js";
import { type RunLayout, runLayout } from "./run-layout.js";
import { binsPortion, NO_PORTION, trayPortion, type Viewport } from "./viewport.js";

/** What the figure points at. Bins are given by their places. */
export interface Highlights {
  /** A square in Split's row has no bin. */
  ring?: ((square: Square, bin: BinContents | undefined) => boolean) | undefined;
  /** The bins that the caption is about. */
  lit?: ((bin: BinContents) => boolean) | undefined;
  /** A few words under a bin. */
  badge?: (bin: BinContents) => string | undefined;
  /** The kinds of bin whose labels show. All do, unless this is set. */
  kinds?: BinKind[];
  /** The bin marked as receiving, in place of the solver's. With null, none is. */
  receiver?: number | null | undefined;
  /** Anything else about a bin's look. */
  style?: (bin: BinContents) => BinStyle;
  moves?: Move[];
  /** Words beside the last item of the first bin. */
  note?: string;
  /** The places of the bins to come do not tell how many those are, which could answer a question. */
  hidesCount?: boolean;
  tray?: TrayStyle["squares"];
  /** Marks where the row will be cut. Once cutting has begun, that always shows. */
  showsCuts?: boolean;
  /** The bins to keep in view, where they do not all fit. */
  inView?: number[];
  /** Where the viewer has chosen to look instead. */
  lookAt?: Viewpoint | undefined;
}

export function runFigure(problem: Problem, spec: RunSpec, viewport: Viewport): Figure {
  const { step, highlights = {} } = spec;
  const layout = runLayout(problem, viewport);
  const moment = problem.moment(step);
  const isDone = moment.step.phase === "done";
  const result = isDone ? layout[spec.isAlone ? "resultAlone" : "result"] : undefined;
  const figure = trayFigure(
    problem,
    viewport,
    step,
    describe(problem, moment, highlights),
    highlights.tray,
  );
  const row = result ? undefined : layout.places.row;
  if (row) drawRunRow(figure, problem, row, moment, highlights);
  drawRunBins(figure, problem, viewport, result, moment, spec);
  return figure;
}

function describe(problem: Problem, { step, rowLength }: Moment, highlights: Highlights): string[] {
  const { note, moves = [], showsCuts } = highlights;
  const isPacked = step.phase === "condense" || step.phase === "done";
  return [
    isPacked ? DESCRIBE.packed : DESCRIBE.packing,
    ...(note ? [DESCRIBE.note(note)] : []),
    ...moves.map(({ from, to }) => DESCRIBE.arrow(from, to)),
    ...(rowLength > 0 && (showsCuts || step.phase === "cut") ? [DESCRIBE.cuts(problem)] : []),
  ];
}

/** A figure with only the tray, as it is at a step. */
function trayFigure(
  problem: Problem,
  viewport: Viewport,
  step: number,
  description: string[],
  squares?: TrayStyle["squares"],
): Figure {
  const layout = runLayout(problem, viewport);
  const { isWhole } = layout;
  const contents = problem.recording.contents(step, trayPortion(problem, isWhole));
  const figure = blankFigure(viewport, description, contents);
  if (contents.piles.every(({ count }) => count === 0)) return figure;
  const ringed = contents.piles.flatMap((pile) => {
    const { length } = pile.squares.filter((one) => squares?.(one, pile) === "ringed");
    return length > 0 && isWhole ? LABELS.itemsOf(length, terms(problem).color(pile.color)) : [];
  });
  if (ringed.length > 0) figure.description.push(DESCRIBE.ringedInTray(ringed));
  const tappable = viewport.purpose === "exercise";
  const { tray, trayArea } = layout.places;
  if (tray) drawTray(figure, problem, tray, { squares });
  else drawPiles(figure, problem, trayArea, { squares, tappable });
  return figure;
}

/** Of a row that is too long to draw, the end shows that is being worked on. */
function drawRunRow(
  figure: Figure,
  problem: Problem,
  row: RowLayout,
  { step, rowLength }: Moment,
  { ring, showsCuts = false }: Highlights,
): void {
  const isCutting = step.phase === "cut";
  if (rowLength === 0 && !isCutting) return;
  const { places } = row;
  const rowFrom = isCutting || showsCuts ? 0 : rowLength - 1 - ((rowLength - 1) % places);
  const portion = { ...NO_PORTION, rowSlots: places, rowFrom };
  figure.contents.row = problem.recording.contents(step.index, portion).row;
  drawRow(figure, problem, row, {
    from: isCutting ? Math.max(0, places - rowLength) : 0,
    length: rowLength,
    showsCuts: isCutting || showsCuts,
    squares: (square) => (ring?.(square, undefined) ? "ringed" : "plain"),
  });
}

/** The boxes of the bins opened so far. Unless there is a row, one stands ready from the start. */
function boxesInView(
  problem: Problem,
  layout: RunLayout,
  result: ResultLayout | undefined,
  { step, opened }: Moment,
  { inView, lookAt }: Highlights,
): BinBox[] {
  const { boxes } = result ?? layout.places;
  const total = Math.min(
    placeCount(problem, step),
    !result && layout.places.row ? opened : Math.max(1, opened),
  );
  if (layout.isWhole || total === 0) return boxes.slice(0, total);
  const wanted = inView ?? [step.phase === "done" ? 0 : total - 1];
  const places = lookAt
    ? placesAround(lookAt.place, boxes.length, total)
    : placesShowing(wanted, boxes.length, total);
  return places.map((place, at) => ({ ...(boxes[at] as BinBox), place }));
}

function drawRunBins(
  figure: Figure,
  problem: Problem,
  viewport: Viewport,
  result: ResultLayout | undefined,
  moment: Moment,
  { highlights = {}, isBackdrop }: RunSpec,
): void {
  const layout = runLayout(problem, viewport);
  const inView = boxesInView(problem, layout, result, moment, highlights);
  const boxes = inView.filter(({ place }) => place !== GAP);
  const portion = binsPortion(boxes, layout.isWhole);
  portion.fromSlot ??= highlights.lookAt?.slot;
  const { bins } = problem.recording.contents(moment.step.index, portion);
  Object.assign(figure.contents, { bins, isPartial: bins.length < moment.binCount });

  const { x, y } = viewport.hasTags ? mergedAt(problem, moment.step) : {};
  const tags = new Map([
    [x?.item, LABELS.x],
    [y?.item, LABELS.y],
  ]);
  const { receiver = moment.receiver } = highlights;
  const receiverName = viewport.hasCode ? LABELS.current : LABELS.receiver;
  const hasRoom = result?.hasBadges ?? true;
  const badgeOf = hasRoom ? highlights.badge : undefined;
  const { maxLeft, othersLeft, rowLength } = moment;
  const showsUnused = maxLeft + othersLeft + rowLength > 0 && layout.places.tray !== undefined;
  if (showsUnused) drawUnusedBins(figure, layout.places.boxes, highlights.hidesCount);
  drawBins(figure, problem, boxes, (bin) => {
    const isReceiver = bin.id === receiver;
    const kind = bin.kind && highlights.kinds?.includes(bin.kind) === false ? undefined : bin.kind;
    return {
      isGone: bin.size === 0 && bin.id < moment.opened,
      isBackdrop,
      isLit: highlights.lit?.(bin) ?? isReceiver,
      outline: isReceiver ? "accent" : undefined,
      tags: (square) => tags.get(square.item),
      badge: isReceiver ? receiverName : (kind ?? badgeOf?.(bin)),
      squares: (square) => (highlights.ring?.(square, bin) ? "ringed" : "plain"),
      ...highlights.style?.(bin),
    };
  });
  const gaps = inView
    .filter(({ place }) => place === GAP)
    .map((gap) => ellipsis(slotCorner(gap, (gap.slots - 1) / 2), gap.size));
  if (gaps.length > 0) figure.backdrop.push(fixed("gaps", gaps));
  figure.backdrop.push(...movesToCome(problem, bins, boxes, highlights.moves ?? []));
  const [first] = boxes;
  if (highlights.note && first?.place === 0) {
    figure.backdrop.push(noteOnSlot(first, first.slots - 1, highlights.note, figure));
  }
}
