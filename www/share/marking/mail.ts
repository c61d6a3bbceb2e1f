// Undoes what mail programs and mail filters do to a link.
import { ANY_MODE, KEYS } from "../../link.js";

const KEY = `(?:${KEYS.join("|")})=`;
/** Outlook and others put the address in a parameter, percent-encoded. Google leaves its :// as it is. */
const IN_PARAMETER =
  /https?:\/\/[^\s"<>#]*?[?&](?:url|q|u|a)=(\w+(?:%3A|:\/\/)[^\s"<>&#]*)(?![^\s"<>]*#)[^\s"<>]*/gi;
/** Proofpoint's version 2 does the same, but writes - for % and _ for /. */
const PROOFPOINT_2 = /https?:\/\/[^\s"<>#]*?\/v2\/url\?u=([^\s"<>&]*)[^\s"<>]*/g;
/** Its version 3 puts the address between __ and __;, with * for some marks. Those follow, up to a !. */
const PROOFPOINT_3 =
  /(?<![?&]\w+=)https?:\/\/[^\s"<>#/]*\/v3\/__([^\s"<>]*?)(?:__;(?:([\w-]*)!)?[^\s"<>]*|_*(?=[\s"<>]|$))/g;
const BASE64_URL = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";
const STAR_FOR_PERCENT = /\*(?=[\dA-F]{2})/g;
const CHANGED_HASH = RegExp(`(?:\\*|%23)(?=${KEY})([^\\s"<>]*)`, "g");

const decoded = (text: string): string => new URLSearchParams(`v=${text}`).get("v") ?? "";

/** A * is the trailer's next byte, **A is the next two, **B the next three, and so on. */
function withMarks(address: string, trailer: string): string {
  const bits = [...trailer].map((digit) => BASE64_URL.indexOf(digit).toString(2).padStart(6, "0"));
  const bytes = (bits.join("").match(/.{8}/g) ?? []).map((byte) => Number.parseInt(byte, 2));
  const mark = (byte: number) => (byte < 128 ? String.fromCharCode(byte) : `%${byte.toString(16)}`);
  return address.replace(/\*(?:\*(.))?/g, (_, run) => {
    const count = run ? BASE64_URL.indexOf(run) + 2 : 1;
    return bytes.splice(0, count).map(mark).join("");
  });
}

/** @param withoutTrailer what to make of a Proofpoint address whose marks are cut off */
function unwrapped(line: string, withoutTrailer: (address: string) => string): string {
  const undone = line
    .replaceAll("&amp;", "&")
    .replace(PROOFPOINT_3, (_, address, trailer) =>
      trailer === undefined ? withoutTrailer(address) : withMarks(address, trailer),
    )
    .replace(IN_PARAMETER, (_, address) => decoded(address))
    .replace(PROOFPOINT_2, (_, address) =>
      decoded(address.replaceAll("-", "%").replaceAll("_", "/")),
    );
  // The sender's filter and the receiver's may both have been at it.
  if (undone !== line) return unwrapped(undone, withoutTrailer);
  return line.replace(CHANGED_HASH, (_, keys) => `#${keys.replace(STAR_FOR_PERCENT, "%")}`);
}

export function undoMailFilters(line: string): string {
  return unwrapped(line, (address) => address.replace(STAR_FOR_PERCENT, "%"));
}

/** The page writes `mode` after the work, and `end` after a lesson. A link that has those is whole. */
const WHOLE = RegExp(`#(?:(?!.*zip=).*&mode=${ANY_MODE}(?![a-z%])|.*&end=1)`);
/** An address starts here, unless it is one inside a filter's link. */
const NEW_ADDRESS = /(?<!__|[?&]\w+=)(?=(?:https?|file):\/\/)/;
const WORD_END = /[\s"<>]/;
const LINK_START = RegExp(`://|#${KEY}`);

const isWhole = (link: string): boolean => WHOLE.test(unwrapped(link, () => ""));

function hasRepeatedKey(link: string): boolean {
  const keys = link.match(RegExp(`(?<=[#&])${KEY}`, "g")) ?? [];
  return new Set(keys).size < keys.length;
}

/**
 * What the lines after `at` add to a link that is cut at the end of that line. They add nothing
 * unless together they make one whole link, so a link that is just cut off takes no other text.
 */
function continuation(lines: string[], at: number): string[] {
  const lastWord = lines[at]?.trimEnd().split(WORD_END).at(-1) ?? "";
  let link = lastWord.split(NEW_ADDRESS).at(-1) ?? "";
  if (!LINK_START.test(link) || isWhole(link)) return [];
  const rest: string[] = [];
  for (let next = at + 1; next < lines.length; next++) {
    const line = lines[next]?.replace(/^[\s>]+/, "").trimEnd() ?? "";
    const [piece = ""] = line.split(WORD_END);
    if (piece === "" || (link + piece).split(NEW_ADDRESS).length > 1) break;
    rest.push(line);
    link += piece;
    const plain = undoMailFilters(link);
    if (hasRepeatedKey(plain) || /#.*#/.test(plain)) break;
    if (isWhole(link)) return rest;
    if (piece !== line) break;
  }
  return [];
}

/** Puts each link that was wrapped over several lines, quoted with > or not, back on one. */
export function joinWrappedLinks(lines: string[]): string[] {
  const joined = [...lines];
  for (let at = 0; at < joined.length; at++) {
    const rest = continuation(joined, at);
    if (rest.length === 0) continue;
    joined.splice(at, 1 + rest.length, joined[at]?.trimEnd() + rest.join(""));
    // The joined line may end in the start of another link.
    at--;
  }
  return joined;
}
