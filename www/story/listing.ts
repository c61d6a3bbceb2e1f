// The lines of the listing as data, and the outline of the routine that is running.
import { memo } from "../memo.js";
import { LISTING, OUTLINE, type Routine } from "../words/listing.js";
import type { Trace } from "./trace.js";
import { nameOfLine } from "./visit.js";

export interface Line {
  /** As `nameOfLine` gives it. */
  name: string;
  number: string;
  depth: number;
  text: string;
}

export interface OutlineLine extends Line {
  /** One of the listing's lines that it stands for is running. */
  isLit: boolean;
  /** It is a test that fails, or has not been made yet, and its branch is left out. */
  isFolded: boolean;
  /** For a test of Condense's loop: its values and how it came out, or "" until it is made. */
  outcome: string | undefined;
}

const parsed = memo<Line[]>(2 * Object.keys(LISTING).length);

const parse = (routine: Routine, text: string): Line[] =>
  parsed(text, () => linesOf(routine, text));

function linesOf(routine: Routine, text: string): Line[] {
  return [...text.matchAll(/^(\w+) ( *)(.*)$/gm)].map(
    ([, number = "", indent = "", text = ""]) => ({
      name: nameOfLine([routine, number]),
      number,
      depth: indent.length / 2,
      // A hyphen that does not break keeps "M-bin" on one line.
      text: text.replaceAll("-bin", "\u2011bin"),
    }),
  );
}

const LOOP_TESTS = ["Condense 13", "Condense 14"];

export const ROUTINES = Object.keys(LISTING) as Routine[];

export const listingOf = (routine: Routine): Line[] => parse(routine, LISTING[routine]);

/**
 * The outline of the routine that the trace has reached. Only the branch that holds its last line
 * is open. That line may be the branch's own test, since the trace ends on the test that holds.
 */
export function outlineAt({ lines: visits, earlier }: Trace): OutlineLine[] {
  const visit = visits.at(-1) ?? ["Unit-Weight", "1"];
  const [routine] = visit;
  const names = listingOf(routine).map(({ name }) => name);
  const all = parse(routine, OUTLINE[routine]).map((line, at, lines) => {
    const next = lines[at + 1];
    const range = names.slice(names.indexOf(line.name), next && names.indexOf(next.name));
    return { ...line, isLit: range.includes(nameOfLine(visit)) };
  });
  const outcomeOf = ({ name }: Line): string =>
    [...earlier, ...visits].findLast((one) => nameOfLine(one) === name)?.[2] ?? "";
  const headOf = (at: number) => all.findLast(({ depth }, other) => other <= at && depth === 0);
  const open = headOf(all.findIndex(({ isLit }) => isLit));
  return all.flatMap((line, at) => {
    const head = headOf(at);
    const [test = "", summary] = head?.text.split(/ \| ?/) ?? [];
    const isFolded = summary !== undefined && head !== open;
    if (isFolded && (line !== head || !summary)) return [];
    const text = line !== head ? line.text : isFolded ? `${test} ${summary}` : test;
    const outcome = LOOP_TESTS.includes(line.name) ? outcomeOf(line) : undefined;
    return { ...line, number: String(Number.parseInt(line.number, 10)), text, isFolded, outcome };
  });
}
