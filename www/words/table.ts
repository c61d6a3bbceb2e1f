// What the page says of a table: its preview, and its rows in the finished bins.
import type { Preview } from "../../pkg/colored_bins.js";
import { numeral, plural } from "./sentence.js";

const DELIMITER_NAMES = new Map([
  [",", "commas"],
  [";", "semicolons"],
  [":", "colons"],
  ["\t", "tabs"],
  [" ", "spaces"],
  ["\n", "nothing"],
]);

export const TABLE = {
  name: "The table",
  toggle: ({ colorColumn, columnCount }: Preview): string =>
    colorColumn && columnCount > 1 ? `Color from: ${colorColumn.name}` : "Table",
  hint({ columnCount, colorColumn, reading }: Preview): string {
    if (columnCount < 2) return "Each whole row is a color.";
    const isRowInDoubt = colorColumn && !reading;
    return isRowInDoubt
      ? "Click a column, or choose what each row is."
      : "Click a column to make it the color.";
  },
  extent({ rowCount, columnCount, columns }: Preview): string {
    const shown = columns.length < columnCount ? ` The first ${columns.length} are shown.` : "";
    return `${plural(rowCount, "row")}, ${plural(columnCount, "column")}.${shown}`;
  },
  colorBy: (column: string): string => `Color by “${column}” instead`,
  splitAt: (delimiter: string): string =>
    `Split at ${TABLE.delimiterName(delimiter)}, and color by the first cell`,
  isCount: "(count)",
  header: "The first row is a header",
  delimiter: "Split at",
  delimiterName: (delimiter: string): string => DELIMITER_NAMES.get(delimiter) ?? `“${delimiter}”`,
  reading: "Each row is",
  rows: "one item",
  counts: "a color and its count",
};

export const ROW_LIST = {
  name: "The rows in each bin",
  bin: (place: number): string => `Bin ${numeral(place + 1)}`,
  onlyFirst: (count: number): string =>
    `These are the first ${numeral(count)}. Share → Result as CSV has them all.`,
};

export const LONG_ITEMS_GONE =
  "These items were too long for the address, and this tab does not hold them. Open or paste them again.";

export const LONG_ITEMS_NOT_KEPT =
  "This browser has no room to keep these items, so a reload would lose them. Share → Result as CSV saves them.";
