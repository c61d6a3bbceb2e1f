// The page's state as the part of an address after #. `docs/links.md` lists the keys.
import type { Reading } from "../pkg/colored_bins.js";
import { type Input, LONGEST_SHOWN_TEXT } from "./problem/problem.js";
import { clipped } from "./problem/short-labels.js";
import type { Work } from "./problem/work.js";
import { RETIRED_BEATS, RETIRED_PARTS } from "./story/lesson/built-in.js";
import { type LessonLink, lessonPairs, readLessonKeys } from "./story/lesson/link-keys.js";
import type { Position } from "./story/position.js";
import { OPENING } from "./words/examples.js";
import { LINK_ERRORS, WANTED } from "./words/links.js";

/** Each mode, with its name in a link. Released links call Explain "watch". */
const LINKED_MODES = { run: "run", explain: "watch", predict: "predict", pack: "pack" };
export type ModeName = keyof typeof LINKED_MODES;
export const MODES = Object.keys(LINKED_MODES) as ModeName[];
/** For a pattern that matches any mode in a link. */
export const ANY_MODE = `(?:${Object.values(LINKED_MODES).join("|")})`;

export type Theme = "light" | "dark";

export const LARGEST_SEED = 999_999_999;

export interface Link extends Position, Work {
  input?: Input | undefined;
  lesson?: LessonLink | undefined;
  /** The text in the lesson's editor, if that is open. */
  draft?: string | undefined;
  coach?: boolean;
  /** The answered question on the stage, from 1. */
  question?: number | undefined;
  /** Who handed it in. */
  name?: string | undefined;
  /** A packing as a program printed it, for the dialog that checks one. Empty only opens that. */
  check?: string | undefined;
  mode?: ModeName | undefined;
  embed?: boolean;
  /** Each color's `#rrggbb`, or "" to leave it to the page. */
  colors?: string[] | undefined;
  theme?: Theme | undefined;
  worksheet?: number | undefined;
}

export interface ReadLink extends Link {
  input: Input;
  errors: string[];
}

export function fitsInLink(input: Input): boolean {
  return input.text.length <= LONGEST_SHOWN_TEXT;
}

/** Chat programs drop such marks from a link's end, so they are escaped too. */
function escaped(value: string): string {
  const code = (mark: string): string => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`;
  // Half a surrogate pair would make it throw.
  return encodeURIComponent(value.toWellFormed()).replace(/[!'()*]/g, code);
}

/** Each key that can be cut short is followed by another, so that a cut shows. */
function pairsOf(link: Link) {
  const { lesson, look, packing, answers, name, mode } = link;
  // A part of a lesson brings its own problem.
  const input = lesson && !lesson.back ? undefined : link.input;
  const lessonKeys = lessonPairs(lesson, link.draft);
  return {
    name: name || undefined,
    ...lessonKeys,
    items: input?.text,
    colors: link.colors?.join(".").replaceAll("#", "").replace(/\.+$/, ""),
    column: input?.column,
    delimiter: input?.delimiter,
    header: input?.header === undefined ? undefined : Number(input.header),
    capacity: input?.capacity,
    read: input?.readAs,
    step: link.step,
    show: link.show,
    look: look && `${look.place + 1}.${look.slot + 1}`,
    packing: packing || undefined,
    answers: answers || undefined,
    question: link.question,
    check: link.check,
    mode:
      mode && (mode !== "explain" || packing || answers || link.coach)
        ? LINKED_MODES[mode]
        : undefined,
    coach: link.coach ? 1 : undefined,
    theme: link.theme,
    embed: link.embed ? 1 : undefined,
    worksheet: link.worksheet,
    // A lesson's link is long enough for a chat program to cut it anywhere.
    end: lessonKeys.zip === undefined ? undefined : 1,
  };
}

type Key = keyof ReturnType<typeof pairsOf>;
export const KEYS = Object.keys(pairsOf({}));

export function writeLink(link: Link): string {
  const given = Object.entries(pairsOf(link)).filter(([, value]) => value !== undefined);
  return `#${given.map(([key, value]) => `${key}=${escaped(String(value))}`).join("&")}`;
}

/** The values that can end a link, and that have an end of their own. */
const LAST_VALUE = RegExp(
  `([#&](?:mode=${ANY_MODE}|theme=(?:light|dark)|(?:step=end|(?:step|capacity|coach|embed|end|question|worksheet)=\\d+)(?=[.,;:!?)](?!\\d))))[^&]*$`,
);

/** A link in a message may run into the next sentence, as in `mode=pack.Thanks`. */
export function withoutStuckText(hash: string): string {
  return hash.replace(LAST_VALUE, "$1");
}

