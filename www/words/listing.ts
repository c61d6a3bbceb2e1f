// The paper's four routines in our words. A line has the number of the printed line that it stands
// for. A letter after the number is for a line that we added, or that we split in two.
import { numeral, plural } from "./sentence.js";

/** Two spaces are one level of nesting. A star marks a repair of the printed algorithm. */
export const LISTING = {
  "Unit-Weight": `
1 MaxColor ← the most frequent color; in a tie, the first typed
2 count it and the others: MaxCount, OtherCount
3 D ← MaxCount − OtherCount
5 if D ≤ 0:
6   Split(the items)
8   return the bins
9a* else if L = 1:
9b*   a bin for each item: all MaxColor, then the others as typed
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
5*   any other bin is left alone
5a* if L = 2: return
6 if there is a P-bin:
7   current ← the P-bin
9 else if there is an M-bin:
10   current ← the first M-bin, taken off their list
13 while an F-bin and an M-bin are left:
14   if size of current + 2 > L:
16     current ← the first M-bin, taken off their list
16a*     if no M-bin is left: return
18   x ← the last item of the first F-bin
19   y ← the item of the first M-bin
20a   move x into current; take its bin off the F-bins
20b   move y after it, and drop its empty bin`,
  "Zero-Weight": `
1 MaxColor ← the most frequent color; in a tie, the first typed
2 count it and the others: MaxCount, OtherCount
3 D ← MaxCount − OtherCount
4 if D ≤ 0:
5a*   while more others than MaxColor are left:
5b*     add the first other, as typed, that differs from the last one added
6   add MaxColor, next other as typed, and so on to the end
7   return them as one bin
8 else:
11   new bin: alternate MaxColor, others as typed, as far as possible
12   a bin for each item left
13   return the bins`,
};

export type Routine = keyof typeof LISTING;

export const CODE = {
  title: "The algorithm",
  withheld: "The pseudocode is back after this question.",
  key: "The numbers are the paper’s, with a letter where we added or split a line. A star marks a line that we repaired. Gray lines do not run for this problem.",
  goTo: "Click a line to go to the next time that it runs",
  now: "Now:",
  repaired: "repaired",
  test: (values: string, holds: boolean): string => `${values}: ${holds ? "yes" : "no"}`,
  isEven: (limit: string): string => `${limit} is even`,
  othersLeft: (count: number): string => `${plural(count, "other")} left`,
  round: (at: number, of: number): string =>
    at > of ? `${numeral(of)} of ${numeral(of)} done` : `${numeral(at)} of ${numeral(of)}`,
  found: (count: number): string => `${numeral(count)} found`,
  binsOf: (count: number, kind: string): string => plural(count, `${kind}-bin`),
};

/** What the printed line would have done, where a run depends on our repair. */
export const AS_PRINTED = {
  capacityOne: "As printed, line 16 would divide by ⌊1/2⌋ = 0.",
  spares: (count: number): string =>
    `As printed, line 6 alternates from the start, and ${numeral(count)} others are left with no MaxColor between them.`,
  noKind: (bin: number): string =>
    `As printed, every bin is F, P or M, but bin ${numeral(bin)} is none of them.`,
  noRoom: "As printed, the loop would try to put 3 items into a bin of 2.",
  lastMBin: "As printed, line 19 would now take from an M-bin, and there is none.",
};

export const VALUES = {
  left: (count: number): string => `${numeral(count)} left`,
  surplusLeft: "D of the rest",
  row: "in the row",
  none: "–",
  bin: (place: number): string => `bin ${numeral(place + 1)}`,
  /** The bins of one kind are next to each other. */
  bins(first: number, count: number): string {
    if (count < 1) return "none";
    return count === 1
      ? VALUES.bin(first)
      : `${numeral(first + 1)}${count > 2 ? "–" : ", "}${numeral(first + count)}`;
  },
};
