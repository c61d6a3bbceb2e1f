// Stands in for Predict and Pack where a problem cannot be done by hand.
import { fixed, type Size, text } from "../figure/shapes.js";
import { randomExample } from "../problem/examples.js";
import type { Problem } from "../problem/problem.js";
import { plural, say } from "../words/sentence.js";
import { button } from "./buttons.js";
import type { Host, Mode, Scene } from "./mode.js";

export function smallOneButton(host: Host, problem: Problem, keepEnd = false): unknown {
  return button(
    "Try a small one of the same kind",
    () => host.open(randomExample(problem.branch), keepEnd),
    { kind: "primary" },
  );
}

export class TooLarge implements Mode {
  constructor(
    private readonly host: Host,
    private readonly problem: Problem,
  ) {}

  scene(room: Size): Scene {
    const { itemCount, labels, initialBins } = this.problem;
    const headline = itemCount === 0 ? "Nothing to pack" : plural(itemCount, "item");
    const notice = text(
      [room.width / 2, room.height / 2],
      headline,
      Math.min(40, room.width / 14),
      "muted",
    );
    return {
      figure: { ...room, backdrop: [fixed("notice", [notice])], bins: [], loose: [] },
      caption:
        itemCount === 0
          ? say`There are no items to work with.`
          : say`With ${plural(itemCount, "item")} of ${plural(labels.length, "color")} in up to ${plural(initialBins, "bin")}, this is too large to do by hand.`,
      flight: 0,
      controls: smallOneButton(this.host, this.problem),
      side: undefined,
    };
  }

  key(): boolean {
    return false;
  }

  rest(): void {}
}
