import { type Branch, freshProblem } from "../../pkg/colored_bins.js";
import type { Input } from "./problem.js";

export function randomSeed(): number {
  return Math.floor(Math.random() * 1_000_000);
}

export function randomExample(branch: Branch): Input {
  return freshProblem(branch === "empty" ? "condense" : branch, randomSeed());
}
