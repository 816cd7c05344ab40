import type { Queryable } from '#platform/database/database';
import { sql } from '#platform/database/sql';
import { isUuid } from '#platform/query.schema';
import { CONFIGURED_ADMIN } from './authenticator';

/** Who did something. Records from before ids were kept have only the name. */
export interface Actor {
  id: string | null;
  name: string;
}

/** The credential that an installation starts with makes everybody's first token, so it stands for nobody. */
type Maker = Actor & { isFounder: boolean };

/** The actor, then whoever made its token, and so on. */
async function makersOf(db: Queryable, { id, name }: Actor): Promise<Maker[]> {
  if (id === null || !isUuid(id)) return [{ id, name, isFounder: id === CONFIGURED_ADMIN.id }];
  const { isFounder, ...maker } = (await db.row<Maker>(sql`
    SELECT created_by_id AS id, created_by AS name,
           created_by_id IS NULL AND name = ${CONFIGURED_ADMIN.name} AND no = (SELECT min(no) FROM tokens) AS "isFounder"
    FROM tokens WHERE id = ${id}`))!;
  return [{ id, name, isFounder }, ...(maker.id === null ? [] : await makersOf(db, maker))];
}

const isSame = (a: Actor, b: Actor): boolean =>
  (a.id !== null && a.id === b.id) || a.name.toLowerCase() === b.name.toLowerCase();

/** Whoever holds the first token of a chain could have used every later one. */
const personOf = (makers: Maker[]): Maker => makers.findLast(({ isFounder }) => !isFounder) ?? makers[0]!;

/** False wherever `other` could be `author` under another token. */
export async function isAnotherPerson(db: Queryable, author: Actor, other: Actor): Promise<boolean> {
  const [authors, others] = [await makersOf(db, author), await makersOf(db, other)];
  return !others.some((maker) => isSame(maker, author)) && !isSame(personOf(authors), personOf(others));
}
