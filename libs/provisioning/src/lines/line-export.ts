import { randomUUID } from 'node:crypto';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { type LineColumns, lineCsvWriter, type LineCsvWriter, type LineValue } from '#plant-files';
import type { Database } from '#platform/database/database';
import { raw, type Sql, sql } from '#platform/database/sql';
import { type Judge, MAX_ATTRIBUTES } from '#rules';
import { type Judgement, judgementSql } from '../catalogues/verdict.sql';
import { filterSql, planSearch } from './line-search.repository';
import type { LineFilter } from './line.schema';

const PAGE_LINES = 5000;
const UNIT_SEPARATOR = '\x1f';
/** Written at a time. Text that lives longer is moved by the garbage collector, at more than its making cost. */
const LINES_PER_PIECE = 100;

const metres = (lengthDm: string): Sql => raw(`${lengthDm} / 10::float8`);

const valuesSql = ({ selected, verdict }: Judgement): Record<LineValue, Sql> => ({
  id: sql`id`,
  exchange: sql`exchange`,
  cabinet: sql`cabinet`,
  equivalentLengthM: metres('length_dm'),
  lossDb: sql`loss_db`,
  segments: sql`segments`,
  routeLengthM: metres('route_length_dm'),
  cabinetDistanceM: metres('cabinet_distance_dm'),
  eligibility: sql`eligibility`,
  assignedProfile: sql`assigned_profile`,
  assignedCatalogueVersion: sql`CASE WHEN assigned_profile IS NOT NULL THEN assigned_catalogue_version END`,
  selectedProfile: selected,
  verdictCode: verdict,
  attributes: sql`attributes`,
  devicePort: sql`device_port`,
  version: sql`coalesce(revision, line_no)`,
});

/** These may hold any character, a separator too. Ids and JSON hold no control characters. */
const NAMES: LineValue[] = ['exchange', 'cabinet', 'assignedProfile', 'selectedProfile', 'devicePort'];

interface ExportPage {
  texts: Record<LineValue, string>;
  separator: string;
  count: number;
  lastId: string;
}

function countValues(text: string, separator: string): number {
  let count = 1;
  for (let at = text.indexOf(separator); at >= 0; at = text.indexOf(separator, at + 1)) count++;
  return count;
}

function valuesOf(text: string, separator: string): () => string {
  let at = 0;
  return () => {
    const end = text.indexOf(separator, at);
    const value = text.slice(at, end < 0 ? text.length : end);
    at = end + separator.length;
    return value;
  };
}

/** Each column travels as one text, which costs both sides a fraction of what rows do. */
async function readPage(
  database: Database,
  judgement: Judgement,
  lines: Sql,
  separator: string,
): Promise<ExportPage | undefined> {
  const aggregates = Object.entries(valuesSql(judgement))
    .map(([name, value]) => sql`string_agg(coalesce((${value})::text, ''), ${separator}) AS "${raw(name)}"`)
    .reduce((a, b) => sql`${a}, ${b}`);
  const { count, ...texts } = (await database.row<Record<LineValue, string> & { count: number }>(
    sql`SELECT count(*), ${aggregates} FROM (${lines}) lines`,
  ))!;
  if (count === 0) return undefined;
  const lastId = count === 1 ? texts.id : texts.id.slice(texts.id.lastIndexOf(separator) + separator.length);
  return { texts, separator, count, lastId };
}

const holdsSeparator = ({ texts, separator, count }: ExportPage): boolean =>
  NAMES.some((name) => countValues(texts[name], separator) !== count);

function write(writer: LineCsvWriter, { texts, separator, count }: ExportPage): Buffer {
  const columns = Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name, valuesOf(text, separator)]),
  ) as LineColumns;
  const pieces: Buffer[] = [];
  for (let left = count; left > 0; left -= LINES_PER_PIECE) {
    pieces.push(Buffer.from(writer.rows(columns, Math.min(left, LINES_PER_PIECE))));
  }
  return Buffer.concat(pieces);
}

/** The matching lines as a plant file, in the order of their ids. No connection is held for a slow reader. */
export async function* exportLines(
  database: Database,
  judge: Judge,
  filter: LineFilter,
): AsyncGenerator<string | Buffer> {
  const judgement = await judgementSql(judge);
  const keys = await database.rows<{ key: string }>(sql`
    SELECT DISTINCT jsonb_object_keys(attributes) AS key FROM lines
    WHERE attributes IS NOT NULL AND ${filterSql(filter, judgement)} ORDER BY 1 LIMIT ${MAX_ATTRIBUTES + 1}`);
  const writer = lineCsvWriter(keys.length > MAX_ATTRIBUTES ? null : keys.map(({ key }) => key));
  const search = await planSearch(database, judgement, filter, PAGE_LINES);
  const read = (afterId: string | undefined, separator: string): Promise<ExportPage | undefined> => {
    const page = readPage(database, judgement, search(afterId), separator);
    // It may fail before it is awaited, or after the reader has left.
    page.catch(() => undefined);
    return page;
  };

  yield writer.header;
  let writtenId: string | undefined;
  for (let page = await read(writtenId, UNIT_SEPARATOR); page;) {
    // PostgreSQL reads the next page while this one is written.
    const next = page.count === PAGE_LINES ? read(page.lastId, page.separator) : undefined;
    await yieldToOthers();
    if (holdsSeparator(page)) {
      page = await read(writtenId, randomUUID());
      continue;
    }
    yield write(writer, page);
    writtenId = page.lastId;
    page = await next;
  }
}
