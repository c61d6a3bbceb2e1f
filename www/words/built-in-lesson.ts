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
ask: Bins have no limit. How many will it take, and why?
tell: least-bins
skip: first-bin
say: Start with [W], and alternate [W] and separators for as long as the separators last.
tell: lone, optimal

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
tell: question, surplus
skip: first-bin
ask: Separators are scarce, so we alternate, and that fills bin 1. Which separator is wasted?
tell: parity, later-bins, lone
ask: Can you save a bin by moving only two items?
tell: condense
ask: Why waste a separator, and then repair it?
say: Filling first gives every separator a slot. Condense takes back only those that a lone [W] needs.
tell: result
ask: 5 bins would have 20 slots for our 19 items. What stops us?
tell: proof

part: A bin with room to spare
id: p-bin
items: 13 W, 3 B, 2 Y, 2 G
capacity: 6
skip: fill
ask: At capacity 6, the same start gives 8 bins. Which mixed bin has room for another [W]?
tell: kinds, merges, stop, optimal

part: Odd capacity
id: countdown
items: 9 W, 3 B, 3 Y
capacity: 3
tell: surplus
skip: first-bin
ask: Now the capacity is odd. We alternate again: does bin 1 waste a separator?
tell: parity, later-bins, balanced
skip: pairs
say: With no spare separators, the row is only pairs, [W] first.
skip: result
ask: The row is cut into bins 4 and 5. Bin 5 ends on [Y]: does it need a repair?
say: No. A repair only finds a place for a lone [W], and Split leaves none over.
tell: optimal

part: When the separators run out
id: runs-out
items: 8 W, 2 B, 1 Y
capacity: 3
skip: parity
ask: D starts at 5, but there are only 3 separators. Will it reach 0?
tell: later-bins, lone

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
tell: question, fill
ask: Can you save a bin?
tell: condense, result
say: Moving two items was enough.

part: Your turn
items: 9 W, 3 B, 2 Y
capacity: 4
do: pack
`;
