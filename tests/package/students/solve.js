// A student's program. Its argument chooses one of the usual mistakes, or a way to be right.
// It shares no code with the product.
import { readFileSync } from "node:fs";

/** The items of each color, most frequent first. */
function piles(items) {
  return [...new Set(items)]
    .map((color) => [...items].filter((item) => item === color))
    .sort((a, b) => b.length - a.length);
}

/** Fills one bin at a time with the most frequent color that is allowed. */
function greedy(items, limit) {
  const left = piles(items);
  const bins = [[]];
  while (left.some((pile) => pile.length > 0)) {
    const bin = bins.at(-1);
    left.sort((a, b) => b.length - a.length);
    const pile = left.find((one) => one.length > 0 && one[0] !== bin.at(-1));
    if (pile && bin.length < limit) bin.push(pile.pop());
    else bins.push([]);
  }
  return bins;
}

function firstFit(items, limit) {
  const bins = [];
  for (const item of items) {
    const bin = bins.find((one) => one.length < limit && one.at(-1) !== item);
    if (bin) bin.push(item);
    else bins.push([item]);
  }
  return bins;
}

function cut(row, limit) {
  const bins = [];
  while (row.length > 0) bins.push(row.splice(0, limit));
  return bins;
}

function alternate(max, others, limit) {
  const bin = [];
  while (bin.length < limit && (bin.length % 2 ? others : max).length > 0)
    bin.push((bin.length % 2 ? others : max).shift());
  return bin;
}

function condense(bins, limit, asPrinted) {
  const full = bins.filter((bin) => bin.length === limit);
  const lone = bins.filter((bin) => bin.length === 1);
  let current = bins.find((bin) => bin.length > 1 && bin.length + 2 <= limit) ?? lone.shift();
  while (full.length > 0 && lone.length > 0) {
    if (current.length + 2 > limit) current = lone.shift();
    if (!asPrinted && (limit === 2 || lone.length === 0)) break;
    current.push(full.shift().pop(), lone.shift().pop());
  }
  return bins.filter((bin) => bin.length > 0);
}

/** The paper's algorithm. Each of `slips` keeps one fault of the printed pseudocode. */
function paper(items, limit, slips = []) {
  const [max, ...rest] = piles(items);
  const others = rest.flat();
  const surplus = max.length - others.length;
  const row = () =>
    slips.includes("row")
      ? [...alternate(max, others, Infinity), ...others]
      : greedy([...max, ...others], Infinity)[0];
  if (surplus <= 0) return cut(row(), limit);

  const bins = [];
  if (limit === 1) {
    if (slips.includes("divide")) throw new Error("division by zero");
    return cut([...items], 1);
  }
  if (limit % 2 === 1 && surplus <= Math.ceil(others.length / Math.floor(limit / 2))) {
    while (bins.length < surplus) bins.push(alternate(max, others, limit));
    return [...bins, ...cut(row(), limit)];
  }
  while (max.length > 0) bins.push(alternate(max, others, limit));
  const merges = limit % 2 === 0 && !slips.includes("skip");
  return merges ? condense(bins, limit, slips.includes("merge")) : bins;
}

const spell = (bins) => bins.map((bin) => bin.join("")).join(" ");
const backwards = (bins) => bins.map((bin) => bin.toReversed()).toReversed();

const PROGRAMS = {
  right: (...problem) => JSON.stringify(backwards(paper(...problem))),
  "no-condense": (...problem) => spell(paper(...problem, ["skip"])),
  "as-printed": (...problem) => spell(paper(...problem, ["row", "divide", "merge"])),
  "printed-row": (...problem) => spell(paper(...problem, ["row"])),
  "printed-condense": (...problem) => {
    try {
      return spell(paper(...problem, ["merge"]));
    } catch {
      return "error";
    }
  },
  greedy: (...problem) => spell(greedy(...problem)),
  "first-fit": (...problem) => spell(firstFit(...problem)),
  // It forgets the last bin unless that is full.
  "drops-items": (items, limit) => {
    const bins = paper(items, limit);
    return spell(bins.length > 1 && bins.at(-1).length < limit ? bins.slice(0, -1) : bins);
  },
  "stray-print": (items, limit) => {
    if (items === "WWWBY" && limit === 3) console.log("D =", 1);
    return spell(paper(items, limit));
  },
};

for (const line of readFileSync(0, "utf8").trim().split("\n")) {
  const [items, capacity] = line.split(" ");
  console.log(PROGRAMS[process.argv[2]](items, capacity === "none" ? Infinity : Number(capacity)));
}
