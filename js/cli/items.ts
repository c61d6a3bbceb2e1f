// The items and the capacity, as the commands `pack` and `check` take them.
import { createReadStream } from "node:fs";
import type { parseArgs } from "node:util";
import {
  type Column,
  checkFileSize,
  decode,
  type TextSettings,
  type Understood,
} from "../../pkg/colored_bins.js";
import { load } from "../load.js";

export const ITEM_OPTIONS = {
  items: { type: "string" },
  capacity: { type: "string", default: "none" },
  "read-as": { type: "string" },
  column: { type: "string" },
  delimiter: { type: "string" },
  header: { type: "boolean" },
  "no-header": { type: "boolean" },
} as const;

type Given = ReturnType<typeof parseArgs<{ options: typeof ITEM_OPTIONS; allowPositionals: true }>>;

const FILE_FAULTS: Record<string, string> = {
  ENOENT: "There is no such file.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "You may not read this file.",
};

/** The problem as the wasm takes it. This also starts the wasm. */
export async function readProblem({
  values,
  positionals,
}: Given): Promise<[text: string, capacity: string, settings: TextSettings]> {
  const sources = positionals.length + Number(values.items !== undefined);
  if (sources > 1 || (sources === 0 && process.stdin.isTTY)) {
    throw new Error("Give the items one way: a FILE, - for standard input, or --items TEXT.");
  }
  if (values.header && values["no-header"])
    throw new Error("Choose one of --header and --no-header.");
  await load();
  const text = values.items ?? (await read(positionals[0] ?? "-"));
  // A tab is hard to type in a shell.
  const delimiter = values.delimiter?.replaceAll("\\t", "\t");
  const header = values["no-header"] ? false : values.header;
  return [
    text,
    values.capacity,
    { readAs: values["read-as"], column: values.column, delimiter, header },
  ];
}

/** Adds the flag that settles a doubtful column to its refusal. */
export function withAdvice<T>(solve: () => T): T {
  try {
    return solve();
  } catch (error) {
    const { message, columns } = error as Error & { columns?: Column[] };
    if (!columns) throw error;
    throw new Error(`${message} --column takes a header, or a number from 1.`);
  }
}

/** Says on stderr what was left out or in doubt, and what was made of a table. */
export function report(understood: Understood, itemCount: number): void {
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
export function withValuesAttached(args: string[]): string[] {
  const takesNext = (at: number): boolean =>
    ["--items", "--capacity", "--column", "--delimiter", "--packing"].includes(args[at] ?? "") &&
    /^-[^-]/.test(args[at + 1] ?? "");
  return args.flatMap((arg, at) => {
    if (takesNext(at - 1)) return [];
    return takesNext(at) ? `${arg}=${args[at + 1]}` : arg;
  });
}

export async function read(file: string): Promise<string> {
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
