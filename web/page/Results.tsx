import type { ComponentChildren, VNode } from 'preact';
import { SUMMARY } from '../analyses/results.ts';
import { AnswerCard } from '../blocks/AnswerCard.tsx';
import { SettingContext } from '../blocks/context.ts';
import { DataTable } from '../blocks/DataTable.tsx';
import { citedIn } from '../blocks/export/paragraph.ts';
import { Figure } from '../blocks/Figure.tsx';
import { MethodNote, References } from '../blocks/MethodNote.tsx';
import { Notated } from '../blocks/Notated.tsx';
import { Note } from '../blocks/Note.tsx';
import { type Block, keyOf } from '../blocks/types.ts';
import { act } from '../state/actions.ts';
import { notation } from '../state/notation.ts';
import { busy, cancel, refresh, status } from '../state/pipeline.ts';
import { inReport, METHOD, REPORT, results, type Shown, tabOnShow } from '../state/results.ts';
import { showsWorksheet } from '../state/setUp.ts';
import { analysisId, captions, reportPlan, setCaptions, source } from '../state/workspace.ts';
import { OutdatedContext } from '../ui/outdated.ts';
import { sideWork } from '../ui/sideWork.ts';
import { Progress } from './Progress.tsx';
import { printReport } from './print.ts';
import { ReportHead } from './ReportHead.tsx';
import { ReportOptions } from './ReportOptions.tsx';
import { downloadExcel, downloadWord } from './report.ts';
import { PANEL, Tabs } from './Tabs.tsx';
import { Worksheet } from './worksheet/Worksheet.tsx';

function Piece({ stale, children }: { stale?: string; children: ComponentChildren }): VNode {
  return (
    <div class={stale ? `block stale of-other-${stale}` : 'block'} inert={stale !== undefined && !busy.value}>
      <OutdatedContext.Provider value={stale !== undefined}>{children}</OutdatedContext.Provider>
    </div>
  );
}

const rendered = ({ content, stale }: Shown<Block>, main = false): VNode => (
  <Piece key={keyOf(content)} stale={stale}>
    {content.kind === 'figure' ? (
      <Figure block={content} main={main} />
    ) : content.kind === 'table' ? (
      <DataTable {...content} />
    ) : (
      <Notated>
        <Note {...content} />
      </Notated>
    )}
  </Piece>
);

function OpenTab(): VNode | null {
  const { answer, method, sections } = results.value;
  if (!answer || !method) return null;
  const name = tabOnShow.value;
  const blocksOf = (wanted: string): Shown<Block>[] =>
    sections.find((section) => section.name === wanted)?.blocks ?? [];
  const card = (
    <Piece stale={answer.stale}>
      <Notated>
        <AnswerCard answer={answer.content} method={method} whole={name === REPORT} />
      </Notated>
    </Piece>
  );
  if (name === METHOD) return <MethodNote method={method} />;
  if (name === REPORT)
    return (
      <>
        {card}
        {sections
          .filter((section) => inReport(section.name))
          .flatMap((section) => [
            section.name !== SUMMARY && <h2 key={section.name}>{section.name}</h2>,
            <div key={`${section.name} blocks`} class="stack">
              {section.blocks.map((block) => rendered(block))}
            </div>,
          ])}
        {inReport(METHOD) && <h2>{METHOD}</h2>}
        {inReport(METHOD) ? (
          <MethodNote method={method} />
        ) : (
          <div class="method">
            <References works={citedIn(answer.content, method)} />
          </div>
        )}
      </>
    );
  if (name !== SUMMARY) return <>{blocksOf(name).map((block) => rendered(block))}</>;
  const blocks = blocksOf(name);
  const main = blocks.find(({ content }) => content.kind === 'figure');
  // Tables need the whole width.
  const firstTable = blocks.findIndex(({ content }) => content.kind === 'table');
  const beside = firstTable < 0 ? blocks : blocks.slice(0, firstTable);
  return (
    <>
      <div class="summary">
        {card}
        <div class="stack">{beside.map((block) => rendered(block, block === main))}</div>
      </div>
      {blocks.slice(beside.length).map((block) => rendered(block))}
    </>
  );
}

function ReportTools(): VNode {
  return (
    <div class="tools">
      <button
        type="button"
        class="download"
        title="Download the answer and the sections that are ticked under Report, as .docx"
        onClick={downloadWord}
      >
        Word report
      </button>
      <button
        type="button"
        class="download"
        title="Download the tables of the sections that are ticked under Report, whole, as .xlsx"
        onClick={downloadExcel}
      >
        Excel tables
      </button>
      <button type="button" onClick={printReport}>
        Print report
      </button>
    </div>
  );
}

/** Why there are no new results, other than a question about the data. */
function Halt(): VNode | null {
  const now = status.value;
  if (now.phase !== 'option' && now.phase !== 'halted') return null;
  return (
    <p class="note caution" role={now.phase === 'halted' ? 'alert' : undefined}>
      {results.value.answer?.stale && <b>The faded results are out of date. </b>}
      {now.message}{' '}
      {now.phase === 'halted' && (
        <button type="button" onClick={refresh}>
          Try again
        </button>
      )}
    </p>
  );
}

const Tabbed = (): VNode => (
  <>
    <div class="above-results">
      <Tabs />
      <ReportTools />
    </div>
    <div
      id={PANEL}
      class={tabOnShow.value === REPORT ? 'stack whole-report' : 'stack'}
      role="tabpanel"
      aria-label={tabOnShow.value}
    >
      {tabOnShow.value === REPORT && <ReportOptions />}
      <ReportHead />
      <OpenTab key={tabOnShow.value} />
    </div>
  </>
);

export function Results(): VNode {
  const now = status.value;
  const calculation = { label: now.phase === 'reading' ? 'Reading the data…' : 'Calculating…', cancel };
  const work = busy.value ? calculation : sideWork.value[0];
  return (
    <section class="results" aria-label="Results" aria-busy={busy.value}>
      {work && <Progress {...work} />}
      {now.phase === 'asking' && source.value === '' && (
        <p class="invitation">Paste data, open a file or pick an example.</p>
      )}
      <Halt />
      <SettingContext.Provider
        value={{
          analysis: analysisId.value,
          act,
          captions: captions.value,
          setCaptions,
          excerptSize: reportPlan.value,
          notation: notation.value,
        }}
      >
        {showsWorksheet.value ? <Worksheet /> : results.value.answer && <Tabbed />}
      </SettingContext.Provider>
    </section>
  );
}
