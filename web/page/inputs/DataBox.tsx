import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { decodeText } from '../../../wasm/src/table/text/decode.ts';
import { counted } from '../../../wasm/src/wording.ts';
import { analyses, exampleOf } from '../../analyses/index.ts';
import { loadExample, openFile, replaceData, reportFailure, typeData } from '../../state/actions.ts';
import { prepared } from '../../state/pipeline.ts';
import { settingUp } from '../../state/results.ts';
import { MOST_TYPED } from '../../state/saved/format.ts';
import type { DataFile } from '../../state/saved/schema.ts';
import { analysisId, reading, source, update, workspace } from '../../state/workspace.ts';
import { optionsOf, Select } from '../../ui/controls.tsx';
import { count } from '../../ui/format.ts';
import { WORKSHEET } from '../worksheet/Worksheet.tsx';
import { Privacy } from './Privacy.tsx';
import { UndoRedo } from './UndoRedo.tsx';

function FileNote({ file }: { file: DataFile }): VNode {
  const format = prepared.value.table?.format;
  const editable =
    file.blob.size <= MOST_TYPED && !format?.file && !format?.packed && prepared.value.refusal?.code !== 'unsupported';
  async function edit(): Promise<void> {
    try {
      const text = decodeText(new Uint8Array(await file.blob.arrayBuffer()), reading.value);
      if (source.value === file) update({ source: text });
    } catch (error) {
      reportFailure(`“${file.name}” cannot be edited as text.`, error);
    }
  }
  return (
    <p class="heading file">
      <span>
        <b>{file.name}</b> ({count(Math.ceil(file.blob.size / 1000))} kB)
      </span>
      {editable && (
        <button type="button" onClick={edit}>
          Edit as text
        </button>
      )}
    </p>
  );
}

function paste(event: ClipboardEvent): void {
  const box = event.currentTarget as HTMLTextAreaElement;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  const overAll = box.selectionStart === 0 && box.selectionEnd === box.value.length;
  // A table pasted into an untouched example replaces it, so that the two do not run together.
  const replaces = overAll || (workspace.value.example !== undefined && text.trim().includes('\n'));
  if (text === '' || (!replaces && text.length <= MOST_TYPED)) return;
  event.preventDefault();
  if (text.length <= MOST_TYPED) replaceData(text);
  else typeData(replaces ? text : box.value.slice(0, box.selectionStart) + text + box.value.slice(box.selectionEnd));
}

function toggleWorksheet(): void {
  settingUp.value = !settingUp.value;
  // The page draws on a timer.
  setTimeout(() => {
    const worksheet = document.getElementById(WORKSHEET);
    worksheet?.focus({ preventScroll: true });
    const top = worksheet?.getBoundingClientRect().top ?? 0;
    if (top < 0 || top > innerHeight / 2) worksheet?.scrollIntoView();
  }, 1);
}

export function DataBox(): VNode {
  const picker = useRef<HTMLInputElement>(null);
  const data = source.value;
  const { examples } = analyses[analysisId.value];
  const example = exampleOf(workspace.value);
  const { table } = prepared.value;
  const { sheet, sheets = [] } = table?.format ?? {};
  return (
    <div class="panel">
      <div class="heading">
        <h2>
          <label for="data">Data</label>
        </h2>
        <div class="tools">
          <UndoRedo />
          <button type="button" title="Empty the box. Undo brings the data back." onClick={() => replaceData('')}>
            Clear
          </button>
          <button
            type="button"
            title="A table (.csv, .txt, .xlsx, .xls, .ods, .sav, .dta, .xpt, or one in a .gz or .zip) or a saved analysis"
            onClick={() => picker.current?.click()}
          >
            Open a file
          </button>
        </div>
      </div>
      <input
        ref={picker}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          if (currentTarget.files?.[0]) void openFile(currentTarget.files[0]);
          currentTarget.value = '';
        }}
      />
      <textarea
        id="data"
        rows={typeof data === 'string' ? 5 : 1}
        wrap="off"
        spellcheck={false}
        autocapitalize="off"
        placeholder={
          typeof data === 'string' ? 'Paste a table here, or drop a file.' : 'Paste here to replace the file.'
        }
        value={typeof data === 'string' ? data : ''}
        onInput={(event) => typeData(event.currentTarget.value)}
        onPaste={paste}
      />
      {typeof data !== 'string' && <FileNote file={data} />}
      {sheet && sheets.length > 1 && (
        <Select
          label="Sheet"
          value={sheet}
          options={optionsOf(sheets)}
          onChange={(name) => replaceData(data, { sheet: name })}
        />
      )}
      {table && (
        <div class="heading">
          <span class="hint">{`${counted(table.rows, 'row')}, ${counted(table.columns.length, 'column')}`}</span>
          <button
            type="button"
            title="Say what the table is: roles, names, new columns and reshaping"
            aria-pressed={settingUp.value}
            onClick={toggleWorksheet}
          >
            Set up
          </button>
        </div>
      )}
      <select
        aria-label="Examples"
        value={example && examples.includes(example) ? example.title : ''}
        onChange={({ currentTarget }) => loadExample(examples[currentTarget.selectedIndex - 1])}
      >
        <option value="" disabled>
          Examples…
        </option>
        {examples.map(({ title }) => (
          <option key={title}>{title}</option>
        ))}
      </select>
      {example && <p class="hint">Example data; paste your own over them. {example.source}</p>}
      <Privacy />
      <button
        type="button"
        class="link to-results"
        onClick={() => {
          const results = document.getElementById('results');
          results?.focus({ preventScroll: true });
          results?.scrollIntoView();
        }}
      >
        Go to the results
      </button>
    </div>
  );
}
