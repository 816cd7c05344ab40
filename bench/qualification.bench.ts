import autocannon from 'autocannon';
import { join } from 'node:path';
import { dataOf } from '#client';
import { sql } from '#platform/database/sql';
import {
  byDirection,
  byVictim,
  type Catalogue,
  defaultCatalogue,
  MAX_CRITERIA_LENGTHS,
  MAX_PROFILES,
} from '#spectrum';
import { LENGTHS_M } from './engines';
import { type Figure, formatMs, formatRate, median, rateAgainst, timeMs } from './measure';
import { type Rig, startListening, stop } from './rig';

const CONNECTIONS = 50;
const SECONDS = 4;
const DISTINCT_BODIES = 500;

interface Load {
  rate: number;
  p99Ms: number;
}

async function load(rig: Rig, url: string, bodies: object[], seconds = SECONDS): Promise<Load> {
  const { requests, latency, non2xx, errors } = await autocannon({
    url: `${url}/v1/qualifications`,
    method: 'POST',
    headers: { authorization: `Bearer ${rig.token}`, 'content-type': 'application/json' },
    requests: bodies.map((body) => ({ body: JSON.stringify(body) })),
    connections: CONNECTIONS,
    duration: seconds,
  });
  if (non2xx + errors > 0) throw new Error(`${non2xx + errors} qualifications failed`);
  return { rate: requests.average, p99Ms: latency.p99 };
}

const medianLoad = (loads: Load[]): Load => ({
  rate: median(loads.map(({ rate }) => rate)),
  p99Ms: median(loads.map(({ p99Ms }) => p99Ms)),
});

/** Runs `work` while `background` is repeated without a pause. */
async function during<T>(background: () => Promise<unknown>, work: () => Promise<T>): Promise<T> {
  const done = new AbortController();
  const repeating = (async () => {
    while (!done.signal.aborted) await background();
  })();
  return work().finally(() => {
    done.abort();
    return repeating;
  });
}

/** As many profiles and lengths as are allowed, each profile with a mask of its own. */
function largestCatalogue(): Catalogue {
  const base = defaultCatalogue();
  const profiles = Array.from({ length: MAX_PROFILES }, (_, i) => {
    const model = base.profiles[i % base.profiles.length]!;
    base.masks[`mask-${i}`] = structuredClone(base.masks[model.downstreamMask]!);
    return { ...model, id: `profile-${i}`, downstreamMask: `mask-${i}` };
  });
  const lengthsM = Array.from({ length: MAX_CRITERIA_LENGTHS }, (_, i) => 25 * (i + 1));
  const minKbps = byVictim(() => byDirection(() => lengthsM.map(() => 0)));
  return { ...base, profiles, criteria: { lengthsM, minKbps } };
}

async function ordersDuringCompilation(rig: Rig, id: string): Promise<Figure> {
  const orderMs: number[] = [];
  const order = async (): Promise<void> => {
    orderMs.push(
      await timeMs(() => dataOf(rig.client.POST('/v1/lines/{id}/provision', { params: { path: { id } } }))),
    );
  };
  await order();
  orderMs.length = 0;
  const body = largestCatalogue();
  const pushMs = await during(order, () =>
    timeMs(async () => rig.activate((await dataOf(rig.client.POST('/v1/catalogues', { body }))).version)),
  );
  await rig.activate(1);
  return {
    work: 'Orders while the largest catalogue is pushed, activated and audited',
    measured: `median ${formatMs(median(orderMs))}, slowest ${formatMs(Math.max(...orderMs))}`,
    baseline: `all that takes ${formatMs(pushMs)}`,
  };
}

export async function benchQualification(rig: Rig): Promise<Figure[]> {
  const byLength = LENGTHS_M.slice(0, DISTINCT_BODIES).map((equivalentLengthM) => ({ equivalentLengthM }));
  const byId = await rig.database.rows<{ lineId: string }>(
    sql`SELECT id AS "lineId" FROM lines WHERE length_dm IS NOT NULL ORDER BY md5(id) LIMIT ${DISTINCT_BODIES}`,
  );
  const audit = (): Promise<unknown> => rig.activate(1);
  const empty = await startListening([join(__dirname, 'empty-route.js')]);
  const trials = {
    empty: () => load(rig, empty.url, byLength),
    'by length, idle': () => load(rig, rig.url, byLength),
    'by line id, idle': () => load(rig, rig.url, byId),
    'by length, during an audit': () => during(audit, () => load(rig, rig.url, byLength)),
    'by line id, during an audit': () => during(audit, () => load(rig, rig.url, byId)),
  };
  const results = new Map(Object.keys(trials).map((name) => [name, [] as Load[]]));
  try {
    for (const url of [empty.url, rig.url]) await load(rig, url, byLength, 2);
    for (let run = 0; run < rig.options.runs; run++) {
      await rig.run('TRUNCATE findings');
      await rig.settle();
      for (const [name, trial] of Object.entries(trials)) results.get(name)!.push(await trial());
    }
  } finally {
    await stop(empty.child);
  }

  const [bare, ...loads] = [...results].map(([name, each]) => ({ name, ...medianLoad(each) }));
  return [
    ...loads.map(({ name, rate, p99Ms }, i) => ({
      ...rateAgainst(
        `Qualification ${name}`,
        rate,
        'an empty Nest route',
        bare!.rate,
        i === 0 ? 0.5 : undefined,
      ),
      measured: `${formatRate(rate)}, p99 ${p99Ms} ms`,
    })),
    await ordersDuringCompilation(rig, byId[0]!.lineId),
  ];
}
