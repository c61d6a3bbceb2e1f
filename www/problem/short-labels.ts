// What fits on a square: a different few characters for every color.

const segmenter = new Intl.Segmenter();

export function letters(text: string): string[] {
  if (text.length === 1) return [text];
  return Array.from(segmenter.segment(text.slice(0, 64)), (part) => part.segment);
}

/** The label, cut to a length that a sentence can hold. Its end stays, since names often differ there. */
export function clipped(label: string, most = 16): string {
  const parts = label.length > most ? letters(label) : [];
  if (parts.length <= most) return label;
  const end = letters(label.slice(-64)).slice(-Math.floor(most / 3));
  return [...parts.slice(0, most - 1 - end.length), "…", ...end].join("");
}

/** These name the kinds of bin and the surplus, so no name is shortened to one of them. */
export const RESERVED = ["F", "P", "M", "D"];

export function shortLabels(labels: string[]): string[] {
  const isShort = labels.map((label) => letters(label).length <= 2);
  const taken = new Set(labels.filter((_, at) => isShort[at]).map((label) => label.toUpperCase()));
  const numbers = new Map<string, number>();
  const wishes = labels.map((label, at) => (isShort[at] ? [] : abbreviations(label)));
  // An initial that two names share would suggest either, so neither gets it.
  const wishedBy = new Map<string | undefined, number>();
  for (const [first] of wishes) wishedBy.set(first, (wishedBy.get(first) ?? 0) + 1);

  return labels.map((label, at) => {
    const [first, ...longer] = wishes[at] ?? [];
    if (first === undefined) return label;
    const isFree = (short: string): boolean =>
      !taken.has(short.toUpperCase()) && !RESERVED.includes(short);
    let short = (wishedBy.get(first) === 1 ? [first, ...longer] : longer).find(isFree);
    while (short === undefined || !isFree(short)) {
      numbers.set(first, (numbers.get(first) ?? 0) + 1);
      short = `${first}${numbers.get(first)}`;
    }
    taken.add(short.toUpperCase());
    return short;
  });
}

/** From the shortest: the initial, two words' initials, then the initial with a later letter. */
function abbreviations(label: string): string[] {
  const words = label.match(/[\p{L}\p{N}\p{M}]+/gu) ?? [label];
  const [initial = "", ...rest] = letters(words.join(""));
  const first = initial.toUpperCase();
  const last = letters(words.at(-1) ?? "");
  const initials =
    words.length > 1 ? [first + (last.length <= 2 ? last.join("") : last[0]?.toUpperCase())] : [];
  return [first, ...initials, ...rest.slice(0, 5).map((letter) => first + letter)];
}
