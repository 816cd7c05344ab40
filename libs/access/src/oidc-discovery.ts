import { z } from 'zod';

export const PROVIDER_TIMEOUT_MS = 5000;

/** One that is unusable counts as absent: checking JWTs needs none of them. */
const endpoint = z.url().optional().catch(undefined);

const metadataSchema = z.object({
  issuer: z.string(),
  jwks_uri: z.url(),
  authorization_endpoint: endpoint,
  token_endpoint: endpoint,
  revocation_endpoint: endpoint,
  end_session_endpoint: endpoint,
});
export type ProviderMetadata = z.infer<typeof metadataSchema>;

/** Reads what a provider says of itself. Throws if it cannot be read or trusted. */
export async function discover(issuer: string): Promise<ProviderMetadata> {
  const url = `${issuer.replace(/\/$/, '')}/.well-known/openid-configuration`;
  const response = await fetch(url, { signal: AbortSignal.timeout(PROVIDER_TIMEOUT_MS), redirect: 'error' });
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  const { issuer: named, jwks_uri, ...endpoints } = metadataSchema.parse(await response.json());
  if (named !== issuer) throw new Error(`The provider calls itself ${named}, not ${issuer}`);

  const isSecure = (address?: string): boolean =>
    address !== undefined && ['https:', new URL(issuer).protocol].includes(new URL(address).protocol);
  if (!isSecure(jwks_uri)) throw new Error(`The provider's keys are at ${jwks_uri}, without TLS`);
  const secure = Object.entries(endpoints).filter(([, address]) => isSecure(address));
  return { issuer, jwks_uri, ...Object.fromEntries(secure) };
}
