// Times the wasm against two yardsticks in JavaScript, and weighs a recording.
import { deepStrictEqual } from "node:assert";
import { readFileSync } from "node:fs";
import init, { pack } from "../lib/index.js";
import { Recording } from "../pkg/colored_bins.js";
import { cases } from "./cases.js";
import { plainPack } from "./plain.js";
import { race } from "./timing.js";

const ROUNDS = 15;
const encoder = new TextEncoder();
let instances = 0;

/** The least that any solver must do: get the bytes, and look at each. @param {string} text */
function floor(text) {
  const bytes = encoder.encode(text);
  const counts = new Uint32Array(256);
  for (let at = 0; at < bytes.length; at++) {
    const byte = /** @type {number} */ (bytes[at]);
    counts[byte] = /** @type {number} */ (counts[byte]) + 1;
  }
  return counts;
}

/** How far a new instance's memory grows to record a run: the peak. @param {string} text @param {string} capacity */
async function bytesToRecord(text, capacity) {
  /** @type {typeof import("../pkg/colored_bins.js")} */
  const bindings = await import(`../pkg/colored_bins.js?instance=${instances++}`);
  const { memory } = bindings.initSync({
    module: readFileSync(new URL("../pkg/colored_bins_bg.wasm", import.meta.url)),
  });
  const before = memory.buffer.byteLength;
  new bindings.Recording(text, capacity, {}).free();
  return memory.buffer.byteLength - before;
}

export async function measureSolver() {
  await init();
  const results = [];
  const smallCases = cases(1e5);
  for (const [index, { name, text, capacity }] of cases(1e6).entries()) {
    const small = smallCases[index]?.text ?? "";
    const limit = String(capacity ?? "none");
    deepStrictEqual(
      pack(small, { capacity }).bins,
      plainPack(small, capacity),
      `${name}: the yardstick disagrees`,
    );

    const ms = race(
      {
        floor: () => floor(text),
        pack: () => pack(text, { capacity }),
        record: () => new Recording(text, limit, {}).free(),
        packSmall: () => pack(small, { capacity }),
        recordSmall: () => new Recording(small, limit, {}).free(),
        plain: () => plainPack(text, capacity),
      },
      ROUNDS,
    );
    results.push({
      name,
      ms,
      bytes: (await bytesToRecord(text, limit)) / 1e6,
      bytesSmall: (await bytesToRecord(small, limit)) / 1e5,
    });
  }
  return results;
}
