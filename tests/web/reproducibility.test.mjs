import { describe, expect, test } from 'vitest';
import { writtenOut } from '../../web/state/saved/writtenOut.ts';
import { afterClick, analyse, cellsOf, npi, reopen } from '../support/analyse.mjs';
import { seeded, times } from '../support/random.mjs';

const table = (text) => text.replaceAll('|', '\n');
const repeat = (text, work) => analyse(table(text), 'reproducibility', work);
const lists = (groups) =>
  Object.entries(groups)
    .map(([name, values]) => `${name}: ${[...values].join(', ')}`)
    .join('\n');
const testOf = ({ fields }) => fields.find(({ key }) => key === 'test').value;
const cautions = ({ answer }) => answer.remarks.flatMap(({ tone, text }) => (tone === 'caution' ? text : [])).join(' ');
const pIn = ({ sentence }) => /p = (\S+),/.exec(sentence)[1];

function follow(text, { answer }, label) {
  const { options, choices } = answer.remarks.find(({ action }) => label.test(action?.label)).action;
  return repeat(text, { settings: options, choices });
}

const BEFORE_AFTER = 'Before,After|148,140|152,147|139,141|161,149|145,138|157,146|143,143|150,141|166,151';
const YES_NO = 'Control,Treated|0,1|0,1|1,1|0,0|0,1|0,1|1,1|0,1';

describe('the table suggests a test, which is named, and is saved with the same answer', () => {
  test.each([
    ['rankSum', 'Control,Treated|3,14|5,17|9,13|6,19|4,12|7,14', 'The rank-sum test finds Treated higher than Control'],
    ['rankSum', ',Poor,Fair,Good|Drug,3,8,14|Placebo,10,9,5', 'finds Placebo lower than Drug'],
    ['pairedSignedRank', BEFORE_AFTER, 'The signed-rank test finds After lower than Before'],
    ['pairedSign', 'Before,After|0,1|0,1|1,1|0,0|0,1|0,1|0,1|0,1', 'McNemar’s exact test'],
    ['pairedSign', 'Patient,Before,After|1,no,yes|2,no,yes|3,yes,yes|4,no,no|5,yes,no', '“yes” only in After: 2 of 3'],
    [
      'pairedSign',
      'id,time,pain|1,before,severe|1,after,mild|2,before,mild|2,after,moderate|3,before,severe|3,after,moderate',
      'after higher: 1 of 3',
    ],
    ['signedRank', 'change|1.2|0.5|6.1|0.3|5.5|8.8', 'finds change higher than 0 (two-sided p = 0.0313'],
    ['sign', 'rating|agree|agree|neutral|disagree|strongly agree|agree', 'Values above “neutral”: 4 of 5'],
    ['fisher', ',Improved,Not improved|Drug,12,8|Placebo,5,15', 'Observed in Drug: 12 of 20'],
    ['fisher', 'arm,outcome,n|A,yes,12|A,no,8|B,yes,5|B,no,15', 'Observed in B: 5 of 20'],
    ['fisher', 'arm,died|A,1|A,0|A,1|A,1|B,0|B,0|B,1|B,NA', 'Left out: 1 missing outcome'],
    ['fisher', YES_NO, 'higher in Treated than in Control'],
    ['binomial', 'Successes,Trials|15,20', 'The binomial test finds the rate of successes higher than 0.5'],
    ['binomial', 'cured|yes|yes|no|yes|yes', 'is only a default'],
  ])('%s: %s', async (name, text, said) => {
    const result = await repeat(text);
    expect(result.text).toContain(said);
    expect(testOf(result)).toBe(name);
    const work = { source: table(text), analysis: 'reproducibility', choices: {}, roles: {}, settings: {} };
    expect((await reopen(writtenOut(work, result, result.fields))).sentence).toBe(result.sentence);
  });
});

