import { Injectable } from '@nestjs/common';
import { CSV_BOM, csvRows } from '#plant-files';
import { Database } from '#platform/database/database';
import { allOf, sql } from '#platform/database/sql';
import { allPages, type Page, pageOf, readCursor, serialKeySchema } from '#platform/page';
import type { AdminLogEntry, AdminLogFilter, AdminLogQuery } from './admin-log.schema';

const CSV_COLUMNS = ['no', 'at', 'actor', 'actor_id', 'action', 'subject', 'details'];

@Injectable()
export class AdminLogService {
  constructor(private readonly database: Database) {}

  /** Newest first. */
  async list({
    limit,
    cursor,
    actor,
    action,
    subject,
    from,
    to,
  }: AdminLogQuery): Promise<Page<AdminLogEntry>> {
    const before = readCursor(serialKeySchema, cursor);
    const wanted = allOf(
      before !== undefined && sql`no < ${before}`,
      actor !== undefined && sql`${actor} IN (actor, actor_id)`,
      action !== undefined && sql`${action} IN (action, split_part(action, '.', 1))`,
      subject !== undefined && sql`subject = ${subject}`,
      from !== undefined && sql`at >= ${new Date(from)}`,
      to !== undefined && sql`at < ${new Date(to)}`,
    );
    const rows = await this.database.rows<Omit<AdminLogEntry, 'at'> & { at: Date }>(sql`
      SELECT no, at, actor, actor_id AS "actorId", action, subject, details
      FROM admin_log WHERE ${wanted} ORDER BY no DESC LIMIT ${limit + 1}`);
    return pageOf(
      rows,
      limit,
      ({ no }) => no,
      (row) => ({ ...row, at: row.at.toISOString() }),
    );
  }

  async *csv(filter: AdminLogFilter): AsyncGenerator<string> {
    yield CSV_BOM + csvRows([CSV_COLUMNS]);
    for await (const entries of allPages((page) => this.list({ ...filter, ...page }))) {
      yield csvRows(
        entries.map(({ no, at, actor, actorId, action, subject, details }) => [
          no,
          at,
          actor,
          actorId,
          action,
          subject,
          JSON.stringify(details),
        ]),
      );
    }
  }
}
