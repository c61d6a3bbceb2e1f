// Jupyter's IFrame writes a link's keys after a ?, where the page itself writes them after the #.
import { KEYS } from "../../link.js";

/** A server may well use `name` for the file, and a hand-in never has it there. */
function isOurs(pair: string): boolean {
  return KEYS.some((key) => key !== "name" && pair.startsWith(`${key}=`));
}

/** An address up to its #, less our keys, and all of our keys as a hash. Of two alike, the later wins. */
export function splitAddress(address: string): { page: string; hash: string } {
  const [, path = "", query = "", hash = ""] = /^([^?#]*)\??([^#]*)#?(.*)$/s.exec(address) ?? [];
  const pairs = query.split("&");
  const others = pairs.filter((pair) => !isOurs(pair)).join("&");
  // Given an address that already has a #, Jupyter puts its ? after that.
  const [, own = hash, added = ""] = /^(.*)\?(\w+=.*)$/s.exec(hash) ?? [];
  const ours = [...pairs.filter(isOurs), ...(isOurs(added) ? [added, own] : [hash])];
  return { page: others ? `${path}?${others}` : path, hash: `#${ours.filter(Boolean).join("&")}` };
}
