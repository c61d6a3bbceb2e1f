import { parseArgs } from "node:util";
import { Recording } from "../../pkg/colored_bins.js";
import {
  ITEM_OPTIONS,
  read,
  readProblem,
  report,
  withAdvice,
  withValuesAttached,
} from "./items.js";

export async function checkCommand(args: string[]): Promise<void> {
  const { values, positionals } = parseArgs({
    args: withValuesAttached(args),
    allowPositionals: true,
    options: { ...ITEM_OPTIONS, packing: { type: "string" }, json: { type: "boolean" } },
  });
  const { packing } = values;
  if (packing === undefined) throw new Error('Give the bins to check, as in --packing "WBW WY".');
  if (packing === "-" && values.items === undefined && (positionals[0] ?? "-") === "-") {
    throw new Error("Standard input can give the items or the packing, but not both.");
  }
  const problem = await readProblem({ values, positionals });
  const recording = withAdvice(() => new Recording(...problem));
  report(recording.understood(), recording.summary().itemCount);
  const verdict = recording.check(packing === "-" ? await read("-") : packing);
  console.log(values.json ? JSON.stringify(verdict) : verdict.message);
  if (!verdict.optimal) process.exitCode = 1;
}
