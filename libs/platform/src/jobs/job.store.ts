import { type DeepPartial, type FindOptionsOrder, type FindOptionsWhere, In, LessThan } from 'typeorm';
import type { Message } from '#messages';
import type { Queryable, Transaction } from '../database/database';
import { ConflictError, notFound } from '../errors';
import { type Page, pageOf, type PageQuery, readCursor, serialKeySchema } from '../page';
import { PLATFORM_MESSAGES } from '../platform.messages';
import { isUuid } from '../query.schema';
import type { JobEntity } from './job.entity';
import { isOpen, type JobState, OPEN_STATES } from './job.schema';

/** Thrown to undo a job's step when the job was ended while the step ran. */
export class JobEndedError extends Error {}

/** The life cycle of one kind of job. A job that has ended never changes state again. */
export class JobStore<Entity extends JobEntity> {
  constructor(
    private readonly entity: new () => Entity,
    private readonly noun: string,
  ) {}

  async create(tx: Transaction, values: Partial<Entity>): Promise<Entity> {
    return tx.manager.save(tx.manager.create(this.entity, values as DeepPartial<Entity>), {
      transaction: false,
    });
  }

  /** With `forUpdate`, nothing else can advance or end the job until the transaction is over. */
  async get(db: Queryable, id: string, { forUpdate = false } = {}): Promise<Entity> {
    const job =
      isUuid(id) &&
      (await db.manager.findOne(this.entity, {
        where: { id } as FindOptionsWhere<Entity>,
        lock: forUpdate ? { mode: 'for_no_key_update' } : undefined,
      }));
    if (!job) throw notFound(this.noun, id);
    return job;
  }

  /** Newest first. */
  async list<Item>(
    db: Queryable,
    { limit, cursor }: PageQuery,
    itemOf: (job: Entity) => Item,
    where: FindOptionsWhere<Entity> = {},
  ): Promise<Page<Item>> {
    const before = readCursor(serialKeySchema, cursor);
    const jobs = await db.manager.find(this.entity, {
      where: before === undefined ? where : { ...where, no: LessThan(before) },
      order: { no: 'DESC' } as FindOptionsOrder<Entity>,
      take: limit + 1,
    });
    return pageOf(jobs, limit, ({ no }) => no, itemOf);
  }

  /** Marks the job as running, with these values. False if it has ended. */
  advance(db: Queryable, job: Entity, values: Partial<Entity> = {}): Promise<boolean> {
    return this.update(db, job, { ...values, state: 'running' });
  }

  /** False if it had ended already. */
  end(db: Queryable, job: Entity, state: JobState, values: Partial<Entity> = {}): Promise<boolean> {
    return this.update(db, job, { ...values, state, finishedAt: new Date() });
  }

  fail(db: Queryable, job: Entity, reason: Message, values: Partial<Entity> = {}): Promise<boolean> {
    return this.end(db, job, 'failed', { ...values, failure: reason.message, failureReason: reason });
  }

  /** Cancelling a cancelled job is no error; it returns false. */
  async cancel(tx: Transaction, job: Entity): Promise<boolean> {
    if (!isOpen(job) && job.state !== 'cancelled') {
      throw new ConflictError(PLATFORM_MESSAGES['job-ended']({ noun: this.noun, state: job.state }));
    }
    return this.end(tx, job, 'cancelled');
  }

  /** Runs one step of a job. If it throws `JobEndedError`, its writes are undone and that is all. */
  async step(tx: Transaction, work: () => Promise<void>): Promise<void> {
    await tx.attempt(work).catch((error: unknown) => {
      if (!(error instanceof JobEndedError)) throw error;
    });
  }

  private async update(db: Queryable, job: Entity, values: object): Promise<boolean> {
    const { affected } = await db.manager.update(this.entity, { id: job.id, state: In(OPEN_STATES) }, values);
    if (affected) Object.assign(job, values);
    return affected === 1;
  }
}
