// What must be said above the stage where the header and the editor are hidden.
import type { CoursePage } from "../share/hosts/course-page.js";
import { button } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { LESSON_EDITOR } from "../words/lesson.js";
import { COURSE_SITE } from "../words/share.js";
import type { Lessons } from "./lessons.js";

export function notice(lessons: Lessons, isPresenting: boolean, course?: CoursePage): Template {
  const warning = (words: string) => html`<p class="notice error" role="alert">${words}</p>`;
  const { mistake } = lessons.draft;
  if (mistake && isPresenting) return warning(LESSON_EDITOR.presentsEarlier(mistake.message));
  if (course?.hasFailed) return warning(COURSE_SITE.hasFailed);
  const wayBack = course?.wayBack;
  // A lesson has its own way back.
  const isPractice = wayBack || (course && lessons.isAway);
  if (!isPractice && !course?.isSilent) return undefined;
  const words = isPractice ? COURSE_SITE.isPractice : COURSE_SITE.isSilent;
  const back = wayBack && button(COURSE_SITE.back, wayBack, { kind: "link" });
  return html`<p class="notice" role="status">${words} ${back}</p>`;
}
