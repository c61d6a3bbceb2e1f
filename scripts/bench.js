import { installBrowser } from "./lib/browsers.js";
import { build } from "./lib/product.js";
import { run } from "./lib/shell.js";

await build();
installBrowser("chromium");
run(process.execPath, ["benches/report.js"]);
