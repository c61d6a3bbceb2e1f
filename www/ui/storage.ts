// The browser's storage, which is closed to a sandboxed frame and may be closed by the user.

type Area = "localStorage" | "sessionStorage";

export function stored(area: Area, name: string): string | undefined {
  try {
    return window[area].getItem(`colored-bins-${name}`) ?? undefined;
  } catch {
    return undefined;
  }
}

/** Returns whether it was kept. */
export function store(area: Area, name: string, value: string): boolean {
  try {
    window[area].setItem(`colored-bins-${name}`, value);
    return true;
  } catch {
    return false;
  }
}

/** A list is stored as JSON. */
export function storedList(area: Area, name: string): string[] {
  try {
    return JSON.parse(stored(area, name) ?? "[]").map(String);
  } catch {
    return [];
  }
}
