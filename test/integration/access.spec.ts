import { decodeJwt, SignJWT, UnsecuredJWT } from 'jose';
import { createHash } from 'node:crypto';
import { loadConfig } from '#platform/config';
import { eventually } from '../support/eventually';
import type { Running } from '../support/running';
import { ADMIN_TOKEN, type Api, startServer, useServer } from '../support/server';
import { Issuer, newKey } from './issuer';

const issuer = new Issuer();
beforeAll(() => issuer.start());
afterAll(() => issuer.close());

const oidc = () => ({ FTTR_OIDC_ISSUER: issuer.url, FTTR_OIDC_AUDIENCE: 'fttr' });
const server = useServer(() => ({ ...oidc(), FTTR_MAX_FAILED_SIGN_INS: '200' }));

/** A second server on the same database, behind a proxy, with roles given by groups. */
let second: { api: Api; process: Running };
beforeAll(async () => {
  second = await startServer(
    {
      DATABASE_URL: server.database.url,
      ...oidc(),
      FTTR_OIDC_ROLE_CLAIM: 'realm_access.groups',
      FTTR_OIDC_ROLES: 'Network Operations=operator, support=viewer',
      FTTR_TRUST_PROXY: '127.0.0.1',
      FTTR_MAX_FAILED_SIGN_INS: '3',
    },
    ['--no-worker'],
  );
});
afterAll(() => second?.process.stop());

const me = async (token: string | Promise<string>, api = server.api, forwardedFor?: string) =>
  api.as(await token).get('/v1/me', forwardedFor ? { 'x-forwarded-for': forwardedFor } : {});

