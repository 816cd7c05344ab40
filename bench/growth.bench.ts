import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { dataOf } from '#client';
import { sql } from '#platform/database/sql';
import { type Figure, medians, timeAgainst } from './measure';
import type { Rig } from './rig';

/** Each answer takes milliseconds, so a few would be mostly noise. */
const RUNS = 21;
const GROWTH_AT_MOST = 2;

/** As the dashboard asks. */
const WORST_EXCHANGES = 13;
const OVERVIEW = `/v1/summary?worstExchanges=${WORST_EXCHANGES}`;
const CABINETS = '/v1/cabinets?limit=50';

/** The worker ranks the exchanges within seconds of a change. */
async function ranked(rig: Rig): Promise<void> {
  await rig.settle();
  const unranked = sql`
    SELECT FROM pending_tallies UNION ALL
    SELECT FROM exchange_ranks WHERE activation_no <> (SELECT max(no) FROM activations) LIMIT 1`;
  while (await rig.database.row(unranked)) await sleep(100);
}

/** What is quick must also be right: the whole summary is the witness. */
async function checkOverview({ client }: Rig): Promise<void> {
  const { byExchange } = await dataOf(client.GET('/v1/summary'));
  const overview = await dataOf(
    client.GET('/v1/summary', { params: { query: { worstExchanges: WORST_EXCHANGES } } }),
  );
  const worst = byExchange.toSorted((a, b) => b.counts.violation - a.counts.violation || b.total - a.total);
  if (!isDeepStrictEqual(overview.byExchange, worst.slice(0, WORST_EXCHANGES))) {
    throw new Error("The overview's exchanges are not the summary's worst");
  }
}

/** As if every line had just been imported, with a reader come before the worker. */
async function recountMs(rig: Rig): Promise<number> {
  await rig.run(`
    WITH forgotten AS (DELETE FROM cabinet_tallies RETURNING exchange, cabinet)
    INSERT INTO changed_cabinets TABLE forgotten`);
  return rig.getMs(CABINETS);
}

/** On two plants in turn, so that a change in the machine's speed is not taken for growth. */
export async function benchGrowth(small: Rig): Promise<Figure[]> {
  const large = await small.tenfold();
  for (const rig of [small, large]) {
    await ranked(rig);
    await checkOverview(rig);
  }
  const ms = await medians(RUNS, {
    summary: () => small.getMs('/v1/summary'),
    overview: () => small.getMs(OVERVIEW),
    largeOverview: () => large.getMs(OVERVIEW),
    cabinets: () => small.getMs(CABINETS),
    largeCabinets: () => large.getMs(CABINETS),
  });
  const [few, many] = [small, large].map(({ options }) => `${options.lines.toLocaleString('en')} lines`);
  const growth = (work: string, largeMs: number, smallMs: number): Figure =>
    timeAgainst(`${work}, at ${many!}`, largeMs, `Itself at ${few!}`, smallMs, GROWTH_AT_MOST);
  return [
    growth('The overview', ms.largeOverview, ms.overview),
    growth('The first page of cabinets', ms.largeCabinets, ms.cabinets),
    timeAgainst('The first page of cabinets', ms.cabinets, 'The summary', ms.summary, 1),
    timeAgainst(
      'The same, when every cabinet has to be counted first',
      await recountMs(small),
      'The summary',
      ms.summary,
    ),
  ];
}
