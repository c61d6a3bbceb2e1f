// Sites that the page is served from or embedded in.
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { PAGE } from "../../../scripts/lib/product.js";
import { share } from "./page.js";

const TYPES = { css: "text/css", js: "text/javascript" };

/** Serves `body` at the root with `headers`, and reveal.js beside it. Returns the address. */
export async function serve(body, headers = {}) {
  const server = createServer(({ url }, response) => {
    const [, type] = /^\/reveal\.(css|js)$/.exec(url) ?? [];
    const reveal = new URL(`../../../node_modules/reveal.js/dist${url}`, import.meta.url);
    response.writeHead(200, { "content-type": TYPES[type] ?? "text/html", ...headers });
    response.end(type ? readFileSync(reveal) : body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  server.unref();
  return `http://127.0.0.1:${server.address().port}/`;
}

export const servePage = (headers) => serve(readFileSync(PAGE), headers);

/** A frame on another origin, with the attributes that a site gives it. */
export async function frameFor(
  hash,
  attributes = 'width="800" height="520" sandbox="allow-scripts"',
) {
  return `<iframe src="${await servePage()}#${hash.replaceAll("&", "&amp;")}" ${attributes}></iframe>`;
}

/** What Share → Copy embed code gives for a link. */
export async function copyEmbedCode(page, hash) {
  await page.goto(`${await servePage()}#${hash}`);
  await share(page, "Copy embed code");
  return page.getByLabel("Text to copy").inputValue();
}

function deck(slides, settings, script = "") {
  return serve(`<!doctype html><link rel="stylesheet" href="reveal.css">
    <div class="reveal"><div class="slides">${slides}</div></div>
    <script src="reveal.js"></script>
    <script>Reveal.initialize({ transition: "none", ${settings} }); ${script}</script>`);
}

const slidesAround = (frame) =>
  `<section>Before</section><section>${frame}</section><section>After</section><section>Last</section>`;

/** A reveal.js deck of four slides, with `frame` on the second and `script` at its end. */
export const serveDeck = (frame, script) => deck(slidesAround(frame), "", script);

/** The same slides as Quarto sets them: stacked in a chapter, and walked by Left and Right. */
export const serveQuartoDeck = (frame) =>
  deck(
    `<section>${slidesAround(frame)}</section><section>Next chapter</section>`,
    'navigationMode: "linear"',
  );

/** The deck's slide from 0, and who gets the keys. It runs in the deck. */
export function readDeck() {
  const hasKeys = document.activeElement.tagName === "IFRAME" ? "frame" : "deck";
  return `${window.Reveal.getIndices().h} ${hasKeys}`;
}
