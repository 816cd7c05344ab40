import { type ArgumentsHost, Catch, type ExceptionFilter, HttpException, Inject } from '@nestjs/common';
import type { FastifyReply, FastifyRequest } from 'fastify';
import { STATUS_CODES } from 'node:http';
import { z } from 'zod';
import { isDatabaseOutage, isLockConflict } from '#platform/database/database-errors';
import { LOG, type Log } from '#platform/log';
import {
  ConflictError,
  GoneError,
  NotFoundError,
  PreconditionFailedError,
  ProfileNotPermissibleError,
  TooLargeError,
} from '#provisioning/errors';
import { decisionSchema, rejectionSchema } from '#rules';
import { InvalidInputError } from '#spectrum';
import { isTmfPath, tmfErrorOf } from '../tmf645/tmf-error';

export const PROBLEM_TYPE = 'application/problem+json';

/** RFC 9457. */
export const problemSchema = z
  .object({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    detail: z.string(),
    requestId: z.string().optional(),
    errors: z
      .array(z.object({ path: z.string(), message: z.string() }))
      .optional()
      .describe('With 422'),
    reasons: z.array(rejectionSchema).optional().describe('Why an order was refused'),
    decision: decisionSchema.optional(),
  })
  .meta({ id: 'Problem' });
export type Problem = z.infer<typeof problemSchema>;

const STATUSES: [new (...args: never[]) => Error, number][] = [
  [InvalidInputError, 422],
  [NotFoundError, 404],
  [ConflictError, 409],
  [GoneError, 410],
  [PreconditionFailedError, 412],
  [TooLargeError, 413],
];

function statusAndDetail(error: unknown): [number, string] {
  if (error instanceof Error) {
    const known = STATUSES.find(([type]) => error instanceof type);
    if (known) return [known[1], error.message];
    if (error instanceof HttpException) return [error.getStatus(), error.message];
    // Fastify's own refusals: a malformed URL, a wrong Content-Length.
    if ('statusCode' in error && typeof error.statusCode === 'number' && error.statusCode < 500) {
      return [error.statusCode, error.message];
    }
  }
  if (isDatabaseOutage(error)) return [503, 'The database is not available. Try again shortly.'];
  if (isLockConflict(error))
    return [503, 'Another change, such as an import, holds what this needs. Try again shortly.'];
  return [500, "An internal error; the server's log has it under this requestId."];
}

/** The one place where an error becomes a status. */
export function problemOf(error: unknown, requestId?: string): Problem {
  const [status, detail] = statusAndDetail(error);
  return {
    type: 'about:blank',
    title: STATUS_CODES[status] ?? 'Error',
    status,
    detail,
    requestId,
    ...(error instanceof InvalidInputError && { errors: error.faults }),
    ...(error instanceof ProfileNotPermissibleError && { reasons: error.reasons, decision: error.decision }),
  };
}

export function sendProblem(reply: FastifyReply, problem: Problem): void {
  if (problem.status === 401) void reply.header('www-authenticate', 'Bearer');
  if (problem.status === 503) void reply.header('retry-after', '2');
  // Otherwise the rest of the body would be read to keep the connection, whatever its size.
  if (problem.status === 413) void reply.header('connection', 'close');
  if (isTmfPath(reply.request.url)) {
    const error = tmfErrorOf(problem);
    return void reply.status(Number(error.status)).send(error);
  }
  void reply.status(problem.status).type(PROBLEM_TYPE).removeHeader('content-disposition').send(problem);
}

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(@Inject(LOG) private readonly log: Log) {}

  catch(error: unknown, host: ArgumentsHost): void {
    const request = host.switchToHttp().getRequest<FastifyRequest>();
    const problem = problemOf(error, request.id);
    if (problem.status === 500) this.log.error({ requestId: request.id, err: error }, 'A request failed');
    sendProblem(host.switchToHttp().getResponse(), problem);
  }
}
