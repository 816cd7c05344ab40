import { InvalidInputError } from '#messages';
import type { PlantRow } from '#plant-files';
import type { CopyBuffer } from '#platform/database/copy-buffer';
import {
  applyPatch,
  BLANK_LINE,
  eligibilityOf,
  LENGTH_FIELDS,
  LINE_FIELDS,
  type LineField,
  type LinePatch,
  type LineState,
} from '#rules';
import { decimetres, stateOf, type StateRow } from '../lines/line.row';

/** A row of a file as the line that it would create, with enough beside it to recover its patch. */
export interface StagedRow extends StateRow {
  row_no: number;
  id: string;
  /** A bit for each field that the row has a cell for: see `givenBits`. */
  given: number;
  entered_length_m: number | null;
  stated_version: number | null;
  line_version: number | null;
  /** Its lengths disagree. That is an error unless some of them only echo a stored line. */
  clashes: boolean;
}

export const givenBits = (...fields: LineField[]): number =>
  fields.reduce((bits, field) => bits | (1 << LINE_FIELDS.indexOf(field)), 0);

const BITS = Object.fromEntries(LINE_FIELDS.map((field) => [field, givenBits(field)])) as Record<
  string,
  number
>;

function givenOf(patch: LinePatch): number {
  let given = 0;
  for (const field in patch) if (patch[field as LineField] !== undefined) given |= BITS[field]!;
  return given;
}

export function asNewLine(patch: LinePatch, activeVersion: number): { line: LineState; clashes: boolean } {
  try {
    return { line: applyPatch(patch, BLANK_LINE, activeVersion), clashes: false };
  } catch (error) {
    if (!(error instanceof InvalidInputError)) throw error;
    const lengths = Object.fromEntries(LENGTH_FIELDS.map((field) => [field, null]));
    return {
      line: applyPatch({ ...patch, ...lengths, attributes: undefined }, BLANK_LINE, activeVersion),
      clashes: true,
    };
  }
}

export const COPY_COLUMNS =
  'row_no, id, given, line_version, entered_length_m, clashes, exchange, cabinet, length_dm, loss_db, segments, ' +
  'length_entry, route_length_dm, cabinet_distance_dm, eligibility, assigned_profile, ' +
  'stated_version, assigned_catalogue_version, device_port, attributes';

/** In the order of `COPY_COLUMNS`. Attributes keep their nulls. */
export function writeStagedRow(
  buffer: CopyBuffer,
  { row, id, patch, lineVersion }: PlantRow,
  activeVersion: number,
): void {
  const { line, clashes } = asNewLine(patch, activeVersion);
  buffer
    .cell(row)
    .cell(id)
    .cell(givenOf(patch))
    .cell(lineVersion)
    .cell(patch.equivalentLengthM)
    .cell(clashes ? 't' : 'f')
    .cell(line.exchange)
    .cell(line.cabinet)
    .cell(decimetres(line.equivalentLengthM))
    .cell(patch.lossDb)
    .json(patch.segments)
    .cell(line.lengthEntry)
    .cell(decimetres(line.routeLengthM))
    .cell(decimetres(line.cabinetDistanceM))
    .cell(eligibilityOf(line))
    .cell(line.assignedProfile)
    .cell(patch.assignedCatalogueVersion)
    .cell(line.assignedCatalogueVersion)
    .cell(line.devicePort)
    .json(patch.attributes)
    .endRow();
}

const ASSIGNMENT_BITS = givenBits('assignedProfile', 'assignedCatalogueVersion');

export const givesAssignment = ({ given }: StagedRow): boolean => (given & ASSIGNMENT_BITS) !== 0;

export function patchOf(staged: StagedRow): LinePatch {
  const values = stateOf(staged);
  values.equivalentLengthM = staged.entered_length_m;
  values.assignedCatalogueVersion = staged.stated_version;
  const patch: Record<string, unknown> = {};
  for (const field of LINE_FIELDS) if (staged.given & BITS[field]!) patch[field] = values[field];
  return patch;
}
