import type { VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { type Frame, FrameContext } from '../charts/frame.ts';
import { draw } from '../charts/index.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { DownloadButton } from '../ui/DownloadButton.tsx';
import { useSetting } from './context.ts';
import { forPrinter, frameOf, standalone, toggledEntries, toPictureClip, toPng, toSvg } from './export/chart.tsx';
import { OnPaper } from './OnPaper.tsx';
import type { FigureBlock } from './types.ts';
import { useRoom } from './useRoom.ts';

const captionNames = { title: 'Title', x: 'Horizontal axis', y: 'Vertical axis', z: 'Height' } as const;

/** A chart at the width that it is given, with editable captions and its downloads. The `main` one fits the screen. */
export function Figure({ block, main = false }: { block: FigureBlock; main?: boolean }): VNode {
  const { id, note, hint, chart } = block;
  const holder = useRef<HTMLElement>(null);
  const { width, tallest } = useRoom(holder, main);
  const [editing, setEditing] = useState(false);
  const editor = useId();

  const { analysis, captions, setCaptions, notation } = useSetting();
  const name = `${analysis}-${id}`;
  const shown = frameOf(block, name, captions, notation);
  const frame: Frame = {
    ...shown,
    width: Math.min(width, 860),
    tallest,
    live: true,
    toggle(label) {
      const toggled = new Set(shown.toggled);
      if (!toggled.delete(label)) toggled.add(label);
      toggledEntries.value = { ...toggledEntries.value, [name]: toggled };
    },
  };
  const picture = (): SVGSVGElement => standalone(chart, shown);
  return (
    <figure ref={holder} aria-label={shown.title || block.title}>
      <OnPaper fill={(paper) => paper.replaceChildren(...forPrinter(block, shown))} />
      {width > 0 && <FrameContext.Provider value={frame}>{draw(chart)}</FrameContext.Provider>}
      <div class="below">
        <p class="hint">
          {note} {hint}
        </p>
        <div class="tools">
          <button type="button" aria-expanded={editing} aria-controls={editor} onClick={() => setEditing(!editing)}>
            Edit labels
          </button>
          <CopyButton
            label="Copy"
            parts={['png']}
            about={`chart of ${shown.title}`}
            content={() => toPictureClip(chart, shown)}
          />
          <DownloadButton format="SVG" about={shown.title} file={`${name}.svg`} content={() => toSvg(picture())} />
          <DownloadButton format="PNG" about={shown.title} file={`${name}.png`} content={() => toPng(picture())} />
        </div>
      </div>
      <div id={editor} class="captions" hidden={!editing}>
        {editing &&
          (['title', 'x', 'y', 'z'] as const)
            .filter((part) => block[part] !== undefined)
            .map((part) => (
              <label key={part} class="field">
                <span>{captionNames[part]}</span>
                <input
                  type="text"
                  value={shown[part]}
                  onInput={(event) => setCaptions(name, { [part]: event.currentTarget.value })}
                />
              </label>
            ))}
      </div>
    </figure>
  );
}
