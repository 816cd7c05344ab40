import { Controller, type Type } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import type { Act } from '#platform/act';
import {
  type Attributes,
  checkRequestSchema,
  checkSchema,
  mergePatchSchema,
  queryRequestSchema,
  querySchema,
  type Task,
  type TaskKind,
  taskPath,
  TMF645_PATH,
} from '#tmf645/service-qualification.schema';
import { ServiceQualificationService } from '#tmf645/service-qualification.service';
import { fieldsQuerySchema, type TaskQuery, taskQuerySchema } from '#tmf645/task-query.schema';
import { Answer } from '../http/answer';
import { Acting, JsonBody, PathParam, QueryOf } from '../http/inputs';
import { TmfRoute } from './tmf-route';

/** The two kinds of task have the same five operations. */
function taskController(kind: TaskKind, purpose: string, requestSchema: z.ZodType, schema: z.ZodType): Type {
  const name = schema.meta()!.id!;

  @ApiTags('TMF645')
  @Controller(`${TMF645_PATH}/${kind}`)
  class Tmf645Controller {
    constructor(private readonly tasks: ServiceQualificationService) {}

    @TmfRoute('POST', '', {
      id: `create${name}`,
      summary: purpose,
      role: 'viewer',
      writes: true,
      status: [201, 200],
      returns: schema,
    })
    async create(@Acting() act: Act, @JsonBody(requestSchema) request: Attributes): Promise<Answer<Task>> {
      const task = await this.tasks.create(act, kind, request);
      return new Answer(
        task,
        { location: taskPath(kind, task.id) },
        request.instantSyncQualification ? 200 : 201,
      );
    }

    @TmfRoute('GET', '', {
      id: `list${name}`,
      summary: 'List tasks, newest first',
      role: 'viewer',
      returns: z.array(schema),
    })
    async list(@QueryOf(taskQuerySchema(kind)) query: TaskQuery): Promise<Answer<Attributes[]>> {
      const { tasks, total } = await this.tasks.list(kind, query);
      return new Answer(tasks, { 'x-total-count': String(total), 'x-result-count': String(tasks.length) });
    }

    @TmfRoute('GET', ':id', {
      id: `retrieve${name}`,
      summary: 'Read a task',
      role: 'viewer',
      returns: schema,
    })
    get(
      @PathParam('id') id: string,
      @QueryOf(fieldsQuerySchema) { fields }: { fields?: string },
    ): Promise<Attributes> {
      return this.tasks.get(kind, id, fields);
    }

    @TmfRoute('PATCH', ':id', {
      id: `patch${name}`,
      summary: 'Change a task with a JSON merge patch',
      role: 'operator',
      writes: true,
      returns: schema,
    })
    patch(
      @Acting() act: Act,
      @PathParam('id') id: string,
      @JsonBody(mergePatchSchema, { required: true }) patch: Attributes,
    ): Promise<Task> {
      return this.tasks.patch(act, kind, id, patch);
    }

    @TmfRoute('DELETE', ':id', {
      id: `delete${name}`,
      summary: 'Delete a task',
      role: 'operator',
      writes: true,
      status: 204,
    })
    delete(@Acting() act: Act, @PathParam('id') id: string): Promise<void> {
      return this.tasks.delete(act, kind, id);
    }
  }
  return Tmf645Controller;
}

export const TASK_CONTROLLERS = [
  taskController(
    'checkServiceQualification',
    'Ask whether lines can carry a service',
    checkRequestSchema,
    checkSchema,
  ),
  taskController(
    'queryServiceQualification',
    'Ask which profiles a line can carry',
    queryRequestSchema,
    querySchema,
  ),
];
