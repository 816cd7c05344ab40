import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import type { Transaction } from './database/database';
import { lock } from './database/locks';
import { sql } from './database/sql';

export const KEEP_KEYS_DAYS = 7;

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

export const MAX_KEY_LENGTH = 255;

/** A string as RFC 8941 writes it, which is how the header is defined. Most callers leave the quotes off. */
const QUOTED = /^"((?:[^"\\]|\\["\\])+)"$/;

const unquoted = (spelling: string): string =>
  QUOTED.exec(spelling)?.[1]!.replace(/\\(.)/g, '$1') ?? spelling;

export const isIdempotencyKey = (spelling: string): boolean =>
  /^[ -~]+$/.test(spelling) && unquoted(spelling).length <= MAX_KEY_LENGTH;

/** The ways to write one key: quoted, and bare unless that would be read as another key in quotes. */
function spellingsOf(spelling: string): string[] {
  const key = unquoted(spelling);
  const quoted = `"${key.replace(/["\\]/g, '\\$&')}"`;
  return QUOTED.test(key) ? [quoted] : [key, quoted];
}

/** What a record is found by, and what it is sealed with. */
interface Seal {
  hash: Buffer;
  secret: Buffer;
}

function sealOf(principalId: string, spelling: string): Seal {
  const digest = createHash('sha512')
    .update(JSON.stringify([principalId, spelling]))
    .digest();
  return { hash: digest.subarray(0, 32), secret: digest.subarray(32) };
}

/**
 * One caller's idempotency key. Its answer is recorded in the transaction that acted, so the two
 * cannot disagree. An answer may hold a new token, so it is sealed with the key, which is not stored.
 * It is recorded under the key as it was written, and found under any spelling.
 */
export class IdempotencyKey {
  private readonly asWritten: Seal;
  private readonly seals: Seal[];

  constructor(principalId: string, spelling: string) {
    this.asWritten = sealOf(principalId, spelling);
    this.seals = spellingsOf(spelling).map((each) => sealOf(principalId, each));
  }

  /** Waits for any request that is using the key, and returns what was recorded under it. */
  async claim(tx: Transaction): Promise<{ requestHash: Buffer; answer: unknown } | undefined> {
    await lock(tx, 'idempotencyKey', this.seals[0]!.hash.readInt32BE());
    // Version 0.1 may have left a record under each spelling.
    const row = await tx.row<{ key_hash: Buffer; request_hash: Buffer; sealed_answer: Buffer }>(sql`
      SELECT key_hash, request_hash, sealed_answer FROM idempotency_keys
      WHERE key_hash = ANY(${this.seals.map(({ hash }) => hash)})
      ORDER BY key_hash = ${this.asWritten.hash} DESC LIMIT 1`);
    if (!row) return undefined;
    const { secret } = this.seals.find(({ hash }) => hash.equals(row.key_hash))!;
    const sealed = row.sealed_answer;
    const decipher = createDecipheriv(CIPHER, secret, sealed.subarray(0, IV_BYTES));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const json = Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
    return { requestHash: row.request_hash, answer: JSON.parse(json.toString()) };
  }

  async record(tx: Transaction, requestHash: Buffer, answer: object): Promise<void> {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv(CIPHER, this.asWritten.secret, iv);
    const sealed = Buffer.concat([
      iv,
      cipher.update(JSON.stringify(answer)),
      cipher.final(),
      cipher.getAuthTag(),
    ]);
    await tx.execute(sql`
      INSERT INTO idempotency_keys (key_hash, request_hash, sealed_answer)
      VALUES (${this.asWritten.hash}, ${requestHash}, ${sealed})`);
  }
}

export async function pruneIdempotencyKeys(tx: Transaction): Promise<void> {
  await tx.execute(
    sql`DELETE FROM idempotency_keys WHERE created_at < now() - ${KEEP_KEYS_DAYS} * interval '1 day'`,
  );
}
