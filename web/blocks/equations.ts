/**
 * The equations that a formula's source parts with `\qquad`. Each gets a line, since a gap between two reads as a product.
 * A condition in brackets is no equation, and stays with the one before it.
 */
export const equationsOf = (latex: string): string[] =>
  latex.replace(/\s*\\qquad\s*\(([^()]*)\)$/, ' \\text{\u00a0for\u00a0} $1').split(/\s*\\qquad\s*/);
