import { build } from "./lib/product.js";

build();
