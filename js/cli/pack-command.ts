import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";
import {
  type Column,
  checkFileSize,
  decode,
  order,
  pack,
  Recording,
  type Understood,
} from "../../pkg/colored_bins.js";
import { load } from "../load.js";
import { labelled, type Packing } from "../pack.js";

/** A short tally can count millions of a long label, which is more than a string can hold. */
const MOST_PRINTED = 200e6;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You may not read this file.",
};

export async function packCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args: withValuesAttached(args),
    allowPositionals: true,
    options: {
      items: { type: "string" },
      capacity: { type: "string", default: "none" },
      "read-as": { type: "string" },
      column: { type: "string" },
      delimiter: { type: "string" },
      header: { type: "boolean" },
      "no-header": { type: "boolean" },
      json: { type: "boolean" },
      csv: { type: "boolean" },
    },
  });
  const sources = positionals.length + Number(values.items !== undefined);
  if (sources > 1 || (sources === 0 && process.stdin.isTTY)) {
    throw new Error("Give the items one way: a FILE, - for standard input, or --items TEXT.");
  }
  if (values.json && values.csv) throw new Error("Choose one of --json and --csv.");
  if (values.header && values["no-header"])
    throw new Error("Choose one of --header and --no-header.");
  await load();
  const text = values.items ?? (await read(positionals[0] ?? "-"));
  // A tab is hard to type in a shell.
  const delimiter = values.delimiter?.replaceAll("\\t", "\t");
  const header = values["no-header"] ? false : values.header;
  const problem = [
    text,
    values.capacity,
    { readAs: values["read-as"], column: values.column, delimiter, header },
  ] as const;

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

/** Adds the flag that settles a doubtful column to its refusal. */
function withAdvice<T>(solve: () => T): T {
  try {
    return solve();
  } catch (error) {
    const { message, columns } = error as Error & { columns?: Column[] };
    if (!columns) throw error;
    throw new Error(`${message} --column takes a header, or a number from 1.`);
  }
}

/** Says on stderr what was left out or in doubt, and what was made of a table. */
function report(understood: Understood, itemCount: number): void {
  const { skipped, headers, notes, colorColumn, countColumn } = understood;
  for (const line of skipped)
    console.error(`colored-bins: ${headers.includes(line) ? "header" : "left out"}: ${line}`);
  for (const note of notes) console.error(`colored-bins: note: ${note}`);
  if (!colorColumn) return;
  const items = `${itemCount.toLocaleString("en")} ${itemCount === 1 ? "item" : "items"}`;
  const amount = countColumn ? `counted by “${countColumn.name}”` : "one a row";
  console.error(
    `colored-bins: read a table: ${items}, ${amount}, colored by “${colorColumn.name}”`,
  );
}

/** Lets `--capacity -1` reach the solver's own refusal, which parseArgs would take for a flag. */
function withValuesAttached(args: string[]): string[] {
  const takesNext = (at: number): boolean =>
    ["--items", "--capacity", "--column", "--delimiter"].includes(args[at] ?? "") &&
    /^-[^-]/.test(args[at + 1] ?? "");
  return args.flatMap((arg, at) => {
    if (takesNext(at - 1)) return [];
    return takesNext(at) ? `${arg}=${args[at + 1]}` : arg;
  });
}

async function read(file: string): Promise<string> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : createReadStream(file)) {
      size += chunk.length;
      checkFileSize(size);
      chunks.push(chunk);
    }
    return decode(Buffer.concat(chunks));
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new Error(`${file === "-" ? "standard input" : file}: ${FILE_FAULTS[code] ?? message}`);
  }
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