describe('OpenID Connect', () => {
  it('answers 503 while the provider is down, lets tokens in meanwhile, and recovers', async () => {
    issuer.isDown = true;
    const jwt = issuer.sign({ roles: ['viewer'] });
    expect((await me(jwt)).status).toBe(503);
    expect((await me(ADMIN_TOKEN)).status).toBe(200);
    await server.process.says(/openid-configuration answered 503/);
    issuer.isDown = false;
    await eventually(async () => (await me(jwt)).status === 200);
  });

  it('gives the highest role in the claim, and records the name in history', async () => {
    const api = server.api.as(
      await issuer.sign({ roles: ['viewer', 'operator', 'other'], preferred_username: 'orders' }),
    );
    expect((await api.get('/v1/me')).body).toEqual({
      id: 'oidc:subject-1',
      name: 'orders',
      role: 'operator',
    });
    await api.ok('PUT', '/v1/lines/a', { equivalentLengthM: 800 });
    expect(await api.all('/v1/lines/a/history')).toMatchObject([{ actor: 'orders' }]);
    expect((await api.get('/v1/tokens')).status).toBe(403);
  });

  it("names Entra's users by upn, and knows them by their subject all the same", async () => {
    const claims = {
      roles: ['viewer'],
      tid: 'tenant',
      ver: '1.0',
      appid: 'client',
      upn: 'noc@carrier.example',
    };
    expect((await me(issuer.sign(claims))).body).toMatchObject({
      id: 'oidc:subject-1',
      name: 'noc@carrier.example',
    });
  });

  it('gives no role for a claim that only resembles one', async () => {
    for (const roles of [undefined, [], ['administrator'], 'not admin', [['admin']], { admin: true }]) {
      expect(await me(issuer.sign({ roles }))).toMatchObject({
        status: 403,
        body: { detail: expect.stringContaining('"roles" claim') },
      });
    }
  });

  it("maps the provider's groups to roles, and then takes no others", async () => {
    const member = (...groups: string[]) => me(issuer.sign({ realm_access: { groups } }), second.api);
    expect((await member('support', 'Network Operations')).body.role).toBe('operator');
    expect((await member('admin')).status).toBe(403);
  });

  it('refuses a JWT that is for someone else, out of date, not a plain access token, or not signed by the provider', async () => {
    const roles = ['admin'];
    const nowS = Date.now() / 1000;
    const claims = decodeJwt(await issuer.sign({ roles }));
    const refused: [string | Promise<string>, RegExp][] = [
      [issuer.sign({ roles, aud: 'billing' }), /"aud"/],
      [issuer.sign({ roles, iss: `${issuer.url}/other` }), /"iss"/],
      [issuer.sign({ roles, exp: nowS - 1 }), /expired/],
      [issuer.sign({ roles, exp: undefined }), /"exp"/],
      [issuer.sign({ roles, sub: undefined }), /"sub"/],
      [issuer.sign({ roles, nonce: 'n', auth_time: nowS }), /an ID token/],
      [issuer.sign({ roles, typ: 'ID' }), /an ID token/],
      [issuer.sign({ roles, scope: 'fttr', cnf: { jkt: 'thumbprint' } }), /bound to a key/],
      [issuer.sign({ roles, cnf: { 'x5t#S256': 'thumbprint' } }), /bound to a key/],
      [issuer.sign({ roles, nbf: nowS + 3600 }), /"nbf"/],
      [issuer.sign({ roles }, await newKey('first', 'RS256')), /signature/],
      [new UnsecuredJWT(claims).encode(), /"alg"/],
      [
        new SignJWT(claims)
          .setProtectedHeader({ alg: 'HS256', kid: 'first' })
          .sign(Buffer.from(issuer.keys[0]!.jwk.n!)),
        /"alg"/,
      ],
      ['eyJx.a.b', /JWT is refused/],
    ];
    for (const [jwt, reason] of refused) {
      expect(await me(jwt)).toMatchObject({ status: 401, body: { detail: expect.stringMatching(reason) } });
    }
    expect((await me(refused[0][0])).body).toMatchObject({
      code: 'jwt-claim-failed',
      figures: { claim: 'aud' },
    });
  });

  it('follows the provider to a new key, and drops the old one', async () => {
    const old = await issuer.sign({ roles: 'viewer' });
    expect((await me(old)).status).toBe(200);
    issuer.keys = [await newKey('second')];
    const renewed = issuer.sign({ roles: 'viewer' });
    await eventually(async () => (await me(renewed)).status === 200);
    await eventually(async () => (await me(old)).status === 401);
  });

  it('is not set up without an audience, or without TLS off loopback', () => {
    expect(() => loadConfig({ FTTR_OIDC_ISSUER: 'https://id.example' })).toThrow(/FTTR_OIDC_AUDIENCE/);
    expect(() => loadConfig({ ...oidc(), FTTR_OIDC_ISSUER: 'http://localhost.example' })).toThrow(/https/);
    expect(() => loadConfig({ FTTR_OIDC_ROLES: 'staff=root' })).toThrow(/FTTR_OIDC_ROLES/);
  });
});

describe('tokens', () => {
  it('work on another server at once, and stop working there once revoked', async () => {
    const { id, token } = await server.api.ok('POST', '/v1/tokens', { name: 'leaving', role: 'viewer' });
    expect((await me(token, second.api)).status).toBe(200);
    await server.api.ok('DELETE', `/v1/tokens/${id}`);
    expect((await me(token)).status).toBe(401);
    await eventually(async () => (await me(token, second.api)).status === 401);
  });

  it('are each told apart when many arrive together', async () => {
    const roles = ['viewer', 'operator', 'admin'];
    const tokens = [...(await Promise.all(roles.map((role) => server.api.newToken(role)))), 'fttr_unknown'];
    const replies = await Promise.all(Array.from({ length: 40 }, (_, i) => me(tokens[i % 4]!)));
    expect(replies.map(({ body }) => body.role)).toEqual(replies.map((_, i) => roles[i % 4]));
  });
});

