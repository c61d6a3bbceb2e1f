// Finds our links in any text: an e-mail, a chat, or a column of a spreadsheet.
import { KEYS } from "../../link.js";
import { joinWrappedLinks, undoMailFilters } from "./mail.js";

export interface Found {
  /** From the #. It is missing if the text only looks like a hand-in. */
  hash: string | undefined;
  /** What stands before it on its line, which is often who sent it. */
  before: string;
  /** Its line is quoted from an earlier message. */
  isQuoted: boolean;
}

const SCHEME = "(?:https?|file)://";
/** An address, with or without its scheme, up to a space, a quote or the next address. */
const ADDRESS = `(?:${SCHEME}[^\\s"<>#]*|[^\\s"<>#,;|(]*)#(?:(?!${SCHEME})[^\\s"<>])*`;
/** A key that holds a student's work, however its = has been encoded. */
const WORK = /(?:packing|answers)(?:=|\W(?:25)*3D)|mode(?:=|\W(?:25)*3D)(?:pack|predict)/;
const CANDIDATE = RegExp(`${ADDRESS}|[^\\s"<>,;|(]+`, "g");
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
    .replace(/(&(?!items=)\w+=[^&,;|)\]]*)[,;|)\]][^&]*$/, "$1")
    .replace(/[.,;:!?'*]+$/, "");
  return hash && isOurs(address, hash) ? hash : undefined;
}

function linksInLine(line: string): Found[] {
  const found: Found[] = [];
  let end = 0;
  for (const { 0: address, index } of line.matchAll(CANDIDATE)) {
    const hash = hashOf(address);
    if (!hash && !WORK.test(address)) continue;
    const before = line.slice(end, index).replace(/^[\s"\])>,;]+|[\s"':,;|(<[\]-]+$/g, "");
    end = index + address.length;
    // HTML and Markdown give one link twice: as the target, and as its text.
    if (hash && found.at(-1)?.hash === hash) continue;
    const isName = before.length <= LONGEST_NAME && !/[<>]/.test(before);
    found.push({ hash, before: isName ? before : "", isQuoted: /^\s*>/.test(line) });
  }
  return found;
}

export function findLinks(text: string): Found[] {
  return joinWrappedLinks(text.split(/\r\n?|\n/))
    .map(undoMailFilters)
    .flatMap(linksInLine);
}
