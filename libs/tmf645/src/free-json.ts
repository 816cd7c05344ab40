import { InvalidInputError, messageOfIssue } from '#messages';
import { textSchema } from '#rules';
import type { Attributes } from './service-qualification.schema';
import { TMF645_MESSAGES } from './tmf645.messages';

const MAX_DEPTH = 32;
const storableText = textSchema(Infinity);

const isObject = (value: unknown): value is Attributes =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Refuses the JSON, of a shape that no schema has looked into, which PostgreSQL could not hold. */
export function checkStorable(value: unknown, path = '', depth = 0): void {
  if (depth > MAX_DEPTH)
    throw InvalidInputError.at(path, TMF645_MESSAGES['nested-too-deep']({ max: MAX_DEPTH }));
  if (typeof value === 'string') {
    const fault = storableText.safeParse(value).error?.issues[0];
    if (fault) throw InvalidInputError.at(path, messageOfIssue(fault));
  } else if (Array.isArray(value)) {
    value.forEach((each, i) => checkStorable(each, `${path}[${i}]`, depth + 1));
  } else if (isObject(value)) {
    for (const [key, each] of Object.entries(value)) {
      checkStorable(key, path, depth);
      checkStorable(each, path ? `${path}.${key}` : key, depth + 1);
    }
  }
}

/** RFC 7386: objects merge, null removes, and anything else replaces. */
export function mergePatch(target: unknown, patch: Attributes): Attributes {
  const merged = new Map(isObject(target) ? Object.entries(target) : []);
  for (const [key, value] of Object.entries(patch)) {
    if (value === null) merged.delete(key);
    else merged.set(key, isObject(value) ? mergePatch(merged.get(key), value) : value);
  }
  return Object.fromEntries(merged);
}