describe('a wrong question is asked about, or warned of', () => {
  test('values that are all positive need a centre', async () => {
    const text = 'weight|71.2|80.5|66.1|90.3|75.5|68.8';
    const asked = await repeat(text);
    expect(asked.question.text).toContain('Which value should they be tested against?');
    expect((await repeat(text, { settings: asked.question.offers[0].options })).said).toContain('defaultCentre');
    const centred = await repeat(text, { settings: { centre: '71.2' } });
    expect(centred.said).not.toContain('defaultCentre');
    expect(centred.text).toMatch(/a repeat with 5 non-zero differences.*Dropped 1 value equal to 71.2/);
  });

  test('a measurement beside an outcome could be either', async () => {
    const text = 'arm,died,bp|A,1,120|A,0,131|A,1,144|A,1,152|B,0,133|B,0,129|B,1,160|B,0,141';
    const asked = await repeat(text);
    expect(testOf(await repeat(text, afterClick(asked, 'died')))).toBe('fisher');
    expect(testOf(await repeat(text, afterClick(asked, 'bp')))).toBe('rankSum');
  });

  test.each(['Group,Tea,Coffee|A,10,20|B,15,5', 'Staff,Patients|3,14|5,17|9,13|6,19|4,12|7,14|5,11|3,16'])(
    'numbers that may be counts or measurements: %s',
    async (text) => {
      const asked = await repeat(text);
      expect(testOf(await repeat(text, afterClick(asked, 'Measurements')))).toBe('rankSum');
      const counted = await repeat(text, afterClick(asked, 'Counts, a row for each group'));
      expect(counted.text).toMatch(/^(Which outcome|Fisher’s exact test)/);
    },
  );

  test.each([
    ['A: 1, 2, 3, 4|B: 5, 6, 7, 8|C: 3, 5, 9, 11', {}, 'two of the 3 groups'],
    [BEFORE_AFTER, { test: 'rankSum' }, 'treats the groups as independent'],
    ['Before,After|0,1|0,1|1,1|0,0|0,1', { test: 'fisher' }, 'treats the groups as independent'],
    ['Before,After|severe,mild|moderate,mild|mild,severe', { test: 'pairedSignedRank' }, 'steps between the ratings'],
    ['Dressing,Infections,Patients|Standard,24,80|Silver,11,76', { test: 'rankSum' }, 'only two values'],
    [',Poor,Fair,Good|Drug,3,8,14|Placebo,10,9,5', {}, 'Ties widen the range'],
    ['A: 1, 2, 3|B: 4, 5, 6', {}, 'held to 3 and 3 values, too few'],
    ['Group,Events,Total|A,0,3|B,3,3', {}, 'held to 3 and 3 trials, too few'],
    ['A: 1, 2, 3, 4|B: 5, 6, 7, 8', { direction: 'smaller' }, 'do not lean toward this alternative'],
    ['arm,days,censored|A,5,1|A,12,0|A,7,0|A,20,0|B,3,1|B,4,0|B,9,0|B,2,1', { test: 'rankSum' }, 'censored'],
  ])('%s %j', async (text, settings, said) => {
    const result = await repeat(text, { settings });
    expect(result.answer ? cautions(result) : result.text).toContain(said);
  });

  test('one click pairs two columns, or takes yes and no to Fisher’s test', async () => {
    const shoes = 'A,B|13.2,14|8.2,8.8|10.9,11.2|14.3,14.2|10.7,11.8|6.6,6.4';
    expect(testOf(await follow(shoes, await repeat(shoes), /is a pair/))).toBe('pairedSignedRank');
    const ranked = await repeat(YES_NO, { settings: { test: 'rankSum' } });
    expect((await follow(YES_NO, ranked, /Fisher/)).sentence).toBe((await repeat(YES_NO)).sentence);
  });

  test('a detection limit is no difference from a centre', async () => {
    const result = await repeat('x|<1|2.5|7|3|4', { choices: { rankLimits: true }, settings: { centre: '3' } });
    expect(result.question.text).toContain('needs the value itself');
  });
});

