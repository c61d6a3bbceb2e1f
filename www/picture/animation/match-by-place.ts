// Between two problems, numbers say nothing of which item or bin is which. Places and colors do.
import { type Figure, type Sprite, sprites } from "../draw/shapes.js";
import { isItem } from "../draw/square.js";

function squaresOf({ bins }: Figure) {
  return bins.flatMap(({ place, squares }) =>
    squares.map(({ key, label }, slot) => ({ key, label, spot: `${place} ${slot} ${label}` })),
  );
}

/** The sprites of `before`, each under the key of what it has become in `after`. */
export function matchedByPlace(before: Figure, after: Figure): Sprite[] {
  const keys = new Map<string | undefined, string>();
  for (const { id, place } of before.contents.bins) {
    const now = after.contents.bins.find((bin) => bin.place === place);
    for (const kind of ["bin", "number", "badge"]) {
      keys.set(`${kind}-${id}`, `${kind}-${now?.id ?? `was-${id}`}`);
    }
  }
  // First the squares that are where they were, and then any others of the same color.
  const unmatched = new Set(squaresOf(after));
  for (const by of ["spot", "label"] as const) {
    for (const old of squaresOf(before).filter(({ key }) => !keys.has(key))) {
      const now = [...unmatched].find((one) => one[by] === old[by]);
      if (now && unmatched.delete(now)) keys.set(old.key, now.key);
    }
  }
  return sprites(before).map((sprite) => {
    const { key, holder, partOf } = sprite;
    return {
      ...sprite,
      key: keys.get(key) ?? (isItem(sprite) ? `${key}-gone` : key),
      ...(holder && { holder: keys.get(holder) ?? holder }),
      ...(partOf && { partOf: keys.get(partOf) ?? partOf }),
    };
  });
}
