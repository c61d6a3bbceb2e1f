// The lines of the listing that a beat is about, which in Explain need not be those of its step.
import type { Problem } from "../problem/problem.js";
import type { Beat } from "./beat.js";
import { type Trace, traceAt } from "./trace.js";
import { nameOfLine } from "./visit.js";

/** The trace of a step, up to the test of its first loop. */
function upToLoop({ lines, ...trace }: Trace): Trace {
  return {
    ...trace,
    earlier: [],
    lines: lines.slice(0, lines.findIndex(([, , test]) => test) + 1),
  };
}

export function traceOf(problem: Problem, { step, topic, looksAhead, codeLine }: Beat): Trace {
  if (looksAhead) return upToLoop(traceAt(problem, step + 1));
  // Separators come before D is named.
  const trace = traceAt(problem, topic === "separator" ? step - 1 : step);
  if (!codeLine) return trace;
  const own = trace.lines.find((visit) => nameOfLine(visit) === nameOfLine(codeLine));
  const calls = trace.calls.slice(0, trace.calls.indexOf(codeLine[0]) + 1);
  return { calls, earlier: [], lines: [own ?? codeLine] };
}
