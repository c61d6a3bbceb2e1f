// The buttons and keys that move through a story.

import { type Beat, chapterOf } from "../../story/beat.js";
import type { Story } from "../../story/story.js";
import { iconButton } from "../../ui/buttons.js";
import { html, type Template } from "../../ui/html.js";
import { TRANSPORT } from "../../words/controls.js";
import type { Act, PageState } from "../page-state.js";
import { SPEEDS } from "../preferences.js";
import type { Player } from "./player.js";
import { scrubber } from "./scrubber.js";

export type Commands = ReturnType<typeof commands>;

/**
 * Each finds what its key or button would do now.
 * @param beyond where the two ends of the story lead, if anywhere
 */
export function commands(story: Story, player: Player, beyond: (by: -1 | 1) => Act) {
  const beat = player.place;
  const { beats } = story;
  const to = (target: Beat | undefined, how: "glide" | "jump"): Act =>
    target && target !== beat ? () => player.go(target, how) : undefined;
  const isChapterStart = (one: Beat, at: number): boolean =>
    at === 0 || chapterOf(one) !== chapterOf(beats[at - 1] as Beat);
  const before = story.countBefore(beat);
  const finishMove = player.isFrozen ? () => player.finishMove() : undefined;
  return {
    first: () => to(story.first, "jump"),
    previousChapter: () =>
      to(
        beats.findLast((one, at) => at < before && isChapterStart(one, at)),
        "jump",
      ),
    previous: () => to(story.previous(beat), "glide") ?? beyond(-1),
    back: () => to(story.back(beat), "glide") ?? beyond(-1),
    play(): Act {
      if (player.isPlaying) return () => player.pause();
      return (!finishMove && !story.next(beat) && beyond(1)) || (() => player.play());
    },
    forward: () => finishMove ?? to(story.forward(beat), "glide") ?? beyond(1),
    next: () => finishMove ?? to(story.next(beat), "glide") ?? beyond(1),
    nextChapter: () =>
      to(
        beats.find((one, at) => at >= before && one !== beat && isChapterStart(one, at)) ??
          story.last,
        "jump",
      ),
    last: () => to(beats.find(({ topic }) => topic === "result") ?? story.last, "jump"),
  };
}

/** In a lesson every arrow goes from beat to beat, because some clickers send only arrows. */
export function commandFor(
  { key, shiftKey }: KeyboardEvent,
  isLesson: boolean,
): keyof Commands | undefined {
  const keys: Record<string, keyof Commands> = {
    " ": "play",
    ArrowLeft: shiftKey ? "previousChapter" : "back",
    ArrowRight: shiftKey ? "nextChapter" : "forward",
    ArrowUp: isLesson ? "previous" : "previousChapter",
    ArrowDown: isLesson ? "next" : "nextChapter",
    PageUp: "previous",
    PageDown: "next",
    Home: "first",
    End: "last",
  };
  return keys[key];
}

export function transport(story: Story, player: Player, run: Commands, state: PageState): Template {
  const stepper = (name: "previous" | "next", keys: string) =>
    iconButton(name, TRANSPORT[name], () => run[name]()?.(), {
      keys,
      kind: name,
      // While squares fly there is a way to both sides, and no time to look for it.
      disabled: !(player.isPlaying && player.latest) && !run[name](),
    });
  function setSpeed(event: Event): void {
    state.preferences.speed = Number((event.target as HTMLSelectElement).value);
    state.redraw();
  }
  const toggle = player.isPlaying ? "pause" : "play";
  return html`<div class="transport"><div class="steppers">
      ${stepper("previous", "PageUp")}
      ${iconButton(toggle, TRANSPORT[toggle], () => run.play()?.(), { keys: "Space", kind: "primary play" })}
      ${stepper("next", "PageDown")}
    </div>
    ${scrubber(story, player.place, (beat) => player.go(beat, "jump"))}
    <select class="speed quiet" translate="no" aria-label=${TRANSPORT.speed} title=${TRANSPORT.speed} @change=${setSpeed}>
      ${SPEEDS.map((speed) => html`<option value=${speed} .selected=${speed === state.preferences.speed}>${speed}×</option>`)}
    </select></div>`;
}
