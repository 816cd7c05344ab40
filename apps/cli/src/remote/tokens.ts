import { dataOf } from '#client';
import type { Tokens } from '../operations/tokens';
import { withServer } from './connection';

/** Runs `work` on the tokens of the server in FTTR_URL. */
export const withServerTokens = (work: (tokens: Tokens) => Promise<void>): Promise<void> =>
  withServer((client) =>
    work({
      create: (body) => dataOf(client.POST('/v1/tokens', { body })),
      list: (query) => dataOf(client.GET('/v1/tokens', { params: { query } })),
      revoke: async (id) => {
        await dataOf(client.DELETE('/v1/tokens/{id}', { params: { path: { id } } }));
      },
    }),
  );
