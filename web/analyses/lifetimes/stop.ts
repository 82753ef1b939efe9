import { type Dataset, endingsInWords, type Lives } from '../../data/dataset.ts';

function cut({ failures, censored }: Lives['groups'][number], stop: number): Lives['groups'][number] {
  const seen = failures.filter((time) => time <= stop);
  const rest = new Float64Array(censored.length + failures.length - seen.length).fill(stop);
  for (let i = 0; i < censored.length; i++) rest[i] = Math.min(censored[i], stop);
  return { failures: seen, censored: rest };
}

/** The data as they stood at the stop, for the counts, medians and life tables that go with a stopped answer. */
export function stoppedAt(data: Dataset<Lives>, stop: number): Dataset<Lives> {
  const groups = data.groups.map((group) => cut(group, stop));
  return { ...data, groups, tallies: groups.map((group) => endingsInWords(group, data.ending, ' by the stop')) };
}
