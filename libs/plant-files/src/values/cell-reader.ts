import type { z } from 'zod';
import { messageOfIssue } from '#messages';
import { detached } from '../detached';
import { BadValue } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import type { Cell } from '../table/table';
import { excerpt } from '../wording';

/** Gives a valid value, null for an empty cell, or the reason why there is neither. */
export type CellReader<Value> = (cell: Cell) => Value | null | BadValue;

export function validated<Value>(schema: z.ZodType<Value>, value: unknown): Value | BadValue {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issue = result.error.issues[0]!;
  // It may quote the keys of a cell of JSON.
  return new BadValue(messageOfIssue({ ...issue, message: excerpt(issue.message) }));
}

export function parseJsonCell<Value>(
  schema: z.ZodType<Value>,
  text: string,
  revive?: (key: string, value: unknown) => unknown,
): Value | BadValue {
  let value: unknown;
  try {
    value = JSON.parse(text, revive);
  } catch {
    return new BadValue(ROW_MESSAGES['cell-not-json']());
  }
  return validated(schema, value);
}

const MAX_REMEMBERED = 2000;
const MAX_REMEMBERED_LENGTH = 64;

/** For a column of few distinct values, such as exchanges or profiles: each is read once. */
export function remembering<Value>(read: CellReader<Value>): CellReader<Value> {
  const [loose, exact] = [
    new Map<string, Value | null | BadValue>(),
    new Map<string, Value | null | BadValue>(),
  ];
  return (cell) => {
    const isLoose = typeof cell === 'string';
    if (!isLoose && (cell.number !== undefined || cell.isDate)) return read(cell);
    const text = isLoose ? cell : cell.text;
    const known = isLoose ? loose : exact;
    if (text.length > MAX_REMEMBERED_LENGTH) return read(cell);
    let value = known.get(text);
    if (value === undefined) {
      if (known.size === MAX_REMEMBERED) known.clear();
      const copy = detached(text);
      known.set(copy, (value = read(isLoose ? copy : { text: copy })));
    }
    return value;
  };
}
