import { TokenEntity } from '#access/token.entity';
import type { NewToken, Token, TokenRequest } from '#access/token.schema';
import { createToken, listTokens, revokeToken } from '#access/token.store';
import { Database } from '#platform/database/database';
import { migrate } from '#platform/database/migrate';
import { reachEmbedded } from '#platform/embedded/running-database';
import type { Page, PageQuery } from '#platform/page';
import { type DeploymentFlags, readDeployment, withDatabase } from './deployment';

/** Whoever can reach the database has not signed in, so the log has no name for them. */
const ACTOR = 'command line';

export interface Tokens {
  create(request: TokenRequest): Promise<NewToken>;
  list(query: PageQuery): Promise<Page<Token>>;
  revoke(id: string): Promise<void>;
}

/** Runs `work` on the tokens in the database. This needs no token, so a lost one can be replaced. */
export function withStoredTokens(
  flags: DeploymentFlags,
  work: (tokens: Tokens) => Promise<void>,
): Promise<void> {
  return withDatabase(readDeployment(flags), reachEmbedded, async (databaseUrl) => {
    await migrate(databaseUrl);
    const database = await Database.open(databaseUrl, [TokenEntity]);
    await work({
      create: (request) => database.transaction((tx) => createToken({ tx, actor: ACTOR }, request)),
      list: (query) => listTokens(database, query),
      revoke: (id) => database.transaction((tx) => revokeToken({ tx, actor: ACTOR }, id)),
    }).finally(() => database.close());
  });
}
