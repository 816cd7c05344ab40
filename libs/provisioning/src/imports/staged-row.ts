import type { PlantRow } from '#plant-files';
import {
  applyPatch,
  eligibilityOf,
  LENGTH_FIELDS,
  LINE_FIELDS,
  type LineField,
  type LinePatch,
  type LineState,
} from '#rules';
import { InvalidInputError } from '#spectrum';
import { decimetres, stateOf, type StateRow } from '../lines/line.row';

/** A row of a file as the line that it would create, with enough beside it to recover its patch. */
export interface StagedRow extends StateRow {
  row_no: number;
  id: string;
  /** A bit for each field that the row has a cell for: see `givenBits`. */
  given: number;
  entered_length_m: number | null;
  /** Its lengths disagree. That is an error unless some of them only echo a stored line. */
  clashes: boolean;
}

export const givenBits = (...fields: LineField[]): number =>
  fields.reduce((bits, field) => bits | (1 << LINE_FIELDS.indexOf(field)), 0);

const NULL = '\\N';
const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const NEEDS_ESCAPE = /[\\\t\n\r]/;

const text = (value: string | null): string =>
  value === null
    ? NULL
    : NEEDS_ESCAPE.test(value)
      ? value.replace(/[\\\t\n\r]/g, (char) => ESCAPES[char]!)
      : value;

const json = (value: object | null | undefined): string => (value ? text(JSON.stringify(value)) : NULL);

function asNewLine(patch: LinePatch): { line: LineState; clashes: boolean } {
  try {
    return { line: applyPatch(patch), clashes: false };
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    const lengths = Object.fromEntries(LENGTH_FIELDS.map((field) => [field, null]));
    return { line: applyPatch({ ...patch, ...lengths, attributes: undefined }), clashes: true };
  }
}

export const COPY_COLUMNS =
  'row_no, id, given, entered_length_m, clashes, exchange, cabinet, length_dm, loss_db, segments, ' +
  'length_entry, route_length_dm, cabinet_distance_dm, eligibility, assigned_profile, attributes';

/** One line of COPY's text format, in the order of `COPY_COLUMNS`. Attributes keep their nulls. */
export function copyLineOf({ row, id, patch }: PlantRow): string {
  const { line, clashes } = asNewLine(patch);
  let given = 0;
  for (let i = 0; i < LINE_FIELDS.length; i++) if (patch[LINE_FIELDS[i]!] !== undefined) given |= 1 << i;
  return (
    `${row}\t${text(id)}\t${given}\t${patch.equivalentLengthM ?? NULL}\t${clashes ? 't' : 'f'}\t` +
    `${text(line.exchange)}\t${text(line.cabinet)}\t${decimetres(line.equivalentLengthM) ?? NULL}\t` +
    `${patch.lossDb ?? NULL}\t${json(patch.segments)}\t${text(line.lengthEntry)}\t` +
    `${decimetres(line.routeLengthM) ?? NULL}\t${decimetres(line.cabinetDistanceM) ?? NULL}\t` +
    `${eligibilityOf(line)}\t${text(line.assignedProfile)}\t${json(patch.attributes)}\n`
  );
}

export function patchOf(staged: StagedRow): LinePatch {
  const values = { ...stateOf(staged), equivalentLengthM: staged.entered_length_m };
  return Object.fromEntries(
    LINE_FIELDS.filter((field) => staged.given & givenBits(field)).map((field) => [field, values[field]]),
  );
}
