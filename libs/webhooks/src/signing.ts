import { createHmac, randomBytes } from 'node:crypto';
import { ConflictError } from '#platform/errors';
import { WEBHOOK_MESSAGES } from './webhook.messages';

// Secrets and signatures, as in the Standard Webhooks specification.

/** Each one lengthens a header of every delivery. */
const MAX_KEYS = 5;

/** A key that has been replaced, and still signs until its receiver has had time to take the new one. */
export interface PreviousKey {
  base64: string;
  untilMs: number;
}

export interface SigningKeys {
  signingKey: Buffer;
  previousKeys: PreviousKey[];
}

export const newKey = (): Buffer => randomBytes(32);

export const secretOf = (key: Buffer): string => `whsec_${key.toString('base64')}`;

export const stillSigning = (keys: PreviousKey[]): PreviousKey[] =>
  keys.filter(({ untilMs }) => untilMs > Date.now());

/**
 * No earlier key outlasts the overlap, so one of 0 ends a leak. Nor does one end sooner than that: after two
 * rotations in a row, the receiver may know only the first.
 */
export function rotated({ signingKey, previousKeys }: SigningKeys, overlapMs: number): SigningKeys {
  const untilMs = Date.now() + overlapMs;
  const kept = stillSigning([
    { base64: signingKey.toString('base64'), untilMs },
    ...previousKeys.map((key) => ({ ...key, untilMs: Math.min(key.untilMs, untilMs) })),
  ]);
  if (kept.length >= MAX_KEYS)
    throw new ConflictError(WEBHOOK_MESSAGES['too-many-secrets']({ max: MAX_KEYS }));
  return { signingKey: newKey(), previousKeys: kept };
}

export function signedHeaders(
  { id, signingKey, previousKeys }: SigningKeys & { id: string },
  body: string,
): Record<string, string> {
  const timestamp = String(Math.floor(Date.now() / 1000));
  const keys = [signingKey, ...stillSigning(previousKeys).map(({ base64 }) => Buffer.from(base64, 'base64'))];
  const signatures = keys.map(
    (key) => `v1,${createHmac('sha256', key).update(`${id}.${timestamp}.${body}`).digest('base64')}`,
  );
  return { 'webhook-id': id, 'webhook-timestamp': timestamp, 'webhook-signature': signatures.join(' ') };
}
