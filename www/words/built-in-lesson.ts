// The lessons that come with the page. They are read by the same code as any teacher's.
// Links name the built-in lesson's parts by `id`, so a part keeps its id only with its problem.

export const BUILT_IN_LESSON = `part: What it is for
id: start
items: pop, pop, rock, pop, jazz, rock, pop, pop, soul, jazz, rock, soul
capacity: 4
tell: question
say: Call a song an item, its genre a color, and a block a bin.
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
say: Start with [W], and alternate [W] and separators, in any order, for as long as the separators last.
tell: lone, optimal
say: A number that no packing can beat, like D, is a lower bound. Meeting one makes a packing optimal.

part: Separators to spare
id: spares
items: 3 W, 3 B, 3 Y, 2 G
capacity: none
tell: max-color, surplus
ask: The spare separators have no [W] to keep them apart. Can everything still share one bin?
tell: spares, pairs

part: Split
id: cuts
capacity: 4
skip: pairs
ask: Now a bin holds 4. If we cut that same row into bins, could a cut break the color rule?
tell: cuts
say: Lining up and then cutting is called Split. It works whenever D is 0 or less.
tell: optimal

part: Condense
id: condense
items: WWWWWWWWWWWWBBYGBYG
capacity: 4
tell: surplus
skip: first-bin
ask: D is above 0, so we alternate, in a bin that holds 4. Which separator is wasted?
tell: parity, later-bins, lone
ask: Can you save a bin by moving only two items?
tell: condense
ask: Why waste separators first, and then repair that with Condense?
say: Every separator needs a slot somewhere. Condense takes back only those it needs: the [Y] on bin 3 stays.
tell: result
ask: 5 bins would have 20 slots for our 19 items. What stops us?
tell: proof
say: Whenever Condense runs out of M-bins, at most one bin could hold more [W]. So it meets this bound.

part: A bin with room to spare
id: p-bin
items: 13 W, 3 B, 2 Y, 2 G
capacity: 6
skip: fill
ask: Alternating these items fills 8 bins that hold 6. How could Condense use bin 3?
skip: kinds
say: Bin 3 is a P-bin: Partly full. It stays open anyway, so we use its free slots first.
tell: merges, stop, optimal
say: Whenever Condense runs out of F-bins, every bin starts and ends on [W]. That makes just D bins.

part: Odd capacity
id: countdown
items: 9 W, 3 B, 3 Y
capacity: 3
tell: surplus
skip: first-bin
ask: Now a bin holds 3, and we alternate again. What is D for the items that are left?
tell: parity, later-bins, balanced
skip: pairs
say: With no spare separators, the row is only pairs, [W] first.
skip: result
ask: The row is cut into bins 4 and 5. Bin 5 ends on [Y]: does it need a repair?
say: No. A repair only finds a place for a lone [W], and Split leaves none over.
tell: optimal

part: Odd again
id: runs-out
items: 9 W, 2 B, 2 Y
capacity: 5
skip: parity
ask: At capacity 5, bin 1 lowers D from 5 to 4. Will the separators last until it is 0?
tell: later-bins, lone, optimal

part: How it all fits
id: summary
items: WWWWWWWWWWWWBBYGBYG
capacity: 4
tell: work, map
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
