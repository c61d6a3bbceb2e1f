import { build } from "./lib/product.js";

await build();
