// A packing as a program printed it, which may break any rule. Its fault is ringed.
import type { GivenPacking, Judgment } from "../../../pkg/colored_bins.js";
import { swatchesFor, swatchOf } from "../../problem/swatches.js";
import { numeral } from "../../words/sentence.js";
import { binNumber } from "../draw/bin-labels.js";
import { emptyBin } from "../draw/bin-shapes.js";
import { cropped } from "../draw/crop.js";
import { blankFigure, type Figure, fixed } from "../draw/shapes.js";
import { square } from "../draw/square.js";
import { type BinBox, binBox, slotCorner } from "../layout/bin-box.js";
import { areaOf, type Size } from "../layout/geometry.js";
import { layOutSmallPacking } from "../layout/small-packing.js";

export interface Judged {
  answer: GivenPacking;
  verdict: Judgment;
  /** L, or infinity. */
  limit: number;
}

const MOST_SQUARES = 200;
/** In px. */
const LARGEST = 40;
const MARGIN = 3;

function isAtFault({ verdict: { fault }, limit }: Judged, bin: number, slot: number): boolean {
  if (!fault || !("bin" in fault) || fault.bin !== bin) return false;
  if (fault.kind === "overCapacity") return slot >= limit;
  return slot === fault.slot || (fault.kind === "sameColor" && slot === fault.slot - 1);
}

/** The walls end at the capacity, so that the items beyond it stick out. */
function wallsOf(box: BinBox, limit: number): BinBox {
  const slots = Math.min(box.slots, limit);
  const shape = { ...box, slots, perLine: Math.min(box.perLine, slots) };
  const lower = box.lying ? 0 : (box.slots - slots) * box.size;
  return binBox(box.place, shape, [box.x, box.y + lower], box.gap);
}

/** Missing items stand after the last bin, with no walls. There is no figure of a large packing. */
export function answerFigure(judged: Judged, room: Size): Figure | undefined {
  const { answer, verdict, limit } = judged;
  const missing = verdict.fault?.kind === "missing" ? verdict.fault : undefined;
  const sizes = [...answer.bins.map((bin) => bin.length), ...(missing ? [missing.count] : [])];
  const squares = sizes.reduce((all, size) => all + Math.max(1, size), 0);
  if (squares === 0 || squares > MOST_SQUARES) return undefined;

  const swatches = swatchesFor(answer.labels);
  const needs = {
    sizes,
    limit: Math.max(limit, ...sizes),
    digits: numeral(sizes.length).length,
    largest: LARGEST,
  };
  const figure = blankFigure(room, []);
  let used = 0;
  for (const box of layOutSmallPacking(needs, areaOf(room))) {
    const bin = answer.bins[box.place];
    if (bin) {
      const isSpare = verdict.legal && bin.length > 0 && ++used > verdict.lowerBound;
      const walls = emptyBin(wallsOf(box, limit), box.slots < limit, isSpare ? "lit" : "ground");
      const number = binNumber(box);
      figure.backdrop.push(fixed(`answer-bin-${box.place}`, [...walls, ...number]));
    }
    const colors = bin ?? Array(missing?.count).fill(answer.labels.indexOf(missing?.color ?? ""));
    for (const [slot, color] of colors.entries()) {
      const style = !bin || isAtFault(judged, box.place, slot) ? "ringed" : "plain";
      const key = `answer-${style}-${box.place}-${slot}`;
      const swatch = swatchOf(swatches, color);
      figure.loose.push(square(key, swatch, slotCorner(box, slot), box.size, style));
    }
  }
  return cropped(figure, MARGIN);
}
