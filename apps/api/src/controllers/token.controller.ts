import { Controller } from '@nestjs/common';
import {
  type NewToken,
  newTokenSchema,
  type Principal,
  principalSchema,
  type Token,
  type TokenRequest,
  tokenRequestSchema,
  tokenSchema,
} from '#access/token.schema';
import { TokenService } from '#access/token.service';
import type { Act } from '#platform/act';
import { type Page, type PageQuery, pageQuerySchema, pageSchema } from '#platform/page';
import { Acting, Caller, JsonBody, PathParam, QueryOf } from '../http/inputs';
import { Route } from '../http/route';

@Controller('v1')
export class TokenController {
  constructor(private readonly tokens: TokenService) {}

  @Route('GET', 'me', {
    id: 'getCaller',
    summary: "Read the caller's name and role",
    role: 'viewer',
    returns: principalSchema,
  })
  me(@Caller() principal: Principal): Principal {
    return principal;
  }

  @Route('POST', 'tokens', {
    id: 'createToken',
    summary: 'Make a token',
    role: 'admin',
    writes: true,
    status: 201,
    returns: newTokenSchema,
  })
  create(@Acting() act: Act, @JsonBody(tokenRequestSchema) request: TokenRequest): Promise<NewToken> {
    return this.tokens.create(act, request);
  }

  @Route('GET', 'tokens', {
    id: 'listTokens',
    summary: 'List tokens, newest first',
    role: 'admin',
    returns: pageSchema(tokenSchema),
  })
  list(@QueryOf(pageQuerySchema) query: PageQuery): Promise<Page<Token>> {
    return this.tokens.list(query);
  }

  @Route('DELETE', 'tokens/:id', {
    id: 'revokeToken',
    summary: 'Revoke a token',
    role: 'admin',
    writes: true,
    status: 204,
  })
  revoke(@Acting() act: Act, @PathParam('id') id: string): Promise<void> {
    return this.tokens.revoke(act, id);
  }
}
