/** The lists end to end, in a new array of their type. */
export function joined<List extends Uint8Array | Float64Array>(Type: new (size: number) => List, lists: List[]): List {
  const all = new Type(lists.reduce((sum, { length }) => sum + length, 0));
  let end = 0;
  for (const list of lists) {
    all.set(list, end);
    end += list.length;
  }
  return all;
}
