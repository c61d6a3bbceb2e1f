// The package's whole interface. Whatever is exported here is kept in every later release.
import { load } from "./load.js";

export type {
  Action,
  Column,
  Fault,
  Judgment,
  Phase,
  PhaseSpan,
  Reading,
  Step,
  StepKind,
  StepKind as Line,
} from "../pkg/colored_bins.js";

export { check } from "./check.js";
export type { Options, ValueOptions } from "./options.js";
export { type Packing, pack, type ValuePacking } from "./pack.js";
export { type Frame, type Run, record } from "./record.js";

/** Starts the WebAssembly, which is inside the package. Await it once before anything else. */
export default async function init(): Promise<void> {
  await load();
}
