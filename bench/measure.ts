export interface Figure {
  work: string;
  measured: string;
  baseline: string;
  /** How the figure stands to its baseline, and the target for that. Absent where it is only reported. */
  goal?: { ratio: number; atMost?: number; atLeast?: number };
  /** A target that is not a ratio. */
  check?: { target: string; isMet: boolean };
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

export async function timeMs(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

/** The median of each trial's results. The trials take turns, so that a slow minute costs them all alike. */
export async function medians<Name extends string>(
  runs: number,
  trials: Record<Name, () => Promise<number>>,
): Promise<Record<Name, number>> {
  const results = Object.entries<() => Promise<number>>(trials).map(([name, trial]) => ({
    name,
    trial,
    values: [] as number[],
  }));
  for (let run = 0; run < runs; run++) {
    for (const { trial, values } of results) values.push(await trial());
  }
  return Object.fromEntries(results.map(({ name, values }) => [name, median(values)])) as Record<
    Name,
    number
  >;
}

export const formatMs = (ms: number): string =>
  ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${ms.toFixed(ms < 100 ? 1 : 0)} ms`;

export const formatRate = (perSecond: number): string =>
  `${Number(perSecond.toPrecision(3)).toLocaleString('en')}/s`;

export const timeAgainst = (
  work: string,
  ms: number,
  baseline: string,
  baselineMs: number,
  atMost?: number,
): Figure => ({
  work,
  measured: formatMs(ms),
  baseline: `${baseline}: ${formatMs(baselineMs)}`,
  goal: { ratio: ms / baselineMs, atMost },
});

export const rateAgainst = (
  work: string,
  rate: number,
  baseline: string,
  baselineRate: number,
  atLeast?: number,
): Figure => ({
  work,
  measured: formatRate(rate),
  baseline: `${baseline}: ${formatRate(baselineRate)}`,
  goal: { ratio: rate / baselineRate, atLeast },
});

export const TABLE_HEAD = '| Work | Figure | Baseline | Ratio | Target | Result |\n|---|--:|---|--:|--:|---|';

function checkOf({ ratio, atMost, atLeast }: NonNullable<Figure['goal']>): Figure['check'] {
  if (atMost !== undefined) return { target: `≤ ${atMost}×`, isMet: ratio <= atMost };
  return atLeast === undefined ? undefined : { target: `≥ ${atLeast}×`, isMet: ratio >= atLeast };
}

export function formatFigure({
  work,
  measured,
  baseline,
  goal,
  check = goal && checkOf(goal),
}: Figure): string {
  const ratio = goal ? `${Number(goal.ratio.toPrecision(3)).toLocaleString('en')}×` : '';
  const result = check ? [check.target, check.isMet ? 'met' : '**missed**'] : ['', ''];
  return `| ${[work, measured, baseline, ratio, ...result].join(' | ')} |`;
}
