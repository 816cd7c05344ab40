import { createHash, randomBytes } from 'node:crypto';
import { IsNull, LessThan } from 'typeorm';
import type { Act } from '#platform/act';
import type { Database, Queryable } from '#platform/database/database';
import { lock } from '#platform/database/locks';
import { notFound } from '#platform/errors';
import { type Page, pageOf, type PageQuery, readCursor, serialKeySchema } from '#platform/page';
import { isUuid } from '#platform/query.schema';
import { recordAct } from './admin-log/record-act';
import { TokenEntity } from './token.entity';
import type { NewToken, Token, TokenRequest } from './token.schema';

// Plain functions, because `fttr token` uses them without a server: Database.open(url, [TokenEntity]).

export const TOKEN_PREFIX = 'fttr_';

/** A token is 256 random bits, so a fast hash is enough. */
export const hashToken = (token: string): Buffer => createHash('sha256').update(token).digest();

const tokenOf = ({ id, name, role, createdAt, createdBy, expiresAt, revokedAt }: TokenEntity): Token => ({
  id,
  name,
  role,
  createdAt: createdAt.toISOString(),
  createdBy,
  expiresAt: expiresAt?.toISOString() ?? null,
  revokedAt: revokedAt?.toISOString() ?? null,
});

export async function createToken(act: Act, { name, role, expiresAt }: TokenRequest): Promise<NewToken> {
  const { manager } = act.tx;
  const token = TOKEN_PREFIX + randomBytes(32).toString('base64url');
  const stored = manager.create(TokenEntity, {
    name,
    role,
    hash: hashToken(token),
    createdBy: act.actor,
    createdById: act.actorId ?? null,
    expiresAt: expiresAt ? new Date(expiresAt) : null,
  });
  const made = tokenOf(await manager.save(stored));
  const details = { name, role, expiresAt: made.expiresAt };
  await recordAct(act, { action: 'token.created', subject: made.id, details });
  return { ...made, token };
}

/** Makes an admin token if there has never been a token. */
export function createFirstToken(database: Database): Promise<string | null> {
  return database.transaction(async (tx) => {
    await lock(tx, 'firstToken');
    if (await tx.manager.exists(TokenEntity)) return null;
    return (await createToken({ tx, actor: 'system' }, { name: 'admin', role: 'admin' })).token;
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

export async function revokeToken(act: Act, id: string): Promise<void> {
  const { manager } = act.tx;
  const token = isUuid(id) && (await manager.findOneBy(TokenEntity, { id }));
  if (!token) throw notFound('token', id);
  const { affected } = await manager.update(
    TokenEntity,
    { id, revokedAt: IsNull() },
    { revokedAt: new Date() },
  );
  const details = { name: token.name, role: token.role };
  if (affected) await recordAct(act, { action: 'token.revoked', subject: token.id, details });
}
