/** Remembers the result for each object, such as a column, for as long as it lives and a second argument stays the same. */
export function memoised<Key extends object, Result, Rest extends [] | [unknown] = []>(
  make: (key: Key, ...rest: Rest) => Result,
): (key: Key, ...rest: Rest) => Result {
  const known = new WeakMap<Key, { rest: string; result: Result }>();
  // An array's `map` passes more than is wanted.
  const takesMore = make.length > 1;
  return (key, ...given) => {
    const [last, rest] = [known.get(key), takesMore ? JSON.stringify(given[0]) : ''];
    if (last?.rest === rest) return last.result;
    const result = make(key, ...given);
    known.set(key, { rest, result });
    return result;
  };
}
