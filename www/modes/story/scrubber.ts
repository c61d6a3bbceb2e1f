// A slider through the story, marked with its chapters. Between two beats it reaches single steps.
import { nothing } from "lit-html";
import { live } from "lit-html/directives/live.js";
import { clamp } from "../../math.js";
import { type Beat, type Chapter, chapterOf } from "../../story/beat.js";
import type { Story } from "../../story/story.js";
import { html, type Template } from "../../ui/html.js";
import { TRANSPORT } from "../../words/controls.js";
import { CHAPTER_NAMES } from "../../words/story.js";

const NOTCHES = 10_000;
/** Even a short chapter gets room for its name: that of so many beats, or of this share of them. */
const SHORTEST_CHAPTER = 3;
const SHORTEST_SHARE = 0.1;

/** The notch of each beat. The way to a beat belongs to that beat's chapter. */
function notchesOf(chapters: Chapter[]): number[] {
  const sizes = new Map<Chapter, number>();
  for (const chapter of chapters) sizes.set(chapter, (sizes.get(chapter) ?? 0) + 1);
  let total = 0;
  const ends = chapters.map((chapter, at) => {
    const shortest = Math.max(SHORTEST_CHAPTER, chapters.length * SHORTEST_SHARE);
    total += at === 0 ? 0 : Math.max(1, shortest / (sizes.get(chapter) ?? 1));
    return total;
  });
  return ends.map((end) => Math.round((NOTCHES * end) / (total || 1)));
}

export function scrubber(story: Story, beat: Beat, seek: (beat: Beat) => void): Template {
  const { beats } = story;
  const chapters = beats.map(chapterOf);
  const notches = notchesOf(chapters);
  /** The way from the beat before to the beat `at`. */
  const wayTo = (at: number) => {
    const [from = 0, to = from] = [notches[at - 1], notches[at]];
    const [first = 0, last = first] = [beats[at - 1]?.step, beats[at]?.step];
    return { from, length: to - from, first, steps: last - first };
  };
  const way = wayTo(story.countBefore(beat));
  const share = way.steps > 0 ? (beat.step - way.first) / way.steps : Number(beats.includes(beat));
  const notch = Math.round(way.from + way.length * share);

  function slide(event: Event): void {
    const value = (event.target as HTMLInputElement).valueAsNumber;
    // A story of one picture has only the first notch.
    const at = Math.max(
      0,
      notches.findIndex((notch) => notch >= value),
    );
    const { from, length, first, steps } = wayTo(at);
    const taken = Math.round(((value - from) / (length || 1)) * Math.max(1, steps));
    const nearest = beats[taken === 0 ? Math.max(0, at - 1) : at];
    seek(nearest && (taken === 0 || taken >= steps) ? nearest : story.at(first + taken));
  }

  const firsts = chapters.flatMap((chapter, at) => (chapter === chapters[at - 1] ? [] : at));
  const now = chapterOf(beat);
  const labels = firsts.map((first, index) => {
    const chapter = chapters[first] as Chapter;
    const start = notches[first - 1] ?? 0;
    const length = (notches[(firsts[index + 1] ?? beats.length) - 1] ?? 0) - start;
    // A lesson's part may open on the last beat of a chapter, which then has no length.
    if (length === 0 && firsts.length > 1) return nothing;
    const passed = clamp((notch - start) / (length || 1), 0, 1) * 100;
    return html`<span
      class=${chapter === now ? "now" : ""} style="flex-grow:${length || 1};--passed:${passed}%"
    ><b>${CHAPTER_NAMES[chapter]}</b></span>`;
  });
  const position = TRANSPORT.position(beat.step, story.last.step, CHAPTER_NAMES[now]);
  return html`<div class="scrubber">
    <div class="chapters" aria-hidden="true">${labels}</div>
    <input
      type="range" max=${NOTCHES} .value=${live(String(notch))} @input=${slide}
      aria-label=${TRANSPORT.slider} aria-valuetext=${position}
    />
  </div>`;
}
