import type { Cell } from '../types.ts';
import { textOf } from '../values/value.ts';

/** Names in lower case, without spaces or punctuation. Those after the semicolon are also ordinary labels. */
const names = {
  mean:
    'mean means meanvalue arithmeticmean avg mittelwert durchschnitt moyenne promedio gemiddelde średnia průměr átlag ' +
    'medelvärde gennemsnit gjennomsnitt keskiarvo ortalama среднее среднеезначение срзнач середнє 平均 平均値 平均值 均值 ' +
    '均数 平均数 평균 x̄; average media média medie mittel moy mw m среднее средняя priemer',
  sd:
    'standarddeviation stdev stddev stdevs stdeviation stddeviation standardabweichung stabw stdabw écarttype ecarttype ' +
    'desviaciónestándar desviacióntípica desvest desviopadrão deviazionestandard devst standaarddeviatie ' +
    'odchyleniestandardowe směrodatnáodchylka szórás standartsapma стандартноеотклонение стандотклон 標準偏差 标准差 標準差 ' +
    '표준편차; sd std s σ de dp ds et dt ско',
  sem:
    'standarderror stderr stderror standardfehler erreurtype errorestándar erropadrão стандартнаяошибка ошибкасреднего ' +
    '標準誤差 标准误 표준오차; sem se eem',
  variance: 'variance varianz varianza variância дисперсия 分散 方差 분산; var',
  median: '中央値 中位数 中位數 중앙값 медиана; median mediana médiane mediaan medián mdn',
  least: '最小値 最小值 최솟값 최소값; min minimum mínimo minimo минимум мин 最小 최소',
  most: '最大値 最大值 최댓값 최대값; max maximum máximo massimo максимум макс 最大 최대',
  count: 'samplesize; n count anzahl effectif recuento aantal количество 例数 個数 개수',
  sum: '; total totals totale sum summe gesamt somme suma soma итого сумма всего 合計 合计 합계',
  other:
    'geomean geometricmean lowerquartile upperquartile iqr 95ci ci95 summary statistics descriptives; cv rsd range q1 q3 mode ci',
};

export type Statistic = keyof typeof names;

export interface StatisticName {
  statistic: Statistic;
  /** No group or category would be called this. */
  sure: boolean;
}

const byName = new Map<string, StatisticName>(
  Object.entries(names).flatMap(([statistic, lists]) =>
    lists
      .split(';')
      .flatMap((list, doubtful) => (list.match(/\S+/g) ?? []).map((name) => ({ name, sure: !doubtful })))
      .reverse()
      .map(({ name, sure }) => [name, { statistic: statistic as Statistic, sure }] as const),
  ),
);

/** Takes `Std. dev.`, `Mean (mg/l)`, `Mean ± SD` and `n = 8` too. */
export function statisticNamed(cell: Cell | undefined): StatisticName | undefined {
  if (typeof cell !== 'string' || cell.length > 40 || /^[\d.,-]*$/.test(cell)) return undefined;
  const [head] = textOf(cell)
    .toLowerCase()
    .split(/(?<=.)(?:[(±=:[]|\+\/?-)/);
  const whole = byName.get(head.replace(/[\s.'’%_-]/g, ''));
  if (whole || !head.includes(' ')) return whole;
  // `Overall mean` may be one, and `Mean platelet volume` is not.
  const word = head
    .split(' ')
    .find((part) => part.length > 3 && ['mean', 'median'].includes(byName.get(part)?.statistic ?? ''));
  return word ? { ...(byName.get(word) as StatisticName), sure: false } : undefined;
}

/** What each statistic can come to: the spread is worked out with n − 1, or with n. */
export function statisticsOf(values: number[]): Record<Statistic, number[]> {
  const sorted = Float64Array.from(values).sort();
  const n = sorted.length;
  const sum = values.reduce((so, value) => so + value, 0);
  const squares = values.reduce((so, value) => so + (value - sum / n) ** 2, 0);
  const variance = [squares / (n - 1), squares / n];
  return {
    mean: [sum / n],
    sd: variance.map(Math.sqrt),
    sem: variance.map((value) => Math.sqrt(value / n)),
    variance,
    median: [(sorted[(n - 1) >> 1] + sorted[n >> 1]) / 2],
    least: [sorted[0]],
    most: [sorted[n - 1]],
    count: [n],
    sum: [sum],
    other: [],
  };
}
