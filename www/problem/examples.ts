import { type Branch, freshProblem } from "../../pkg/colored_bins.js";
import { EXAMPLES, type Example } from "../words/examples.js";
import { type Input, isSameInput } from "./problem.js";

export const ALL_EXAMPLES = Object.values(EXAMPLES).flat();

export function exampleOf(input: Input): Example | undefined {
  return ALL_EXAMPLES.find((example) => isSameInput(example, input));
}

export function randomSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

export function randomExample(branch: Branch): Input {
  return freshProblem(branch === "empty" ? "condense" : branch, randomSeed());
}
