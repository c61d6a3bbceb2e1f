import { defineConfig } from "@playwright/test";

// Only one Orca may run at a time.
export default defineConfig({ workers: 1, timeout: 240_000, reporter: "list" });
