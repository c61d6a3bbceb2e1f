// The page's state as a link, and back.
import { fitsInLink, type Link, type ReadLink } from "../link.js";
import { linkedFills, resetFills } from "../problem/palette.js";
import { solveLinked } from "../problem/readings.js";
import type { LessonPart } from "../story/lesson/parse.js";
import { LINK_ERRORS } from "../words/links.js";
import { labelsOfParts } from "./lesson-labels.js";
import type { State } from "./state.js";

/** The problem, with the position and the work of every mode. */
export function linkOf(state: State): Link {
  const { problem, modeName: mode, name, theme, question, isCoached: coach } = state;
  const input = problem.input;
  return {
    input,
    mode,
    name,
    colors: linkedFills(() => [problem.labels]),
    theme,
    ...state.storyMode.position,
    ...state.work,
    question,
    coach,
  };
}

/** Only the mode on the stage, so that it gives away no other's answers. Empty if the items are too long. */
export function stageLinkOf(state: State): Link {
  if (!fitsInLink(state.problem.input)) return {};
  const { problem, modeName, name, theme, mode } = state;
  return {
    input: problem.input,
    mode: modeName,
    colors: linkedFills(() => [problem.labels]),
    theme,
    ...(!mode.story && { name }),
    ...mode.link,
  };
}

/** Shows as much of the link as is valid, and says what is not. It does not redraw. */
export function openLink(state: State, link: ReadLink, part: LessonPart | undefined): void {
  const errors = [...link.errors];
  state.fields.showsTable = false;
  const isRead = state.load(link.input, part, solveLinked);
  // A lesson tells its own story, even if that is a run.
  const mode = part && link.mode === "run" ? undefined : link.mode;
  state.activate(mode === "run" ? "run" : "explain");
  if (isRead) {
    resetFills(() => [state.problem.labels, ...labelsOfParts(link.lesson?.lesson)], link.colors);
    state.followPalette();
    errors.push(...state.storyMode.goTo(link), ...state.setWork(link, link.question));
    state.name = link.name;
    state.isCoached = link.coach === true;
    const { readAs } = state.problem.input;
    if (readAs && readAs !== link.input.readAs) errors.push(LINK_ERRORS.doubtful(readAs));
  } else {
    errors.push(LINK_ERRORS.unreadable(state.error ?? ""));
  }
  state.activate(mode ?? state.storyMode.player.beat.exercise ?? "explain");
  state.error = [...new Set(errors)].join(" ") || undefined;
}
