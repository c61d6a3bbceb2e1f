// Finds a way to compile Rust to WebAssembly on this machine.
import { existsSync } from "node:fs";
import { debianRustEnv, fetchDebianRust, hasDebianRust } from "./debian-rust.js";
import { onPath, outputOf, say, stop, succeeds } from "./shell.js";

export const TARGET = "wasm32-unknown-unknown";

/** Without a network, rustup hangs rather than fails. */
const RUSTUP_PATIENCE_MS = 90_000;

/**
 * @typedef {object} Route
 * @property {string} name
 * @property {string} folder its own target folder, so that two compilers never undo each other's work
 * @property {string[]} flags
 * @property {NodeJS.ProcessEnv} env
 */

/** @param {string} name @returns {Route} */
const ordinary = (name) => ({ name, folder: "wasm", flags: [], env: process.env });

/** @returns {Route} */
const debian = () => ({
  name: "Debian's rustc-web",
  folder: "wasm-debian",
  flags: ["-Zbuild-std=std,panic_abort"],
  env: debianRustEnv(),
});

/** @returns {Route} */
export function findRoute() {
  if (!onPath("cargo")) stop("Building needs Rust. Install it from https://rustup.rs, then retry.");
  if (existsSync(outputOf("rustc", ["--print", "target-libdir", "--target", TARGET]))) {
    return ordinary("the active toolchain");
  }
  if (hasDebianRust()) return debian();
  say(`Asking rustup for the ${TARGET} target`);
  if (succeeds("rustup", ["target", "add", TARGET], { timeout: RUSTUP_PATIENCE_MS })) {
    return ordinary("the target that rustup added");
  }
  if (fetchDebianRust()) return debian();
  return stop(`Rust cannot build WebAssembly here yet. Run:\n\n  rustup target add ${TARGET}`);
}
