import { z } from 'zod';
import { asIssue, InvalidInputError } from '#messages';
import { PLATFORM_MESSAGES } from './platform.messages';

export const MAX_PAGE_SIZE = 1000;
const LIMIT_RANGE = asIssue(PLATFORM_MESSAGES['page-size']({ max: MAX_PAGE_SIZE }));

export const pageQuerySchema = z.strictObject({
  limit: z.coerce.number().int().min(1, LIMIT_RANGE).max(MAX_PAGE_SIZE, LIMIT_RANGE).default(100),
  cursor: z.string().max(4096).optional().describe("The previous page's nextCursor"),
});
export type PageQuery = z.infer<typeof pageQuerySchema>;

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
}

export const pageSchema = <Item>(item: z.ZodType<Item>): z.ZodType<Page<Item>> =>
  z.object({ items: z.array(item), nextCursor: z.string().nullable() });

/** A position in a list ordered by an `int` column. */
export const serialKeySchema = z.int32();

/** The sort key of the last item seen. A page starts after it, so a deep page costs what the first does. */
export function readCursor<Key>(schema: z.ZodType<Key>, cursor: string | undefined): Key | undefined {
  if (cursor === undefined) return undefined;
  try {
    return schema.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw InvalidInputError.at('cursor', PLATFORM_MESSAGES['bad-cursor']());
  }
}

/** `rows` was fetched with one row more than `limit`, to tell whether a next page exists. */
export function pageOf<Row, Item>(
  rows: Row[],
  limit: number,
  keyOf: (row: Row) => unknown,
  itemOf: (row: Row) => Item,
): Page<Item> {
  const lastKey = rows.length > limit ? JSON.stringify(keyOf(rows[limit - 1]!)) : null;
  return {
    items: rows.slice(0, limit).map(itemOf),
    nextCursor: lastKey && Buffer.from(lastKey).toString('base64url'),
  };
}

const EXPORT_PAGE_SIZE = 5000;

/** A whole list, a page at a time. It holds no connection while its reader is slow. */
export async function* allPages<Item>(
  fetch: (query: PageQuery) => Promise<Page<Item>>,
): AsyncGenerator<Item[]> {
  let cursor: string | undefined;
  do {
    const page = await fetch({ limit: EXPORT_PAGE_SIZE, cursor });
    yield page.items;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
}
