// Our captions, from the code that words them. So one can be reworded without touching these tests.
import { load } from "../../../js/load.js";
import { solve } from "../../../www/problem/problem.js";
import { buildStory } from "../../../www/story/build-story.js";
import { RunStory } from "../../../www/story/run-story.js";
import { Story } from "../../../www/story/story.js";
import { OPENING } from "../../../www/words/examples.js";
import { PACK } from "../../../www/words/exercises.js";
import { plain } from "../../../www/words/sentence.js";
import { caption, expect, title } from "./page.js";

await load();

/** The problem of a link, solved. With no `items`, it is the opening example. */
export function solved({ items = OPENING.text, capacity = OPENING.capacity } = {}) {
  // Only named colors need a canvas.
  globalThis.document = { createElement: () => ({ getContext() {} }) };
  try {
    return solve({ text: items, capacity: String(capacity) });
  } finally {
    delete globalThis.document;
  }
}

/** The beat that a link's keys name, in Run or else in Explain. */
export function beatAt({ mode, step = 0, show, ...input }) {
  const problem = solved(input);
  const story = mode === "run" ? new RunStory(problem) : new Story(problem, buildStory(problem));
  const reached = step === "end" ? problem.lastStep : step;
  return show ? story.named(reached, show) : story.at(reached);
}

export const captionAt = (link) => plain(beatAt(link).caption);

/** The page is where `link` leads. This asks no address, which an embed does not keep. */
export const expectAt = (page, link) => expect(caption(page)).toHaveText(captionAt(link));

/** The caption says this sentence of `www/words/`, and perhaps more. */
export const expectSaid = (page, sentence) => expect(caption(page)).toContainText(plain(sentence));

export const expectOptimal = (page, bins) => expect(title(page)).toHaveText(PACK.optimal(bins));
