import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ADMIN_TOKEN, type Api } from '../support/server';
import { csvOf } from './answer-breaks';
import type { Installation } from './installation';

/** Those that the recorded lines have. */
const ATTRIBUTES = ['floor', 'note'];
const HEADERS = ['content-type', 'etag', 'location', 'idempotent-replayed', 'x-total-count'];

export interface Request {
  /** Such as `GET /v1/lines`. */
  route: string;
  body?: unknown;
  headers?: Record<string, string>;
  /** The answer is the job that this names or starts, once it has ended. */
  awaitsJob?: boolean;
}

export interface Command {
  /** `FILE` stands for a file that holds `file`. */
  args: string[];
  file?: string;
}

export type Question = Request | Command;

export const titleOf = (question: Question): string =>
  'route' in question ? question.route : `fttr ${question.args.join(' ')}`;

async function request(api: Api, { route, body, headers, awaitsJob }: Request) {
  const [method, path] = route.split(' ') as [string, string];
  const reply = await api.request(method, path, body, headers);
  if (awaitsJob && reply.status < 300) reply.body = await api.finished(reply.headers.get('location') ?? path);
  if (reply.headers.get('content-type')?.startsWith('text/csv')) reply.body = csvOf(reply.body, ATTRIBUTES);
  if (path === '/metrics') reply.body = { metrics: reply.body.match(/(?<=^# TYPE )fttr_.*/gm) };
  const kept = [...reply.headers].filter(([name]) => HEADERS.includes(name));
  return { ...reply, headers: Object.fromEntries(kept) };
}

async function command(api: Api, fttr: Installation, { args, file = '' }: Command) {
  const path = join(fttr.folder, 'input');
  writeFileSync(path, file);
  const { code, stdout } = await fttr.run(
    args.map((arg) => (arg === 'FILE' ? path : arg)),
    { FTTR_URL: api.url, FTTR_TOKEN: ADMIN_TOKEN },
  );
  return { code, stdout: args.includes('--json') && stdout ? JSON.parse(stdout) : csvOf(stdout) };
}

/** All of an answer that a program may rely on. */
export const ask = (api: Api, fttr: Installation, question: Question): Promise<any> =>
  'route' in question ? request(api, question) : command(api, fttr, question);
