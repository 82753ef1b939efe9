export interface Clip {
  text?: string;
  html?: string;
  png?: Blob;
  /** What the user should know of this copy. */
  remark?: string;
}

/** Older browsers, and pages on plain http, have no clipboard interface. */
function copyByCommand({ text, html }: Clip): boolean {
  let put = false;
  const fill = (event: ClipboardEvent): void => {
    event.preventDefault();
    if (text !== undefined) event.clipboardData?.setData('text/plain', text);
    if (html !== undefined) event.clipboardData?.setData('text/html', html);
    put = true;
  };
  document.addEventListener('copy', fill);
  const copied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return copied && put;
}

/** Tells whether it worked. The `html` of a picture is only for where no picture can be copied. */
export async function copy(clip: Clip): Promise<boolean> {
  const { text = '', html, png } = clip;
  const typed = (content: string, type: string): Record<string, Blob> => ({ [type]: new Blob([content], { type }) });
  try {
    if (png) await navigator.clipboard.write([new ClipboardItem({ 'image/png': png })]);
    else if (html === undefined) await navigator.clipboard.writeText(text);
    else
      await navigator.clipboard.write([
        new ClipboardItem({ ...typed(text, 'text/plain'), ...typed(html, 'text/html') }),
      ]);
    return true;
  } catch {
    return copyByCommand(clip);
  }
}

const TYPES = { text: 'text/plain', html: 'text/html', png: 'image/png' };
export type Part = keyof typeof TYPES;

/**
 * Call it in the click itself, with a clip that is still being made: WebKit allows no later copy.
 * A clip that turns out to lack one of these parts is copied as it is, where the browser allows that.
 */
export async function copyWhenReady(parts: Part[], coming: Promise<Clip | undefined>): Promise<boolean> {
  function promised(part: Part): [string, Promise<Blob>] {
    const blob = coming.then((clip) => {
      if (clip?.[part] === undefined) throw new Error(`There is no ${part} to copy.`);
      return new Blob([clip[part]], { type: TYPES[part] });
    });
    // A browser that refuses the item never looks at its parts.
    blob.catch(() => {});
    return [TYPES[part], blob];
  }
  try {
    await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(parts.map(promised)))]);
    return true;
  } catch {
    const clip = await coming.catch(() => undefined);
    return clip !== undefined && copy(clip);
  }
}
