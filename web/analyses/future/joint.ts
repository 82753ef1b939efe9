import type { RankInInterval } from '../../../wasm/src/index.ts';
import { listed } from '../../../wasm/src/wording.ts';
import type { FigureBlock } from '../../blocks/types.ts';
import type { Samples } from '../../data/dataset.ts';
import { capitalised, count } from '../../ui/format.ts';
import { type Form, insist, type TextOptions } from '../form.ts';
import { askFutureSize, namedRanks, rankWords } from '../nextM.ts';
import { precisely, probabilityThat } from '../phrases.ts';
import type { Solver } from '../types.ts';
import { type Group, requireMeasured } from './group.ts';
import { jointBlocks } from './jointGrid.ts';
import { lawFigure } from './lawFigure.ts';
import { Line, lawOf } from './line.ts';
import { futureValue } from './terms.ts';

interface RankAt {
  r: number;
  /** Without a value, the rank gets its likeliest place. */
  value?: number;
}

/** Reads "smallest at 5.2; 13 at 7". */
function parseRanks(text: string, m: number, read: (text: string) => number): RankAt[] {
  return text
    .toLowerCase()
    .split(/;|, /)
    .filter((piece) => piece.trim())
    .map((piece) => {
      const [, rank, value] =
        /^(?:the )?(smallest|median|largest|\d+)(?:st|nd|rd|th)?(?: ?(?:at|:|=)(.+))?$/.exec(piece.trim()) ?? [];
      insist(rank !== undefined, 'Write, for example, “smallest at 5.2; 13 at 7”.');
      const r = namedRanks(m)[rank as 'median'] ?? Number(rank);
      insist(r >= 1 && r <= m, `A rank must be from 1 to ${count(m)}.`);
      return { r, value: value === undefined ? undefined : read(value) };
    });
}

type Located = Required<RankInInterval>;

function locate(line: Line, ranks: Required<RankAt>[]): Located[] {
  return ranks.map(({ r, value }) => {
    const [interval, end] = line.placeOf(value);
    return { r, interval, through: end - 1 };
  });
}

export function planJoint(form: Form, group: Group): Solver {
  const { name, data, axis, within, limits } = group;
  const m = askFutureSize(form);
  function ask(key: string, label: string, fallback: string, options: TextOptions): RankAt[] {
    const ranks = form.text(key, label, fallback, (text) => parseRanks(text, m, form.read), options) ?? [];
    const values = ranks.map(({ value }) => value);
    requireMeasured(form, group, values);
    return ranks;
  }
  const events = ask('events', 'Ranks and where they fall', 'smallest; largest', {
    hint: 'For example “smallest at 5.2; 13 at 7”.',
  });
  form.require(events.length > 0, 'Name at least one rank.');
  const given = ask('given', 'Given that', '', { placeholder: 'No condition' });

  return async (npi) => {
    const line = await Line.of(npi, data, limits);
    const filledIn = (ranks: RankAt[]): Promise<Required<RankAt>[]> =>
      Promise.all(
        ranks.map(async ({ r, value }) => ({
          r,
          value: value ?? line.valueIn(line.likeliest(await lawOf(npi, line.n, m, r))),
        })),
      );
    const [asked, known] = [await filledIn(events), await filledIn(given)];
    const words = (on: Line, ranks: Required<RankAt>[]): string =>
      listed(
        locate(on, ranks).map(
          ({ r, interval, through }) => `the ${rankWords(r, m)} is ${on.words(interval, through + 1)}`,
        ),
        Infinity,
      );
    const eventOn = (on: Line): string =>
      `${words(on, asked)}${known.length > 0 ? `, given that ${words(on, known)},` : ''}`;
    const probabilityOn = async (on: Line) =>
      precisely(
        (await npi.jointOrderStatistics({ n: on.n, m, events: locate(on, asked), given: locate(on, known) }))
          .probability,
      );

    /** The whole law of one rank that is asked about, under the conditions. */
    async function lawOfRank({ r, interval, through }: Located, k: number): Promise<FigureBlock> {
      const law = await npi.conditionalOrderStatistic({
        n: line.n,
        m,
        r,
        given: locate(line, known),
        cumulative: true,
      });
      return lawFigure(group, line, law, {
        id: `rank-${k + 1}`,
        title: `${futureValue(r, m, name)} will fall${known.length > 0 ? `, given that ${words(line, known)}` : ''}`,
        marked: { label: 'The place in the answer', holds: (j) => interval <= j && j <= through },
      });
    }
    const [first, ...others] = locate(line, asked);
    const ranks = [...new Set([...asked, ...known].map(({ r }) => r))].slice(0, 2).sort((a, b) => a - b);
    return {
      answer: {
        ...probabilityThat(`among the next ${count(m)} values of ${name} ${eventOn(line)}`, await probabilityOn(line)),
        remarks: {
          places:
            'A value stands for the interval between observations that holds it. A tied observation stands for itself, and any other for the interval just above. A rank with no value gets its likeliest place.',
          ties: line.tiesRemark,
        },
        async again(subgroup: Samples) {
          // Each subgroup has intervals of its own, so each says which it used.
          const own = await Line.of(npi, within(subgroup), limits);
          return { ...(await probabilityOn(own)), note: `${capitalised(eventOn(own)).replace(/,$/, '')}.` };
        },
      },
      summary: () => [lawOfRank(first, 0)],
      sections: [
        others.length > 0 && {
          name: 'Other ranks',
          async *blocks() {
            for (const [k, other] of others.entries()) yield await lawOfRank(other, k + 1);
          },
        },
        ranks.length === 2 && { name: 'Joint law', blocks: () => jointBlocks(npi, line, m, ranks, axis) },
      ],
    };
  };
}
