// The page's folders are layers: each may import only from itself and those before it.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "@playwright/test";

const LAYERS = [
  "math",
  "memo",
  "problem/",
  "words/",
  "ui/",
  "picture/layout/",
  "picture/draw/",
  "picture/figures/",
  "picture/",
  "story/",
  "link",
  "modes/",
  "input/",
  "share/",
  "app/",
  "styles/",
  "main",
];
const MODES = ["modes/story/", "modes/predict/", "modes/pack/"];

const www = new URL("../www/", import.meta.url);
const layerOf = (file) => LAYERS.findIndex((layer) => file.startsWith(layer));
const modeOf = (file) => MODES.find((mode) => file.startsWith(mode));

const imports = readdirSync(www, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts"))
  .flatMap((file) =>
    [...readFileSync(new URL(file, www), "utf8").matchAll(/(?:from|import)\s*\(?"(\.[^"]+)"/g)]
      .map(([, path]) => [file, posix.join(posix.dirname(file), path)])
      .filter(([, imported]) => !imported.startsWith("../")),
  );

test("no folder of the page imports from a later one", () => {
  expect(imports.length).toBeGreaterThan(100);
  expect(imports.flat().filter((file) => layerOf(file) < 0)).toEqual([]);
  expect(imports.filter(([file, imported]) => layerOf(imported) > layerOf(file))).toEqual([]);
});

test("the three modes do not import each other, nor does the code that they share", () => {
  const crosses = ([file, imported]) =>
    file.startsWith("modes/") && modeOf(imported) && modeOf(imported) !== modeOf(file);
  expect(imports.filter(crosses)).toEqual([]);
});

test("no file of the story imports itself, however indirectly", () => {
  const within = imports
    .filter((pair) => pair.every((file) => file.startsWith("story/")))
    .map((pair) => pair.map((file) => file.replace(/\.[jt]s$/, "")));
  function circlesFrom(path) {
    const next = within.filter(([file]) => file === path.at(-1)).map(([, imported]) => imported);
    return next.flatMap((file) =>
      path.includes(file) ? [...path, file].join(" → ") : circlesFrom([...path, file]),
    );
  }
  expect(within.length).toBeGreaterThan(30);
  expect([...new Set(within.map(([file]) => file))].flatMap((file) => circlesFrom([file]))).toEqual(
    [],
  );
});
