import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createStartedDatabase, query, type TestDatabase } from './database';
import { eventually } from './eventually';
import { ROOT, startFttr } from './fttr-process';
import type { Running } from './running';

export const ADMIN_TOKEN = 'test-admin-token';

export const example = (name: string): Buffer => readFileSync(join(ROOT, 'examples', name));

export interface Reply {
  status: number;
  headers: Headers;
  /** Parsed where it is JSON, text otherwise. */
  body: any;
}

type RequestHeaders = Record<string, string>;

/** Plain HTTP, as any caller would speak it. A string or bytes are sent as they are, anything else as JSON. */
export class Api {
  constructor(
    readonly url: string,
    readonly token: string | null = ADMIN_TOKEN,
  ) {}

  as(token: string | null): Api {
    return new Api(this.url, token);
  }

  async request(method: string, path: string, body?: unknown, headers: RequestHeaders = {}): Promise<Reply> {
    const isRaw = body === undefined || typeof body === 'string' || ArrayBuffer.isView(body);
    const response = await fetch(this.url + path, {
      method,
      body: isRaw ? (body as any) : JSON.stringify(body),
      headers: {
        ...(this.token && { authorization: `Bearer ${this.token}` }),
        ...(!isRaw && { 'content-type': 'application/json' }),
        ...headers,
      },
    });
    const text = Buffer.from(await response.arrayBuffer()).toString();
    const isJson = text !== '' && /json/.test(response.headers.get('content-type') ?? '');
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  }

  get = (path: string, headers?: RequestHeaders) => this.request('GET', path, undefined, headers);
  post = (path: string, body?: unknown, headers?: RequestHeaders) =>
    this.request('POST', path, body, headers);
  put = (path: string, body?: unknown, headers?: RequestHeaders) => this.request('PUT', path, body, headers);
  delete = (path: string, headers?: RequestHeaders) => this.request('DELETE', path, undefined, headers);

  /** The body of a request that must succeed. */
  async ok(method: string, path: string, body?: unknown): Promise<any> {
    const reply = await this.request(method, path, body);
    if (reply.status >= 300)
      throw new Error(`${method} ${path}: ${reply.status} ${JSON.stringify(reply.body)}`);
    return reply.body;
  }

  /** Every item of a list. */
  async all(path: string, limit = 1000): Promise<any[]> {
    const items = [];
    for (let cursor = ''; cursor !== null;) {
      const page = await this.ok(
        'GET',
        `${path}${path.includes('?') ? '&' : '?'}limit=${limit}&cursor=${cursor}`,
      );
      items.push(...page.items);
      cursor = page.nextCursor;
    }
    return items;
  }

  /** The job at `path`, once it has ended. */
  finished(path: string): Promise<any> {
    return eventually(async () => {
      const { body } = await this.get(path);
      return body.finishedAt && body;
    }, `${path} to finish`);
  }

  async import(file: string | Uint8Array, queryString = ''): Promise<any> {
    return this.finished(`/v1/imports/${(await this.ok('POST', `/v1/imports${queryString}`, file)).id}`);
  }

  async audit(scope = {}): Promise<any> {
    return this.finished(`/v1/audits/${(await this.ok('POST', '/v1/audits', scope)).id}`);
  }

  /** Activates a version, and returns its finished audit. */
  async activate(version: number): Promise<any> {
    return this.finished(
      `/v1/audits/${(await this.ok('POST', `/v1/catalogues/${version}/activate`)).auditId}`,
    );
  }

  async push(catalogue: unknown): Promise<number> {
    return (await this.ok('POST', '/v1/catalogues', catalogue)).version;
  }

  async newToken(role: string): Promise<string> {
    return (await this.ok('POST', '/v1/tokens', { name: `a ${role}`, role })).token;
  }
}

/** `fttr serve` on a free port. `env` needs a DATABASE_URL. */
export async function startServer(env: Record<string, string | undefined>, args: string[] = []) {
  const process = startFttr(['serve', '--port', '0', ...args], {
    FTTR_ADMIN_TOKEN: ADMIN_TOKEN,
    ...env,
  });
  const [url] = await process.says(/http:\/\/127\.0\.0\.1:\d+/);
  return { process, api: new Api(url) };
}

export interface TestServer {
  api: Api;
  process: Running;
  database: TestDatabase;
  sql(text: string, values?: unknown[]): Promise<any[]>;
}

/** A server with its worker, on a database of its own, for the tests of the enclosing block. */
export function useServer(env: Record<string, string> | (() => Record<string, string>) = {}): TestServer {
  const server = { sql: (text, values) => query(server.database.url, text, values) } as TestServer;
  beforeAll(async () => {
    const estate =
      process.env.FTTR_TEST_ESTATE === 'strict'
        ? await (await import('../estate/support/strict-estate')).createStrictEstate()
        : undefined;
    server.database = estate ?? (await createStartedDatabase());
    const settings = typeof env === 'function' ? env() : env;
    Object.assign(
      server,
      await startServer({ DATABASE_URL: server.database.url, ...estate?.env, ...settings }),
    );
  });
  afterAll(async () => {
    await server.process?.stop();
    await server.database?.drop();
  });
  return server;
}
