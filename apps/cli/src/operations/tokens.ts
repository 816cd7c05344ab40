import { Database } from '#platform/database/database';
import { migrate } from '#platform/database/migrate';
import { reachEmbedded } from '#platform/embedded/running-database';
import { allPages } from '#provisioning/page';
import { TokenEntity } from '#provisioning/tokens/token.entity';
import type { NewToken, Token, TokenRequest } from '#provisioning/tokens/token.schema';
import { createToken, listTokens, revokeToken } from '#provisioning/tokens/token.store';
import { readDeployment, withDatabase, type DeploymentFlags } from './deployment';

export interface Tokens {
  create(request: TokenRequest): Promise<NewToken>;
  list(): Promise<Token[]>;
  revoke(id: string): Promise<void>;
}

/** The tokens, straight from the database: this needs no token, so a lost one can be replaced. */
export function storedTokens(flags: DeploymentFlags): Tokens {
  const use = <T>(work: (database: Database) => Promise<T>): Promise<T> =>
    withDatabase(readDeployment(flags), reachEmbedded, async (databaseUrl) => {
      await migrate(databaseUrl);
      const database = await Database.open(databaseUrl, [TokenEntity]);
      return work(database).finally(() => database.close());
    });
  return {
    create: (request) => use((database) => createToken(database, request)),
    revoke: (id) => use((database) => revokeToken(database, id)),
    list: () =>
      use(async (database) => {
        const tokens: Token[] = [];
        for await (const page of allPages((query) => listTokens(database, query))) tokens.push(...page);
        return tokens;
      }),
  };
}
