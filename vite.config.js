import { readFileSync } from "node:fs";
import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { LICENSES, withLicenses } from "./scripts/lib/licenses.js";

const { version } = JSON.parse(readFileSync(new URL("package.json", import.meta.url), "utf8"));

export default defineConfig({
  define: { PACKAGE_VERSION: JSON.stringify(version) },
  plugins: [
    {
      name: "drop-advice-for-the-source-file",
      transformIndexHtml: (html) => html.replace(/<p id="unbuilt">.*?<\/p>/s, ""),
    },
    {
      name: "serve-the-last-build's-licenses",
      apply: "serve",
      transformIndexHtml: (html) => withLicenses(html, readFileSync(LICENSES, "utf8")),
    },
    viteSingleFile(),
  ],
  build: {
    // The oldest browsers, as index.html names them.
    target: ["chrome114", "firefox125", "safari17"],
    modulePreload: false,
    license: { fileName: "bundled.json" },
  },
  server: { host: "127.0.0.1", watch: { ignored: ["**/target/**"] } },
});
