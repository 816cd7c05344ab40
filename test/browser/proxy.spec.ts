import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runFttr } from '../support/fttr-process';
import { freePort } from '../support/ports';
import { ADMIN_TOKEN, Api, type TestServer, useServer } from '../support/server';
import { describeInBrowser, useDashboard } from './browser';
import { describeWithNginx, PREFIX, startNginx } from './nginx';

const CHECKS = `${PREFIX}/tmf-api/serviceQualificationManagement/v4/checkServiceQualification`;

describeWithNginx('under a path prefix', () => {
  const server = useServer({ FTTR_BASE_PATH: `${PREFIX}/` });

  it('prints its address with the prefix, and is probed without it', async () => {
    await server.process.says(
      new RegExp(`listening on ${server.api.url}${PREFIX}\n +API docs +\\S+${PREFIX}/docs`),
    );
    for (const path of ['/readyz', `${PREFIX}/readyz`, PREFIX, `${PREFIX}?a=b`])
      expect((await server.api.get(path)).status).toBe(200);
    expect((await server.api.get(`${PREFIX}readyz`)).status).toBe(404);
  });

  it('gives a task that was stored under another prefix its present address', async () => {
    const task = await server.api.ok('POST', CHECKS, { serviceQualificationItem: [{}] });
    await server.sql(`UPDATE service_qualifications SET task = task || '{"href": "/before"}'`);
    expect(await server.api.ok('GET', CHECKS)).toEqual([task]);
    expect(await server.api.ok('PATCH', task.href, { ...task, description: 'Moved' })).toMatchObject(task);
  });

  it('refuses a prefix that one of its own addresses starts with', async () => {
    const env = { DATABASE_URL: server.database.url, FTTR_BASE_PATH: '/v1' };
    const { code, stderr } = await runFttr(['serve', '--port', '0', '--no-worker'], env);
    expect([code, stderr]).toEqual([2, expect.stringMatching(/FTTR_BASE_PATH: .* choose another/)]);
  });

  describe.each([
    ['passes it on', ''],
    ['takes it off', '/'],
  ])('behind an nginx that %s', (name, uri) => {
    const proxy = {} as TestServer;
    let stop: () => Promise<void>;
    beforeAll(async () => {
      const port = await freePort();
      stop = await startNginx(port, server.api.url + uri);
      proxy.api = new Api(`http://127.0.0.1:${port}`);
    });
    afterAll(() => stop?.());

    it('says where things are, in a Location, an href and the API docs', async () => {
      const { api } = proxy;
      for (const [path, body] of [
        [`${PREFIX}/v1/audits`, {}],
        [CHECKS, { serviceQualificationItem: [{}] }],
      ] as const) {
        const post = () => api.post(path, body, { 'idempotency-key': name + path });
        for (const { headers, body: made } of [await post(), await post()]) {
          expect(headers.get('location')).toBe(`${path}/${made.id}`);
          if (path === CHECKS) expect(made.href).toBe(headers.get('location'));
          expect((await api.ok('GET', headers.get('location')!)).id).toBe(made.id);
        }
      }
      expect((await api.get(`${CHECKS}/none`)).body).toMatchObject({ code: '404', reason: 'Not Found' });
      expect((await api.ok('GET', `${PREFIX}/openapi.json`)).servers).toEqual([{ url: PREFIX }]);
      const [, script] = /src="([^"]+init\.js)"/.exec(await api.ok('GET', `${PREFIX}/docs`))!;
      const init = await api.ok('GET', new URL(script, `${api.url}${PREFIX}/docs`).pathname);
      expect(init).toContain(`"url": "${PREFIX}"`);
    });

    it(`${uri ? 'loses' : 'keeps'} a slash in a line's id, as the manual says`, async () => {
      const { status } = await proxy.api.put(`${PREFIX}/v1/lines/a%2Fb`, { equivalentLengthM: 800 });
      expect(status).toBe(uri ? 404 : 201);
    });

    it('takes a 40 MB upload from the command line', async () => {
      const folder = mkdtempSync(join(tmpdir(), 'fttr-upload-'));
      const rows = Array.from({ length: 4000 }, (_, i) => `${name}-${i},800${' '.repeat(10_000)}`);
      writeFileSync(join(folder, 'plant.csv'), ['id,equivalent_length_m', ...rows].join('\n'));
      const env = { FTTR_URL: `${proxy.api.url}${PREFIX}${uri}`, FTTR_TOKEN: ADMIN_TOKEN };
      const result = await runFttr(['import', join(folder, 'plant.csv')], env);
      rmSync(folder, { recursive: true });
      expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining(' 4000 ') });
      expect((await proxy.api.ok('GET', `${PREFIX}/v1/lines/${name}-3999`)).equivalentLengthM).toBe(800);
    });

    describeInBrowser('the dashboard', () => {
      const open = useDashboard(proxy);

      it('opens a deep link, runs its worker, and keeps every link and request under the prefix', async () => {
        const user = await open(`${PREFIX}/catalogues/draft?tab=profiles`);
        await user.field('To m: shaped-m2-1500').fill('1500');
        await user.sees('No profile serves lines of 1500.1–1749.9 m');
        const links = await user.page
          .locator('a[href^="/"]')
          .evaluateAll((all) => all.map((a) => a.getAttribute('href')));
        expect(links).toContain(`${PREFIX}/docs`);
        expect(links.filter((link) => !link!.startsWith(`${PREFIX}/`))).toEqual([]);
        await user.follow('Audits');
        await user.page.reload();
        await user.seesRow(/Whole plant/);
        expect(user.page.url()).toBe(`${proxy.api.url}${PREFIX}/audits`);
        expect(await user.page.evaluate('Object.keys(localStorage)')).toEqual([`fttr.token${PREFIX}`]);
      });
    });
  });
});
