import Fastify from 'fastify';
import { serveDashboard } from '#api/dashboard/dashboard';
import { loadConfig } from '#platform/config';
import { useServer } from '../support/server';

describe('serving the dashboard', () => {
  const server = useServer();
  const get = (path: string) => server.api.as(null).get(path);

  it('answers a deep link with the page, without a token, under a policy that allows nothing inline', async () => {
    for (const path of ['/', '/lines?verdict=violation', '/lines/view?id=a', '/catalogues/2', '/settings']) {
      const { status, headers, body } = await get(path);
      expect([status, headers.get('cache-control'), headers.get('etag')]).toEqual([200, 'no-store', null]);
      expect(body).toContain('<div id="root">');
      expect(headers.get('content-security-policy')).toMatch(
        /^default-src 'none'; script-src 'self'; style-src 'self';/,
      );
      expect(headers.get('content-security-policy')).not.toMatch(/unsafe|\*|http/);
    }
  });

  it('lets a browser keep a hashed asset for a year', async () => {
    const [script] = /\/assets\/[\w-]+\.js/.exec((await get('/')).body);
    const { status, headers } = await get(script);
    expect([status, headers.get('cache-control')]).toEqual([200, 'public, max-age=31536000, immutable']);
    expect(headers.get('content-type')).toMatch(/javascript/);
  });

  it.each(['/v1/nothing', '/nothing', '/assets/gone.js', '/assets/', '/assets/..%2Findex.html'])(
    'keeps %s a problem document that is not cached',
    async (path) => {
      const { status, headers } = await get(path);
      expect([status, headers.get('cache-control')]).toEqual([404, 'no-store']);
      expect(headers.get('content-type')).toMatch(/^application\/problem\+json/);
    },
  );

  it('starts without a built dashboard, and says how to build it', async () => {
    const fastify = Fastify();
    serveDashboard(fastify, loadConfig({}), undefined, __dirname);
    const reply = await fastify.inject('/');
    expect(reply.json()).toMatchObject({ status: 404, detail: expect.stringContaining('npm run build') });
  });
});
