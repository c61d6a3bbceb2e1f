// How long each step stays on the stage, so that any run ends in about half a minute.
import type { Line, Phase, PhaseSpan } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";

const READING_MS = 2400;
const PLACING_MS = 460;

const NATURAL_MS: Partial<Record<Line, number>> = {
  lead: 1200,
  pairMax: PLACING_MS * 1.5,
  pairOther: PLACING_MS * 1.5,
  open: PLACING_MS,
  separate: PLACING_MS,
  cover: PLACING_MS,
  alone: PLACING_MS,
  cut: 1500,
  classify: 3200,
  receiver: 2000,
  moveSeparator: 2200,
  moveMax: 2000,
};

const TYPICAL_MS: Partial<Record<Phase, number>> = {
  initial: PLACING_MS,
  row: 800,
  cut: 1500,
  condense: 2100,
};

/** What the phases of many steps may take in all, unhurried and hurried. */
const PATIENCE_MS = 28_000;
const HURRIED_MS = 18_000;

function phaseAt(problem: Problem, step: number): PhaseSpan {
  return problem.phases.find(({ last }) => step <= last) as PhaseSpan;
}

function naturalLength({ phase, first, last }: PhaseSpan): number {
  return (last - first + 1) * (TYPICAL_MS[phase] ?? 0);
}

/** The time for each step of a phase, if it must be hurried. */
function hurriedDwell(problem: Problem, span: PhaseSpan): number | undefined {
  const lengths = problem.phases.map(naturalLength).filter((length) => length > 0);
  const share = HURRIED_MS / lengths.length;
  const isLong = lengths.reduce((sum, length) => sum + length, 0) > PATIENCE_MS;
  return isLong && naturalLength(span) > share ? share / (span.last - span.first + 1) : undefined;
}

/** A step's time in ms, and how many steps from it on take the same. A phase's ends never hurry. */
export function dwell(problem: Problem, step: number): { ms: number; steps: number } {
  const span = phaseAt(problem, step);
  const hurried = step > span.first && step < span.last ? hurriedDwell(problem, span) : undefined;
  if (hurried !== undefined) return { ms: hurried, steps: span.last - step };
  return { ms: NATURAL_MS[problem.recording.moment(step).step.line] ?? READING_MS, steps: 1 };
}
