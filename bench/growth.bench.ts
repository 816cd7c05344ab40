import { dataOf } from '#client';
import { foreignCatalogue } from './audit.bench';
import { remediate } from './changing.bench';
import { importPlant } from './import.bench';
import { type Figure, formatMs, medians, timeMs } from './measure';
import { getMs } from './reading.bench';
import { Rig } from './rig';

const FACTOR = 10;
const GROWTH_AT_MOST = 12;

/** Prepares a plant, untimed, and returns the work to time on it. */
type Trial = (rig: Rig) => Promise<() => Promise<unknown>>;

const auditOf =
  (version: number): Trial =>
  async (rig) => {
    await rig.run('TRUNCATE findings');
    return () => rig.activate(version);
  };

const remediation: Trial = async (rig) => {
  // Undoes the run before, so that each has the same violations to move.
  await rig.run(`
    UPDATE lines SET assigned_profile = from_profile FROM remediated_lines
    WHERE line_id = id AND outcome = 'moved' AND assigned_profile <> from_profile`);
  await rig.run('VACUUM lines');
  const { id } = await rig.activate(1);
  return async () => {
    if (!(await remediate(rig, id))) throw new Error('The remediation moved no line');
  };
};

async function growthOf(work: string, trial: Trial, small: Rig, large: Rig): Promise<Figure> {
  const spent = new Map([small, large].map((rig) => [rig, { ms: 0, cpuMs: 0 }]));
  const on = (rig: Rig) => async (): Promise<number> => {
    const run = await trial(rig);
    await small.settle();
    await large.settle();
    const cpuBefore = rig.cpuMs() ?? 0;
    const ms = await timeMs(run);
    const sum = spent.get(rig)!;
    sum.ms += ms;
    sum.cpuMs += (rig.cpuMs() ?? 0) - cpuBefore;
    return ms;
  };
  const describe = (rig: Rig, ms: number): string => {
    const sum = spent.get(rig)!;
    return formatMs(ms) + (sum.cpuMs ? ` (Node: ${(sum.cpuMs / sum.ms).toFixed(2)} cores)` : '');
  };
  const ms = await medians(small.options.runs, { small: on(small), large: on(large) });
  return {
    work: `${work}, on ${FACTOR} times the lines`,
    measured: describe(large, ms.large),
    baseline: `the smaller plant: ${describe(small, ms.small)}`,
    goal: { ratio: ms.large / ms.small, atMost: GROWTH_AT_MOST },
  };
}

/** Bulk work on two plants in turn, so that a change in the machine's speed is not taken for growth. */
export async function benchGrowth(small: Rig): Promise<Figure[]> {
  const large = await Rig.start({ ...small.options, lines: small.options.lines * FACTOR });
  try {
    await importPlant(large);
    let foreignVersion = 0;
    for (const rig of [small, large]) {
      await rig.run('VACUUM ANALYZE');
      foreignVersion = (await dataOf(rig.client.POST('/v1/catalogues', { body: foreignCatalogue() })))
        .version;
    }
    const trials: Record<string, Trial> = {
      'Audit in which every line is a finding': auditOf(foreignVersion),
      Audit: auditOf(1),
      'The same file again': (rig) => Promise.resolve(() => importPlant(rig)),
      'Export of every line': (rig) => Promise.resolve(() => getMs(rig, '/v1/lines.csv')),
      Remediation: remediation,
    };
    const figures = [];
    for (const [work, trial] of Object.entries(trials))
      figures.push(await growthOf(work, trial, small, large));
    return figures;
  } finally {
    await large.close();
  }
}
