// Hides fetch from Emscripten's loader, which would otherwise request the embedded module as a data: URL.
// biome-ignore lint/correctness/noUnusedVariables: the generated code around this file reads it.
var fetch;

// An array with null for the first entries. Array.from takes several times as long, and makes an object of every
// number, where this shares one among equal neighbours.
Module.withNulls = (numbers, nulls) => {
  const list = new Array(numbers.length).fill(null);
  for (let i = nulls; i < list.length; i++)
    list[i] = i > nulls && numbers[i] === numbers[i - 1] ? list[i - 1] : numbers[i];
  return list;
};
