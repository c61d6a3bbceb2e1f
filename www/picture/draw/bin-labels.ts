// What is written beyond a bin's floor: its number, and a badge. All lengths here are in ems.
import { LABELS } from "../../words/labels.js";
import { numeral } from "../../words/sentence.js";
import { type BinBox, BREADTH, LABEL_LINE, labelFont, pointIn } from "../layout/bin-box.js";
import { type Point, SMALLEST_FONT } from "../layout/geometry.js";
import { box, fittedFont, type Shape, text, textWidth } from "./shapes.js";

const BADGE = { height: 1.4, padding: 0.5, accentedPadding: 1, gap: 0.3 };
const paddingOf = (isAccented: boolean): number =>
  isAccented ? BADGE.accentedPadding : BADGE.padding;
/** Beside a lying bin: from its floor to its number, and from there to its badge. */
const MARGINS = { number: 0.45, badge: 0.7 };
/** The share of the distance between two bins that a label may take. */
const WIDEST = 0.95;
/** Where the numbers would be too small to read, only one bin in this many has its own. */
const CROWDED_EVERY = 5;

export function binLabels(
  bin: BinBox,
  words: string | undefined,
): [number: Shape[], badge: Shape[]] {
  const font = labelFont(bin);
  const { leastFont = SMALLEST_FONT } = bin;
  const isReceiver = words === LABELS.receiver || words === LABELS.current;
  const at = (depth: number): Point => pointIn(bin, -depth, (bin.size * BREADTH) / 2);
  const number = numeral(bin.place + 1);
  const isNumbered = (room: number): boolean =>
    room >= leastFont || (bin.place + 1) % CROWDED_EVERY === 0;
  if (bin.lying) {
    const isShort = words !== undefined && !isReceiver;
    const margins = font * (MARGINS.number + MARGINS.badge);
    const depth = margins + textWidth(number, font) + textWidth(words ?? "", font) / 2;
    return [
      isNumbered(bin.height + bin.gap)
        ? [text(at(font * MARGINS.number), number, font, "muted", { anchor: "end" })]
        : [],
      isShort ? badge(words, at(depth), font, false) : [],
    ];
  }
  const width = (bin.width + bin.gap) * WIDEST;
  const fitted = fittedFont(number, font, width);
  // The receiver's neighbors have badges of one letter, which leave it some of their room.
  const room = isReceiver ? Math.max(width, 2 * width - font * (BADGE.height + BADGE.gap)) : width;
  const badgeFont = Math.min(font, room / (textWidth(words ?? "", 1) + paddingOf(isReceiver)));
  const isLegible = words !== undefined && badgeFont >= leastFont;
  const middleOfLine = (line: number): Point => at(font * LABEL_LINE * (line + 0.5));
  return [
    isNumbered(fitted) ? [text(middleOfLine(0), number, Math.max(leastFont, fitted), "muted")] : [],
    isLegible ? badge(words, middleOfLine(1), badgeFont, isReceiver) : [],
  ];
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
