import { createReadStream } from "node:fs";
import { parseArgs } from "node:util";
import { checkFileSize, decode, pack } from "../../pkg/colored_bins.js";
import { load } from "../load.js";
import { type Packing, withBins } from "../pack.js";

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
      json: { type: "boolean" },
    },
  });
  const sources = positionals.length + Number(values.items !== undefined);
  if (sources > 1 || (sources === 0 && process.stdin.isTTY)) {
    throw new Error("Give the items one way: a FILE, - for standard input, or --items TEXT.");
  }
  await load();
  const text = values.items ?? (await read(positionals[0] ?? "-"));
  const packing = withBins(pack(text, values.capacity, values["read-as"]));
  for (const line of packing.skipped) console.error(`colored-bins: not taken as items: ${line}`);

  const { bins, binCount, lowerBound, colors } = packing;
  console.log(
    values.json ? JSON.stringify({ bins, binCount, lowerBound, colors }) : spell(packing),
  );
}

/** Lets `--capacity -1` reach the solver's own refusal, which parseArgs would take for a flag. */
function withValuesAttached(args: string[]): string[] {
  const takesNext = (at: number): boolean =>
    ["--items", "--capacity"].includes(args[at] ?? "") && /^-[^-]/.test(args[at + 1] ?? "");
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
