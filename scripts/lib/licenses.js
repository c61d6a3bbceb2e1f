// Gathers the license notices of everything that ships, and puts them into the page.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { outputOf, root, stop } from "./shell.js";
import { TARGET } from "./toolchain.js";

/** @typedef {{ name: string, text?: string }} Notice */

export const LICENSES = join(root, "dist/licenses.txt");

const LICENSE_FILE = /^(licen[cs]e|copying|copyright|notice)/i;
const MIT_OR_APACHE = /MIT( OR |\/)Apache-2\.0|Apache-2\.0( OR |\/)MIT/;

/**
 * Every notice in full. A text that several share is given once, under all their names.
 * @param {Notice[]} bundled the npm packages in the page
 */
export function licensesText(bundled) {
  /** @type {Notice[]} */
  const notices = [
    { name: "Colored Bins", text: readFileSync(join(root, "LICENSE"), "utf8") },
    ...bundled,
    { name: "Inter", text: readFileSync(join(root, "www/styles/font/LICENSE.txt"), "utf8") },
    ...linkedCrates().flatMap(noticesOf),
    // Kept here because toolchains differ in whether and where they ship it.
    {
      name: "The Rust standard library",
      text: readFileSync(new URL("rust-std-license.txt", import.meta.url), "utf8"),
    },
  ];
  /** @type {Map<string, { names: Set<string>, text: string }>} */
  const byWords = new Map();
  for (const { name, text } of notices) {
    if (!text) stop(`${name} has no license file, so its notice cannot be shipped.`);
    const words = text.trim().split(/\s+/).join(" ");
    const shared = byWords.get(words) ?? { names: new Set(), text: text.replaceAll("\r", "") };
    shared.names.add(name);
    byWords.set(words, shared);
  }
  return [...byWords.values()]
    .map(({ names, text }) => `==== ${[...names].join(", ")} ====\n\n${text.trim()}\n`)
    .join("\n");
}

/**
 * Fills the page's `#licenses`. Only an end tag or a comment could break out of that element.
 * @param {string} html @param {string} text
 */
export function withLicenses(html, text) {
  const inert = text.replace(/<(?=\/script|!--)/gi, "<\\");
  return html.replace(/(?<=<script type="text\/plain" id="licenses">)(?=<\/script>)/, () => inert);
}

/**
 * @typedef {object} Crate
 * @property {string} id
 * @property {string} name
 * @property {string | null} license
 * @property {string} manifest_path
 * @property {{ kind: string[] }[]} targets
 *
 * @typedef {object} Metadata
 * @property {Crate[]} packages
 * @property {{ root: string, nodes: { id: string, deps: Dependency[] }[] }} resolve
 *
 * @typedef {{ pkg: string, dep_kinds: { kind: string | null }[] }} Dependency
 */

/** The crates in the wasm: not those that only build it, test it or expand its macros. */
function linkedCrates() {
  const what = ["--format-version=1", "--locked", "--features=wasm", `--filter-platform=${TARGET}`];
  /** @type {Metadata} */
  const { packages, resolve } = JSON.parse(
    outputOf("cargo", ["metadata", ...what]) || stop("This failed: cargo metadata"),
  );
  const macros = packages.filter(({ targets }) => targets[0]?.kind.includes("proc-macro"));
  const linked = new Set([resolve.root]);
  for (const id of linked) {
    for (const { pkg, dep_kinds } of resolve.nodes.find((node) => node.id === id)?.deps ?? []) {
      const isMacro = macros.some((macro) => macro.id === pkg);
      if (!isMacro && dep_kinds.some(({ kind }) => kind === null)) linked.add(pkg);
    }
  }
  return packages.filter(({ id }) => id !== resolve.root && linked.has(id));
}

/** Offered MIT or Apache, we take MIT, which is a tenth as long. @param {Crate} crate @returns {Notice[]} */
function noticesOf({ name, license, manifest_path }) {
  const folder = dirname(manifest_path);
  const files = readdirSync(folder).filter((file) => LICENSE_FILE.test(file));
  const takesMit = MIT_OR_APACHE.test(license ?? "") && files.some((file) => /mit/i.test(file));
  const taken = files.filter((file) => !(takesMit && /apache/i.test(file))).sort();
  if (taken.length === 0) return [{ name }];
  return taken.map((file) => ({ name, text: readFileSync(join(folder, file), "utf8") }));
}
