#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { packCommand } from "./pack-command.js";
import { serveCommand } from "./serve-command.js";

const HELP = `Colored Bins: the fewest bins, with no two neighbors of one color.

Usage
  colored-bins [--port N]                  serve the page on this computer
  colored-bins pack [FILE | -] [options]   print the bins, each bottom to top

Options for pack
  --items TEXT     the items, in place of a file: WWWBY, "12 W, 3 B" or "rock, jazz"
  --capacity L     the most items a bin holds (default: none, which is no limit)
  --read-as HOW    letters, names or counts (default: the likeliest)
  --column HEADER  the table column that gives the color, by header or by number from 1
  --delimiter TEXT the text between a row's cells, such as ";" or " - "; \\t is a tab
  --header         the first row is a header
  --no-header      the first row is an item
  --json           print bins, binCount, lowerBound and colors as JSON
  --csv            print the rows in packed order, after bin and position columns

  -h, --help       print this
  -v, --version    print the version

Example
  colored-bins pack --items WWWWBBBYY --capacity 3     prints BWB WBW YWY`;

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

async function main(args: string[]): Promise<void> {
  const [command, ...rest] = args;
  if (args.includes("--help") || args.includes("-h")) console.log(HELP);
  else if (args.includes("--version") || args.includes("-v")) console.log(version());
  else if (command === "pack") await packCommand(rest);
  else if (command === undefined || command.startsWith("-")) await serveCommand(args);
  else throw new Error(`There is no command “${command}”. See colored-bins --help.`);
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).catch((error: Error) => {
  console.error(`colored-bins: ${error.message}`);
  process.exitCode = 1;
});
