// The keys of a link that say which lesson is open, and where in it.
import { clipped } from "../../problem/short-labels.js";
import type { Work } from "../../problem/work.js";
import { LESSON_ERRORS } from "../../words/lesson.js";
import { LINK_ERRORS, WANTED } from "../../words/links.js";
import type { Position } from "../position.js";
import { BUILT_IN, isBuiltIn, partNumbers, RETIRED_PARTS, TOUR } from "./built-in.js";
import { compress, decompress } from "./compress.js";
import { type Lesson, LessonError, LONGEST_LESSON } from "./parse.js";
import { readAroundMistakes, readLesson } from "./problems.js";

export interface LessonLink {
  lesson: Lesson;
  /** Of the part, from 0. */
  index: number;
  /** While another problem is on the stage, the beat to come back to. */
  back?: Position | undefined;
  /** The work in the parts that are not on the stage, by their indexes. */
  saved?: Map<number, Work> | undefined;
}

/** A `draft` is the text in the editor, which is kept even while it has a mistake. */
export function lessonPairs(link: LessonLink | undefined, draft: string | undefined) {
  const { lesson, index = 0, back, saved = [] } = link ?? {};
  const isNamed = lesson !== undefined && isBuiltIn(lesson) && draft === undefined;
  const numberOf = (at: number) => (isNamed ? partNumbers(lesson)[at] : at + 1);
  const works = [...saved].map(([at, work]) =>
    [numberOf(at), work.packing, work.answers].join("~"),
  );
  const text = isNamed ? undefined : (draft ?? lesson?.text);
  return {
    zip: text === undefined ? undefined : compress(text),
    lesson: isNamed ? lesson.parts[index]?.id : undefined,
    // The page reads this, and writes `zip` instead.
    plan: undefined,
    part: lesson && !isNamed ? index + 1 : undefined,
    edit: draft === undefined ? undefined : 1,
    back: back && [back.step, back.show ?? []].flat().join("."),
    saved: works.join() || undefined,
  };
}

type Values = Pick<Map<keyof ReturnType<typeof lessonPairs>, string>, "get">;

/** Adds what is wrong to `errors`. A text with a mistake becomes a draft, so that it can be mended. */
export function readLessonKeys(values: Values, errors: string[]) {
  const code = values.get("zip");
  const inflated = code === undefined ? { text: values.get("plan") } : decompress(code);
  if ("fault" in inflated) {
    errors.push(
      inflated.fault === "tooLong"
        ? LINK_ERRORS.lessonTooLong(LONGEST_LESSON)
        : LINK_ERRORS.lessonCut,
    );
    return {};
  }
  const { text } = inflated;
  const id = values.get("lesson");
  let draft = values.get("edit") === "1" ? text : undefined;
  if (text === undefined && (id === undefined || RETIRED_PARTS.has(id))) return {};
  let lesson: Lesson | undefined = TOUR.parts.some((part) => part.id === id) ? TOUR : BUILT_IN;
  try {
    if (text !== undefined) lesson = readLesson(text);
  } catch (error) {
    if (!(error instanceof LessonError)) throw error;
    if (draft === undefined) errors.push(LESSON_ERRORS.inLink(error.message));
    draft = text;
    lesson = readAroundMistakes(text ?? "");
    if (!lesson) return { draft };
  }

  const key = text === undefined ? "lesson" : "part";
  const wanted = values.get(key) ?? "1";
  const numbers = partNumbers(lesson);
  const index = lesson.parts.findIndex(
    ({ id }, at) => wanted === id || wanted === `${numbers[at]}`,
  );
  if (index < 0) {
    const names = lesson.parts.map(({ id }, at) => id ?? `${at + 1}`);
    errors.push(LINK_ERRORS.badValue(key, WANTED.oneOf(names), clipped(wanted)));
    if (lesson === BUILT_IN) return {};
  }
  const [, step, show] = /^(\d+|end)(?:\.(.+))?$/.exec(values.get("back") ?? "") ?? [];
  const back: Position | undefined = step
    ? { step: step === "end" ? step : +step, show }
    : undefined;
  const saved = new Map<number, Work>();
  for (const [, part, packing, answers] of values
    .get("saved")
    ?.matchAll(/(\d+)~([^~,]*)~([^~,]*)/g) ?? []) {
    if (numbers.includes(Number(part)))
      saved.set(numbers.indexOf(Number(part)), { packing, answers });
  }
  return { lesson: { lesson, index: Math.max(0, index), back, saved }, draft };
}
