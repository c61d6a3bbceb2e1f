// What a reload or Back must find again, though the address does not hold it.
import { fitsInLink, type Link, type ReadLink, readLink, writeLink } from "../link.js";
import { isSameInput } from "../problem/problem.js";
import { randomSeed } from "../problem/random.js";
import { store, stored } from "../ui/storage.js";
import { LONG_ITEMS_GONE } from "../words/table.js";

/** So that a long text is stored once, and not at every step. */
let lastKept: { text: string; id: string } | undefined;

/** Items that are too long for an address stay in the tab's storage, and the address names them. */
export function toAddress(link: Link): string {
  const { input } = link;
  if (!input || fitsInLink(input)) return writeLink(link);
  if (input.text !== lastKept?.text) {
    lastKept = { text: input.text, id: String(randomSeed()) };
    store("sessionStorage", `items-${lastKept.id}`, input.text);
  }
  return `${writeLink({ ...link, input: { ...input, text: "" } })}&kept=${lastKept.id}`;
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
  if (text === undefined) {
    const blank = { text: "", capacity: input.capacity };
    return { input: blank, lesson, draft, errors: [LONG_ITEMS_GONE] };
  }
  lastKept = { text, id };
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
