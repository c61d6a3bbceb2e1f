// The last few lessons that were typed in this browser. All its tabs share them.
import { store, stored, storedList } from "../ui/storage.js";

const MOST_KEPT = 10;
/** Deleting more than this, if that is most of a text, starts another text. */
const SHORT_DELETION = 20;

/** Whether `after` is `before` with a change, rather than another text in its place. */
function isEdit(before: string, after: string): boolean {
  const most = Math.min(before.length, after.length);
  let start = 0;
  while (start < most && before[start] === after[start]) start++;
  let end = 0;
  while (start + end < most && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length - start - end <= Math.max(SHORT_DELETION, before.length / 2);
}

export class KeptDrafts {
  /** All of them, while the browser refuses to store them. */
  private unstored: string[] | undefined;

  get areStored(): boolean {
    return this.unstored === undefined;
  }

  /** The newest first. They are read afresh, since another tab may have added one. */
  get all(): string[] {
    // Earlier releases kept a single draft, which is where the newest still goes.
    const newest = stored("localStorage", "lesson") ?? "";
    const earlier = storedList("localStorage", "earlier-lessons");
    return this.unstored ?? [newest, ...earlier].filter(Boolean);
  }

  /** When a draft was last changed. Those that earlier releases kept have no date. */
  dateOf(text: string): Date | undefined {
    const entry = storedList("localStorage", "lesson-dates")[this.all.indexOf(text)] ?? "";
    const [time, length] = entry.split(" ").map(Number);
    // An earlier release may have changed the drafts since, and left the dates as they were.
    return time && length === text.length && this.areStored ? new Date(time) : undefined;
  }

  /**
   * Keeps a text. It takes the place of the text `before` it only if it is an edit of that.
   * @param isOwn false for a text that can be had elsewhere, which needs no keeping
   */
  keep(text: string, before: string | undefined, isOwn: boolean): void {
    const { all } = this;
    const isReplaced = (draft: string) =>
      draft === before && !all.includes(text) && isEdit(draft, text);
    const others = all.filter((draft) => draft !== text && !isReplaced(draft));
    const drafts = (isOwn ? [text, ...others] : others).slice(0, MOST_KEPT);
    const [newest = "", ...earlier] = drafts;
    const timeOf = (draft: string) => (draft === text ? Date.now() : this.dateOf(draft)?.getTime());
    const dates = drafts.map((draft) => `${timeOf(draft) ?? 0} ${draft.length}`);
    store("localStorage", "lesson-dates", JSON.stringify(dates));
    const isStored =
      store("localStorage", "earlier-lessons", JSON.stringify(earlier)) &&
      store("localStorage", "lesson", newest);
    this.unstored = isStored ? undefined : drafts;
  }
}
