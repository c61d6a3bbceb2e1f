// Beside the stage while the algorithm runs: the listing, and the values of its variables.
import type { Problem } from "../../problem/problem.js";
import { type Trace, traceAt } from "../../story/trace.js";
import type { Screen } from "../mode.js";
import { code, litLine, withheld } from "../pseudocode.js";
import type { Player } from "./player.js";
import { values } from "./values.js";

/** The trace of a step, up to the test of its first loop. */
function upToLoop({ lines, ...trace }: Trace): Trace {
  return {
    ...trace,
    earlier: [],
    lines: lines.slice(0, lines.findIndex(([, , test]) => test) + 1),
  };
}

/** The question, the result and the proof stand alone. */
export function notes(
  problem: Problem,
  player: Player,
  goTo: ((line: string) => void) | undefined,
): Partial<Screen> {
  const { topic, step, looksAhead, asks, isRun } = player.beat;
  if (step === 0 || step === problem.lastStep) return {};
  if (asks) return { side: withheld(), sideKind: "code" };
  // Separators come before D is named, and the idea of Condense before its own lines.
  const isEarly = !player.progress && (topic === "separator" || topic === "idea");
  const landed = problem.recording.moment(isEarly ? step - 1 : player.landed);
  // A line is lit while its square flies, and the values change as that lands.
  const latest = player.latest ? problem.recording.moment(player.latest.step.index) : landed;
  let trace = traceAt(problem, latest.step.index);
  if (looksAhead && !player.progress) trace = upToLoop(traceAt(problem, step + 1));
  if (topic === "idea")
    trace = { calls: ["Unit-Weight"], earlier: [], lines: [["Unit-Weight", "14"]] };
  return {
    side: [
      code(problem, trace, { revealsGradually: !isRun, goTo }),
      values(problem, landed, latest),
    ],
    sideKind: "code",
    litLine: litLine(trace),
  };
}
