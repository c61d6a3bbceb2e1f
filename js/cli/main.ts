#!/usr/bin/env node
import { readFileSync } from "node:fs";
import { checkCommand } from "./check-command.js";
import { packCommand } from "./pack-command.js";
import { serveCommand } from "./serve-command.js";
import { testCommand } from "./test-command.js";

const HELP = `Colored Bins: the fewest bins, with no two neighbors of one color.

Usage
  colored-bins [--port N]                  serve the page on this computer
  colored-bins pack [FILE | -] [options]   print the bins, each bottom to top
  colored-bins check [FILE | -] [options]  say whether a packing is legal and optimal
  colored-bins test [options] -- PROGRAM   run a program on the test problems

Options for pack and check
  --items TEXT     the items, in place of a file: WWWBY, "12 W, 3 B" or "rock, jazz"
  --capacity L     the most items a bin holds (default: none, which is no limit)
  --read-as HOW    letters, names or counts (default: the likeliest)
  --column HEADER  the table column that gives the color, by header or by number from 1
  --delimiter TEXT the text between a row's cells, such as ";" or " - "; \\t is a tab
  --header         the first row is a header
  --no-header      the first row is an item

Options for pack
  --json           print bins, binCount, lowerBound and colors as JSON
  --csv            print the rows in packed order, after bin and position columns

Options for check
  --packing TEXT   the bins, such as "WBW WY"; - reads them from standard input
  --json           print the verdict as JSON

Options for test
  --timeout S      end the program after S seconds (default: 10)
  --json           print the report as JSON
  --list           print the test problems, and run nothing
  The program reads one problem a line, such as "WWWBY 3" or "WWB none", and prints
  one packing a line. It may print at most 1 MB.

check and test exit with 0 only if all is right.

  -h, --help       print this
  -v, --version    print the version

Examples
  colored-bins pack --items WWWWBBBYY --capacity 3     prints BWB WBW YWY
  colored-bins check --items WWWBY --capacity 3 --packing "WBW WY"
  colored-bins test -- python3 solve.py`;

const OUT_OF_MEMORY =
  "The solver stopped, most likely for lack of memory. Give it more, or fewer items or columns.";

function version(): string {
  return JSON.parse(readFileSync(new URL("../../package.json", import.meta.url), "utf8")).version;
}

async function main(args: string[]): Promise<void> {
  const [command, ...rest] = args;
  // What follows -- belongs to the program that is tested.
  const own = command === "test" && args.includes("--") ? args.slice(0, args.indexOf("--")) : args;
  if (own.includes("--help") || own.includes("-h")) console.log(HELP);
  else if (own.includes("--version") || own.includes("-v")) console.log(version());
  else if (command === "pack") await packCommand(rest);
  else if (command === "check") await checkCommand(rest);
  else if (command === "test") await testCommand(rest);
  else if (command === undefined || command.startsWith("-")) await serveCommand(args);
  else throw new Error(`There is no command “${command}”. See colored-bins --help.`);
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

main(process.argv.slice(2)).catch((error: Error) => {
  // Rust can only abort when it gets no more memory, and that reaches us as "unreachable".
  const message = error instanceof WebAssembly.RuntimeError ? OUT_OF_MEMORY : error.message;
  console.error(`colored-bins: ${message}`);
  process.exitCode = 1;
});
