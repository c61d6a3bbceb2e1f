// Finds our links in any text: an e-mail, a chat, or a column of a spreadsheet.
import { KEYS, withoutStuckText } from "../../link.js";
import { joinWrappedLinks, undoMailFilters } from "./mail.js";

export interface Found {
  /** From the #. It is missing if the text only looks like a hand-in. */
  hash: string | undefined;
  /** What stands before it on its line, which is often who sent it. */
  before: string;
  /** Its line is quoted from an earlier message. */
  isQuoted: boolean;
}

/** A link that is not ours. A mail filter may have put it in the place of one. */
export interface Elsewhere {
  address: string;
  before: string;
}

const SCHEME = "(?:https?|file)://";
/** A character of a word, which ends where an address starts. */
const IN_WORD = `(?:(?!${SCHEME})[^\\s"<>#,;|(])`;
/** The next address follows punctuation. One inside a filter's link follows =, / or _. */
const NOT_NEXT = `(?![^\\w=/]${SCHEME})`;
/** An address, with or without its scheme, up to a space, a quote or the next address. */
const ADDRESS = `(?:${SCHEME}(?:${NOT_NEXT}[^\\s"<>#])*|${IN_WORD}*)#(?:(?!${SCHEME})[^\\s"<>])*`;
/** A key that holds a student's work, however its = has been encoded. */
const WORK = /(?:packing|answers)(?:=|\W(?:25)*3D)|mode(?:=|\W(?:25)*3D)(?:pack|predict)/;
const CANDIDATE = RegExp(`${ADDRESS}|${SCHEME}(?:${NOT_NEXT}[^\\s"<>,;|(])*|${IN_WORD}+`, "g");
/** Without the punctuation that follows it. */
const WEB_ADDRESS = /^https?:\/\/[!-~]*[\w/=$-]/;
const LONGEST_NAME = 60;

/** A link cut off within its first key is still one of ours. */
function isOurs(address: string, hash: string): boolean {
  const starts = hash
    .slice(1)
    .split("&")
    .map((pair) => pair.split("=")[0] ?? "");
  if (hash.includes("=")) return starts.some((key) => KEYS.includes(key));
  return address.includes("://") && KEYS.some((key) => key.startsWith(starts[0] ?? ""));
}

/** Our part of an address, without the punctuation, or the next cell, that follows it. */
function hashOf(address: string): string | undefined {
  const hash = /#.*/
    .exec(address)?.[0]
    .replace(/(&(?!items=)\w+=[^&]*?)(?:[,;|)\]}`]|\P{ASCII}(?<!&name=[^&]*))[^&]*$/u, "$1")
    .replace(/[.,;:!?'*]+$/, "");
  return hash && isOurs(address, hash) ? withoutStuckText(hash) : undefined;
}

/** HTML, Markdown and mail give one link twice, as the target and as its text, joined by this. */
function isOnlyMarkup(gap: string): boolean {
  const words = gap.replace(/^"[^<]*?>|<[^>]*>/g, "");
  return /[<>([]|^\|$/.test(gap) && !/[\p{L}\p{N}]/u.test(words);
}

function nameIn(gap: string): string {
  const name = gap.replace(
    /^[\s>|`\p{Pe}\p{Pf}\p{Po}]+|[\s"'`:,;|<：，\p{Pd}\p{Pi}\p{Ps}]+$/gu,
    "",
  );
  return name.length <= LONGEST_NAME && !/[<>]/.test(name) ? name : "";
}

/** Every link in the text is in one of the two lists. */
export function findLinks(text: string): { ours: Found[]; elsewhere: Elsewhere[] } {
  const ours: Found[] = [];
  const elsewhere = new Map<string, Elsewhere>();
  for (const line of joinWrappedLinks(text.split(/\r\n?|\n/)).map(undoMailFilters)) {
    let end = 0;
    let lastHash: string | undefined;
    for (const { 0: word, index } of line.matchAll(CANDIDATE)) {
      const hash = hashOf(word);
      const isHandIn = hash !== undefined || WORK.test(word);
      const address = isHandIn ? word : WEB_ADDRESS.exec(word)?.[0];
      if (!address) continue;
      const gap = line.slice(end, index);
      end = index + (hash ? word.indexOf("#") + hash.length : address.length);
      const isTwin = lastHash && (hash === lastHash || !isHandIn) && isOnlyMarkup(gap);
      lastHash = hash;
      if (isTwin) continue;
      const before = nameIn(gap);
      if (isHandIn) ours.push({ hash, before, isQuoted: /^\s*>/.test(line) });
      else if (!elsewhere.has(address)) elsewhere.set(address, { address, before });
    }
  }
  return { ours, elsewhere: [...elsewhere.values()] };
}
