// Drives Orca through the built page, in Firefox and in Chromium.
import { installBrowser, installOrca } from "./lib/browsers.js";
import { build } from "./lib/product.js";
import { runTool } from "./lib/shell.js";

await build();
installBrowser("chromium");
installBrowser("firefox");
installOrca();
const options = ["--config", "tests/screen-reader", ...process.argv.slice(2)];
runTool("@playwright/test/cli.js", ["test", ...options]);
