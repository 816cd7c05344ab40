import { z } from 'zod';
import { asIssue } from '#messages';
import {
  lineIdSchema,
  MAX_ATTRIBUTE_LENGTH,
  MAX_ATTRIBUTES,
  MAX_NAME_LENGTH,
  nameSchema,
  textSchema,
} from '#rules';
import { BadValue } from '../plant-file-error';
import { ROW_MESSAGES } from '../row.messages';
import { type Cell, textOf } from '../table/table';
import { type CellReader, parseJsonCell, remembering, validated } from './cell-reader';
import { fold, isFormulaError, isRoundedByExcel, meansDitto, meansNoProfile, meansNoText } from './spelling';
import { unescapeText } from './text-escape';

/** Printable ASCII with a digit: no spelling of empty, no escape, nothing to trim or to refuse. */
const PLAIN = /^(?=\D*\d)\w[\w./:-]*$/;
const isPlain = (cell: Cell): cell is string =>
  typeof cell === 'string' && cell.length <= MAX_NAME_LENGTH && PLAIN.test(cell);

/** Exact text is taken as it is; `interpret` sees only what was typed loosely. */
function readText(
  cell: Cell,
  schema: z.ZodType<string>,
  interpret: (text: string) => string | null | BadValue,
) {
  const typed = typeof cell === 'string' ? cell.trim() : cell.text;
  if (typed === '') return null;
  const text = typeof cell === 'string' ? (unescapeText(typed) ?? interpret(typed)) : typed;
  return typeof text === 'string' ? validated(schema, text) : text;
}

function interpretName(text: string): string | null | BadValue {
  if (isFormulaError(text)) return new BadValue(ROW_MESSAGES['formula-error']());
  const folded = fold(text);
  if (meansDitto(folded)) return new BadValue(ROW_MESSAGES['ditto-mark']());
  return meansNoText(folded) ? null : text;
}

const ROUNDED_ID = new BadValue(ROW_MESSAGES['id-rounded']());
const DATE = new BadValue(ROW_MESSAGES['cell-is-date']());

/** A spreadsheet zeroes the digits after the fifteenth, and JSON loses them soon after. */
const MAX_EXACT_NUMBER = 1e15;

export const readId: CellReader<string> = (cell) => {
  if (isPlain(cell)) return cell;
  if (typeof cell !== 'string' && cell.isDate) return DATE;
  if (typeof cell !== 'string' && Math.abs(cell.number ?? 0) >= MAX_EXACT_NUMBER) return ROUNDED_ID;
  return readText(cell, lineIdSchema, (text) => (isRoundedByExcel(text) ? ROUNDED_ID : interpretName(text)));
};

export function nameReader(): CellReader<string> {
  const readLoose = remembering((cell) =>
    typeof cell !== 'string' && cell.isDate ? DATE : readText(cell, nameSchema, interpretName),
  );
  return (cell) => (isPlain(cell) ? cell : readLoose(cell));
}

const attributeSchema = textSchema(MAX_ATTRIBUTE_LENGTH);

/** An attribute is the operator's own text, so "N/A" stays "N/A". */
export const readAttribute: CellReader<string> = (cell) =>
  isPlain(cell) ? cell : readText(cell, attributeSchema, (text) => text);

const attributesSchema = z
  .record(
    nameSchema,
    z.union([attributeSchema, z.number().transform(String), z.boolean().transform(String), z.null()]),
  )
  .refine(
    (all) => Object.keys(all).length <= MAX_ATTRIBUTES,
    asIssue(ROW_MESSAGES['cell-too-many-attributes']({ max: MAX_ATTRIBUTES })),
  );

/** All attributes in one cell, as a JSON object. */
export const readAttributes: CellReader<Record<string, string | null>> = (cell) => {
  const text = textOf(cell).trim();
  return text === '' ? null : parseJsonCell(attributesSchema, text);
};

export interface NamedProfile {
  id: string;
  name?: string;
}

/** Whether the reader might take a profile for another, by overlooking its case, width or spacing. */
export const isLooselySpelled = (profile: string): boolean => /[^a-z\d.-]|--/.test(profile);

/** Finds a profile by id or name. One that the catalogue lacks is kept: that is a violation, not an error. */
export function profileReader(profiles: readonly NamedProfile[]): CellReader<string> {
  const key = (name: string): string => fold(name).replace(/[\s_ー-]+/g, '-');
  const ids = new Set(profiles.map(({ id }) => id));
  const indexBy = (nameOf: (profile: NamedProfile) => string | undefined): Map<string, string[]> => {
    const index = new Map<string, string[]>();
    for (const profile of profiles) {
      const name = nameOf(profile);
      if (name) index.set(key(name), [...(index.get(key(name)) ?? []), profile.id]);
    }
    return index;
  };
  const [byId, byName] = [indexBy(({ id }) => id), indexBy(({ name }) => name)];

  const interpret = (text: string): string | null | BadValue => {
    if (ids.has(text)) return text;
    if (text.startsWith("'") && isLooselySpelled(text.slice(1))) return text.slice(1);
    const [id, other] = byId.get(key(text)) ?? byName.get(key(text)) ?? [];
    if (other) return new BadValue(ROW_MESSAGES['profile-ambiguous']({ id: id!, other }));
    return id ?? (meansNoProfile(fold(text)) ? null : interpretName(text));
  };
  return remembering((cell) => readText(textOf(cell), nameSchema, interpret));
}
