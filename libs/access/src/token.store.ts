import { createHash, randomBytes } from 'node:crypto';
import { IsNull, LessThan } from 'typeorm';
import type { Database, Queryable } from '#platform/database/database';
import { lock } from '#platform/database/locks';
import { notFound } from '#platform/errors';
import { type Page, pageOf, type PageQuery, readCursor, serialKeySchema } from '#platform/page';
import { isUuid } from '#platform/query.schema';
import { TokenEntity } from './token.entity';
import type { NewToken, Token, TokenRequest } from './token.schema';

// Plain functions, because `fttr token` uses them without a server: Database.open(url, [TokenEntity]).

export const TOKEN_PREFIX = 'fttr_';

/** A token is 256 random bits, so a fast hash is enough. */
export const hashToken = (token: string): Buffer => createHash('sha256').update(token).digest();

const tokenOf = ({ id, name, role, createdAt, expiresAt, revokedAt }: TokenEntity): Token => ({
  id,
  name,
  role,
  createdAt: createdAt.toISOString(),
  expiresAt: expiresAt?.toISOString() ?? null,
  revokedAt: revokedAt?.toISOString() ?? null,
});

export async function createToken(db: Queryable, { name, role, expiresAt }: TokenRequest): Promise<NewToken> {
  const token = TOKEN_PREFIX + randomBytes(32).toString('base64url');
  const values = { name, role, hash: hashToken(token), expiresAt: expiresAt ? new Date(expiresAt) : null };
  return { ...tokenOf(await db.manager.save(db.manager.create(TokenEntity, values))), token };
}

/** Makes an admin token if there has never been a token. */
export function createFirstToken(database: Database): Promise<string | null> {
  return database.transaction(async (tx) => {
    await lock(tx, 'firstToken');
    if (await tx.manager.exists(TokenEntity)) return null;
    return (await createToken(tx, { name: 'admin', role: 'admin' })).token;
  });
}

/** Newest first, revoked and expired ones too. */
export async function listTokens(db: Queryable, { limit, cursor }: PageQuery): Promise<Page<Token>> {
  const before = readCursor(serialKeySchema, cursor);
  const tokens = await db.manager.find(TokenEntity, {
    where: before === undefined ? {} : { no: LessThan(before) },
    order: { no: 'DESC' },
    take: limit + 1,
  });
  return pageOf(tokens, limit, ({ no }) => no, tokenOf);
}

export async function revokeToken(db: Queryable, id: string): Promise<void> {
  if (!isUuid(id) || !(await db.manager.existsBy(TokenEntity, { id }))) {
    throw notFound('token', id);
  }
  await db.manager.update(TokenEntity, { id, revokedAt: IsNull() }, { revokedAt: new Date() });
}
