// What a reload or Back must find again, though the address does not hold it.
import { fitsInLink, type Link, type ReadLink, readLink, writeLink } from "../link.js";
import { type Input, isSameInput } from "../problem/problem.js";
import { randomSeed } from "../problem/random.js";
import { store, stored, storedList } from "../ui/storage.js";
import { LONG_ITEMS_GONE } from "../words/table.js";

/** So many long texts stay for Back, if the tab has room for them. */
const MOST_KEPT = 8;

/** So that a long text is stored once, and not at every step. */
let lastKept: { text: string; id: string; isStored: boolean } | undefined;

/** Items that are too long for an address stay in the tab's storage. Returns whether a reload will find them. */
export function keepLongItems(input: Input): boolean {
  if (fitsInLink(input)) return true;
  const { text } = input;
  if (text === lastKept?.text) return lastKept.isStored;
  const id = String(randomSeed());
  const older = storedList("sessionStorage", "kept-ids");
  // The newest text matters most, so the oldest make room for it.
  const dropOldest = () => store("sessionStorage", `items-${older.shift()}`, "");
  const keep = (): boolean =>
    store("sessionStorage", "kept-ids", JSON.stringify([...older, id])) &&
    store("sessionStorage", `items-${id}`, text);
  while (older.length >= MOST_KEPT) dropOldest();
  let isStored = keep();
  while (!isStored && older.length > 0) {
    dropOldest();
    isStored = keep();
  }
  lastKept = { text, id, isStored };
  return isStored;
}

/** The address names the copy of items that are too long for it. */
export function toAddress(link: Link): string {
  const { input } = link;
  if (!input || fitsInLink(input)) return writeLink(link);
  return `${writeLink({ ...link, input: { ...input, text: "" } })}&kept=${lastKept?.id ?? 0}`;
}

/** @param now what is on the page before the address is followed */
export function fromAddress(hash: string, now: Link): ReadLink {
  return withWorkKept(withLongItems(hash), now);
}

function withLongItems(hash: string): ReadLink {
  const link = readLink(hash);
  const [, id] = /&kept=(\d+)/.exec(hash) ?? [];
  if (!id) return link;
  const { input, lesson, draft } = link;
  const text = id === lastKept?.id ? lastKept.text : stored("sessionStorage", `items-${id}`);
  if (!text) {
    const blank = { text: "", capacity: input.capacity };
    return { input: blank, lesson, draft, errors: [LONG_ITEMS_GONE] };
  }
  if (id !== lastKept?.id) lastKept = { text, id, isStored: true };
  return { ...link, input: { ...input, text } };
}

/** Going back to another mode of the same problem keeps the work done since, as its button would. */
function withWorkKept(
  link: ReadLink,
  { input, name, lesson, mode, packing, answers }: Link,
): ReadLink {
  const isSameProblem = input && isSameInput(input, link.input);
  const isSameWork = isSameProblem && name === link.name && lesson?.index === link.lesson?.index;
  if (!isSameWork || mode === link.mode) return link;
  return {
    ...link,
    packing: (link.mode !== "pack" && packing) || link.packing,
    answers: (link.mode !== "predict" && answers) || link.answers,
  };
}
