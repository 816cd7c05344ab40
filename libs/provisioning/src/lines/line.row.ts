import {
  ELIGIBILITY_COUNT,
  eligibilityFields,
  eligibilityOf,
  type Judge,
  type LineState,
  toDecimetres,
} from '#rules';
import type { Line } from './line.schema';

/** The columns that hold a line's fields, with their types. */
export const STATE_COLUMNS = {
  exchange: 'text',
  cabinet: 'text',
  length_dm: 'int',
  loss_db: 'float8',
  segments: 'jsonb',
  length_entry: 'text',
  route_length_dm: 'int',
  cabinet_distance_dm: 'int',
  eligibility: 'smallint',
  assigned_profile: 'text',
  assigned_catalogue_version: 'int',
  device_port: 'text',
  attributes: 'jsonb',
} as const;

export interface StateRow {
  exchange: string | null;
  cabinet: string | null;
  length_dm: number | null;
  loss_db: number | null;
  segments: LineState['segments'];
  length_entry: string | null;
  route_length_dm: number | null;
  cabinet_distance_dm: number | null;
  eligibility: number;
  assigned_profile: string | null;
  /** Means nothing without a profile. */
  assigned_catalogue_version: number | null;
  device_port: string | null;
  attributes: Record<string, string> | null;
}

export interface LineRow extends StateRow {
  id: string;
  line_no: number;
  revision: number | null;
  created_at: Date;
  updated_at: Date | null;
  created_by_import: number | null;
}

export const metres = (lengthDm: number | null): number | null => (lengthDm === null ? null : lengthDm / 10);
export const decimetres = (lengthM: number | null): number | null =>
  lengthM === null ? null : toDecimetres(lengthM);

export const versionOf = (row: LineRow): number => row.revision ?? row.line_no;

const ELIGIBILITIES = Array.from({ length: ELIGIBILITY_COUNT }, (_, bits) => eligibilityFields(bits));

export const stateOf = (row: StateRow): LineState => ({
  exchange: row.exchange,
  cabinet: row.cabinet,
  equivalentLengthM: metres(row.length_dm),
  lossDb: row.loss_db,
  segments: row.segments,
  lengthEntry: row.length_entry,
  routeLengthM: metres(row.route_length_dm),
  cabinetDistanceM: metres(row.cabinet_distance_dm),
  allowedClasses: ELIGIBILITIES[row.eligibility]!.allowedClasses,
  isolatedQuad: ELIGIBILITIES[row.eligibility]!.isolatedQuad,
  assignedProfile: row.assigned_profile,
  assignedCatalogueVersion: row.assigned_profile === null ? null : row.assigned_catalogue_version,
  devicePort: row.device_port,
  attributes: row.attributes ?? {},
});

/** Its keys are in the order of `STATE_COLUMNS`. */
export const rowOf = (line: LineState): StateRow => ({
  exchange: line.exchange,
  cabinet: line.cabinet,
  length_dm: decimetres(line.equivalentLengthM),
  loss_db: line.lossDb,
  segments: line.segments,
  length_entry: line.lengthEntry,
  route_length_dm: decimetres(line.routeLengthM),
  cabinet_distance_dm: decimetres(line.cabinetDistanceM),
  eligibility: eligibilityOf(line),
  assigned_profile: line.assignedProfile,
  assigned_catalogue_version: line.assignedCatalogueVersion,
  device_port: line.devicePort,
  attributes: Object.keys(line.attributes).length > 0 ? line.attributes : null,
});

/** All of a line that does not depend on its neighbours. */
export function lineOf(row: LineRow, judge: Judge): Omit<Line, 'doubtful' | 'doubt'> {
  const { lengthEntry, ...fields } = stateOf(row);
  return {
    id: row.id,
    ...fields,
    allowedClasses: [...fields.allowedClasses],
    ...judge.standing(fields),
    selectedProfile: judge.rulebook.select(fields),
    version: versionOf(row),
    createdAt: row.created_at.toISOString(),
    updatedAt: (row.updated_at ?? row.created_at).toISOString(),
  };
}
