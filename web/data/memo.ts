/** Remembers the result for each object, such as a column, for as long as it lives and the other arguments stay the same. */
export function memoised<Key extends object, Rest extends unknown[], Result>(
  make: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const known = new WeakMap<Key, { rest: string; result: Result }>();
  return (key, ...given) => {
    // An array's `map` passes more than is wanted.
    const args = given.slice(0, make.length - 1) as Rest;
    const rest = args.length > 0 ? JSON.stringify(args) : '';
    if (known.get(key)?.rest !== rest) known.set(key, { rest, result: make(key, ...args) });
    return known.get(key)?.result as Result;
  };
}
