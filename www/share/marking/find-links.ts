// Finds our links in any text: an e-mail, a chat, or a column of a spreadsheet.
import { KEYS } from "../../link.js";

export interface Found {
  /** From the #. */
  hash: string;
  /** What stands before it on its line, which is often who sent it. */
  before: string;
}

const SCHEME = "(?:https?|file)://";
/** An address, with or without its scheme, up to a space, a quote or the next address. */
const ADDRESS = RegExp(`(?:${SCHEME}[^\\s"<>#]*|[^\\s"<>#,;|(]*)#(?:(?!${SCHEME})[^\\s"<>])*`, "g");
/** Mail filters wrap an address in one of their own. */
const WRAPPED = /https?:\/\/[^\s"<>]*?[?&](?:url|q)=([^\s"<>&]*%23[^\s"<>&]*)[^\s"<>]*/gi;
const LONGEST_NAME = 60;

function unwrapped(line: string): string {
  const inner = (_: string, encoded: string): string =>
    new URLSearchParams(`v=${encoded}`).get("v") ?? "";
  return line.replaceAll("&amp;", "&").replace(WRAPPED, inner);
}

/** A link cut off within its first key is still one of ours. */
function isOurs(address: string, hash: string): boolean {
  const starts = hash
    .slice(1)
    .split("&")
    .map((pair) => pair.split("=")[0] ?? "");
  if (hash.includes("=")) return starts.some((key) => KEYS.includes(key));
  return address.includes("://") && KEYS.some((key) => key.startsWith(starts[0] ?? ""));
}

/** Without the punctuation, or the next cell, that follows the last value. */
function trimmed(hash: string): string {
  return hash
    .replace(/(&(?!items=)\w+=[^&,;|)\]]*)[,;|)\]][^&]*$/, "$1")
    .replace(/[.,;:!?'*]+$/, "");
}

export function findLinks(text: string): Found[] {
  return text.split(/\r\n?|\n/).flatMap((raw) => {
    if (!/#|%23/.test(raw)) return [];
    const line = unwrapped(raw);
    const found: Found[] = [];
    let end = 0;
    for (const { 0: address, index } of line.matchAll(ADDRESS)) {
      const hash = trimmed(address.slice(address.indexOf("#")));
      if (!isOurs(address, hash)) continue;
      const before = line.slice(end, index).replace(/^[\s"\])>,;]+|[\s"':,;|(<[\]-]+$/g, "");
      end = index + address.length;
      // HTML and Markdown give one link twice: as the target, and as its text.
      if (found.at(-1)?.hash === hash) continue;
      found.push({
        hash,
        before: before.length <= LONGEST_NAME && !/[<>]/.test(before) ? before : "",
      });
    }
    return found;
  });
}
