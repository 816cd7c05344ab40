import { z } from 'zod';
import { InvalidInputError } from '#messages';
import { allOf, raw, type Sql, sql } from '#platform/database/sql';
import { instantSchema, isUuid, restoreOffsetSign } from '#platform/query.schema';
import { textSchema } from '#rules';
import type { TaskKind } from './service-qualification.schema';
import { TMF645_MESSAGES } from './tmf645.messages';

const DAY_MS = 86_400_000;

/** In these, a comma or a semicolon may be part of the value. */
const FREE_TEXTS = ['externalId', 'description'];
const ATTRIBUTES = ['id', 'state', 'qualificationResult', ...FREE_TEXTS];

/** A day in UTC, or one millisecond. `until` is the first instant after it. */
interface Span {
  from: Date;
  until: Date;
}

/** By what follows the name of a task's date. */
const DATE_COMPARISONS: Record<string, (span: Span) => Sql> = {
  '': ({ from, until }) => sql`created_at >= ${from} AND created_at < ${until}`,
  '.gt': ({ until }) => sql`created_at >= ${until}`,
  '.gte': ({ from }) => sql`created_at >= ${from}`,
  '.lt': ({ from }) => sql`created_at < ${from}`,
  '.lte': ({ until }) => sql`created_at < ${until}`,
};

export const filterNames = (kind: TaskKind): string[] => [
  ...ATTRIBUTES,
  ...Object.keys(DATE_COMPARISONS).map((suffix) => `${kind}Date${suffix}`),
];

export const filterSchema = (name: string): z.ZodString =>
  ATTRIBUTES.includes(name) ? textSchema(4000) : z.string().describe('A time, or a day in UTC');

function spanOf(name: string, given: string): Span {
  const text = restoreOffsetSign(given);
  const isDay = z.iso.date().safeParse(text).success;
  if (!isDay && !instantSchema.safeParse(text).success)
    throw InvalidInputError.at(name, TMF645_MESSAGES['not-a-date-or-time']());
  const from = new Date(text);
  return { from, until: new Date(from.getTime() + (isDay ? DAY_MS : 1)) };
}

/** TM Forum writes alternatives as `state=a,b` or as `state=a;state=b`. */
function alternativesIn(kind: TaskKind, name: string, text: string): string[] {
  const isFreeText = FREE_TEXTS.includes(name);
  const parts = text.split(`;${name}=`);
  const other = parts
    .flatMap((part) => [...part.matchAll(/;([\w.]+)=/g)].map((match) => match[1]!))
    .find((each) => !isFreeText || filterNames(kind).includes(each));
  if (other) throw InvalidInputError.at(name, TMF645_MESSAGES['mixed-alternatives']({ other }));
  return isFreeText ? parts : parts.flatMap((part) => part.split(/[,;]/));
}

/** A task must match every filter, and any one of a filter's alternatives. */
export function conditionOf(kind: TaskKind, query: Record<string, unknown>): Sql {
  const filters = filterNames(kind).map((name) => {
    const text = query[name];
    if (typeof text !== 'string') return undefined;
    const values = alternativesIn(kind, name, text);
    if (name === 'id') return sql`id = ANY(${values.filter(isUuid)}::uuid[])`;
    if (ATTRIBUTES.includes(name)) return sql`task ->> ${raw(`'${name}'`)} = ANY(${values})`;
    const compare = DATE_COMPARISONS[name.slice(`${kind}Date`.length)]!;
    const matches = values.map((value) => compare(spanOf(name, value)));
    return sql`(${matches.reduce((either, or) => sql`${either} OR ${or}`)})`;
  });
  return allOf(sql`kind = ${kind}`, ...filters);
}
