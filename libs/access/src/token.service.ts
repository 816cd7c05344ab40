import { Injectable } from '@nestjs/common';
import type { Act } from '#platform/act';
import { Database } from '#platform/database/database';
import type { Page, PageQuery } from '#platform/page';
import { Authenticator } from './authenticator';
import type { NewToken, Token, TokenRequest } from './token.schema';
import { createToken, listTokens, revokeToken } from './token.store';

@Injectable()
export class TokenService {
  constructor(
    private readonly database: Database,
    private readonly authenticator: Authenticator,
  ) {}

  create({ tx }: Act, request: TokenRequest): Promise<NewToken> {
    return createToken(tx, request);
  }

  list(query: PageQuery): Promise<Page<Token>> {
    return listTokens(this.database, query);
  }

  async revoke({ tx }: Act, id: string): Promise<void> {
    await revokeToken(tx, id);
    tx.afterCommit(() => {
      this.authenticator.forgetAll();
      return undefined;
    });
  }
}
