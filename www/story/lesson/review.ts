// What the editor says of a lesson that has no mistake: its length, and what it tells in vain.
import { sum } from "../../math.js";
import { type Problem, withSolved } from "../../problem/problem.js";
import type { Beat } from "../beat.js";
import { buildStory } from "../build-story.js";
import { beatsNamed, type Lesson, type Tellable } from "./parse.js";
import { tellableOf } from "./part-beats.js";

interface Review {
  presses: number;
  /** The names in `tell` and `skip` that their part's problem has nothing for. */
  lacking: { line: number; name: string }[];
}

/** What each beat that a problem can tell is about, and how many are in its own story. */
type Outline = { beats: Tellable<Pick<Beat, "topic">>; storyLength: number };

/** By input. Only the last lesson's are kept, so that a keystroke solves nothing anew. */
let outlines = new Map<string, Outline>();

function outlineOf(problem: Problem): Outline {
  const story = buildStory(problem);
  const { explained, run } = tellableOf(problem, story);
  // A whole beat would keep its problem in memory.
  const topicsOf = (beats: Beat[]) => beats.map(({ topic }) => ({ topic }));
  const beats = { explained: topicsOf(explained), run: topicsOf(run) };
  return { beats, storyLength: story.length };
}

export function review({ parts }: Lesson): Review {
  const known = outlines;
  const lacking: Review["lacking"] = [];
  outlines = new Map();
  const lengths = parts.map((part) => {
    const key = JSON.stringify(part.input);
    const outline = outlines.get(key) ?? known.get(key) ?? withSolved(part.input, outlineOf);
    outlines.set(key, outline);
    const counts = part.instructions.flatMap((one) => {
      if (!("names" in one)) return 1;
      return one.names.map((name) => {
        const { length } = beatsNamed(name, outline.beats);
        if (length === 0) lacking.push({ line: one.line, name });
        return one.kind === "tell" ? length : 0;
      });
    });
    return part.instructions.length === 0 ? outline.storyLength : Math.max(1, sum(counts));
  });
  return { presses: sum(lengths) - 1, lacking };
}
