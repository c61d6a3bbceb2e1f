// Programs written against a release must go on working. The fixture is what version 0.1.0 gave,
// so it is never regenerated. Results may gain fields.
import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import init, { pack, record } from "../../lib/index.js";
import { freshProblem } from "../../pkg/colored_bins.js";
import { root } from "../../scripts/lib/shell.js";

const released = JSON.parse(
  readFileSync(join(root, "tests/fixtures/released-format-1-package.json"), "utf8"),
);

test.beforeAll(init);

test("pack gives what it gave", () => {
  for (const { text, options, packing } of released.packings) {
    expect({ ...pack(text, options) }, text).toMatchObject({
      ...packing,
      items: Uint16Array.from(packing.items),
      offsets: Uint32Array.from(packing.offsets),
    });
  }
});

test("record gives the same phases, steps and frames", () => {
  for (const { text, options, run: summary, steps, frames } of released.runs) {
    const run = record(text, options);
    expect(run, text).toMatchObject(summary);
    for (const [index, step] of steps.entries()) {
      expect(run.step(index), text).toMatchObject(step);
      expect(run.frame(index), `${text} at step ${index}`).toMatchObject(frames[index]);
    }
  }
});

test("a worksheet's seed gives the same problems", () => {
  for (const { seed, problems } of released.worksheets) {
    for (const [branch, problem] of Object.entries(problems)) {
      expect(freshProblem(branch, seed), `${branch} of ${seed}`).toMatchObject(problem);
    }
  }
});

test("the command prints and exits as it did", () => {
  const cwd = test.info().outputDir;
  mkdirSync(cwd, { recursive: true });
  for (const { args, input, status, stdout } of released.commands) {
    writeFileSync(join(cwd, "items.txt"), input);
    const command = [join(root, "lib/cli/main.js"), ...args];
    const result = spawnSync(process.execPath, command, { cwd, input, encoding: "utf8" });
    expect(result, args.join(" ")).toMatchObject({ status, stdout });
  }
});
