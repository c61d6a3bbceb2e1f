/** The Latin letter of a key, in lower case. On a layout of another script, it is the key's place. */
export function letterOf({ key, code }: KeyboardEvent): string | undefined {
  if (/^[a-z]$/i.test(key)) return key.toLowerCase();
  return /^[\p{L}\p{M}]{1,2}$/u.test(key) ? /^Key(.)$/.exec(code)?.[1]?.toLowerCase() : undefined;
}

/** Whether the key belongs to an input method. Safari marks the Enter that ends one only by 229. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229;
}

export function isEnter(event: KeyboardEvent): boolean {
  return event.key === "Enter" && !isComposing(event);
}
