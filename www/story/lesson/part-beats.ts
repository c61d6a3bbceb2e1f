// Turns a part of a lesson into beats: chapters of its problem's story, and the teacher's words.
import type { Problem } from "../../problem/problem.js";
import { RESERVED } from "../../problem/short-labels.js";
import { yourTurn } from "../../words/lesson.js";
import type { Sentence } from "../../words/sentence.js";
import { type Beat, highlighted } from "../beat.js";
import { greedyBeats } from "../greedy.js";
import { EXPLAIN } from "../narrators.js";
import { runBeats } from "../run-story.js";
import { runSpec } from "../step-beat.js";
import { beatsNamed, type Instruction, type LessonPart, type Tellable } from "./parse.js";

export function tellableOf(problem: Problem, story: Beat[]): Tellable<Beat> {
  return { explained: [...story, ...greedyBeats(problem)], run: runBeats(problem) };
}

/** `story` is the problem's whole story, which a part that says nothing tells. */
export function partBeats(problem: Problem, story: Beat[], { instructions }: LessonPart): Beat[] {
  if (instructions.length === 0) return story;
  const tellable = tellableOf(problem, story);
  const about = (names: string[]): Beat[] => names.flatMap((name) => beatsNamed(name, tellable));
  const question = story[0] as Beat;
  // The beat whose picture the teacher's next words go under.
  let standing = question;

  function beatsOf(instruction: Instruction): Beat[] {
    switch (instruction.kind) {
      case "tell": {
        const beats = about(instruction.names);
        standing = withoutPace(beats.at(-1) ?? standing);
        return beats;
      }
      case "skip": {
        // Its marks belong to a caption that nobody has seen, and could answer the next question.
        const last = withoutPace(about(instruction.names).at(-1) ?? standing);
        const { spec } = last;
        const { kinds, inView, badge } = (spec.kind === "run" && spec.highlights) || {};
        // The result's badges only say which bins were renumbered.
        const renumbered = last.topic === "result" && badge;
        const highlights = {
          ...(kinds && { kinds }),
          ...(inView && { inView }),
          ...(renumbered && { badge }),
        };
        standing =
          spec.kind === "run"
            ? {
                ...last,
                spec: runSpec(spec.step, highlights),
                heading: undefined,
                narrator: EXPLAIN,
              }
            : last;
        return [];
      }
      case "do": {
        const { exercise } = instruction;
        const caption = yourTurn(problem, exercise);
        const { spec, heading } = question;
        return [{ ...standing, spec, heading, show: "do", caption, exercise, asks: true }];
      }
      default: {
        const caption = withColors(problem, instruction.words);
        const asks = instruction.kind === "ask";
        const beat = highlighted(standing, { hidesCount: asks });
        return [{ ...beat, show: instruction.kind, caption, asks }];
      }
    }
  }
  const beats = instructions.flatMap((instruction) =>
    beatsOf(instruction).map((beat) => ({
      ...beat,
      ...(beat.spec.kind === "map" && { spec: { ...beat.spec, isReview: true } }),
      line: instruction.line,
    })),
  );
  return beats.length > 0 ? withDistinctNames(beats) : [standing];
}

/** The teacher's words under a picture of Run need time to be read. */
function withoutPace({ rest, meanwhile, phase, ...beat }: Beat): Beat {
  return beat;
}

/**
 * `[W]` is the color that is called W, or whose squares say W. `[P]` also finds “pop”, whose
 * squares say “Po” since P has another meaning. Other brackets are only text.
 */
function withColors({ swatches }: Problem, words: string): Sentence {
  return words.split(/(\[[^[\]]+\])/).map((part) => {
    const isNamed = (label: string): boolean => `[${label}]`.toLowerCase() === part.toLowerCase();
    return (
      swatches.find(({ label }) => isNamed(label)) ??
      swatches.find(({ short }) => isNamed(short)) ??
      swatches.find(({ short }) => isNamed(short[0] ?? "") && RESERVED.includes(short[0] ?? "")) ??
      part
    );
  });
}

/** A link finds a beat by its step and name, so a second `ask` at one step becomes `ask-2`. */
function withDistinctNames(beats: Beat[]): Beat[] {
  const seen = new Map<string, number>();
  return beats.map((beat) => {
    const key = `${beat.step} ${beat.show}`;
    const count = (seen.get(key) ?? 0) + 1;
    seen.set(key, count);
    return count === 1 ? beat : { ...beat, show: `${beat.show ?? "step"}-${count}` };
  });
}
