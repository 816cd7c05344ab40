import fastifyStatic from '@fastify/static';
import { NotFoundException } from '@nestjs/common';
import type { FastifyInstance, FastifyReply } from 'fastify';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { problemOf, sendProblem } from '../http/problem';

const BUILT_DASHBOARD = join(__dirname, '../../../../dashboard');

/** The first segments of the dashboard's own addresses. Any other unknown path stays a problem document. */
const SECTIONS = ['qualify', 'lines', 'imports', 'catalogues', 'audits', 'settings'];

const CONTENT_SECURITY_POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'font', 'connect', 'worker'].map((kind) => `${kind}-src 'self'`),
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ');

/** npm gives every packed file the same time, so after an upgrade the old page would pass for the new one. */
const NEVER_CACHED = { cacheControl: false, etag: false, lastModified: false };

/** A worker obeys the policy that comes with its own script, so the assets carry it too. */
const guarded = (reply: FastifyReply): FastifyReply =>
  reply.headers({
    'content-security-policy': CONTENT_SECURITY_POLICY,
    'cross-origin-opener-policy': 'same-origin',
    'referrer-policy': 'no-referrer',
  });

/** Serves the browser app, which is open to anyone: it holds no data, and asks the API with a token. */
export function serveDashboard(fastify: FastifyInstance, root = BUILT_DASHBOARD): void {
  const pages = ['/', ...SECTIONS.flatMap((section) => [`/${section}`, `/${section}/*`])];
  if (!existsSync(join(root, 'index.html'))) {
    const absence = new NotFoundException('The dashboard is not built: run "npm run build", then restart');
    for (const page of pages)
      fastify.get(page, ({ id }, reply) => sendProblem(reply, problemOf(absence, id)));
    return;
  }

  // In a scope of its own, because the API docs use the same plugin.
  void fastify.register(async (scope) => {
    await scope.register(fastifyStatic, { root, serve: false });
    for (const page of pages) {
      scope.get(page, (_request, reply) => guarded(reply).sendFile('index.html', NEVER_CACHED));
    }
    // An asset's name holds a hash of its content.
    scope.get<{ Params: { name: string } }>('/assets/:name(^[\\w-][\\w.-]*$)', ({ params }, reply) =>
      guarded(reply).sendFile(`assets/${params.name}`, { maxAge: '1y', immutable: true }),
    );
  });
}