describe('a bound that is not exact says so wherever it goes', () => {
  const random = seeded(3);
  const sites = [...times(220, () => 'North'), ...times(30, () => 'South')];
  const rows = sites.map((site, i) => `${i % 2 ? 'Treated' : 'Control'},${site},${random.normal() + (i % 2) / 3}`);
  const study = ['arm,site,score', ...rows].join('|');

  test('sampled', async () => {
    const result = await repeat(study, { choices: { split: 'site' } });
    expect(result.sentence).toMatch(/p ≈ .* between 0\.\d{3} and 0\.\d{3} \(sampled, standard error 0\.002\)\.$/);
    expect(result.answer.barLabel).toContain('Sampled');
    const [plot, subgroups, chart, endings, curve, levels] = await result.blocks();
    expect(plot.chart.rows.map(({ name }) => /sampled|cautious/.exec(name)[0])).toEqual([
      'sampled',
      'sampled',
      'cautious',
    ]);
    expect(cellsOf(subgroups).map((row) => row.slice(3).join(' '))).toEqual([
      ...times(2, () => expect.stringMatching(/^0\.\d{3} [01]\.\d{3} .*p ≈ .*sampled, standard error 0\.002/)),
      expect.stringMatching(/^0\.\d{4} [01]\.\d{4} .*p = .*cautious/),
    ]);
    expect(chart.keyFigures).toContain('sampled');
    for (const { caveats } of [chart, endings, curve])
      expect(caveats.sampled).toMatch(/sampled orderings, standard error 0\.00/);
    for (const block of [endings, curve]) expect(cellsOf(block).join()).not.toMatch(/\.\d{4}/);
    for (const row of cellsOf(levels)) expect(row.slice(2).join(' ')).toMatch(/^\S{5} \S{5} Sampled/);
  });

  test('cautious, at the end that it applies to', async () => {
    const text = 'A: 1, 3, 5, 7, 9|B: 6, 8, 10, 11, 12';
    for (const [level, end] of [
      ['0.1', 'upper'],
      ['0.05', 'lower'],
    ]) {
      const result = await repeat(text, { settings: { level } });
      const [chart, endings] = await result.blocks();
      for (const said of [result.sentence, chart.keyFigures]) expect(said).toContain(`cautious ${end} bound`);
      expect(result.answer.bandLabel).toContain('cautious');
      expect(cellsOf(endings).map((row) => row[3])).toEqual(['', '', 'Cautious upper bound', 'Cautious lower bound']);
    }
    expect((await repeat(text, { settings: { direction: 'larger' } })).paragraph).not.toMatch(/cautious|sampled/i);
  });
});

describe('the links carry the question, and the p-values agree or say why not', () => {
  test('Rank test bounds', async () => {
    const random = seeded(5);
    for (let trial = 0; trial < 48; trial++) {
      const design = ['two', 'paired', 'one', 'ranks'][trial % 4];
      const tied = design !== 'ranks' && trial % 8 < 4;
      const draw = (from) =>
        times(7, (i) => (design === 'ranks' ? from + 3 * i : tied ? random.whole(0, 5) : random.normal().toFixed(4)));
      const text = lists({ A: draw(1), B: draw(2), ...(design !== 'paired' && { C: draw(3) }) });
      const direction = ['larger', 'smaller', 'either'][trial % 3];
      const settings = {
        design,
        direction,
        level: '0.1',
        first: 'C',
        second: 'A',
        group: 'B',
        centre: '-0.5',
        total: '24',
      };
      const bounds = await analyse(text, 'ranks', { settings });
      const linked = await follow(text, bounds, /Reproducibility/);
      const { lower, upper, empirical } = bounds.answer.of;
      expect(linked.sentence).toContain('level 0.1)');
      if (empirical !== undefined) expect(Number(pIn(linked))).toBeCloseTo(empirical, 4);
      else expect(Math.abs(pIn(linked) - (lower + upper) / 2)).toBeLessThan((upper - lower) / 2 + 5e-5);
    }
  });

  test('Proportions, for a pair', async () => {
    const text = table('Site,Died,Survived|A,5,41|B,4,3|C,5,25');
    const work = {
      choices: { roles: { success: 'Survived' } },
      settings: { group: 'B', against: 'C' },
    };
    const rates = await analyse(text, 'proportions', work);
    const summed = rates.answer.facts.find(({ label }) => label.startsWith('Fisher')).value;
    const linked = await follow(text, rates, /Reproducibility/);
    expect(linked.sentence).toContain('“Survived” outcomes between C and B (two-sided p = 0.0899');
    expect(cautions(linked)).toContain(
      `sums the less likely tables (p = ${summed}), which is significant at this level`,
    );
    expect(rates.text).not.toContain('Reproducibility');
  });

  test('Proportions, for one group', async () => {
    const text = table('Site,Deaths,Patients|A,5,41|B,15,20');
    const linked = await follow(
      text,
      await analyse(text, 'proportions', { settings: { question: 'one', group: 'B' } }),
      /binomial/,
    );
    expect(linked.answer.of).toEqual(npi.reproducibility({ test: 'binomial', trials: 20, successes: 15 }).probability);
  });
});

test('the subgroups’ chart names the test, its side and its level', async () => {
  const text = `arm,score,sex\n${Array.from({ length: 16 }, (_, i) => `${'AB'[i % 2]},${((i * 7) % 17) + 0.5},${'FM'[i >> 3]}`).join('\n')}`;
  const settings = { direction: 'larger', level: '0.1' };
  const [figure] = await (await analyse(text, 'reproducibility', { settings, choices: { split: 'sex' } })).blocks(
    'Summary',
  );
  expect(figure.caveats).toEqual({
    test: 'The rank-sum test for score higher in B than in A, one-sided, at the level 0.1.',
  });
});
