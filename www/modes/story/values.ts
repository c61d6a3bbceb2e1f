// The variables of the routine that is running. Each appears once the story has named it.
import type { CondenseValues, Moment } from "../../../pkg/colored_bins.js";
import { mergedAt, type Problem, spanOf } from "../../problem/problem.js";
import { html, type Template } from "../../ui/html.js";
import { chip } from "../../ui/sentence-html.js";
import { VALUES } from "../../words/listing.js";
import { numeral, terms } from "../../words/sentence.js";

type Row = [name: string, value: Template];

/** With more items, the numbers are too long. */
const MOST_IN_TWO_COLUMNS = 999;

function whileCounting(problem: Problem, { step, maxLeft, othersLeft }: Moment): Row[] {
  const { max, M, O, D } = terms(problem);
  const count = (left: number, all: number) => (left < all ? VALUES.left(left) : numeral(all));
  const isCountingDown = step.phase !== "count" && problem.branch.startsWith("odd");
  const rows: Row[] = [
    ["MaxCount", count(maxLeft, M)],
    ["MaxColor", chip(max, max.short)],
    ["OtherCount", count(othersLeft, O)],
  ];
  if (step.line === "count") return rows;
  if (!isCountingDown) return [...rows, ["D", numeral(D)]];
  const rest = step.phase === "row" ? 0 : maxLeft - othersLeft;
  return [...rows, ["D", numeral(D)], [VALUES.surplusLeft, numeral(rest)]];
}

function whileCutting(problem: Problem, { rowLength }: Moment): Row[] {
  const { first = 0, last = 0 } = spanOf(problem, "row") ?? {};
  return [
    ["n", numeral(last - first + 1)],
    [VALUES.row, numeral(rowLength)],
  ];
}

/** x and y are named as their merge sets out, which is at `latest`. */
function whileCondensing(problem: Problem, values: CondenseValues, latest: Moment): Row[] {
  const { fBins, pBins, mBins, current } = values;
  const { x, y } = mergedAt(problem, latest.step);
  const item = (move: typeof x): Template => {
    const swatch = move && terms(problem).color(move.color);
    return swatch ? chip(swatch, swatch.short) : VALUES.none;
  };
  return [
    ["F-bins", VALUES.bins(fBins)],
    ["current", current === undefined ? VALUES.none : VALUES.bin(current)],
    ["P-bins", VALUES.bins(pBins)],
    ["x", item(x)],
    ["M-bins", VALUES.bins(mBins)],
    ["y", item(y)],
  ];
}

/** @param moment of the last step that has landed */
export function values(problem: Problem, moment: Moment, latest: Moment): Template {
  const { phase } = moment.step;
  const rows = moment.condense
    ? whileCondensing(problem, moment.condense, latest)
    : (phase === "cut" ? whileCutting : whileCounting)(problem, moment);
  const limit: Row[] = problem.capacity && phase !== "condense" ? [["L", terms(problem).L]] : [];
  const row = ([name, value]: Row) =>
    html`<div><dt translate="no">${name}</dt><dd>${value}</dd></div>`;
  return html`<dl class="values ${problem.itemCount > MOST_IN_TWO_COLUMNS ? "long" : ""}">${[...rows, ...limit].map(row)}</dl>`;
}
