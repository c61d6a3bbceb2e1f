import { parseArgs } from "node:util";
import { checkOutput, type Report, testProblems } from "../../pkg/colored_bins.js";
import { load } from "../load.js";
import { type ProgramError, runProgram } from "./run-program.js";

const MOST_SECONDS = 3600;

export async function testCommand(args: string[]): Promise<void> {
  const end = args.includes("--") ? args.indexOf("--") : args.length;
  const { values, positionals } = parseArgs({
    args: args.slice(0, end),
    allowPositionals: true,
    options: {
      timeout: { type: "string", default: "10" },
      json: { type: "boolean" },
      list: { type: "boolean" },
    },
  });
  await load();
  if (values.list) return void process.stdout.write(testProblems());
  const command = args.slice(end + 1);
  if (positionals.length > 0 || !command[0]) {
    throw new Error("Give the program after --, as in: colored-bins test -- python3 solve.py");
  }
  const seconds = Number(values.timeout);
  if (!(seconds > 0 && seconds <= MOST_SECONDS)) {
    throw new Error(
      `The timeout must be a number of seconds above 0 and at most ${MOST_SECONDS}, not “${values.timeout}”.`,
    );
  }

  const { output, error } = await runProgram(command, testProblems(), seconds);
  const report = checkOutput(output);
  const passed = !error && !report.outOfStep && report.right === report.total;
  console.log(values.json ? asJson(passed, report, error) : asText(report, error));
  if (!passed) process.exitCode = 1;
}

function asJson(passed: boolean, report: Report, error: ProgramError | undefined): string {
  const { right, judged, total, cases, outOfStep } = report;
  const failure = report.failure && { ...report.failure, answer: undefined };
  return JSON.stringify({ passed, right, judged, total, cases, failure, outOfStep, error });
}

function asText(report: Report, error: ProgramError | undefined): string {
  const { right, judged, total, cases, failure, outOfStep } = report;
  if (error?.kind === "start") return error.message;
  const width = Math.max(...cases.map(({ name }) => name.length));
  const table = [...cases, { name: "All", right, total }].map(
    (row) =>
      `${row.name.padEnd(width)} ${`${row.right}`.padStart(4)} of ${`${row.total}`.padStart(3)} right`,
  );
  const paragraphs = [
    error?.message,
    error?.stderr && `Its standard error ends:\n${error.stderr.replace(/^/gm, "  ")}`,
    outOfStep?.message,
    outOfStep &&
      error?.kind === "timeout" &&
      "It may have got further, with answers that it had not yet flushed.",
    // A table would count the problems that were never judged as wrong.
    judged === total ? table.join("\n") : judged > 0 && `Right until then: ${right} of ${judged}.`,
    failure &&
      `The smallest wrong answer is on line ${failure.line}.
  problem: ${failure.items} ${failure.capacity}
  printed: ${failure.printed}
  ${failure.verdict.message}`,
  ];
  return paragraphs.filter(Boolean).join("\n\n");
}
