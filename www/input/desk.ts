// What the input fields need of the page.

import type { Host } from "../modes/mode.js";
import type { Input, Problem } from "../problem/problem.js";
import type { Choices } from "../problem/readings.js";
import type { Stop } from "../words/lesson.js";

export interface Desk extends Host {
  readonly problem: Problem;
  readonly draft: Input;
  readonly fault: string | undefined;
  readonly choices: Choices;
  readonly stop: Stop | undefined;
  /** Whose work is on the stage, if it was handed in. */
  readonly name: string | undefined;
  revise(input: Input): void;
  complain(fault: string): void;
}
