// Builds, then serves the page. Edits under www/ show at once; edits to Rust need a restart.
import { build } from "./lib/product.js";
import { runTool } from "./lib/shell.js";

await build();
runTool("vite/bin/vite.js", process.argv.slice(2));
