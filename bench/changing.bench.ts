import { dataOf } from '#client';
import { sql } from '#platform/database/sql';
import { importFile } from './import.bench';
import { type Figure, formatMs, formatRate, timeMs } from './measure';
import type { Rig } from './rig';

const UPDATED_LINES = 100_000;

/** `change` returns how many lines it changed. */
async function timeChange(rig: Rig, work: string, change: () => Promise<number>): Promise<Figure> {
  await rig.settle();
  let lines = 0;
  const ms = await timeMs(async () => (lines = await change()));
  return {
    work: `${work} ${lines.toLocaleString('en')} lines (one run)`,
    measured: `${formatMs(ms)}, ${formatRate((lines / ms) * 1000)}`,
    baseline: '',
  };
}

/** Returns how many lines it moved. */
export async function remediate(rig: Rig, auditId: string): Promise<number> {
  const { client } = rig;
  const { id } = await dataOf(
    client.POST('/v1/audits/{id}/remediate', { params: { path: { id: auditId } }, body: {} }),
  );
  const read = () => dataOf(client.GET('/v1/remediations/{id}', { params: { path: { id } } }));
  return (await rig.completed(read)).counts.moved;
}

/** Bulk work that writes history. It changes the plant, so it runs last. */
export async function benchChanging(rig: Rig): Promise<Figure[]> {
  const audit = await rig.activate(1);
  const remediation = await timeChange(rig, 'A remediation that moves', () => remediate(rig, audit.id));

  const lines = await rig.database.rows<{ id: string }>(sql`SELECT id FROM lines LIMIT ${UPDATED_LINES}`);
  const file = new Blob(['id,cabinet\n', lines.map(({ id }) => `${id},moved\n`).join('')]);
  return [
    remediation,
    await timeChange(rig, 'An import that updates', async () => (await importFile(rig, file)).updated),
  ];
}
