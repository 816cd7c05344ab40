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

  create(act: Act, request: TokenRequest): Promise<NewToken> {
    return createToken(act, request);
  }

  list(query: PageQuery): Promise<Page<Token>> {
    return listTokens(this.database, query);
  }

  async revoke(act: Act, id: string): Promise<void> {
    await revokeToken(act, id);
    act.tx.afterCommit(() => {
      this.authenticator.forgetAll();
      return undefined;
    });
  }
}
