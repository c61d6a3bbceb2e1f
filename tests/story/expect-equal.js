import { isDeepStrictEqual } from "node:util";
import { expect } from "@playwright/test";

/** For a loop of many checks. Playwright records each `expect` as a step, which takes a millisecond. */
export function expectEqual(actual, wanted, message) {
  if (!isDeepStrictEqual(actual, wanted)) expect(actual, message).toEqual(wanted);
}
