import { Injectable } from '@nestjs/common';
import { lineCsvWriter } from '#plant-files';
import { Database } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { allPages, type Page, pageOf, readCursor } from '#platform/page';
import { type Judge, lineIdSchema, MAX_ATTRIBUTES } from '#rules';
import { Judges } from '../catalogues/judges';
import { judgementSql } from '../catalogues/verdict.sql';
import { CabinetTallies } from '../plant/cabinet-tallies';
import { wholeLines } from './line-doubts';
import { filterSql, searchLines } from './line-search.repository';
import { lineOf, type LineRow } from './line.row';
import type { Line, LineFilter, LineQuery } from './line.schema';

@Injectable()
export class LineSearchService {
  constructor(
    private readonly database: Database,
    private readonly judges: Judges,
    private readonly cabinets: CabinetTallies,
  ) {}

  async list(query: LineQuery): Promise<Page<Line>> {
    if (query.doubtful !== undefined) await this.cabinets.catchUp('records');
    const judge = await this.judges.active();
    const { items, nextCursor } = await this.page(judge, query);
    return { items: await wholeLines(this.database, items, judge), nextCursor };
  }

  /** A plant file of the matching lines, all judged by one catalogue. */
  async *csv(filter: LineFilter): AsyncGenerator<string> {
    if (filter.doubtful !== undefined) await this.cabinets.catchUp('records');
    const judge = await this.judges.active();
    const keys = await this.database.rows<{ key: string }>(sql`
      SELECT DISTINCT jsonb_object_keys(attributes) AS key FROM lines
      WHERE attributes IS NOT NULL AND ${filterSql(filter, await judgementSql(judge))} ORDER BY 1 LIMIT ${MAX_ATTRIBUTES + 1}`);
    const writer = lineCsvWriter(keys.length > MAX_ATTRIBUTES ? null : keys.map(({ key }) => key));
    yield writer.header;
    for await (const lines of allPages((page) => this.page(judge, { ...filter, ...page }))) {
      yield writer.rows(lines.map((row) => lineOf(row, judge)));
    }
  }

  private async page(judge: Judge, { limit, cursor, ...filter }: LineQuery): Promise<Page<LineRow>> {
    const rows = await searchLines(
      this.database,
      await judgementSql(judge),
      filter,
      readCursor(lineIdSchema, cursor),
      limit + 1,
    );
    return pageOf(
      rows,
      limit,
      ({ id }) => id,
      (row) => row,
    );
  }
}
