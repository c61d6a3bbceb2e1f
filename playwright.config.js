import { defineConfig } from "@playwright/test";
import { testOptions } from "./scripts/lib/browsers.js";

// Playwright sets FORCE_COLOR. With both set, Node warns on the stderr of the commands that we test.
delete process.env.NO_COLOR;

export default defineConfig({
  testDir: "tests",
  // Some versions of npm rebuild on `npm pack --ignore-scripts`, so the tarball's tests run alone.
  // As a teardown they run last, and a failure in one project never skips the other.
  projects: [
    { name: "built", testIgnore: ["installed.spec.js", "screen-reader/*"], teardown: "installed" },
    { name: "installed", testMatch: "installed.spec.js" },
  ],
  snapshotPathTemplate: "{testDir}/figures/{arg}{ext}",
  fullyParallel: true,
  forbidOnly: true,
  // Even on two cores a third helps, since some tests mostly wait.
  workers: 3,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    viewport: { width: 1366, height: 768 },
    actionTimeout: 15_000,
    launchOptions: testOptions(),
  },
});
