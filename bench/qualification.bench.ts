import { join } from 'node:path';
import { sql } from '#platform/database/sql';
import { LENGTHS_M } from './engines';
import { during, type Load, load, medianLoad } from './load';
import { type Figure, rateAgainst, timeAgainst } from './measure';
import { startListening, stop } from './processes';
import type { Rig } from './rig';

const SECONDS = 3;
const DISTINCT_BODIES = 500;

export async function benchQualification(rig: Rig): Promise<Figure[]> {
  const byLength = LENGTHS_M.slice(0, DISTINCT_BODIES).map((equivalentLengthM) => ({ equivalentLengthM }));
  const byId = await rig.database.rows<{ lineId: string }>(
    sql`SELECT id AS "lineId" FROM lines WHERE length_dm IS NOT NULL ORDER BY md5(id) LIMIT ${DISTINCT_BODIES}`,
  );
  const qualify = (url: string, bodies: object[]): Promise<Load> =>
    load(`${url}/v1/qualifications`, rig.token, {
      requests: bodies.map((body) => ({ body: JSON.stringify(body) })),
      duration: SECONDS,
    });
  const audit = (): Promise<unknown> => rig.activate(1);
  const empty = await startListening([join(__dirname, 'empty-route.js')]);
  const trials = {
    empty: () => qualify(empty.url, byLength),
    length: () => qualify(rig.url, byLength),
    id: () => qualify(rig.url, byId),
    lengthInAudit: () => during(audit, () => qualify(rig.url, byLength)),
    idInAudit: () => during(audit, () => qualify(rig.url, byId)),
  };
  const results = new Map(Object.values(trials).map((trial) => [trial, [] as Load[]]));
  try {
    for (const warmUp of [audit, trials.empty, trials.length, trials.id]) await warmUp();
    for (let run = 0; run < rig.options.runs; run++) {
      await rig.run('TRUNCATE findings');
      await rig.settle();
      for (const [trial, loads] of results) loads.push(await trial());
    }
  } finally {
    await stop(empty.child);
  }

  const of = (name: keyof typeof trials): Load => medianLoad(results.get(trials[name])!);
  const rate = (work: string, { rate }: Load, atLeast: number): Figure =>
    rateAgainst(work, rate, 'An empty Nest route', of('empty').rate, atLeast);
  const p99 = (work: string, busy: Load, idle: Load): Figure =>
    timeAgainst(`${work}: p99 during an audit`, busy.p99Ms, 'Its own p99 when idle', idle.p99Ms, 2);
  return [
    rate('Qualification by length', of('length'), 0.8),
    rate('Qualification by line id', of('id'), 0.5),
    p99('Qualification by length', of('lengthInAudit'), of('length')),
    p99('Qualification by line id', of('idInAudit'), of('id')),
  ];
}
