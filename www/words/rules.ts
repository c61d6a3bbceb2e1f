// The rules of packing, as a student meets them.
import type { Assessment, Violation } from "../../pkg/colored_bins.js";
import type { Problem } from "../problem/problem.js";
import { plural, type Sentence, say, terms } from "./sentence.js";

export function brokenRule(problem: Problem, violation: Violation): Sentence {
  const { color, L } = terms(problem);
  switch (violation.rule) {
    case "overCapacity":
      return say`The capacity is ${L}, so bin ${violation.bin + 1} cannot hold ${violation.size} items.`;
    case "sameColor":
      return say`Neighbors must differ in color, so ${color(violation.color)} cannot sit on ${color(violation.color)} in bin ${violation.bin + 1}.`;
    default:
      return say`The bins must hold exactly the ${color(violation.color)} items that there are.`;
  }
}

export function verdict(problem: Problem, assessment: Assessment): Sentence {
  switch (assessment.kind) {
    case "illegal":
      return say`This packing breaks a rule. ${brokenRule(problem, assessment.violation)}`;
    case "unfinished":
      return assessment.bins === 0
        ? say`Pack all ${plural(assessment.left, "item")} into as few bins as you can. Drag a square to a bin, or choose a square and then a bin.`
        : say`${plural(assessment.left, "item")} still to pack, with ${plural(assessment.bins, "bin")} in use.`;
    case "packed":
      return assessment.spare === 0
        ? say`Optimal! Everything is packed in ${plural(assessment.bins, "bin")}, and no packing can use fewer.`
        : say`Everything is packed in ${assessment.bins} bins, but ${plural(assessment.spare, "bin")} could go. Move items between the tops of bins.`;
  }
}
