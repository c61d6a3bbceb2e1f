import { parseArgs } from "node:util";
import { order, pack, Recording } from "../../pkg/colored_bins.js";
import { labelled, type Packing } from "../pack.js";
import { ITEM_OPTIONS, readProblem, report, withAdvice, withValuesAttached } from "./items.js";

/** A short tally can count millions of a long label, which is more than a string can hold. */
const MOST_PRINTED = 200e6;

export async function packCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args: withValuesAttached(args),
    allowPositionals: true,
    options: { ...ITEM_OPTIONS, json: { type: "boolean" }, csv: { type: "boolean" } },
  });
  if (values.json && values.csv) throw new Error("Choose one of --json and --csv.");
  const problem = await readProblem({ values, positionals });

  if (values.csv) {
    const recording = withAdvice(() => new Recording(...problem));
    report(recording.understood(), recording.summary().itemCount);
    process.stdout.write(recording.csv());
    return;
  }
  const packed = withAdvice(() => pack(...problem));
  report(packed, packed.items.length);
  const packing = labelled(packed, () => order(...problem));
  const length = packed.items.reduce((sum, color) => sum + (packed.colors[color]?.length ?? 0), 0);
  if (length > MOST_PRINTED)
    throw new Error("The bins would print more than the limit of 200 MB. Shorten the labels.");
  const { bins, binCount, lowerBound, colors } = packing;
  console.log(
    values.json ? JSON.stringify({ bins, binCount, lowerBound, colors }) : spell(packing),
  );
}

/** Letters as the paper writes them. Names would run together, so they get a line for each bin. */
function spell({ bins, colors }: Packing): string {
  const segmenter = new Intl.Segmenter();
  if (colors.every((label) => [...segmenter.segment(label.slice(0, 64))].length === 1)) {
    return bins.map((bin) => bin.join("")).join(" ");
  }
  const quoted = (label: string): string =>
    /[,"]/.test(label) ? `"${label.replaceAll('"', '""')}"` : label;
  return bins.map((bin) => bin.map(quoted).join(", ")).join("\n");
}
