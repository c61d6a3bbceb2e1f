// Builds for wasm where rustup cannot fetch the target. Debian's rustc-web ships the source of
// its standard library, so cargo can compile that for wasm itself.
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { onPath, outputOf, run, say, succeeds } from "./shell.js";

const PACKAGES = ["rustc-web", "rust-web-src", "libstd-rust-web-dev"];
const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "colored-bins");
const unpacked = join(cache, "debian-rust");
const usr = join(unpacked, "usr");

/** Whether an earlier build left a compiler that still starts. */
export function hasDebianRust() {
  if (!existsSync(usr)) return false;
  return succeeds(join(usr, "bin/rustc"), ["-V"], { stdio: "ignore", env: debianRustEnv() });
}

/** Unpacks rather than installs: apt would remove Debian's rustc and rustup to make room. */
export function fetchDebianRust() {
  if (!onPath("apt-get")) return false;
  if (process.getuid?.() === 0) succeeds("apt-get", ["update", "-qq"]);
  const plan = outputOf("apt-get", ["install", "-s", "--no-install-recommends", ...PACKAGES]);
  if (!plan) return false;
  const missing = [...plan.matchAll(/^Inst (\S+)/gm)].map((match) => String(match[1]));

  say(`Unpacking Debian's Rust into ${unpacked} (about 150 MB, once)`);
  mkdirSync(cache, { recursive: true });
  const work = mkdtempSync(join(cache, "download-"));
  const names = [...new Set([...PACKAGES, ...missing])];
  const downloaded = succeeds("apt-get", ["download", "-qq", ...names], { cwd: work });
  if (downloaded) {
    for (const deb of readdirSync(work)) run("dpkg", ["-x", deb, "files"], { cwd: work });
    rmSync(unpacked, { recursive: true, force: true });
    renameSync(join(work, "files"), unpacked);
  }
  rmSync(work, { recursive: true });
  return downloaded && hasDebianRust();
}

/** The environment in which cargo uses that compiler, with the ordinary toolchain's linker. */
export function debianRustEnv() {
  const libraries = readdirSync(join(usr, "lib")).filter((name) => name.includes("-linux-"));
  const hostLibraries = outputOf("rustc", ["--print", "target-libdir"]);
  return {
    ...process.env,
    LD_LIBRARY_PATH: libraries.map((name) => join(usr, "lib", name)).join(":"),
    RUSTC: join(usr, "bin/rustc"),
    RUSTC_BOOTSTRAP: "1",
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: join(hostLibraries, "../bin/rust-lld"),
  };
}
