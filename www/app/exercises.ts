// The exercises of an embedded page, whose work its host may keep.
import { isSameInput } from "../problem/problem.js";
import type { Exercise } from "../share/hosts/course-page.js";
import type { Lessons } from "./lessons.js";
import type { State } from "./state.js";
import { linkOf } from "./state-link.js";

/** A lesson's exercises from the part that it opens at, or else the one on the stage. */
export function exercisesOf(state: State, lessons: Lessons): Exercise[] {
  const parts = lessons.part ? (lessons.lesson?.parts ?? []) : [];
  const inLesson = parts.flatMap(({ input, instructions }, index) => {
    const modes = instructions.flatMap((one) => (one.kind === "do" ? one.exercise : []));
    return [...new Set(index < lessons.index ? [] : modes)].map(
      (mode): Exercise => ({
        assigned: { input, mode },
        work: () => lessons.workIn(index),
        restore: (work) => lessons.setWork(index, { ...lessons.workIn(index), ...work }),
      }),
    );
  });
  if (inLesson.length > 0 || state.mode.story) return inLesson;

  const { input } = state.problem;
  const assigned = linkOf(state);
  return [
    {
      assigned: { input, mode: state.modeName },
      // Practice on another problem is not reported.
      work: () => (isSameInput(input, state.problem.input) ? state.work : undefined),
      restore: (work) => lessons.applyLink({ ...assigned, ...work, input, errors: [] }),
    },
  ];
}
