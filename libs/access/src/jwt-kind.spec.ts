import { signOfAnotherKind } from './jwt-kind';

const signIn = (claims: object, typ = 'JWT') =>
  signOfAnotherKind({ alg: 'RS256', typ }, { aud: 'fttr', roles: ['admin'], ...claims }, 'dashboard');

const ENTRA = { tid: 'tenant', ver: '2.0' };

describe('telling access tokens from other JWTs', () => {
  it.each([
    ['one with the barest claims', {}],
    ["Keycloak's, which before version 25 has the nonce", { typ: 'Bearer', azp: 'dashboard', nonce: 'n' }],
    ["Entra's for a user", { ...ENTRA, azp: 'dashboard', scp: 'use' }],
    ["Entra's for a program", { ...ENTRA, azp: 'orders' }],
    ["Entra's of version 1", { ...ENTRA, ver: '1.0', appid: 'orders' }],
    ["one whose audience is also the dashboard's client", { aud: 'dashboard', scope: 'openid' }],
  ])('takes %s', (_, claims) => expect(signIn(claims)).toBeUndefined());

  it.each([
    [{ nonce: 'n' }, 'nonce'],
    [{ at_hash: 'h', scope: 'openid' }, 'at_hash'],
    [{ c_hash: 'h' }, 'c_hash'],
    [{ typ: 'ID', azp: 'fttr' }, 'typ'],
    [{ typ: 'Refresh', scope: 'openid' }, 'typ'],
    [{ token_use: 'id' }, 'token_use'],
    [ENTRA, 'azp'],
    [{ aud: ['dashboard', 'fttr'], azp: 'dashboard' }, 'aud'],
  ])('refuses %j, going by %s', (claims, sign) => expect(signIn(claims)).toBe(sign));

  it('believes a header that names the kind', () => {
    expect(signIn({ aud: 'dashboard' }, 'application/AT+JWT')).toBeUndefined();
    expect(signIn({}, 'logout+jwt')).toBe('typ');
  });
});
