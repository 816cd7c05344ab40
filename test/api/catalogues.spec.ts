import { defaultCatalogue } from '#spectrum';
import { example, useServer } from '../support/server';

describe('catalogues', () => {
  const server = useServer();

  it('start with the default one, active, as version 1', async () => {
    expect(await server.api.ok('GET', '/v1/catalogues/active')).toMatchObject({
      version: 1,
      active: true,
      catalogue: defaultCatalogue(),
    });
  });

  it.each([
    ['masks.shaped-m2-500[3].fromMHz', (c) => (c.masks['shaped-m2-500'][3].fromMHz = 0.2)],
    ['profiles[0].downstreamMask', (c) => (c.masks['shaped-m2-500'][3].dbmPerHz = -20)],
    ['profiles[1].colour', (c) => (c.profiles[1].colour = 'red')],
    ['name', (c) => (c.name = 'a\0')],
  ])('are refused with a fault at %s, and nothing is stored', async (path, spoil) => {
    const catalogue = defaultCatalogue();
    spoil(catalogue);
    expect(await server.api.post('/v1/catalogues', catalogue)).toMatchObject({
      status: 422,
      body: { errors: [{ path }] },
    });
    expect(await server.api.all('/v1/catalogues')).toHaveLength(1);
  });

  it('can be previewed as a draft, which stores nothing', async () => {
    await server.api.put('/v1/lines/A', { equivalentLengthM: 1500, assignedProfile: 'shaped-m2-1500' });
    expect(
      await server.api.ok('POST', '/v1/catalogues/impact', example('catalogue-ds1-plus-2db.json')),
    ).toMatchObject({
      version: null,
      changes: [{ from: 'compliant', to: 'violation', assignedProfile: 'shaped-m2-1500', lines: 1 }],
    });
    expect(await server.api.all('/v1/catalogues')).toHaveLength(1);
  });

  it('get consecutive versions when pushed at once, in JSON, UTF-16 or YAML, and stay inactive', async () => {
    const json = JSON.stringify(defaultCatalogue());
    const yaml = Object.entries(defaultCatalogue())
      .map(([key, value]) => `${key}: ${JSON.stringify(value)}`)
      .join('\n');
    const versions = await Promise.all(
      [json, Buffer.from(`\ufeff${json}`, 'utf16le'), yaml].map((file) => server.api.push(file)),
    );
    expect(versions.sort()).toEqual([2, 3, 4]);
    expect(
      (await server.api.all('/v1/catalogues', 3)).map(({ version, active }) => [version, active]),
    ).toEqual([
      [4, false],
      [3, false],
      [2, false],
      [1, true],
    ]);
  });
});
