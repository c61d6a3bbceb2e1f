// What the input fields need of the page.
import type { Reading } from "../../pkg/colored_bins.js";
import type { Input, Problem } from "../problem/problem.js";
import type { Host } from "../stage/mode.js";

export interface Desk extends Host {
  readonly problem: Problem;
  readonly draft: Input;
  readonly fault: string | undefined;
  readonly otherReading: Reading | undefined;
  revise(input: Input): void;
  complain(fault: string): void;
}
