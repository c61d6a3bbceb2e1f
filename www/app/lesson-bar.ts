// Beside the heading during a lesson: its parts to jump to, and the way back from another problem.
import { nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { BUILT_IN } from "../story/lesson/built-in.js";
import { button, iconButton } from "../ui/buttons.js";
import { html, type Template } from "../ui/html.js";
import { TRANSPORT } from "../words/controls.js";
import { LESSON } from "../words/lesson.js";
import type { Lessons } from "./lessons.js";
import type { State } from "./state.js";

export function isFirstScreen({ mode }: State, lessons: Lessons): boolean {
  return mode.isAtStart === true && !lessons.lesson;
}

export function lessonButton(state: State, lessons: Lessons): Template {
  return isFirstScreen(state, lessons)
    ? button(LESSON.builtIn, () => lessons.open(BUILT_IN), { kind: "set-up" })
    : nothing;
}

export function lessonBar(state: State, lessons: Lessons, isEmbedded: boolean): Template {
  const { lesson, index, isAway } = lessons;
  const isWriting = lessons.draft.text !== undefined;
  if (!lesson) return nothing;

  function jump(event: Event): void {
    const menu = event.target as HTMLSelectElement;
    lessons.openPart(menu.selectedIndex);
  }
  const options = lesson.parts.map(
    ({ title }, at) =>
      html`<option .selected=${live(at === index)}>${LESSON.part(at + 1, lesson.parts.length, title)}</option>`,
  );
  // An exercise has controls of its own in place of a story's, so the way through is here.
  const stepper = (name: "previous" | "next", by: -1 | 1): Template => {
    const act = lessons.pastExercise(by);
    return iconButton(name, TRANSPORT[name], () => act?.(), { disabled: !act });
  };
  const isExercise = !isAway && !state.mode.story;
  const edit = () => lessons.write(lesson.text, state.storyMode.player.beat.line ?? 1);
  // The editor's own button was in this place, so the second half of a double click is not meant.
  const leave = (event: Event) => (event as MouseEvent).detail > 1 || lessons.close();
  const teachersButtons = [
    iconButton("edit", LESSON.edit, edit, { kind: "set-up" }),
    iconButton("close", LESSON.leave, leave, { kind: "set-up" }),
  ];
  return html`<div class="lesson-bar">
    ${isAway ? button(LESSON.back, () => lessons.comeBack(), { kind: "primary", keys: "L" }) : nothing}
    ${isExercise ? stepper("previous", -1) : nothing}
    <select dir="auto" aria-label=${LESSON.parts} @change=${jump}>${options}</select>
    ${isExercise ? stepper("next", 1) : nothing}
    ${isEmbedded || isWriting ? nothing : teachersButtons}
  </div>`;
}
