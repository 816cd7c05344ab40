import { createCipheriv, createDecipheriv, createHash, randomBytes } from 'node:crypto';
import type { Transaction } from './database/database';
import { lock } from './database/locks';
import { sql } from './database/sql';

export const KEEP_KEYS_DAYS = 7;

const CIPHER = 'aes-256-gcm';
const IV_BYTES = 12;
const TAG_BYTES = 16;

/**
 * One caller's idempotency key. Its answer is recorded in the transaction that acted, so the two
 * cannot disagree. An answer may hold a new token, so it is sealed with the key, which is not stored.
 */
export class IdempotencyKey {
  private readonly hash: Buffer;
  private readonly secret: Buffer;

  constructor(principalId: string, key: string) {
    const digest = createHash('sha512')
      .update(JSON.stringify([principalId, key]))
      .digest();
    this.hash = digest.subarray(0, 32);
    this.secret = digest.subarray(32);
  }

  /** Waits for any request that is using the key, and returns what was recorded under it. */
  async claim(tx: Transaction): Promise<{ requestHash: Buffer; answer: unknown } | undefined> {
    await lock(tx, 'idempotencyKey', this.hash.readInt32BE());
    const row = await tx.row<{ request_hash: Buffer; sealed_answer: Buffer }>(
      sql`SELECT request_hash, sealed_answer FROM idempotency_keys WHERE key_hash = ${this.hash}`,
    );
    if (!row) return undefined;
    const sealed = row.sealed_answer;
    const decipher = createDecipheriv(CIPHER, this.secret, sealed.subarray(0, IV_BYTES));
    decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
    const json = Buffer.concat([decipher.update(sealed.subarray(IV_BYTES, -TAG_BYTES)), decipher.final()]);
    return { requestHash: row.request_hash, answer: JSON.parse(json.toString()) };
  }

  async record(tx: Transaction, requestHash: Buffer, answer: object): Promise<void> {
    const iv = randomBytes(IV_BYTES);
    const cipher = createCipheriv(CIPHER, this.secret, iv);
    const sealed = Buffer.concat([
      iv,
      cipher.update(JSON.stringify(answer)),
      cipher.final(),
      cipher.getAuthTag(),
    ]);
    await tx.execute(sql`
      INSERT INTO idempotency_keys (key_hash, request_hash, sealed_answer)
      VALUES (${this.hash}, ${requestHash}, ${sealed})`);
  }
}

export async function pruneIdempotencyKeys(tx: Transaction): Promise<void> {
  await tx.execute(
    sql`DELETE FROM idempotency_keys WHERE created_at < now() - ${KEEP_KEYS_DAYS} * interval '1 day'`,
  );
}