describe('an Idempotency-Key', () => {
  const make = (key: string, name = 'once') =>
    server.api.post('/v1/tokens', { name, role: 'viewer' }, { 'idempotency-key': key });

  it.each([
    ['k', '"k"'],
    ['"j"', 'j'],
    [String.raw`a"b\c`, String.raw`"a\"b\\c"`],
    ['x'.repeat(255), `"${'x'.repeat(255)}"`],
  ])('is one key with its quotes and without (%#)', async (first, again) => {
    const replies = await Promise.all([first, again, first, again].map((key) => make(key)));
    expect(replies.map(({ status }) => status)).toEqual([201, 201, 201, 201]);
    expect(new Set(replies.map(({ body }) => body.token)).size).toBe(1);
    expect((await make(again, 'another')).body.errors).toMatchObject([{ code: 'idempotency-key-reused' }]);
  });

  it('keeps apart a key and the same with quotes inside its quotes', async () => {
    expect((await make(String.raw`"\"m\""`)).body.id).not.toBe((await make('m')).body.id);
  });

  it('replays to each spelling its own answer, where version 0.1 stored two', async () => {
    const quoted = await make('"both"', 'quoted');
    await server.sql('CREATE TABLE aside AS TABLE idempotency_keys; DELETE FROM idempotency_keys');
    const bare = await make('both', 'bare');
    await server.sql('INSERT INTO idempotency_keys TABLE aside; DROP TABLE aside');
    expect((await make('"both"', 'quoted')).body).toEqual(quoted.body);
    expect((await make('both', 'bare')).body).toEqual(bare.body);
    // That version found a record by this digest of the header, quotes and all.
    const digest = createHash('sha512')
      .update(JSON.stringify(['configured-admin', '"both"']))
      .digest();
    expect(
      await server.sql('SELECT FROM idempotency_keys WHERE key_hash = $1', [digest.subarray(0, 32)]),
    ).toHaveLength(1);
  });
});

// The addresses are only text in a header.
describe('failed sign-ins', () => {
  async function failFrom(address: string) {
    const replies = [];
    for (let i = 0; i < 4; i++) replies.push(await me(`wrong-${i}`, second.api, address));
    return replies;
  }

  it('are limited for their address alone, which a caller cannot choose', async () => {
    const replies = await failFrom('192.0.2.1');
    expect(replies.map(({ status }) => status)).toEqual([401, 401, 401, 429]);
    expect(replies[3]!.headers.get('retry-after')).toMatch(/^[1-6]?\d$/);
    expect((await me('wrong', second.api, '192.0.2.2')).status).toBe(401);
    expect((await me('wrong', second.api, '192.0.2.2, 192.0.2.1')).status).toBe(429);
  });

  it('lock out no one who shares the address and has a valid token, even a new one', async () => {
    expect((await me(ADMIN_TOKEN, second.api, '192.0.2.3')).status).toBe(200);
    await failFrom('192.0.2.3');
    const valid = [
      ADMIN_TOKEN,
      server.api.newToken('viewer'),
      issuer.sign({ realm_access: { groups: ['support'] } }),
    ];
    for (const token of valid) expect((await me(token, second.api, '192.0.2.3')).status).toBe(200);
  });

  it('keep a short FTTR_ADMIN_TOKEN from an address that has never used it, though it is in use elsewhere', async () => {
    await failFrom('192.0.2.4');
    expect((await me(ADMIN_TOKEN, second.api, '192.0.2.5')).status).toBe(200);
    expect((await me(ADMIN_TOKEN, second.api, '192.0.2.4')).status).toBe(429);
  });

  it('are counted by the connection where no proxy is trusted', async () => {
    const statuses = new Set<number>();
    // Twice the limit, as a minute may end on the way. No address comes twice.
    for (let i = 1; i <= 401 && !statuses.has(429); i++)
      statuses.add((await me('wrong', server.api, `2001:db8:${i}::1`)).status);
    expect([...statuses]).toEqual([401, 429]);
  });
});
