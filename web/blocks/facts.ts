/** A key figure of an answer. */
export interface Fact {
  label: string;
  value: string;
  /** The same in parts, by heading. Neighbouring facts with parts are drawn as one table. */
  parts?: Record<string, string>;
}

export const factOf = (label: string, parts: Record<string, string>): Fact => ({
  label,
  parts,
  value: Object.entries(parts)
    .map(([heading, text]) => `${heading.replace(/^[A-Z](?=[a-z-]+$)/, (first) => first.toLowerCase())} ${text}`)
    .join(', '),
});