function decodePairs(hash: string, errors: string[]): Map<Key, string> {
  const values = new Map<Key, string>();
  for (const pair of withoutStuckText(hash).replace(/^#/, "").split("&")) {
    const [key = "", ...rest] = pair.split("=");
    if (!KEYS.includes(key)) continue;
    const raw = rest.join("=");
    try {
      values.set(key as Key, decodeURIComponent(raw.replaceAll("+", " ")));
    } catch {
      errors.push(LINK_ERRORS.brokenCode(key));
      // Whatever comes before the damage is kept, so that it can be mended in the field.
      const lenient = new URLSearchParams(`v=${raw.replace(/%.?$/, "")}`).get("v") ?? "";
      values.set(key as Key, lenient.replaceAll("\ufffd", ""));
    }
  }
  return values;
}

/** Reads all that it can, and lists what is wrong with the rest. */
export function readLink(hash: string): ReadLink {
  const errors: string[] = [];
  const values = decodePairs(hash, errors);

  function checked<Value extends string>(key: Key, pattern: RegExp, wanted: string) {
    const value = values.get(key);
    if (value === undefined || pattern.test(value)) return value as Value | undefined;
    errors.push(LINK_ERRORS.badValue(key, wanted, clipped(value)));
    return undefined;
  }
  const numberOf = (digits: string | undefined) => (digits ? Number(digits) : undefined);
  const { lesson, draft } = readLessonKeys(values, errors);
  // A full stop or a bracket often clings to the end of a link.
  const lacksEnd = values.has("zip") && !values.get("end")?.startsWith("1");
  const isStartOfKey = /^#\w+$/.test(hash) && "#zip".startsWith(hash);
  if ((lacksEnd || isStartOfKey) && errors.length === 0) errors.push(LINK_ERRORS.cutOff);
  const linkedMode = checked("mode", RegExp(`^${ANY_MODE}$`), WANTED.mode);
  const mode = MODES.find((name) => LINKED_MODES[name] === linkedMode);
  const theme = checked<Theme>("theme", /^(light|dark)$/, WANTED.theme);
  const colors = checked("colors", /^([\da-f]{6})?(\.([\da-f]{6})?)*$/i, WANTED.colors);
  const isBare = [...values.keys()].every((key) => key === "theme");
  const readAs = checked<Reading>("read", /^(letters|names|counts)$/, WANTED.read);
  const header = checked("header", /^[01]$/, WANTED.header);
  const worksheet = numberOf(checked("worksheet", /^\d{1,9}$/, WANTED.worksheet));
  const question = numberOf(checked("question", /^[1-9]\d{0,2}$/, WANTED.question));
  const look = checked("look", /^[1-9]\d{0,6}\.[1-9]\d{0,6}$/, WANTED.look);
  const [place = 1, slot = 1] = look?.split(".").map(Number) ?? [];

  const text = values.get("items");
  const capacity = values.get("capacity");
  const packing = values.get("packing");
  const answers = values.get("answers");
  const check = values.get("check");
  const coach = values.get("coach") === "1";
  if (text !== undefined && capacity === undefined && errors.length === 0) {
    errors.push(LINK_ERRORS.noCapacity);
  }
  if ((packing ?? answers) !== undefined && !values.has("mode")) {
    errors.push(LINK_ERRORS.endsWithWork);
  }
  const part = lesson && !lesson.back ? lesson.lesson.parts[lesson.index] : undefined;
  const retired = RETIRED_PARTS.get(values.get("lesson") ?? "");
  // Where a lesson cannot be read at all, its place means nothing.
  const hasPlace = lesson !== undefined || draft === undefined;
  const step = hasPlace ? checked("step", /^(\d+|end)$/, WANTED.step) : undefined;
  const show = (hasPlace && values.get("show")) || undefined;
  const column = values.get("column");
  const delimiter = values.get("delimiter");
  const settings = { readAs, column, delimiter, header: header ? header === "1" : undefined };
  const typed =
    text === undefined
      ? { text: OPENING.text, capacity: capacity ?? OPENING.capacity }
      : { text, capacity: capacity ?? "none", ...settings };

  return {
    input: part?.input ?? retired ?? typed,
    lesson,
    draft,
    step: step === "end" ? step : numberOf(step),
    show: retired && RETIRED_BEATS.includes(show ?? "") ? undefined : show,
    look: look ? { place: place - 1, slot: slot - 1 } : undefined,
    packing,
    coach,
    answers,
    question,
    check,
    name: values.get("name"),
    // A link that names no mode opens Explain, as it did before there was Run.
    mode:
      mode ??
      (packing || coach || check !== undefined
        ? "pack"
        : answers
          ? "predict"
          : isBare
            ? "run"
            : undefined),
    colors: colors?.split(".").map((hex) => hex && `#${hex.toLowerCase()}`),
    theme,
    embed: values.get("embed") === "1",
    worksheet,
    errors,
  };
}
