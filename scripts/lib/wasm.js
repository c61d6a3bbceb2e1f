// Compiles the crate and writes pkg/: the bindings, their types, and the wasm as a JS module.
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { root, run, runTool, say } from "./shell.js";
import { findRoute, TARGET } from "./toolchain.js";

const pkg = join(root, "pkg");

/** Only what rustc emits by default, which every current browser runs. */
const FEATURES = [
  "bulk-memory",
  "multivalue",
  "mutable-globals",
  "nontrapping-float-to-int",
  "reference-types",
  "sign-ext",
];

/** Panic messages would otherwise carry the builder's home folder into the package. */
const RUSTFLAGS = [`--remap-path-prefix=${homedir()}=~`];

export async function buildWasm() {
  const compiled = compile();
  const stamp = join(pkg, "stamp");
  const digest = createHash("sha256")
    .update(readFileSync(compiled))
    .update(readFileSync(new URL(import.meta.url)))
    .digest("hex");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return;

  say("Writing the bindings");
  run("cargo", ["run", "--quiet", "--locked", "-p", "colored-bins-bindgen", "--", compiled, pkg]);
  declareTypeLibraries(join(pkg, "colored_bins.d.ts"));
  const wasm = join(pkg, "colored_bins_bg.wasm");
  const features = FEATURES.map((feature) => `--enable-${feature}`);
  runTool("binaryen/bin/wasm-opt", [
    "-O3",
    "--converge",
    "--strip-debug",
    "--strip-producers",
    ...features,
    wasm,
    "-o",
    wasm,
  ]);
  await embed(wasm);
  writeFileSync(stamp, digest);
}

function compile() {
  const route = findRoute();
  say(`Compiling to WebAssembly with ${route.name}`);
  const folder = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", route.folder);
  const what = ["--lib", "--crate-type=cdylib", "--features=wasm", "--locked"];
  const how = ["--profile=wasm", `--target=${TARGET}`, `--target-dir=${folder}`, ...route.flags];
  const flags = `--config=target.${TARGET}.rustflags=${JSON.stringify(RUSTFLAGS)}`;
  run("cargo", ["rustc", ...what, ...how, flags], { env: route.env });
  return join(folder, TARGET, "wasm/colored_bins.wasm");
}

/** Lets the types check in a project whose tsconfig lists neither library. @param {string} file */
function declareTypeLibraries(file) {
  const references = ["dom", "esnext.disposable"].map((lib) => `/// <reference lib="${lib}" />\n`);
  writeFileSync(file, references.join("") + readFileSync(file, "utf8"));
}

/**
 * As a string in a module, the wasm needs no fetch, MIME type or bundler setting.
 * It is gzipped first because base64 hides its patterns from a server's compression.
 * @param {string} wasm
 */
async function embed(wasm) {
  // Imported late: on a fresh clone this file is loaded before the packages are installed.
  const { gzipAsync } = await import("@gfx/zopfli");
  const base64 = Buffer.from(await gzipAsync(readFileSync(wasm), {})).toString("base64");
  writeFileSync(join(pkg, "gzipped.js"), `export const gzippedWasm = "${base64}";\n`);
  writeFileSync(join(pkg, "gzipped.d.ts"), "export declare const gzippedWasm: string;\n");
}
