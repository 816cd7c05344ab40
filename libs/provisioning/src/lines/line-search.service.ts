import { Injectable } from '@nestjs/common';
import { lineCsvWriter } from '#plant-files';
import { Database } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { allPages, type Page, pageOf, readCursor } from '#platform/page';
import { lineIdSchema, MAX_ATTRIBUTES, type Rulebook } from '#rules';
import { Rulebooks } from '../catalogues/rulebooks';
import { filterSql, searchLines } from './line-search.repository';
import { lineOf } from './line.row';
import type { Line, LineFilter, LineQuery } from './line.schema';

@Injectable()
export class LineSearchService {
  constructor(
    private readonly database: Database,
    private readonly rulebooks: Rulebooks,
  ) {}

  async list(query: LineQuery): Promise<Page<Line>> {
    return this.page(await this.rulebooks.active(), query);
  }

  /** A plant file of the matching lines, all judged by one catalogue. */
  async *csv(filter: LineFilter): AsyncGenerator<string> {
    const rulebook = await this.rulebooks.active();
    const keys = await this.database.rows<{ key: string }>(sql`
      SELECT DISTINCT jsonb_object_keys(attributes) AS key FROM lines
      WHERE attributes IS NOT NULL AND ${filterSql(filter, rulebook)} ORDER BY 1 LIMIT ${MAX_ATTRIBUTES + 1}`);
    const writer = lineCsvWriter(keys.length > MAX_ATTRIBUTES ? null : keys.map(({ key }) => key));
    yield writer.header;
    for await (const lines of allPages((page) => this.page(rulebook, { ...filter, ...page }))) {
      yield writer.rows(lines);
    }
  }

  private async page(rulebook: Rulebook, { limit, cursor, ...filter }: LineQuery): Promise<Page<Line>> {
    const rows = await searchLines(
      this.database,
      rulebook,
      filter,
      readCursor(lineIdSchema, cursor),
      limit + 1,
    );
    return pageOf(
      rows,
      limit,
      ({ id }) => id,
      (row) => lineOf(row, rulebook),
    );
  }
}
