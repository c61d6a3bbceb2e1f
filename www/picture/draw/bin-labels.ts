// What is written beyond a bin's floor: its number, and a badge. All lengths here are in ems.
import { memo } from "../../memo.js";
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import { type BinBox, BREADTH, LABEL_LINE, labelFont, pointIn } from "../layout/bin-box.js";
import { type Point, SMALLEST_FONT } from "../layout/geometry.js";
import { box, fittedFont, type Shape, type Sprite, spriteAt, text, textWidth } from "./shapes.js";

const BADGE = { height: 1.4, padding: 0.5, accentedPadding: 1.1, gap: 0.3 };
const paddingOf = (isAccented: boolean): number =>
  isAccented ? BADGE.accentedPadding : BADGE.padding;
/** Beside a lying bin: from its floor to its number, and from there to its badge. */
const MARGINS = { number: 0.45, badge: 0.7 };
/** The share of the distance between two bins that a label may take. */
const WIDEST = 0.95;
/** Where the numbers would be too small to read, only one bin in this many has its own. */
const CROWDED_EVERY = 5;
/** In px: how far a badge may reach into the page's margin. */
const BADGE_OVERHANG = 4;

/** While a label keeps its array of shapes, the stage skips it. */
const drawn = memo<Shape[]>(2000);

/**
 * @param own the bin as seen from `origin`, which is where its sprites are
 * @param toEdge in px, from the bin's middle to the nearer side of the stage
 */
export function binLabels(
  id: number,
  own: BinBox,
  origin: BinBox,
  badge: string | undefined,
  toEdge: number,
): Sprite[] {
  const look = [own.place, own.size, own.gap, own.height, own.lying, own.leastFont].join();
  const label = (name: string, detail: string, draw: () => Shape[]): Sprite => ({
    ...spriteAt(`${name}-${id}`, origin, []),
    shapes: drawn(`${look} ${detail}`, () => spriteAt("", own, draw()).shapes),
  });
  const number = label("number", "", () => binNumber(own));
  const most = 2 * (toEdge + BADGE_OVERHANG);
  return [
    { ...number, bodyLength: number.shapes.length, partOf: `bin-${id}` },
    ...(badge ? [label("badge", `${badge} ${most}`, () => binBadge(own, badge, most))] : []),
  ];
}

/** The point that is `depth` px beyond the middle of the floor. */
const beyond = (bin: BinBox, depth: number): Point =>
  pointIn(bin, -depth, (bin.size * BREADTH) / 2);

const middleOfLine = (bin: BinBox, line: number): Point =>
  beyond(bin, labelFont(bin) * LABEL_LINE * (line + 0.5));

export function binNumber(bin: BinBox): Shape[] {
  const font = labelFont(bin);
  const { leastFont = SMALLEST_FONT } = bin;
  const number = numeral(bin.place + 1);
  const room = bin.lying
    ? bin.height + bin.gap
    : fittedFont(number, font, (bin.width + bin.gap) * WIDEST);
  if (room < leastFont && (bin.place + 1) % CROWDED_EVERY > 0) return [];
  return bin.lying
    ? [text(beyond(bin, font * MARGINS.number), number, font, "muted", { anchor: "end" })]
    : [text(middleOfLine(bin, 0), number, Math.max(leastFont, room), "muted")];
}

/** @param most the widest that it may be, for a bin near the edge of the stage */
function binBadge(bin: BinBox, words: string, most: number): Shape[] {
  const font = labelFont(bin);
  const isReceiver = words === LABELS.receiver || words === LABELS.current;
  if (bin.lying) {
    const margins = font * (MARGINS.number + MARGINS.badge);
    const depth = margins + textWidth(numeral(bin.place + 1), font) + textWidth(words, font) / 2;
    return isReceiver ? [] : badge(words, beyond(bin, depth), font, false);
  }
  const width = (bin.width + bin.gap) * WIDEST;
  // The receiver's neighbors have badges of one letter, which leave it some of their room.
  const room = isReceiver ? Math.max(width, 2 * width - font * (BADGE.height + BADGE.gap)) : width;
  const fitted = Math.min(
    font,
    Math.min(room, most) / (textWidth(words, 1) + paddingOf(isReceiver)),
  );
  return fitted < (bin.leastFont ?? SMALLEST_FONT)
    ? []
    : badge(words, middleOfLine(bin, 1), fitted, isReceiver);
}

function badge(words: string, [x, y]: Point, font: number, isAccented: boolean): Shape[] {
  const height = font * BADGE.height;
  const width = Math.max(height, textWidth(words, font) + font * paddingOf(isAccented));
  const rect = { x: x - width / 2, y: y - height / 2, width, height };
  return [
    box(rect, height / 2, { fill: isAccented ? "accent" : "slate" }),
    text([x, y], words, font, isAccented ? "paper" : "ink", { bold: true }),
  ];
}
