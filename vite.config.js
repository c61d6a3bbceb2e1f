import { defineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

export default defineConfig({
  plugins: [viteSingleFile()],
  build: { target: ["es2023", "safari17"], modulePreload: false },
  server: { host: "127.0.0.1", watch: { ignored: ["**/target/**"] } },
});
