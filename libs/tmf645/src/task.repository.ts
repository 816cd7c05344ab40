import type { Queryable, Transaction } from '#platform/database/database';
import { empty, sql } from '#platform/database/sql';
import { notFound, TooLargeError } from '#platform/errors';
import { isUuid } from '#platform/query.schema';
import type { Attributes, Task, TaskKind } from './service-qualification.schema';
import { conditionOf } from './task-filters';
import type { TaskQuery } from './task-query.schema';
import { TMF645_MESSAGES } from './tmf645.messages';

const KEEP_TASKS_DAYS = 30;
const PRUNE_AT_ONCE = 10_000;
/** Of a page, and so of a task, which patches could otherwise grow without end. */
const MAX_MB = 16;

export interface StoredTask {
  /** What was asked, without the answer: a profile that was found must not pass for one that was asked for. */
  request: Attributes;
  task: Task;
}

export async function saveTask(
  tx: Transaction,
  kind: TaskKind,
  { request, task }: StoredTask,
): Promise<void> {
  const json = JSON.stringify(task);
  const bytes = Buffer.byteLength(json);
  if (bytes > MAX_MB * 1024 ** 2)
    throw new TooLargeError(TMF645_MESSAGES['task-too-large']({ maxMB: MAX_MB }));
  await tx.execute(sql`
    INSERT INTO service_qualifications (id, kind, created_at, request, task, bytes)
    VALUES (${task.id}, ${kind}, ${task[`${kind}Date`]}, ${JSON.stringify(request)}, ${json}, ${bytes})
    ON CONFLICT (id) DO UPDATE SET request = excluded.request, task = excluded.task, bytes = excluded.bytes`);
}

export async function getTask(
  db: Queryable,
  kind: TaskKind,
  id: string,
  forUpdate: boolean,
): Promise<StoredTask> {
  const stored =
    isUuid(id) &&
    (await db.row<StoredTask>(sql`
      SELECT request, task FROM service_qualifications WHERE kind = ${kind} AND id = ${id}
      ${forUpdate ? sql`FOR UPDATE` : empty}`));
  if (!stored) throw notFound(kind, id);
  return stored;
}

export async function deleteTask(tx: Transaction, id: string): Promise<void> {
  await tx.execute(sql`DELETE FROM service_qualifications WHERE id = ${id}`);
}

/** Newest first. A page of very large tasks ends early. */
export async function listTasks(
  db: Queryable,
  kind: TaskKind,
  query: TaskQuery,
): Promise<{ tasks: Task[]; total: number }> {
  const matching = sql`service_qualifications WHERE ${conditionOf(kind, query)}`;
  const newestFirst = sql`ORDER BY created_at DESC, id DESC`;
  const rows = await db.rows<{ task: Task }>(sql`
    SELECT task
    FROM (SELECT *, sum(bytes) OVER (${newestFirst}) AS bytes_so_far
          FROM (SELECT * FROM ${matching} ${newestFirst} OFFSET ${query.offset} LIMIT ${query.limit}) page) sized
    WHERE bytes_so_far <= ${MAX_MB * 1024 ** 2} ${newestFirst}`);
  const { total } = (await db.row<{ total: number }>(sql`SELECT count(*) AS total FROM ${matching}`))!;
  return { tasks: rows.map(({ task }) => task), total };
}

export async function pruneTasks(tx: Transaction): Promise<void> {
  await tx.execute(sql`
    DELETE FROM service_qualifications WHERE id IN (
      SELECT id FROM service_qualifications WHERE created_at < now() - ${KEEP_TASKS_DAYS} * interval '1 day'
      LIMIT ${PRUNE_AT_ONCE} FOR UPDATE SKIP LOCKED)`);
}
