import { Tokenizer } from 'htmlparser2';

export interface TagHandlers {
  /** Names are in lower case. */
  open(name: string, attributes: Map<string, string>): void;
  close(name: string): void;
  text(text: string): void;
}

/**
 * Goes through the tags as they are written. The library's parser would also pair them, at a cost that grows with the
 * square of the number left open.
 */
export function eachTag(html: string, handlers: TagHandlers): void {
  const attributes = new Map<string, string>();
  let [tag, attribute, value] = ['', '', ''];
  const nameAt = (from: number, to: number): string => html.slice(from, to).toLowerCase();
  const ignore = (): void => {};
  const tokenizer = new Tokenizer(
    { recognizeSelfClosing: true },
    {
      onopentagname(from, to) {
        tag = nameAt(from, to);
        if (attributes.size > 0) attributes.clear();
      },
      onattribname(from, to) {
        [attribute, value] = [nameAt(from, to), ''];
      },
      onattribdata(from, to) {
        value += html.slice(from, to);
      },
      onattribentity(point) {
        value += String.fromCodePoint(point);
      },
      onattribend: () => attributes.set(attribute, value),
      onopentagend: () => handlers.open(tag, attributes),
      onselfclosingtag() {
        handlers.open(tag, attributes);
        // Browsers ignore the slash of `<tr/>` and `<table/>`, and what follows is still within.
        if (tag !== 'tr' && tag !== 'table') handlers.close(tag);
      },
      onclosetag: (from, to) => handlers.close(nameAt(from, to)),
      ontext: (from, to) => handlers.text(html.slice(from, to)),
      ontextentity: (point) => handlers.text(String.fromCodePoint(point)),
      oncdata: ignore,
      oncomment: ignore,
      ondeclaration: ignore,
      onprocessinginstruction: ignore,
      onend: ignore,
    },
  );
  tokenizer.write(html);
  tokenizer.end();
}
