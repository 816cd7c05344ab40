import { createRemoteJWKSet, errors, type JWTPayload, jwtVerify, type JWTVerifyGetKey } from 'jose';
import { z } from 'zod';
import { causeOf, type Log } from '#platform/log';
import { nameSchema } from '#rules';
import { type Grant, NoRoleError, ProviderUnavailableError, TokenRefusedError } from './grant';
import { type Role, ROLES } from './token.schema';

export interface OidcSettings {
  issuer: string;
  audience: string;
  roleClaim: string;
  /** `VALUE=role`. Without any, the claim's values are fttr's own role names. */
  roles: string[];
}

/** Public-key algorithms only: with a symmetric one, the published key would sign tokens. */
const ALGORITHMS = ['RS', 'PS', 'ES']
  .flatMap((family) => [256, 384, 512].map((bits) => family + String(bits)))
  .concat('EdDSA');
const TIMEOUT_MS = 5000;
/** An unknown key makes the keys be read again, and a failure makes discovery be tried again, this often. */
const COOLDOWN_MS = 2000;
/** How long a key that the provider has withdrawn is still believed. */
const KEYS_MAX_AGE_MS = 5 * 60_000;
/** For a provider whose clock is ahead. Expiry gets no such grace. */
const CLOCK_SKEW_S = 30;

const discoverySchema = z.object({ issuer: z.string(), jwks_uri: z.url() });

export const isJwt = (token: string): boolean => /^eyJ[\w-]+\.[\w-]+\.[\w-]*$/.test(token);

/** A claim by its whole name, which may be a URL, or else by a path such as `realm_access.roles`. */
const claimAt = (claims: JWTPayload, name: string): unknown =>
  claims[name] ??
  name.split('.').reduce<unknown>((parent, key) => (parent as JWTPayload | null | undefined)?.[key], claims);

/** Checks JWTs from one OpenID Connect provider, which is first contacted when one arrives. */
export class OidcVerifier {
  private keys?: Promise<JWTVerifyGetKey>;
  private lastWarningAt = -Infinity;

  constructor(
    private readonly settings: OidcSettings,
    private readonly log: Log,
  ) {}

  async verify(jwt: string): Promise<Grant> {
    const { issuer, audience } = this.settings;
    const { payload: claims } = await jwtVerify(jwt, this.keyFor, {
      issuer,
      audience,
      algorithms: ALGORITHMS,
      requiredClaims: ['exp', 'sub'],
      clockTolerance: CLOCK_SKEW_S,
    }).catch((error: unknown) => {
      throw error instanceof ProviderUnavailableError
        ? error
        : new TokenRefusedError(`The JWT is refused: ${causeOf(error)}`);
    });
    const name = [claims.preferred_username, claims.email, claims.sub]
      .map((claim) => nameSchema.safeParse(claim).data)
      .find((claim) => claim !== undefined);
    if (name === undefined)
      throw new TokenRefusedError('The JWT is refused: it has no usable name or subject');
    return {
      principal: { id: `oidc:${claims.sub!}`, name, role: this.roleIn(claims) },
      expiresAtMs: claims.exp! * 1000,
    };
  }

  /** The highest that the claim gives. */
  private roleIn(claims: JWTPayload): Role {
    const { roleClaim, roles } = this.settings;
    const claim = claimAt(claims, roleClaim);
    // A text is one value, except in the claims that OAuth defines as lists with spaces between.
    const values =
      typeof claim === 'string' && /^(scope|scp)$/.test(roleClaim) ? claim.split(' ') : [claim].flat();
    const role = ROLES.findLast((each) =>
      values.some(
        (value) =>
          typeof value === 'string' &&
          (roles.length > 0 ? roles.includes(`${value}=${each}`) : value === each),
      ),
    );
    if (!role) throw new NoRoleError(`The JWT is valid, but its "${roleClaim}" claim gives no role in fttr`);
    return role;
  }

  private readonly keyFor: JWTVerifyGetKey = async (header, token) => {
    try {
      this.keys ??= this.discover().catch((error: unknown) => {
        setTimeout(() => (this.keys = undefined), COOLDOWN_MS).unref();
        throw error;
      });
      return await (
        await this.keys
      )(header, token);
    } catch (error) {
      if (error instanceof errors.JWKSNoMatchingKey || error instanceof errors.JWKSMultipleMatchingKeys)
        throw error;
      if (performance.now() - this.lastWarningAt > COOLDOWN_MS) {
        this.lastWarningAt = performance.now();
        // fetch says only "fetch failed", and keeps the reason as its cause.
        const cause = causeOf((error instanceof Error && error.cause) || error);
        this.log.warn({ cause }, "The identity provider's keys cannot be read");
      }
      throw new ProviderUnavailableError(
        "The identity provider's keys cannot be read; the server's log says why",
      );
    }
  };

  private async discover(): Promise<JWTVerifyGetKey> {
    const { issuer } = this.settings;
    const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS), redirect: 'error' });
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    const found = discoverySchema.parse(await response.json());
    if (found.issuer !== issuer) throw new Error(`The provider calls itself ${found.issuer}, not ${issuer}`);
    const keysUrl = new URL(found.jwks_uri);
    if (keysUrl.protocol !== 'https:' && keysUrl.protocol !== new URL(issuer).protocol) {
      throw new Error(`The provider's keys are at ${keysUrl.href}, without TLS`);
    }
    return createRemoteJWKSet(keysUrl, {
      timeoutDuration: TIMEOUT_MS,
      cooldownDuration: COOLDOWN_MS,
      cacheMaxAge: KEYS_MAX_AGE_MS,
    });
  }
}
