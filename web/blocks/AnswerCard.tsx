import type { VNode } from 'preact';
import type { Action } from '../data/question.ts';
import { CopyButton } from '../ui/CopyButton.tsx';
import { optionsOf, Select } from '../ui/controls.tsx';
import { isPrecise, probability } from '../ui/format.ts';
import { useSetting } from './context.ts';
import { toParagraph } from './export/paragraph.ts';
import { KeyFigures } from './KeyFigures.tsx';
import { Note, RichText } from './Note.tsx';
import { notated } from './notation/text.ts';
import type { Answer, Method, Remark } from './types.ts';

const percent = (value: number): string => `${100 * value}%`;

function Bar({ of, marks = [], bandLabel, barLabel = bandLabel, empiricalLabel = 'Empirical' }: Answer): VNode | null {
  if (!of) return null;
  return (
    <div>
      <div class="scale" aria-hidden="true">
        <span>0</span>
        <div class="track">
          <i class="band" style={{ left: percent(of.lower), width: percent(Math.max(0, of.upper - of.lower)) }} />
          {marks.map(({ label, value }, i) => (
            <i key={label} class={`mark mark-${i}`} style={{ left: percent(value) }} />
          ))}
          {of.empirical !== undefined && <i class="empirical" style={{ left: percent(of.empirical) }} />}
        </div>
        <span>1</span>
      </div>
      <ul class="key">
        <li>
          <i class="band" /> {barLabel ?? (isPrecise(of) ? 'Lower and upper coincide' : 'Lower to upper')}
        </li>
        {of.empirical !== undefined && (
          <li>
            <i class="empirical" /> {empiricalLabel} {probability(of.empirical)}
          </li>
        )}
        {marks.map(({ label, value }, i) => (
          <li key={label}>
            <i class={`mark mark-${i}`} /> {label} {probability(value)}
          </li>
        ))}
      </ul>
    </div>
  );
}

const notesOf = ({ remarks }: Answer, ...tones: Remark['tone'][]): VNode[] =>
  remarks.filter(({ tone }) => tones.includes(tone)).map((remark) => <Note key={remark.id} {...remark} />);

function unfinished(): never {
  throw new Error('the check for drift did not finish.');
}

const MOST_BUTTONS = 6;

function CompareBy({ actions }: { actions: Action[] }): VNode {
  const { act } = useSetting();
  const others = actions.slice(MOST_BUTTONS);
  return (
    <div class="line compare-by">
      <b>Compare by</b>
      {actions.slice(0, MOST_BUTTONS).map((action) => (
        <button key={action.label} type="button" title={action.label} onClick={() => act(action)}>
          {action.label}
        </button>
      ))}
      {others.length > 0 && (
        <Select
          label="or by"
          value=""
          options={optionsOf(
            others.map(({ label }) => label),
            'Another column…',
          )}
          onChange={(name) => act(others.find(({ label }) => label === name) as Action)}
        />
      )}
    </div>
  );
}

/** The answer without its key figures, to stand over the worksheet. */
export const BriefAnswer = ({ answer }: { answer: Answer }): VNode => (
  <section class="answer" aria-label="Answer">
    <p class="sentence" aria-live="polite">
      <RichText text={answer.sentence} />
    </p>
    {notesOf(answer, 'caution')}
    <p class="basis">{answer.basis.join(' ')}</p>
  </section>
);

/** The answer in words and on a bar from 0 to 1, with what qualifies it and what it was made from. A `whole` one folds nothing. */
export function AnswerCard({ answer, method, whole }: { answer: Answer; method: Method; whole: boolean }): VNode {
  const { sentence, facts = [], basis, compareBy = [] } = answer;
  const { notation } = useSetting();
  const standing = notesOf(answer, 'standing');
  const paragraphOf = (final: Answer) => ({ text: notated(toParagraph(final, method), notation) });
  return (
    <section class="answer" aria-label="Answer">
      <p class="sentence" aria-live="polite">
        <RichText text={sentence} />
      </p>
      <Bar {...answer} />
      {notesOf(answer, 'caution')}
      <KeyFigures facts={facts} />
      <p class="basis">{basis.join(' ')}</p>
      {compareBy.length > 0 && <CompareBy actions={compareBy} />}
      <div class="remarks">
        {notesOf(answer, 'finding', undefined)}
        {whole
          ? standing
          : standing.length > 0 && (
              <details>
                <summary>How to read these figures</summary>
                {standing}
              </details>
            )}
      </div>
      <CopyButton
        label="Copy as a paragraph"
        content={() => (answer.checked ? answer.checked().then(paragraphOf, unfinished) : paragraphOf(answer))}
      />
    </section>
  );
}
