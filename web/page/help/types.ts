export interface ManualExample {
  /** The title of its page. */
  title: string;
  text: string;
  /** The name of its file, if it is not written out in the page. */
  file?: string;
  /** If no analysis has this address, the example opens in the one on show. */
  analysis: string;
  settings: Record<string, string>;
}

export interface ManualPage {
  /** The name of its Markdown file, which for an analysis is its address. */
  name: string;
  title: string;
  topic?: string;
  html: string;
  examples: ManualExample[];
}

/** The pages of docs/using/, as wasm/scripts/manual.mjs renders them. */
export type Manual = ManualPage[];
