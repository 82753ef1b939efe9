import type { TestTable } from '../../../../wasm/src/index.ts';
import { limits } from '../../../../wasm/src/limits.ts';
import { fraction } from '../../../../wasm/src/table/values/value.ts';
import type { Remarks } from '../../../blocks/types.ts';
import { optionsOf } from '../../../ui/controls.tsx';
import { type Form, insist } from '../../form.ts';
import { caution } from '../../phrases.ts';
import type { Engine } from '../../types.ts';
import { subjectOf } from '../atCutoff.ts';
import type { Edge } from '../binaryTest.ts';
import { askOwnCutoff, ownCut } from '../ownCutoff.ts';
import type { Study, Tests } from '../study.ts';

/** One of two tests that are compared. */
interface Contender {
  name: string;
  /** Absent for a test that is given by its counts. */
  marker?: { k: number; contrary: boolean };
  remarks: Remarks;
  /** Absent where it has no cut-off. */
  at?: {
    /** Such as "positive if above 2". */
    words: string;
    /** The test's name, with that rule unless it goes without saying. */
    subject: string;
    chosenHere: boolean;
    edge?: Edge;
    countsIn(data: Tests): Promise<TestTable>;
  };
}

type Asked = (npi: Engine) => Promise<Contender>;

function askContender(form: Form, study: Study, k: number, key: string): Asked {
  const test = study.testOf(k);
  const name = study.nameOf(k);
  const own = test.yesNo ? undefined : askOwnCutoff(form, study, k, { key, subject: name });
  return async (npi) => {
    const { auc, cuts } = await test.roc(npi);
    const typed = own && (await ownCut(npi, study, k, own));
    const cut = typed ? typed.cut : cuts[0];
    return {
      name: name || 'the test',
      marker: { k, contrary: auc.empirical < 0.5 },
      remarks: {
        ...typed?.remarks,
        allEqual: !own && !cut && caution(`All ${name && `${name} `}results are equal.`),
      },
      at: cut && {
        words: cut.words,
        subject: subjectOf(study, k, cut),
        chosenHere: !test.yesNo && (own?.seen ?? true),
        edge: cut,
        countsIn: async (data) => (await study.testOf(k, data).cutAt(npi, cut)).counts,
      },
    };
  };
}

/** A test known from elsewhere, such as a paper. */
function askCounts(form: Form, [well, ill]: string[]): Asked {
  const rate = (key: string, label: string, group: string): number[] => {
    const parse = (text: string): number[] => {
      const [correct, all] = (fraction.exec(text) ?? []).slice(1).map(Number);
      insist(
        correct <= all && all > 0 && all <= limits.count,
        `Enter how many ${group} it classed correctly, of how many.`,
      );
      return [correct, all - correct];
    };
    return form.text(key, label, '', parse, { placeholder: 'Such as 53/62' }) ?? [0, 0];
  };
  const name = form.text('otherName', 'Other test', '', (text) => text, { placeholder: 'Its name' });
  const [truePositives, falseNegatives] = rate('otherSensitivity', 'Its sensitivity, in counts', ill);
  const [trueNegatives, falsePositives] = rate('otherSpecificity', 'Its specificity, in counts', well);
  return async () => ({
    name: name || 'the other test',
    remarks: {},
    at: {
      words: 'as its counts were typed',
      subject: name || 'the other test',
      chosenHere: false,
      countsIn: async () => ({ truePositives, falseNegatives, falsePositives, trueNegatives }),
    },
  });
}

/** The first is a marker. The second is another, or is given by its counts, and then `second` is −1. */
export function askContenders(form: Form, study: Study): { second: number; asked: Asked[] } {
  const first = study.directions.wanted;
  const asked = askContender(form, study, first, 'cutoff');
  const others = [...study.markers.keys()].filter((k) => k !== first);
  const options = optionsOf(others.map((k) => study.markers[k].name));
  const second =
    others.length > 0
      ? (others[form.one('markerSecond', 'Second test', [...options, ['', 'Type its counts']], 0)] ?? -1)
      : -1;
  if (others.length > 0) form.alongside(() => ({ cutoffSecond: '' }));
  return {
    second,
    asked: [asked, second < 0 ? askCounts(form, study.names) : askContender(form, study, second, 'cutoffSecond')],
  };
}
