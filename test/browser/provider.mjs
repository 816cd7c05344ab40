// An OpenID Connect provider on loopback, for one dashboard. It prints its address, then each event as a line.
// Started with DASHBOARD_URL and ACCESS_TOKEN_S. A user's name is also their role.
import { generateKeyPairSync, randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import Provider from 'oidc-provider';

const { DASHBOARD_URL, ACCESS_TOKEN_S } = process.env;
const RESOURCE = 'urn:fttr';

// The package's own pages load a font from the internet.
const page = (body) => `<!doctype html><link rel="icon" href="data:,"><title>Provider</title>${body}`;

const server = createServer();
await once(server.listen(0, '127.0.0.1'), 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;

const provider = new Provider(issuer, {
  clients: [
    {
      client_id: 'fttr',
      token_endpoint_auth_method: 'none',
      grant_types: ['authorization_code', 'refresh_token'],
      redirect_uris: [`${DASHBOARD_URL}/signed-in`],
      post_logout_redirect_uris: [`${DASHBOARD_URL}/`],
    },
  ],
  jwks: { keys: [generateKeyPairSync('rsa', { modulusLength: 2048 }).privateKey.export({ format: 'jwk' })] },
  cookies: { keys: [randomUUID()] },
  pkce: { required: () => true },
  clientBasedCORS: (_context, origin) => origin === new URL(DASHBOARD_URL).origin,
  issueRefreshToken: () => true,
  rotateRefreshToken: true,
  claims: { openid: ['sub', 'roles'], profile: ['name'] },
  findAccount: (_context, accountId) => ({
    accountId,
    claims: () => ({ sub: accountId, roles: [accountId] }),
  }),
  extraTokenClaims: (_context, { accountId }) => ({
    roles: [accountId],
    upn: `${accountId}@carrier.example`,
  }),
  ttl: { AccessToken: Number(ACCESS_TOKEN_S) },
  renderError: (context, out) => void (context.body = page(JSON.stringify(out))),
  features: {
    devInteractions: { enabled: false },
    revocation: { enabled: true },
    resourceIndicators: {
      defaultResource: () => RESOURCE,
      useGrantedResource: () => true,
      getResourceServerInfo: () => ({ scope: 'profile', audience: 'fttr', accessTokenFormat: 'jwt' }),
    },
    rpInitiatedLogout: {
      logoutSource: (context, form) =>
        void (context.body = page(
          `${form}<button form="op.logoutForm" name="logout" value="yes">Log out</button>`,
        )),
    },
  },
});

async function interact(request, response) {
  if (request.method === 'GET') {
    const form = '<form method="post"><label>User <input name="user"></label><button>Log in</button></form>';
    return response.setHeader('content-type', 'text/html').end(page(form));
  }
  const accountId = new URLSearchParams(await text(request)).get('user');
  if (!accountId) {
    const refusal = { error: 'access_denied', error_description: 'The user did not log in' };
    return provider.interactionFinished(request, response, refusal);
  }
  const grant = new provider.Grant({ accountId, clientId: 'fttr' });
  grant.addOIDCScope('openid profile');
  grant.addResourceScope(RESOURCE, 'profile');
  return provider.interactionFinished(request, response, {
    login: { accountId },
    consent: { grantId: await grant.save() },
  });
}

const handle = provider.callback();
server.on('request', (request, response) =>
  (request.url.startsWith('/interaction/') ? interact : handle)(request, response),
);
provider.on('grant.success', ({ oidc }) => console.log(`granted by ${oidc.params.grant_type}`));
provider.on('grant.error', (_context, error) => console.log(`refused: ${error.error_detail}`));
provider.on('grant.revoked', () => console.log('revoked'));
console.log(`issuer ${issuer}`);
