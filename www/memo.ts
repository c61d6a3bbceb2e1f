/** Remembers what was made for each key. Once it holds `most` of them, it starts afresh. */
export function memo<Value>(most: number): (key: string | number, make: () => Value) => Value {
  const known = new Map<string | number, Value>();
  return (key, make) => {
    if (known.has(key)) return known.get(key) as Value;
    if (known.size >= most) known.clear();
    const value = make();
    known.set(key, value);
    return value;
  };
}
