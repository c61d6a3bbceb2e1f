// The paper's four routines in our words. A line has the number of the printed line that it stands
// for. A letter after the number is for a line that we added, or that we split in two.
import type { BinRange } from "../../pkg/colored_bins.js";
import { numeral, plural } from "./sentence.js";

/** Two spaces are one level of nesting. */
export const LISTING = {
  "Unit-Weight": `
1 MaxColor ← the most frequent color; in a tie, the first typed
2 count it and the others: MaxCount, OtherCount
3 D ← MaxCount − OtherCount
5 if D ≤ 0:
6   Split(the items)
8   return the bins
9a else if L = 1:
9b   a bin for each item: all MaxColor, then the others as typed
10 else if L is even:
11   new bin: alternate MaxColor, others as typed, as far as possible
12   repeat 11 while others are left
13   a bin for each item left
14   Condense(the bins)
15 else, as L is odd:
16   if D ≤ ⌈OtherCount / ⌊L/2⌋⌉:
18     for 1 to D:
19       one new bin, as in 11
21     Split(the items left), with the same MaxColor
23   else:
24     one new bin, as in 11
25     repeat 24 while others are left
26     a bin for each item left
29a return the bins`,
  Split: `
1 row ← Zero-Weight(the n items)
2 for 1 to ⌈n / L⌉:
4   new bin ← the row’s first L items, or all that are left`,
  Condense: `
1 sort the bins into kinds:
2   M: one MaxColor item alone
3   P: mixed, ends on MaxColor, has room for two
4   F: full, ends on another color
5   any other bin is left alone
5a if L = 2: return
6 if there is a P-bin:
7   current ← the P-bin
9 else if there is an M-bin:
10   current ← the first M-bin, taken off their list
13 while an F-bin and an M-bin are left:
14   if size of current + 2 > L:
16     current ← the first M-bin, taken off their list
16a     if no M-bin is left: return
18   x ← the last item of the first F-bin
19   y ← the item of the first M-bin
20a   move x into current; take its bin off the F-bins
20b   move y after it, and drop its empty bin`,
  "Zero-Weight": `
1 MaxColor ← the most frequent color; in a tie, the first typed
2 count it and the others: MaxCount, OtherCount
3 D ← MaxCount − OtherCount
4 if D ≤ 0:
5a   while more others than MaxColor are left:
5b     add the first other, as typed, that differs from the last one added
6   add MaxColor, next other as typed, and so on to the end
7   return them as one bin
8 else:
11   new bin: alternate MaxColor, others as typed, as far as possible
12   a bin for each item left
13   return the bins`,
};

export type Routine = keyof typeof LISTING;

/**
 * Each routine in a few lines. One stands for the listing's lines from its own number up to the
 * next one's. A branch that is not taken is folded into its test and the words after the bar, or
 * left out if there are none.
 */
export const OUTLINE: Record<Routine, string> = {
  "Unit-Weight": `
1 find MaxColor, and count
3 D ← MaxCount − OtherCount
5 if D ≤ 0: | Split
6   Split(the items)
9a else if L = 1: |
9b   a bin for each item
10 else if L is even: | Condense
11   fill bins, alternating
13   a bin for each item left
14   Condense(the bins)
16 else if D can fall to 0: | Split
18   fill D bins, alternating
21   Split(the items left)
23 else: | alternate
24   fill bins, alternating
26   a bin for each item left`,
  Split: `
1 row ← Zero-Weight(the items)
2 until the row is used up:
4   cut L items into a new bin`,
  Condense: `
1 label the bins F, P and M
5a if L = 2: return |
6 current ← P-bin, or an M-bin
13 while F- and M-bins remain:
14   if size + 2 > L: next M-bin
18   x ← last item of an F-bin
19   y ← item of an M-bin
20a   move x, then y, into current`,
  "Zero-Weight": `
1 find MaxColor, and count
3 D ← MaxCount − OtherCount
4 if D ≤ 0: | one bin
5a   place the spare others first
6   then pairs: MaxColor, other
8 else: | alternate
11   fill one bin, alternating
12   a bin for each item left`,
};

export const CODE = {
  title: "The algorithm",
  key: "The numbers are the paper’s, with a letter where we added or split a line. Press a star to see what we repaired there. Gray lines do not run for this problem.",
  goTo: "Click a line to go to the next time that it runs",
  unfold: "Every line, with values",
  fold: "Outline only",
  now: "Now:",
  repair: (number: string): string => `How line ${number} was repaired`,
  test: (values: string, holds: boolean): string => `${values}: ${holds ? "yes" : "no"}`,
  isEven: (limit: string): string => `${limit} is even`,
  othersLeft: (count: number): string => `${plural(count, "other")} left`,
  round: (at: number, of: number): string =>
    at > of ? `${numeral(of)} of ${numeral(of)} done` : `${numeral(at)} of ${numeral(of)}`,
  found: (count: number): string => `${numeral(count)} found`,
  binsOf: (count: number, kind: string): string => plural(count, `${kind}-bin`),
};

const CAPACITY_ONE = "As printed, line 16 would divide by ⌊1/2⌋ = 0 when L = 1.";
const SPARES_FIRST =
  "As printed, line 6 alternates from the start. MaxColor can then run out, and leave two others of one color side by side.";

/** For each line with a star: what the printed algorithm would have done. */
export const REPAIRS: Record<string, string> = {
  "Unit-Weight 9a": CAPACITY_ONE,
  "Unit-Weight 9b": CAPACITY_ONE,
  "Condense 5":
    "As printed, every bin is F, P or M. A mixed bin with one free slot is none of them.",
  "Condense 5a": "As printed, the loop would put 3 items into a bin of 2.",
  "Condense 16":
    "As printed, line 16 leaves current among the M-bins, so line 19 could take y from current itself.",
  "Condense 16a":
    "As printed, the loop goes on when current is the last M-bin, so y would come from current itself.",
  "Condense 20a":
    "As printed, a bin stays among the F-bins after giving x, though it now ends on MaxColor.",
  "Zero-Weight 5a": SPARES_FIRST,
  "Zero-Weight 5b": SPARES_FIRST,
};

export const VALUES = {
  left: (count: number): string => `${numeral(count)} left`,
  surplusLeft: "D of the rest",
  row: "in the row",
  none: "–",
  bin: (place: number): string => `bin ${numeral(place + 1)}`,
  bins({ first, count }: BinRange): string {
    if (count < 1) return "none";
    return count === 1
      ? VALUES.bin(first)
      : `${numeral(first + 1)}${count > 2 ? "–" : ", "}${numeral(first + count)}`;
  },
};
