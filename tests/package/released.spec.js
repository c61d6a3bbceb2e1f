// Programs written against a release must go on working. The fixtures are what the releases gave
// (format 1 at d77bb21, format 2 at 9c627af, format 3 at b07aabf), so they are never regenerated.
// Results may gain fields.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import init, { pack, record } from "../../lib/index.js";
import { freshProblem } from "../../pkg/colored_bins.js";
import { root } from "../../scripts/lib/shell.js";

const fixture = (name) => JSON.parse(readFileSync(join(root, "tests/fixtures", name), "utf8"));
const format1 = fixture("released-format-1-package.json");
const format2 = fixture("released-format-2-package.json");
const format3 = fixture("released-format-3-package.json");
const casesOf = (kind) => [format1, format2, format3].flatMap((format) => format[kind]);

/** A case's arguments. JSON cannot hold `colorOf`, so `colorKey` names the field that it reads. */
function argumentsOf({ text, input = text, options, colorKey }) {
  return [input, colorKey ? { ...options, colorOf: (value) => value[colorKey] } : options];
}

test.beforeAll(init);

test("pack gives what it gave, for texts, tables and values", () => {
  for (const { packing, ...given } of casesOf("packings")) {
    expect({ ...pack(...argumentsOf(given)) }, JSON.stringify(given)).toMatchObject({
      ...packing,
      items: Uint16Array.from(packing.items),
      offsets: Uint32Array.from(packing.offsets),
      ...(packing.order && { order: Uint32Array.from(packing.order) }),
    });
  }
});

test("record gives the same phases, steps and frames", () => {
  for (const { run: summary, steps, frames, ...given } of casesOf("runs")) {
    const run = record(...argumentsOf(given));
    const name = JSON.stringify(given);
    expect(run, name).toMatchObject(summary);
    for (const [index, step] of steps.entries()) {
      expect(run.step(index), name).toMatchObject(step);
      expect(run.frame(index), `${name} at step ${index}`).toMatchObject(frames[index]);
    }
  }
});

test("a worksheet's seed gives the same problems", () => {
  for (const { seed, problems } of format1.worksheets) {
    for (const [branch, problem] of Object.entries(problems)) {
      expect(freshProblem(branch, seed), `${branch} of ${seed}`).toMatchObject(problem);
    }
  }
});

test("the command prints and exits as it did", () => {
  const cwd = test.info().outputDir;
  mkdirSync(cwd, { recursive: true });
  for (const { args, input, status, stdout } of casesOf("commands")) {
    writeFileSync(join(cwd, "items.txt"), input);
    const command = [join(root, "lib/cli/main.js"), ...args];
    // Settings such as NODE_EXTRA_CA_CERTS slow each start of Node, so none is passed on.
    const result = spawnSync(process.execPath, command, { cwd, input, env: {}, encoding: "utf8" });
    expect(result, args.join(" ")).toMatchObject({ status, stdout });
  }
});
