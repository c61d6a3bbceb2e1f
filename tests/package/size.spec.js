import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "@playwright/test";
import { PAGE } from "../../scripts/lib/product.js";

test("the page weighs at most 480 KB gzipped", () => {
  expect(gzipSync(readFileSync(PAGE)).length).toBeLessThanOrEqual(480_000);
});
