import { Inject, Injectable } from '@nestjs/common';
import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { InvalidInputError, parseInput } from '#messages';
import type { Act } from '#platform/act';
import { CONFIG, type ServerConfig } from '#platform/config';
import { Database, type Queryable, type Transaction } from '#platform/database/database';
import { Pruning } from '#platform/pruning';
import { QualificationService } from '#provisioning/qualifications/qualification.service';
import { answerCheck, answerQuery, type Assess } from './answers';
import { checkStorable, mergePatch } from './free-json';
import { Hub } from './hub';
import { withoutFoundProfiles } from './items';
import {
  type Attributes,
  checkRequestSchema,
  type Item,
  queryRequestSchema,
  type Task,
  type TaskKind,
  taskPath,
} from './service-qualification.schema';
import type { TaskQuery } from './task-query.schema';
import { deleteTask, getTask, listTasks, pruneTasks, saveTask, type StoredTask } from './task.repository';
import { TMF645_MESSAGES } from './tmf645.messages';

const ITEMS = 'serviceQualificationItem';
const SET_BY_SERVER = ['id', 'href', 'state', 'qualificationResult', 'effectiveQualificationDate'];

const KINDS = {
  checkServiceQualification: {
    schema: checkRequestSchema,
    question: [ITEMS, 'provideAlternative', 'provideUnavailabilityReason'],
    readOnly: [...SET_BY_SERVER, 'checkServiceQualificationDate'],
    answer: (request: Attributes, assess: Assess) =>
      answerCheck(parseInput(checkRequestSchema, request), assess),
  },
  queryServiceQualification: {
    schema: queryRequestSchema,
    question: ['searchCriteria'],
    readOnly: [...SET_BY_SERVER, 'queryServiceQualificationDate', ITEMS],
    answer: (request: Attributes, assess: Assess) =>
      answerQuery(parseInput(queryRequestSchema, request), assess),
  },
} satisfies Record<TaskKind, object>;

const attributesWhere = (all: Attributes, keep: (name: string, value: unknown) => boolean): Attributes =>
  Object.fromEntries(Object.entries(all).filter(([name, value]) => keep(name, value)));

const itemsOf = (check: Attributes): Item[] => check[ITEMS] as Item[];

function selectFields(task: Task, fields: string | undefined): Attributes {
  if (fields === undefined) return task;
  const wanted = ['id', 'href', ...fields.split(',').map((field) => field.trim().split('.', 1)[0])];
  return attributesWhere(task, (name) => wanted.includes(name));
}

/** TMF645's tasks. An answer takes no time, so a task is stored already done. */
@Injectable()
export class ServiceQualificationService {
  constructor(
    @Inject(CONFIG) private readonly config: ServerConfig,
    private readonly database: Database,
    private readonly qualifications: QualificationService,
    private readonly hub: Hub,
    pruning: Pruning,
  ) {
    pruning.register(pruneTasks);
  }

  async create({ tx }: Act, kind: TaskKind, given: Attributes): Promise<Task> {
    checkStorable(given);
    const request = attributesWhere(given, (name) => !KINDS[kind].readOnly.includes(name));
    const id = randomUUID();
    const task = {
      id,
      href: this.hrefOf(kind, id),
      '@type': kind.replace(/^./, (letter) => letter.toUpperCase()),
      [`${kind}Date`]: new Date().toISOString(),
      ...request,
      ...(await this.answer(tx, kind, request)),
    };
    await saveTask(tx, kind, { request, task });
    await this.hub.notify(tx, kind, 'Create', task);
    // A caller that did not ask for an instant answer may be waiting to hear that its task is done.
    if (request.instantSyncQualification !== true) await this.hub.notify(tx, kind, 'StateChange', task);
    return task;
  }

  async get(kind: TaskKind, id: string, fields?: string): Promise<Attributes> {
    return selectFields((await this.read(this.database, kind, id)).task, fields);
  }

  async list(kind: TaskKind, query: TaskQuery): Promise<{ tasks: Attributes[]; total: number }> {
    const { tasks, total } = await listTasks(this.database, kind, query);
    return { tasks: tasks.map((task) => selectFields(this.located(kind, task), query.fields)), total };
  }

  /** A changed question is answered afresh; an answer cannot be edited. */
  async patch({ tx }: Act, kind: TaskKind, id: string, patch: Attributes): Promise<Task> {
    checkStorable(patch);
    const { schema, question, readOnly } = KINDS[kind];
    const stored = await this.read(tx, kind, id, { forUpdate: true });
    const changes = attributesWhere(
      patch,
      (name, value) => !isDeepStrictEqual(value, stored.task[name] ?? null),
    );
    const changed = Object.keys(changes);
    if (changed.length === 0) return stored.task;
    const forbidden = changed.find((name) => readOnly.includes(name));
    if (forbidden) throw InvalidInputError.at(forbidden, TMF645_MESSAGES['set-by-server']());

    const request = parseInput<Attributes>(schema, mergePatch(stored.request, changes));
    if (changed.includes(ITEMS))
      request[ITEMS] = withoutFoundProfiles(itemsOf(request), itemsOf(stored.request), itemsOf(stored.task));
    const isNewQuestion = changed.some((name) => question.includes(name));
    const task = {
      ...(mergePatch(stored.task, changes) as Task),
      ...(isNewQuestion && (await this.answer(tx, kind, request))),
    };
    await saveTask(tx, kind, { request, task });
    await this.hub.notify(tx, kind, 'AttributeValueChange', task);
    return task;
  }

  async delete({ tx }: Act, kind: TaskKind, id: string): Promise<void> {
    const { task } = await this.read(tx, kind, id, { forUpdate: true });
    await deleteTask(tx, id);
    await this.hub.notify(tx, kind, 'Delete', task);
  }

  private hrefOf(kind: TaskKind, id: string): string {
    return this.config.basePath + taskPath(kind, id);
  }

  /** The task may have been stored under another path prefix. */
  private located(kind: TaskKind, task: Task): Task {
    return { ...task, href: this.hrefOf(kind, task.id) };
  }

  private async read(
    db: Queryable,
    kind: TaskKind,
    id: string,
    { forUpdate = false } = {},
  ): Promise<StoredTask> {
    const { request, task } = await getTask(db, kind, id, forUpdate);
    return { request, task: this.located(kind, task) };
  }

  private async answer(tx: Transaction, kind: TaskKind, request: Attributes): Promise<Attributes> {
    const answer = await KINDS[kind].answer(request, (batch) => this.qualifications.assessAll(batch, tx));
    return { state: 'done', effectiveQualificationDate: new Date().toISOString(), ...answer };
  }
}
