import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import type { Transaction } from './database';

/** `target` is a table with its columns, and `rows` come from a `CopyBuffer`. */
export const copyIn = (tx: Transaction, target: string, rows: AsyncIterable<Buffer>): Promise<void> =>
  pipeline(rows, tx.client.query(copyFrom(`COPY ${target} FROM STDIN`)));
