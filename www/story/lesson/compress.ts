// A lesson's text as a short run of characters that need no escaping in a link: DEFLATE, in base64url.
import { deflateSync, Inflate } from "fflate";
import { LONGEST_LESSON } from "./parse.js";

/** A character takes at most 3 bytes. One more lets a text that is too long be read, and refused. */
const MOST_BYTES = 3 * (LONGEST_LESSON + 1);
/** This many bytes inflate to about a thousand times as many at most. */
const CHUNK = 64;

/** Words that most lessons use, which a link can then refer to. Released links need it as it is. */
const dictionary = new TextEncoder().encode(
  "question, count, fill, condense, result, proof, work, map, greedy, compare, max-color, " +
    "separator, surplus, least-bins, case, first-bin, parity, later-bins, lone, balanced, spares, " +
    "pairs, cuts, idea, kinds, merges, stop, attempt, short-bin, optimal, first-fit, most-frequent " +
    "Split Condense F-bin M-bin P-bin MaxColor lower bound alternate wasted separators of the " +
    "items in a bin holds that every packing What is the number of bins? Can you [W] " +
    "\ndo: pack\ndo: predict\n\npart: \nid: \nitems: \ncapacity: none\nskip: \nsay: \nask: \ntell: ",
);

export function compress(text: string): string {
  const bytes = deflateSync(new TextEncoder().encode(text), { level: 9, dictionary });
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

export function decompress(code: string): { text: string } | { fault: "damaged" | "tooLong" } {
  const decoder = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  let text = "";
  let size = 0;
  const inflate = new Inflate({ dictionary }, (bytes, isLast) => {
    size += bytes.length;
    text += decoder.decode(bytes, { stream: !isLast });
  });
  try {
    const binary = atob(code.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
    for (let at = 0; at < bytes.length; at += CHUNK) {
      inflate.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
      if (size > MOST_BYTES) return { fault: "tooLong" };
    }
    return bytes.length > 0 ? { text } : { fault: "damaged" };
  } catch {
    return { fault: "damaged" };
  }
}
