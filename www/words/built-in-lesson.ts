// The lessons that come with the page. They are read by the same code as any teacher's.
// Links name the built-in lesson's parts by `id`, so a part keeps its id only with its problem.

export const BUILT_IN_LESSON = `part: What it is for
id: start
items: pop, pop, rock, pop, jazz, rock, pop, pop, soul, jazz, rock, soul
capacity: 4
tell: question
say: Call a song an item, its genre a color, and a block a bin. Any order is allowed.
skip: result
say: Here 3 blocks will do. We want a quick method for any playlist, and a proof that it is best.

part: Too many of one color
id: surplus
items: WWWWWWWWBBYY
capacity: none
tell: question, max-color, separator, surplus
ask: What do those 4 [W] tell us about the number of bins?
tell: least-bins
skip: first-bin
say: Start with [W], and alternate [W] with separators, in any order, until no separator is left.
tell: lone, optimal
say: A number that no packing can beat, like D, is a lower bound. Meeting one makes a packing optimal.

part: Separators to spare
id: spares
items: 3 W, 3 B, 3 Y, 2 G
capacity: none
tell: surplus
ask: Any 5 separators could be the spares, with no [W] between them. Can everything still share one bin?
tell: spares
say: This never gets stuck. While a spare is left, there are more separators than any one color could supply.
tell: pairs

part: Split
id: cuts
capacity: 4
skip: pairs
ask: Whenever D ≤ 0, Split cuts that order into bins, here of 4. Could a cut break the rule?
tell: cuts
tell: optimal

part: Why not something simpler?
id: greedy
items: WWWWWWWWWWWWBBYGBYG
capacity: 4
ask: Here are 19 items for bins of 4. What is the simplest rule that you would try?
tell: first-fit, most-frequent

part: Condense
id: condense
tell: surplus
skip: first-bin
ask: We start by alternating, just as the second rule did. Which separator in this bin is wasted?
tell: parity
say: Each full bin uses as many separators as [W], so the separators will run out first.
skip: lone
ask: So far, 3 separators are wasted. Can you save a bin by moving only two items?
tell: condense, compare
skip: result
ask: 5 bins would have 20 slots for our 19 items. What stops us?
tell: proof

part: A bin with room to spare
id: p-bin
items: 13 W, 3 B, 2 Y, 2 G
capacity: 6
skip: fill
ask: Alternating these items takes 8 bins of capacity 6. How could Condense use bin 3?
skip: kinds
say: Bin 3 is a P-bin: Partly full, with room for two or more. It receives before any M-bin.
skip: first-merge
say: Bin 3 receives a [B] and a [W]. With one free slot left, it cannot take two more.
skip: result
say: After one more merge, the empty bins go. Now no separator is wasted.
tell: optimal

part: One short bin
id: short-bin
items: 17 W, 6 B, 6 Y
capacity: 6
skip: lone
ask: A bin holds 6 again. Which will Condense run out of first: wasted separators, or lone [W]?
skip: merges
say: No lone [W] is left to merge, so Condense stops while an F-bin remains. Is that optimal too?
tell: short-bin, optimal

part: Odd capacity
id: countdown
items: 9 W, 3 B, 3 Y
capacity: 3
tell: surplus
skip: first-bin
ask: Now a bin holds 3, and we alternate again. What is D for the items that are left?
tell: parity, later-bins, balanced
skip: result
say: Split cuts the rest into bins 4 and 5. Only the last bin could have a free slot.
tell: optimal

part: Odd again
id: runs-out
items: 9 W, 2 B, 2 Y
capacity: 5
skip: parity
ask: At capacity 5, bin 1 lowers D from 5 to 4. Are there enough separators to bring it to 0?
tell: later-bins, lone, optimal

part: Fast, and always optimal
id: summary
items: WWWWWWWWWWWWBBYGBYG
capacity: 4
tell: work, map

part: The map of an odd capacity
id: odd-map
items: 9 W, 3 B, 3 Y
capacity: 3
tell: regions
`;

/** The paper's examples, one for each case, with nothing explained. */
export const TOUR_LESSON = `part: No limit: one bin
id: paper
items: WWWWBBBYY
capacity: none
tell: question, run

part: No limit: D bins
id: paper-2
items: WWWWWWWWBBYY
tell: question, run

part: Enough separators: Split
id: paper-3
items: WWWWBBBYY
capacity: 3
tell: question, run

part: Even capacity: Condense
id: paper-4
items: WWWWWWWWWWWWBBYGBYG
capacity: 4
tell: question, run

part: Odd capacity: D falls to 0
id: paper-5
items: WWWWWWWWBBYGBYG
capacity: 5
tell: question, run

part: Odd capacity: D stays above 0
id: paper-6
items: WWWWWWWWWWWWWWWBBYGBYG
tell: question
say: The paper prints D = 6 for this example. That is a misprint, since 15 − 7 = 8.
tell: run
`;

/** What a teacher's own lesson starts from. */
export const SAMPLE_LESSON = `part: Saving a bin
items: 7 W, 2 B, 1 Y
capacity: 4
tell: question, count, fill
ask: Can you save a bin?
tell: condense, result
say: Moving two items was enough.

part: Your turn
items: 9 W, 3 B, 2 Y
capacity: 4
do: pack
`;
